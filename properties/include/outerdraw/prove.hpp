// Second opinions on the checkers' verdicts, from outerdraw-coq, the program that is proved in Coq. It is
// looked for in OUTERDRAW_COQ, beside the running program, and on the PATH. Both functions throw InputError
// if it is not there. docs/proofs.md says what a proof means.
#pragma once

#include <outerdraw/check.hpp>

namespace outerdraw {

/// What the proved checker has established, and why not more.
struct Proof {
  Properties proved{};
  std::string doubt{};  ///< Empty if every required verdict on geometry is among those.
  bool has_size = false;
};

/// For a drawing in which check() finds all the required properties.
Proof prove(const Document& drawing, const Properties& required, bool allow_mirror = false);
/// Those of the properties that fail in the report which the drawing is proved to lack.
Properties disprove(const Document& drawing, const Report& report, bool allow_mirror = false);

}  // namespace outerdraw
