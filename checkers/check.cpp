#include <algorithm>

#include "checkers/area.hpp"
#include "checkers/interleaving.hpp"
#include "checkers/judged.hpp"

namespace outerdraw {
namespace checkers {

Judged::Judged(const Document& drawing, const CheckOptions& options)
    : drawing_(drawing), coordinates_(&coordinates_of(drawing)), options_(options) {
  const Vertex n = graph().vertex_count();
  if (coordinates_->size() != n)
    throw InputError(fmt::format("{} for {}", counted(coordinates_->size(), "point"), counted(n, "vertex")));
  const auto require_known = [n](Edge edge) {
    if (std::max(edge.u, edge.v) >= n || edge.u == edge.v)
      throw InputError("a root or a gate must be two vertices of the graph");
  };
  if (drawing.parameters.root) require_known(*drawing.parameters.root);
  if (drawing.parameters.gates) std::ranges::for_each(*drawing.parameters.gates, require_known);
}

const Arrangement& Judged::arrangement() const {
  if (!arrangement_) arrangement_ = arrange(graph(), coordinates());
  return *arrangement_;
}

const Contacts& Judged::interleavings() const {
  if (!interleavings_) {
    interleavings_ = checkers::interleavings(
        graph(), positions(drawing_.order.value_or(Order()), graph().vertex_count(), labels()));
  }
  return *interleavings_;
}

Edge Judged::root(Property property) const {
  if (drawing_.parameters.root) return *drawing_.parameters.root;
  if (!drawing_.order) throw lacks(property, "root", "--root U V");
  positions(*drawing_.order, graph().vertex_count(), labels());
  const Edge ends{drawing_.order->front(), drawing_.order->back()};
  using enum Property;
  const bool is_of_theorem15 = is_among(property, {T1, T2, S1, S2, width_property, height_property});
  return is_of_theorem15 ? Edge{ends.v, ends.u} : ends;
}

InputError Judged::lacks(Property property, std::string_view what, std::string_view option) const {
  if (!options_.names_flags)  // The flag's word is the parameter's name.
    return InputError{
        fmt::format("{} needs the {}", property_name(property), option.substr(2, option.find(' ') - 2))};
  return InputError{fmt::format("{} needs \"{}\" in the JSON, or {}", property_name(property), what, option)};
}

std::string Judged::placed(Vertex vertex) const {
  return fmt::format("{} at ({}, {})", name(vertex), coordinates().x(vertex), coordinates().y(vertex));
}

}  // namespace checkers

namespace {

using namespace checkers;

struct Checker {
  std::string_view name;
  Objection (*run)(const Judged&, Property);
};

/// In the order of Property.
constexpr std::array<Checker, 27> all_checkers{{
    {"grid", check_grid},
    {"planar", check_planar},
    {"outerplanar", check_outer},
    {"outer-1-planar", check_outer},
    {"embedding", check_embedding},
    {"internally-convex", check_convexity},
    {"internally-strictly-convex", check_convexity},
    {"convex", check_convexity},
    {"strictly-convex", check_convexity},
    {"P1", check_separated},
    {"P2", check_separated},
    {"P3", check_separated},
    {"P4", check_separated},
    {"W", check_lines},
    {"H", check_lines},
    {"B1", check_block},
    {"B2", check_block},
    {"B3", check_block},
    {"T1", check_wedge},
    {"T2", check_wedge},
    {"S1", check_wedge},
    {"S2", check_wedge},
    {"width-property", check_reach},
    {"height-property", check_reach},
    {"area", check_area},
    {"P2-faces", check_root_faces},
    {"height-recurrence", check_recurrence},
}};

}  // namespace

Objection checkers::judge(const Judged& judged, Property property) {
  return all_checkers.at(static_cast<std::size_t>(property)).run(judged, property);
}

std::string_view property_name(Property property) {
  return all_checkers.at(static_cast<std::size_t>(property)).name;
}

std::span<const std::string_view> checkers::verdict_names() {
  static const auto known = [] {
    std::array<std::string_view, all_checkers.size()> names;
    std::ranges::transform(all_checkers, names.begin(), &Checker::name);
    return names;
  }();
  return known;
}

Property property_named(std::string_view name) {
  return static_cast<Property>(index_of_property(checkers::verdict_names(), name));
}

Report check(const Document& drawing, const Properties& required, const CheckOptions& options) {
  const Judged judged(drawing, options);
  Report report;
  for (const Property property : required) {
    if (std::ranges::count(report.verdicts, property, &Verdict::property) > 0) continue;
    Objection objection = judge(judged, property);
    report.verdicts.push_back({property, !objection});
    if (objection && std::ranges::count(report.violations, objection->property, &Violation::property) == 0) {
      report.violations.push_back(std::move(*objection));
    }
  }
  if (options.counts_crossings && judged.is_arranged()) report.crossings = count_crossings(judged);
  return report;
}

Properties default_properties(const Document& drawing) {
  Properties properties{Property::grid, Property::outerplanar, Property::internally_convex};
  if (drawing.order) properties.push_back(Property::embedding);
  return properties;
}

Properties promised_properties(const Document& drawing) {
  using enum Property;
  const Vertex n = drawing.graph.vertex_count();
  const Parameters& given = drawing.parameters;
  const Bound bound = bound_of(given);
  const Order order = bound == Bound::polygon ? drawing.order.value_or(identity_order(n)) : Order();
  Properties promised{grid, outerplanar, embedding, internally_strictly_convex};
  if (bound == Bound::theorem2) {
    promised.back() = internally_convex;
  } else if (bound == Bound::corollary13 || bound == Bound::theorem18 ||
             (bound == Bound::polygon && check_order(drawing.graph, order, false))) {
    promised = {grid, outer_1_planar, embedding};
  } else if (bound == Bound::polygon && missing_cycle_edges(drawing.graph, order) == 0) {
    promised.back() = strictly_convex;
  }
  if (given.best.empty()) {
    if (bound == Bound::theorem2)
      promised.insert(promised.end(), {P1, P2, P2_faces, P3, P4, W, H, height_recurrence});
    if (bound == Bound::theorem12 && given.gates) promised.insert(promised.end(), {B1, B2, B3});
    if (n >= 2 && (bound == Bound::theorem15 || bound == Bound::theorem18)) {
      promised.insert(promised.end(), {given.sigma.empty() ? T1 : S1, given.sigma.empty() ? T2 : S2});
      if (given.a > 1) return promised;  // The bound on the area is for a = 1.
    }
  }
  promised.push_back(area);
  return promised;
}

}  // namespace outerdraw
