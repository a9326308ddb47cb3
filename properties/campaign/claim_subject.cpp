#include "properties/campaign/claim_subject.hpp"

#include "properties/generators/graph_edits.hpp"
#include "properties/generators/samples.hpp"
#include "properties/generators/shapes.hpp"

namespace outerdraw::properties {

Outcome ClaimSubject::run(const Case& given, Duration /*limit*/) {
  Tally tally;
  Breaches breaches = trial_.run(given, tally);
  Outcome outcome;
  if (total_ != nullptr) outcome.count = [total = total_, seen = std::move(tally)] { total->add(seen); };
  if (breaches.empty()) return outcome;
  Breach& first = breaches.front();
  Invariant& broken = first.invariant;
  Failure& failure = outcome.failure.emplace(Failure{std::string(first.property()), first.message()});
  failure.fields = {{"property", failure.code},
                    {"step", first.step},
                    {"invariant", broken.name},
                    {"detail", broken.detail}};
  if (broken.drawing && first.step != the_result)
    failure.caption = {"This is the drawing of step " + first.step + '.'};
  failure.drawing = std::move(broken.drawing);
  failure.violations = std::move(broken.violations);
  return outcome;
}

void ClaimSubject::focus(const Case& given, const Failure& failure) {
  std::vector<std::string> names{failure.code};
  for (const Breach& breach : trial_.run(given)) {
    if (!all_claims()[breach.claim].is_slow) names.emplace_back(breach.property());
  }
  TrialOptions options = trial_.options();
  trial_ = Trial(claims_named(names), options);
  options.audits_steps = false;
  of_results_.emplace(claims_named(names), options);
}

bool ClaimSubject::may_fail_in_result(const Case& given) const {
  return !of_results_ || !of_results_->run(given).empty();
}

void ClaimSubject::shrink(const Case& failing, const Accept& accept_any) const {
  const Accept accept = [&](const Case& smaller) {
    return (smaller.kind != CaseKind::embedded_graph || has_small_faces(smaller.document.graph, k_)) &&
           accept_any(smaller);
  };
  Case smallest = failing;
  // The constructions add the outer cycle themselves, and with it the graph is easier to read.
  const auto close_outer_cycle = [&] {
    if (smallest.kind != CaseKind::embedded_graph) return false;
    const Vertex n = smallest.size();
    const Case closed{.document =
                          embedded(with_sorted_edges(n, with_cycle(n, smallest.document.graph.edges())))};
    if (closed.weight() <= smallest.weight() || !belongs(closed.document.graph, GraphClass::biconnected) ||
        !accept(closed))
      return false;
    smallest = closed;
    return true;
  };
  close_outer_cycle();
  do {
    smallest = minimised_case(smallest, accept);
  } while (close_outer_cycle());
}

std::optional<Substitutes> ClaimSubject::substitutes(const Case& given) const {
  if (given.kind != CaseKind::embedded_graph) return std::nullopt;
  const Graph& graph = given.document.graph;
  const bool needs_path = !trial_.speaks_of(Domain::convex) && !trial_.speaks_of(Domain::diameter) &&
                          belongs(graph, GraphClass::outer_1_path);
  return Substitutes{GraphClass::biconnected,
                     k_ || belongs(graph, GraphClass::biconnected)
                         ? (needs_path ? "grammar-outerpath" : "grammar")
                     : needs_path ? "grammar-outer-1-path"
                                  : "grammar-outer-1-planar",
                     trial_.speaks_of(Domain::embedded_graph) ? substitutes_ / 100 : substitutes_, 10, k_};
}

}  // namespace outerdraw::properties
