#include "properties/audit/audit.hpp"

#include <algorithm>

namespace outerdraw::properties {
namespace {

Parameters parameters_of(const Step& step) {
  Parameters parameters;
  if (step.name == "block" || step.name == "blocks") {
    parameters.gates = {step.marks.at("gate").front(), step.marks.at("gate").back()};
    parameters.bound = "theorem12";
  } else if (step.values.contains("a")) {
    parameters.root = {static_cast<Vertex>(step.points.size() - 1), 0};
    parameters.a = step.values.at("a");
    parameters.b = step.values.at("b");
    for (const char* width : {"z1", "z2"}) {
      if (step.values.contains(width)) parameters.sigma.push_back(step.values.at(width));
    }
  }
  return parameters;
}

}  // namespace

Point size_of(const std::vector<Point>& points) {
  const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
  const auto [bottom, top] = std::ranges::minmax(points, {}, &Point::y);
  return {right.x - left.x + 1, top.y - bottom.y + 1};
}

Audit::Audit(const Step& step, const Calls& calls, Ledger& ledger)
    : ledger_(ledger), step_(&step), calls_(&calls) {}

Audit::Audit(const Document& given, const Document& result, Ledger& ledger)
    : ledger_(ledger), given_(&given), result_(&result) {}

const Document& Audit::drawing() {
  if (result_ != nullptr) return *result_;
  if (of_step_) return *of_step_;
  Document& document = of_step_.emplace(embedded(Graph(step_->vertices.size(), step_->edges)));
  if (!step_->points.empty()) document.coordinates = Coordinates(step_->points);
  document.parameters = parameters_of(*step_);
  return document;
}

const std::vector<Point>& Audit::points() const {
  if (step_ != nullptr) return step_->points;
  if (!result_->coordinates) throw ConstructionError("the drawing has no coordinates");
  return result_->coordinates->points();
}

const checkers::Judged& Audit::judged() {
  return judged_ ? *judged_ : judged_.emplace(drawing(), CheckOptions());
}

std::vector<std::vector<Vertex>> Audit::faces() {
  const checkers::Arrangement& arrangement = judged().arrangement();
  std::vector<std::vector<Vertex>> all;
  if (arrangement.contacts.defect) return all;
  for (const checkers::Dart dart : arrangement.bounded_faces()) all.push_back(arrangement.face(dart));
  return all;
}

void Audit::require(Property property) {
  const bool holds = !checkers::judge(judged(), property);
  if (!is_listed(holds)) return;
  holds ? list({std::string(property_name(property))})
        : list_verdict(property_name(property), drawing(), {property});
}

void Audit::require_each(const Properties& properties) {
  for (const Property property : properties) require(property);
}

void Audit::require_of(std::string_view name, const Document& other, const Properties& properties) {
  const checkers::Judged another(other, {});
  const bool holds = std::ranges::none_of(
      properties, [&](Property each) { return checkers::judge(another, each).has_value(); });
  if (is_listed(holds)) holds ? list({std::string(name)}) : list_verdict(name, other, properties);
}

void Audit::require_of(std::string_view name, std::vector<Point> points, const Properties& properties) {
  require_of(
      name,
      {.graph = drawing().graph, .order = drawing().order, .coordinates = Coordinates(std::move(points))},
      properties);
}

bool Audit::measures() const {
  const std::size_t n = step_ != nullptr ? step_->vertices.size() : result_->graph.vertex_count();
  return n >= least_measured && !ledger_.is_for_trace;
}

void Audit::measure(std::string_view of, std::int64_t value, std::int64_t limit) {
  if (measures() && limit > 0) ledger_.measures.push_back({of, value, limit});
}

void Audit::list(Invariant invariant) {
  if (!invariant.holds && !invariant.drawing && drawing().coordinates)
    invariant.drawing = with_own_numbers(drawing());
  ledger_.invariants.push_back(std::move(invariant));
}

void Audit::list_verdict(std::string_view name, Document drawing, const Properties& properties) {
  drawing = with_own_numbers(std::move(drawing));
  std::vector<Violation> violations = check(drawing, properties).violations;
  list({std::string(name), false, violations.at(0).message, std::move(drawing), violations});
}

Document Audit::with_own_numbers(Document drawing) const {
  if (step_ == nullptr || ledger_.is_for_trace) return drawing;
  for (const Vertex vertex : step_->vertices) drawing.labels.push_back(std::to_string(vertex), true);
  return drawing;
}

}  // namespace outerdraw::properties
