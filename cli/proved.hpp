// --proved: hands a drawing and its certificate to outerdraw-coq, the checker that is proved in Coq.
#pragma once

#include "checkers/certificate.hpp"

namespace outerdraw::cli {

/// Either the properties, or a doubt.
struct Proof {
  Properties proved;  ///< Those of the required ones that follow from what was established.
  std::string doubt;  ///< Why nothing was.
};

class ProvedChecker {
 public:
  /// Looks in OUTERDRAW_COQ, else beside this program, else on the PATH. Throws InputError, which says how to
  /// get it, if it is not there. `called_as` is argv[0].
  explicit ProvedChecker(const std::string& called_as);

  /// Where `embedding` is required, the vertices are numbered by the drawing's own order, or by its reverse
  /// if `allow_mirror` and the drawing is a mirror image.
  [[nodiscard]] Proof prove(const Document& drawing, const Properties& required,
                            const checkers::Certificate& certificate, bool allow_mirror = false) const;

 private:
  std::string program_;
};

/// Such as "proved: grid, embedding, and the width and the height", or "not proved: " and the doubt.
std::string summary(const Proof& proof);

}  // namespace outerdraw::cli
