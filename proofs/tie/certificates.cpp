// The proved checker accepts what outerdraw draws. That no right drawing is turned away is tested here, not
// proved.
#include <fmt/format.h>

#include <map>
#include <outerdraw/formats.hpp>

#include "checkers/certificate.hpp"
#include "proofs/tie/tie.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::properties {
namespace {

class Prover {
 public:
  explicit Prover(std::string program) : program_(std::move(program)) {}

  /// By every algorithm that takes the graph: as in the paper, with `best`, and polished if it is small.
  void prove_drawings_of(const Graph& graph) {
    if (graph.vertex_count() == 0 || !belongs(graph, GraphClass::outer_1_planar)) return;
    const Document given = embedded(graph);
    const bool crossings = !belongs(graph, GraphClass::outerplanar);
    for (const char* name : {"convex", "outerpath", "diameter", "strict", "polygon"}) {
      DrawOptions options{
          .algorithm = algorithm_named(name), .crossings = crossings, .polishing = {.effort = 20}};
      if (options.algorithm == Algorithm::convex && crossings) continue;
      if (options.algorithm == Algorithm::outerpath &&
          !belongs(graph, crossings ? GraphClass::outer_1_path : GraphClass::outerpath))
        continue;
      const std::string how = fmt::format("-a {}{}", name, crossings ? " --crossings" : "");
      prove(draw(given, options), how);
      options.best = true;
      prove(draw(given, options), how + " --best");
      options.polish = true;
      if (graph.vertex_count() <= 100 && options.algorithm != Algorithm::polygon)
        prove(draw(given, options), how + " --polish");
    }
  }

  void report() const {
    for (const auto& [how, count] : counts_) fmt::print("{:>7} drawings of {} are proved\n", count, how);
    if (counts_.size() != 25) throw std::runtime_error("some way to draw was never tried");
  }

 private:
  void prove(const Document& drawing, const std::string& how) {
    const checkers::Certificate made = checkers::make_certificate(drawing, promised_properties(drawing));
    Extracted& checker =
        checkers_.try_emplace(made.claim, program_, checkers::arguments_to_prove(made.claim)).first->second;
    for (const Order& order : {drawing.order.value_or(Order()), made.order}) {
      const std::string answer = checker.ask(checkers::numbered_lines(drawing, order) + made.text);
      if (answer != checkers::acceptance(made.claim, drawing))
        throw std::runtime_error(
            fmt::format("the answer is \"{}\" on {}", answer, to_text(drawing, Format::json)));
    }
    ++counts_[how];
  }

  std::string program_;
  std::map<checkers::Goodness, Extracted> checkers_;
  std::map<std::string, std::uint64_t> counts_;
};

}  // namespace

void prove_drawings(const std::string& program) {
  Prover prover(program);
  for (Vertex n = 1; n <= 5; ++n) {
    enumerate(GraphClass::outer_1_planar, n, [&](const Graph& graph) {
      prover.prove_drawings_of(graph);
      return true;
    });
  }
  for (std::uint64_t i = 0; i < 12 * families().size(); ++i)
    prover.prove_drawings_of(sample(families(), 120, 1, i));
  for (const Family& family : families()) prover.prove_drawings_of(generate(family.name, {.n = 1000}));
  prover.report();
}

}  // namespace outerdraw::properties
