#include <thread>

#include "area.hpp"
#include "crosscheck_report.hpp"
#include "exact.hpp"
#include "formats/kinds.hpp"
#include "input.hpp"
#include "terminal.hpp"

namespace outerdraw::cli {
namespace {

std::vector<Document> all_graphs(const std::string& path) {
  std::vector<Document> graphs;
  Reader reader = Reader::open(path, read_options({}));
  while (std::optional<Document> graph = reader.next()) graphs.push_back(std::move(*graph));
  return graphs;
}

std::chrono::milliseconds timeout_of(const std::string& seconds) {
  const Integer milliseconds = round_down(parse_number(seconds) * 1000);
  if (milliseconds < 1 || milliseconds > 1'000'000'000)
    throw InputError("--timeout takes from 0.001 to 1000000 seconds");
  return std::chrono::milliseconds(milliseconds.convert_to<std::int64_t>());
}

void set_protocol(const CrosscheckArguments& arguments, properties::CrosscheckOptions& options) {
  options.send = format_named(arguments.send);
  options.receive = format_named(arguments.receive);
  using formats::is_json;
  if (!formats::is_read(options.send) || !formats::is_written(options.send))
    throw InputError("--send needs a format that holds a graph, and that outerdraw writes");
  if (!formats::has_coordinates(options.receive)) {
    throw InputError("--receive needs a format with coordinates: json, xy, dot, graphml or gml");
  }
  if (arguments.persistent && (!holds_many(options.send) || !is_json(options.receive))) {
    throw InputError("--persistent sends lines of JSON, graph6 or sparse6, and receives lines of JSON");
  }
  options.flips_y = arguments.flip_y;
  options.stays = arguments.persistent;
  options.timeout = timeout_of(arguments.timeout);
  options.max_output = arguments.max_output;
  options.required = properties_named(arguments.required);
  if (options.required.empty())
    options.required = default_properties(is_json(options.send) ? embedded({}) : Document());
}

properties::CrosscheckOptions options_of(const CrosscheckArguments& arguments) {
  properties::CrosscheckOptions options;
  set_protocol(arguments, options);
  options.command = arguments.command;
  options.check.allow_mirror = arguments.allow_mirror;
  Parameters named;
  options.bound = named.bound = arguments.bound;
  checkers::bound_of(named);  // Refuses an unknown name.
  options.families = arguments.families;
  if (!arguments.graphs.empty()) options.graphs = all_graphs(arguments.graphs);
  options.cases = arguments.cases;
  options.min_n = arguments.min_n;
  options.max_n = arguments.max_n;
  options.seed = arguments.seed;
  options.shuffles = arguments.shuffle;
  if (!arguments.algorithm.empty()) options.algorithm = algorithm_named(arguments.algorithm);
  options.demands_equal = arguments.equal;
  options.shrinks = !arguments.no_shrink;
  options.jobs = arguments.jobs != 0 ? arguments.jobs : std::max(std::thread::hardware_concurrency(), 1U);
  return options;
}

}  // namespace

Status run_crosscheck(const CrosscheckArguments& arguments) {
  const properties::CrosscheckOptions options = options_of(arguments);
  properties::leave_earlier_children();
  OutputFile output(arguments.output.path);
  const properties::CrosscheckResult result = properties::crosscheck(options, show_progress);
  if (result.idle_bound) say("note: " + *result.idle_bound);
  if (arguments.report == "text") {
    output.stream() << text_report(result);
  } else {
    output.stream() << (arguments.report == "json" ? json_report(result) : junit_report(result));
  }
  output.commit();
  if (!result.counterexample) return Status::yes;
  if (!arguments.save.empty()) {
    save_counterexample(*result.counterexample, arguments, options.required);
    say("saved in " + arguments.save + "; replay.sh there runs it again");
  }
  return Status::no;
}

}  // namespace outerdraw::cli
