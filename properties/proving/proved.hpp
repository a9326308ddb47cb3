// --proved: hands a drawing, with its certificate or its witness, to outerdraw-coq, the checker that is
// proved in Coq.
#pragma once

#include <outerdraw/prove.hpp>

#include "checkers/certificate.hpp"
#include "properties/system/process.hpp"

namespace outerdraw::properties {

/// Only these properties can be proved, unlike the paper's invariants and the bounds.
bool is_of_geometry(Property property);

class ProvedChecker {
 public:
  /// Looks in OUTERDRAW_COQ, else beside this program, else on the PATH. Throws InputError, which says how to
  /// get it, if it is not there. `called_as` is argv[0].
  static std::string find(const std::string& called_as);

  /// With `stays`, one process answers all questions, which is quicker for many small drawings.
  explicit ProvedChecker(std::string program, bool stays = false)
      : program_(std::move(program)), stays_(stays) {}

  /// For a drawing that our checkers accept. Where `embedding` is required, the vertices are numbered by the
  /// drawing's own order, or by its reverse if `allow_mirror` and the drawing is a mirror image.
  Proof prove(const Document& drawing, const Properties& required, bool allow_mirror = false);
  /// Those of these properties that the drawing is proved to lack.
  Properties disprove(const Document& drawing, const Properties& failed, bool allow_mirror = false);
  Properties disprove(const Document& drawing, const Report& report, bool allow_mirror = false);

 private:
  system::Reply ask(std::vector<std::string> words, std::string lines);
  /// Empty if the checker answers just that.
  std::string doubt_unless(const std::string& answer, const std::vector<std::string>& words,
                           std::string lines);
  Proof by_certificate(const Document& drawing, const Properties& required, bool allow_mirror);
  Proof by_all_pairs(const Document& drawing);
  std::string doubt_on_outer_face(const Document& drawing, const Order& order, checkers::Goodness claim);

  std::string program_;
  bool stays_;
  std::optional<system::Process> process_;
};

/// Such as "proved: grid, embedding, the width and the height", or "not proved: " and the doubt.
std::string summary(const Proof& proof);
/// Such as "disproved: planar".
std::string summary_of_disproof(const Properties& disproved);

}  // namespace outerdraw::properties
