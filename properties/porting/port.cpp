#include "properties/porting/port.hpp"

#include <ranges>

#include "graph/basics.hpp"

namespace outerdraw::properties {
namespace {

const std::array<Port, 5>& all_ports() {
  using enum Property;
  static const Properties strict{grid, outerplanar, embedding, internally_strictly_convex, area};
  static const Properties crossed{grid, outer_1_planar, embedding, area};
  static const std::array<Port, 5> ports{{
      {"theorem2",
       Algorithm::convex,
       false,
       {grid, outerplanar, embedding, internally_convex, area},
       {P1, P2, P2_faces, P3, P4, W, H, height_recurrence}},
      {"theorem12", Algorithm::outerpath, false, strict, {B1, B2, B3}},
      {"theorem15", Algorithm::diameter, false, strict, {T1, T2, S1, S2, width_property, height_property}},
      {"theorem18", Algorithm::diameter, true, crossed, {}},
      {"corollary13", Algorithm::outerpath, true, crossed, {}},
  }};
  return ports;
}

}  // namespace

// The area comes last, so that a failure is named after the invariant, which says more.
Properties Port::required() const {
  Properties all = of_result;
  all.insert(all.end() - 1, invariants.begin(), invariants.end());
  return all;
}

const Port& port_named(std::string_view name) {
  std::array<std::string_view, 5> names;
  std::ranges::transform(all_ports(), names.begin(), &Port::name);
  return all_ports().at(index_of_name(names, name, "theorem to port"));
}

const Port* port_with_any_of(const Properties& required) {
  // A drawing by any theorem may be held to W or P.1 as well, so Theorem 2 comes last.
  for (const Port& port : all_ports() | std::views::reverse) {
    if (std::ranges::find_first_of(required, port.invariants) != required.end()) return &port;
  }
  return nullptr;
}

Properties applicable(Properties required, const Parameters& given) {
  using enum Property;
  std::erase_if(required, [&](Property each) {
    if (each == area) return given.a > 1;  // The bound is for a = 1.
    if (is_among(each, {B1, B2, B3})) return !given.gates;
    if (is_among(each, {T1, T2})) return !given.a || !given.sigma.empty();
    if (is_among(each, {S1, S2})) return given.sigma.empty();
    return is_among(each, {width_property, height_property}) && !given.a;
  });
  return required;
}

}  // namespace outerdraw::properties
