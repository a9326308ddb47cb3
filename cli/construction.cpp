#include "cli/construction.hpp"

#include <fmt/format.h>

#include <outerdraw/certify.hpp>

#include "cli/input.hpp"
#include "cli/output.hpp"
#include "graph/basics.hpp"
#include "graph/exact.hpp"
#include "properties/system/stop.hpp"
#include "reference/extensions/least/box_search.hpp"

namespace outerdraw::cli {

namespace {

class SearchReporter : public PolishListener {
 public:
  explicit SearchReporter(bool is_quiet) : is_quiet_(is_quiet) {}
  void on_progress(unsigned percent) override {
    show_progress("polishing, " + std::to_string(percent) + "%");
  }
  void on_too_large() override {
    if (!is_quiet_)
      say("note: the graph is too large to gain by --polish, so this is --best; a higher --effort reaches "
          "further");
  }
  void on_area(std::int64_t area, unsigned percent) override {
    if (std::exchange(shown_, {area, percent}) != shown_)
      show_progress(fmt::format("the area is at least {}, at {}% of the budget", area, percent));
  }
  bool wants_to_stop() override { return system::Interruption::has_come(); }

 private:
  std::pair<std::int64_t, unsigned> shown_{};
  bool is_quiet_;
};

void note_unused_parameters(const Parameters& asked, const Parameters& used, const DrawOptions& options) {
  if (options.algorithm == Algorithm::outerpath && asked.gates && asked.gates != used.gates) {
    say("note: the file's gates are set aside. They must be outer edges of the two end faces, the first "
        "against the order "
        "and the second with it, which need no added vertex; --best, --crossings and another --root take "
        "none");
  }
  const bool has_slopes = asked.a || asked.b || !asked.sigma.empty();
  if (options.algorithm == Algorithm::diameter && has_slopes &&
      (asked.a != used.a || asked.b != used.b || asked.sigma != used.sigma)) {
    say("note: the file's a, b and sigma are set aside. They need 0 < z1 < z2 < a, a slope from a to b for "
        "each edge, "
        "and 2nb < 2^62; --best and crossing edges take none");
  }
}

void note_open_gap(const Document& drawing) {
  const std::optional<std::int64_t>& bound = drawing.parameters.area_at_least;
  const std::string area = bound ? extent(coordinates_of(drawing)).area : "";
  if (!bound || area == std::to_string(*bound)) return;
  say(fmt::format(
      "note: this drawing may not be the smallest. Its area is {}, and the least is at least {}; {}", area,
      *bound,
      system::Interruption::has_come()             ? "the search was interrupted"
      : *bound > reference::BoxSearch::most_points ? "the graph is too large for the search"
                                                   : "a higher --effort may close the gap"));
}

}  // namespace

std::uint32_t percent_of_effort(const std::string& effort) {
  const Integer percent = round_down(100 * parse_number(effort));
  if (percent < 1 || percent > 100'000) throw InputError("the effort is from 0.01 to 1000 times the usual");
  return percent.convert_to<std::uint32_t>();
}

DrawOptions draw_options(const DrawArguments& arguments) {
  DrawOptions options{.crossings = arguments.crossings,
                      .best = arguments.best,
                      .as_printed = erratum_named(arguments.as_printed),
                      .polish = arguments.polish,
                      .least = arguments.least,
                      .frames_crossings = arguments.proved};
  options.polishing = {percent_of_effort(arguments.effort), arguments.seed};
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
  SearchReporter reporter(arguments.input.quiet);
  options.polishing.listener = &reporter;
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
  if (!arguments.input.quiet) note_unused_parameters(graph.parameters, drawing.parameters, options);
  if (!arguments.input.quiet) note_open_gap(drawing);
  if (arguments.no_check) return drawing;
  show_progress("checking");
  certify(drawing);
  return drawing;
}

}  // namespace outerdraw::cli
