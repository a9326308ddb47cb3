// A construction's steps as JSON, each with the verdicts on its invariants. See docs/trace.md.
#pragma once

#include "cli/construction.hpp"

namespace outerdraw::cli {

/// Draws the graph and writes the trace. If a step or the check fails, the trace is still complete
/// and names the error, which is returned in place of a drawing. `limit` bounds the vertices of
/// all steps together, since each step holds its subgraph. An observer in the options hears the steps too.
struct Traced {
  Document drawing;
  std::string error;
};
Traced draw_with_trace(Document& graph, DrawOptions options, const DrawArguments& arguments,
                       std::ostream& stream, std::size_t limit);

}  // namespace outerdraw::cli
