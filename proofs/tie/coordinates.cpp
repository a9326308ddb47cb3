// The extracted constructions give the product's coordinates, exactly and not only up to translation.
// For Theorem 2, the extracted R is also that of the checkers.
#include <fmt/format.h>

#include <algorithm>
#include <outerdraw/formats.hpp>
#include <utility>

#include "checkers/recurrence.hpp"
#include "graph/basics.hpp"
#include "proofs/tie/tie.hpp"
#include "properties/audit/branches.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::properties {
namespace {

Graph renumbered(const Graph& graph, Vertex shift) {
  const Vertex n = graph.vertex_count();
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {(edge.u + shift) % n, (edge.v + shift) % n};
  return {n, std::move(edges)};
}

class Comparison : public Observer {
 public:
  Comparison(const std::string& program, const std::string& algorithm)
      : crossings_(algorithm.starts_with("framed")),
        algorithm_(!crossings_             ? algorithm_named(algorithm)
                   : algorithm == "framed" ? Algorithm::diameter
                                           : Algorithm::outerpath),
        extracted_(program, {"draw", algorithm}),
        recurrence_(program, {"recurrence"}) {
    const Domain domain = algorithm_ == Algorithm::convex     ? Domain::convex
                          : algorithm_ == Algorithm::diameter ? Domain::diameter
                                                              : Domain::outerpath;
    std::ranges::copy_if(all_branches(), std::back_inserter(unreached_), [&](const Branch& branch) {
      const bool is_of_frame = branch.step == "framed-augmentation" || domain == Domain::outerpath;
      return branch.domain == domain || (crossings_ && branch.domain == Domain::corollary13 && is_of_frame);
    });
  }

  void on_step(const Step& step) override {
    Ledger unheard;
    calls_.enter(step);
    const Audit audit(step, calls_, unheard);
    std::erase_if(unreached_,
                  [&](const Branch& branch) { return branch.step == step.name && branch.is_taken(audit); });
    calls_.leave(step);
  }

  void compare(const Graph& graph) {
    const GraphClass path = crossings_ ? GraphClass::outer_1_path : GraphClass::outerpath;
    const GraphClass any = crossings_ ? GraphClass::outer_1_planar : GraphClass::outerplanar;
    if (!belongs(graph, algorithm_ == Algorithm::outerpath ? path : any)) return;
    const Document given = embedded(graph);
    calls_ = {};
    const Document drawing = draw(
        given,
        {.algorithm = algorithm_, .crossings = crossings_, .observer = unreached_.empty() ? nullptr : this});
    if (!drawing.coordinates || extracted_.ask(given) != point_lines(drawing.coordinates->points()))
      throw std::runtime_error("the coordinates differ on " + to_text(drawing, Format::json));
    const Vertex n = graph.vertex_count();
    if (algorithm_ == Algorithm::convex && n >= 2 && n <= 1000 &&
        recurrence_.ask(given) != std::to_string(checkers::recurrence_height(graph, identity_order(n))))
      throw std::runtime_error("the recurrences differ on " + to_text(given, Format::json));
    ++count_;
    largest_ = std::max(largest_, graph.vertex_count());
  }

  void report(std::string_view what) {
    if (count_ == 0) throw std::runtime_error(fmt::format("{}: no graph was compared", what));
    fmt::print("{}: {} graphs of up to {} vertices agree\n", what, std::exchange(count_, 0),
               std::exchange(largest_, 0));
  }

  [[nodiscard]] const std::vector<Branch>& unreached() const { return unreached_; }

 private:
  bool crossings_;
  Algorithm algorithm_;
  Extracted extracted_;
  Extracted recurrence_;
  Calls calls_;
  std::vector<Branch> unreached_;
  std::uint64_t count_ = 0;
  Vertex largest_ = 0;
};

}  // namespace

void compare_coordinates(const std::string& program, const std::string& algorithm) {
  Comparison comparison(program, algorithm);
  const auto compare_all = [&](std::string_view name, Vertex largest) {
    const Family& family = family_named(name);
    for (Vertex n = family.min_vertices; n <= largest; ++n) {
      enumerate(family.graph_class, n, [&](const Graph& graph) {
        comparison.compare(graph);
        return true;
      });
    }
    comparison.report(fmt::format("every {}", name));
  };
  const bool crossings = algorithm.starts_with("framed");
  compare_all("dissection", crossings ? 9 : 10);
  compare_all(crossings ? "outer-1-planar" : "outerplanar", 7);

  const std::array<Family, 2> turning{family_named(crossings ? "outer-1-planar" : "turns"),
                                      family_named(crossings ? "outer-1-path" : "tall")};
  for (std::uint64_t i = 0; i < 30 * families().size(); ++i)
    comparison.compare(sample(families(), 200, 1, i));
  for (std::uint64_t i = 0; i < 400; ++i) comparison.compare(sample(turning, 300, 1, i));
  // Most families are no outerpaths, and none has an end face just anywhere.
  const std::array<Family, 2> paths{family_named("outerpath"),
                                    family_named(crossings ? "outer-1-path" : "theorem8")};
  for (std::uint64_t i = 0; i < 400; ++i)
    comparison.compare(renumbered(sample(paths, 300, 1, i), static_cast<Vertex>(i)));
  comparison.report("random");
  for (const Family& family : families()) {
    const bool is_rich = family.name == "dissection" || family.name == "turns" || family.name == "tall" ||
                         family.name == "outerpath";
    comparison.compare(generate(family.name, {.n = is_rich && !crossings ? 3000U : 1000U}));
  }
  comparison.report("one of each family");

  if (!comparison.unreached().empty())
    throw std::runtime_error(
        fmt::format("no graph reached the branch \"{}\"", comparison.unreached().front().name));
  fmt::print("every branch was reached\n");
}

}  // namespace outerdraw::properties
