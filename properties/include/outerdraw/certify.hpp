// Holds outerdraw's own answers to the checkers. All throw ConstructionError, which then means a bug.
#pragma once

#include <outerdraw/check.hpp>
#include <outerdraw/draw.hpp>

namespace outerdraw {

/// A result of draw() has all that its algorithm promises.
inline void certify(const Document& drawing) {
  const Report report = check(drawing, promised_properties(drawing));
  if (report.ok()) return;
  throw ConstructionError("the drawing fails its own check of " +
                          std::string(property_name(report.violations[0].property)) + ": " +
                          report.violations[0].message);
}

/// The order and the witness stand. For an obstruction, see confirm().
inline void certify(const Recognition& answer, const Graph& graph) {
  std::optional<Violation> fault;
  if (answer.witness) fault = check_subdivision(graph, answer.witness->kind, answer.witness->edges);
  if (answer.order && !fault) fault = check_order(graph, *answer.order, answer.witness.has_value());
  if (fault) throw ConstructionError("the certificate fails its own check: " + fault->message);
}

/// Shrinks the obstruction, and has the checkers refute it. `confirmed` stays false if that is too much work.
void confirm(Obstruction& obstruction, const Graph& graph);

}  // namespace outerdraw
