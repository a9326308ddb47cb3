// properties/porting/ serves those who port a theorem: it says what their drawings must be, and at which step
// of our construction one of them first differs from ours.
#pragma once

#include <outerdraw/check.hpp>
#include <outerdraw/draw.hpp>

namespace outerdraw::properties {

struct Port {
  std::string_view name;  ///< Also that of its bound.
  Algorithm algorithm;
  bool has_crossings;
  Properties of_result;
  Properties invariants;

  [[nodiscard]] Properties required() const;
  [[nodiscard]] DrawOptions way() const { return {.algorithm = algorithm, .crossings = has_crossings}; }
};

/// Throws InputError if there is none of that name.
const Port& port_named(std::string_view name);
/// The theorem whose invariants are among the properties; null if there is none.
const Port* port_with_any_of(const Properties& required);

/// Those of the properties that speak of a drawing with these parameters: B.1 to B.3 need gates, and the
/// invariants of Theorem 15 need slopes, with a Σ for a side drawing and without one for a top drawing.
Properties applicable(Properties required, const Parameters& given);

}  // namespace outerdraw::properties
