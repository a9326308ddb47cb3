#include "properties/audit/counterexample.hpp"

#include <algorithm>
#include <utility>

#include "properties/generators/graph_edits.hpp"
#include "properties/generators/shapes.hpp"

namespace outerdraw::properties {
namespace {

class CaseShrinker {
 public:
  CaseShrinker(Case given, const Failures& failures, Erratum as_printed,
               const std::function<bool(Vertex)>& goes_on)
      : trial_(failed_claims(failures), {as_printed}),
        results_only_(failed_claims(failures), {.as_printed = as_printed, .audits_steps = false}),
        goes_on_(goes_on),
        found_{std::move(given), failures.at(0)} {
    found_.original_vertices = size();
  }

  ShrunkCase run() && {
    try {
      needs_steps_ = failures_of(found_.smallest, results_only_).empty();
      shrink_locally();
      if (found_.smallest.kind == CaseKind::embedded_graph) {
        try_small_dissections();
        if (!found_.is_least) try_random_graphs();
      }
    } catch (const Stopped&) {
      found_.shrinking = Shrinking::interrupted;
    }
    return std::move(found_);
  }

 private:
  struct Stopped {};
  static constexpr Vertex most_enumerated = 10;
  static constexpr std::uint64_t random_tries = 50'000;

  static Selection failed_claims(const Failures& failures) {
    Selection claims;
    std::ranges::transform(failures, std::back_inserter(claims), &Failure::claim);
    std::ranges::sort(claims);
    return claims;
  }

  [[nodiscard]] const Graph& graph() const { return found_.smallest.document.graph; }
  [[nodiscard]] Vertex size() const { return graph().vertex_count(); }

  Failures failures_of(const Case& given, const Trial& trial) {
    if (!goes_on_(size())) throw Stopped();
    return trial.run(given, tally_);
  }

  bool accept(const Case& given) {
    if (!needs_steps_ && failures_of(given, results_only_).empty()) return false;
    Failures failures = failures_of(given, trial_);
    if (failures.empty()) return false;
    found_.smallest = given;
    found_.failure = std::move(failures.front());
    return true;
  }

  /// The constructions add the outer cycle themselves, and with it the graph is easier to read.
  bool close_outer_cycle() {
    if (found_.smallest.kind != CaseKind::embedded_graph) return false;
    const Graph closed = with_sorted_edges(size(), with_cycle(size(), graph().edges()));
    return closed.edges().size() > graph().edges().size() && belongs(closed, GraphClass::biconnected) &&
           accept({CaseKind::embedded_graph, embedded(closed)});
  }

  void shrink_locally() {
    close_outer_cycle();
    do {
      minimised_case(found_.smallest, [&](const Case& smaller) { return accept(smaller); });
    } while (close_outer_cycle());
  }

  bool accept_a_dissection(Vertex below) {
    bool is_found = false;
    for (Vertex n = 3; n < below && n <= most_enumerated && !is_found; ++n) {
      enumerate(GraphClass::biconnected, n, [&](const Graph& small) {
        is_found = accept({CaseKind::embedded_graph, embedded(small)});
        return !is_found;
      });
    }
    return is_found;
  }

  void try_small_dissections() {
    const bool needed_steps = std::exchange(needs_steps_, false);
    bool is_found = accept_a_dissection(needed_steps ? most_enumerated + 1 : size());
    needs_steps_ = needed_steps && !is_found;
    if (needs_steps_) is_found = accept_a_dissection(size());
    if (is_found) shrink_locally();
    found_.is_least = size() <= most_enumerated + 1 && belongs(graph(), GraphClass::biconnected);
  }

  void try_random_graphs() {
    const bool needs_path = !trial_.speaks_of(Domain::convex) && !trial_.speaks_of(Domain::diameter) &&
                            belongs(graph(), GraphClass::outer_1_path);
    const char* family = belongs(graph(), GraphClass::biconnected)
                             ? (needs_path ? "grammar-outerpath" : "grammar")
                         : needs_path ? "grammar-outer-1-path"
                                      : "grammar-outer-1-planar";
    const std::uint64_t tries = trial_.speaks_of(Domain::embedded_graph) ? random_tries / 100 : random_tries;
    Random random(size());
    for (std::uint64_t i = 0; i < tries && size() > 3; ++i) {
      const Recipe recipe{.n = random.between(3, std::min(size() - 1, 100U)), .seed = random.next()};
      const Case smaller{CaseKind::embedded_graph, embedded(generate(family, recipe))};
      if (accept(smaller)) shrink_locally();
    }
  }

  Trial trial_;
  Trial results_only_;
  const std::function<bool(Vertex)>& goes_on_;
  bool needs_steps_ = false;
  Tally tally_;
  ShrunkCase found_;
};

}  // namespace

ShrunkCase shrunk(Case given, const Failures& failures, Erratum as_printed,
                  const std::function<bool(Vertex)>& goes_on) {
  return CaseShrinker(std::move(given), failures, as_printed, goes_on).run();
}

}  // namespace outerdraw::properties
