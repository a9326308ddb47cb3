#include "construction.hpp"

#include <outerdraw/certify.hpp>

#include "basics.hpp"
#include "input.hpp"
#include "terminal.hpp"

namespace outerdraw::cli {

DrawOptions draw_options(const DrawArguments& arguments) {
  DrawOptions options{.crossings = arguments.crossings,
                      .best = arguments.best,
                      .as_printed = erratum_named(arguments.as_printed)};
  if (!arguments.algorithm.empty()) options.algorithm = algorithm_named(arguments.algorithm);
  // An erratum of Theorem 15 brings its algorithm along.
  if (!options.algorithm && !options.crossings && options.as_printed >= Erratum::side_index)
    options.algorithm = Algorithm::diameter;
  draw({}, options);  // Refuses bad options before any input is read.
  return options;
}

Document certified_drawing(Document& graph, DrawOptions options, const DrawArguments& arguments) {
  options.root = edge_named(arguments.root, graph);
  const std::optional<Edge> asked = options.root ? options.root : graph.parameters.root;
  show_progress("drawing");
  Document drawing = draw({.graph = std::move(graph.graph),
                           .labels = graph.labels,
                           .order = std::move(graph.order),
                           .parameters = graph.parameters,
                           .is_rna = graph.is_rna},
                          options);
  const std::optional<Edge>& used = drawing.parameters.root;
  if (asked && used && *asked == Edge{used->v, used->u} && !arguments.input.quiet &&
      (options.root || drawing.parameters.algorithm == "convex")) {
    say("note: the root is read as " + name(drawing.labels, *used) +
        ", which is the way round that this algorithm has it");
  }
  if (arguments.no_check) return drawing;
  show_progress("checking");
  certify(drawing);
  return drawing;
}

}  // namespace outerdraw::cli
