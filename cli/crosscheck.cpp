#include <thread>

#include "area.hpp"
#include "crosscheck_report.hpp"
#include "exact.hpp"
#include "formats/kinds.hpp"
#include "input.hpp"
#include "saving.hpp"
#include "terminal.hpp"

namespace outerdraw::cli {
namespace {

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
  if (options.task == properties::TaskKind::check && !is_json(options.send)) {
    using enum Property;
    if (!formats::has_coordinates(options.send) ||
        options.requires_any({embedding, P1, P2, P2_faces, P3, P4}))
      throw InputError(
          "--task check sends json; or dot, graphml or gml if the property needs no order and no root");
  }
  if (options.required.empty() && options.task == properties::TaskKind::draw)
    options.required = default_properties(is_json(options.send) ? embedded({}) : Document());
}

void set_task(const CrosscheckArguments& arguments, properties::CrosscheckOptions& options) {
  using properties::TaskKind;
  options.task = arguments.task == "draw"    ? TaskKind::draw
                 : arguments.task == "check" ? TaskKind::check
                                             : TaskKind::recognize;
  if (options.task != TaskKind::check && (arguments.max_coordinate || arguments.no_contacts))
    throw InputError("--max-coordinate and --no-contacts go with --task check");
  if (options.task != TaskKind::draw && (arguments.equal || arguments.flip_y || arguments.receive != "json" ||
                                         !arguments.algorithm.empty() || !arguments.bound.empty()))
    throw InputError("--equal, --flip-y, --receive, --algorithm and --bound go with --task draw");
  if (arguments.max_coordinate > static_cast<std::uint64_t>(max_machine_coordinate) ||
      arguments.max_coordinate == 0U)
    throw InputError("--max-coordinate takes from 1 to 2^62 - 1");
  if (arguments.max_coordinate) options.max_coordinate = static_cast<std::int64_t>(*arguments.max_coordinate);
  options.sends_contacts = !arguments.no_contacts;
}

properties::CrosscheckOptions options_of(const CrosscheckArguments& arguments) {
  if (arguments.command.empty()) throw InputError("crosscheck needs a command: put your program after --");
  properties::CrosscheckOptions options;
  set_task(arguments, options);
  set_protocol(arguments, options);
  options.command = arguments.command;
  options.check.allow_mirror = arguments.allow_mirror;
  Parameters named;
  options.bound = named.bound = arguments.bound;
  checkers::bound_of(named);  // Refuses an unknown name.
  options.families = arguments.families;
  if (!arguments.graphs.empty()) options.graphs = all_graphs(arguments.graphs);
  options.cases = arguments.cases;
  options.repeats = arguments.repeat;
  options.is_thorough = arguments.thorough;
  options.min_n = arguments.min_n.value_or(arguments.thorough ? 0 : 1);
  options.max_n =
      arguments.max_n.value_or(arguments.thorough ? properties::thorough_max_n : properties::default_max_n);
  options.seed = arguments.seed;
  options.shuffles = arguments.shuffle;
  if (!arguments.algorithm.empty()) options.algorithm = algorithm_named(arguments.algorithm);
  options.demands_equal = arguments.equal;
  options.max_shrinks = arguments.no_shrink ? 0 : arguments.max_shrinks;
  options.jobs = arguments.jobs != 0 ? arguments.jobs : std::max(std::thread::hardware_concurrency(), 1U);
  return options;
}

}  // namespace

Status run_crosscheck(const CrosscheckArguments& arguments) {
  const properties::CrosscheckOptions options = options_of(arguments);
  properties::leave_earlier_children();
  note_misleading_name(arguments.output, arguments.report == "junit" ? "xml" : arguments.report);
  OutputFile output(arguments.output.path);
  const properties::Supervision supervision;  // A signal takes effect only after the report.
  const properties::CrosscheckResult result = properties::crosscheck(options, show_progress);
  hide_progress();
  if (result.idle_bound) say("note: " + *result.idle_bound);
  const auto report = [&](const std::string& folder) {
    output.stream() << (arguments.report == "text"   ? text_report(result, options, folder)
                        : arguments.report == "json" ? json_report(result)
                                                     : junit_report(result, options, folder));
    output.commit();
  };
  save_and_report(
      [&] {
        return result.counterexample
                   ? save_counterexample(*result.counterexample, arguments, options.required)
                   : "";
      },
      report);
  return result.counterexample ? Status::no : Status::yes;
}

}  // namespace outerdraw::cli
