#include <thread>

#include "checkers/area.hpp"
#include "cli/crosscheck_report.hpp"
#include "cli/input.hpp"
#include "cli/saving.hpp"
#include "cli/terminal.hpp"
#include "graph/exact.hpp"
#include "graph/formats/kinds.hpp"

namespace outerdraw::cli {
namespace {

std::chrono::milliseconds duration_of(const std::string& seconds, const std::string& option) {
  const Integer milliseconds = round_down(parse_number(seconds) * 1000);
  if (milliseconds < 1 || milliseconds > 1'000'000'000)
    throw InputError(option + " takes from 0.001 to 1000000 seconds");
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
  options.is_persistent = arguments.persistent;
  options.timeout = duration_of(arguments.timeout, "--timeout");
  options.startup = duration_of(arguments.startup, "--startup");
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
  if (options.task != TaskKind::draw && (arguments.equal || arguments.flip_y || arguments.receive != "json" ||
                                         !arguments.algorithm.empty() || !arguments.bound.empty()))
    throw InputError("--equal, --flip-y, --receive, --algorithm and --bound go with --task draw");
  if (arguments.max_coordinate > static_cast<std::uint64_t>(max_machine_coordinate) ||
      arguments.max_coordinate == 0U)
    throw InputError("--max-coordinate takes from 1 to 2^62 - 1");
  if (arguments.max_coordinate) options.max_coordinate = static_cast<std::int64_t>(*arguments.max_coordinate);
  options.sends_contacts = !arguments.no_contacts;
}

/// The first 1000 cases are as they always were. Any further ones come after the extreme shapes.
void set_amount(const CrosscheckArguments& arguments, properties::CrosscheckOptions& options) {
  constexpr std::size_t first_cases = 1000;
  const bool gives_verdicts = options.task != properties::TaskKind::draw;
  if (!arguments.seconds.empty()) options.budget = duration_of(arguments.seconds, "--seconds");
  std::size_t total = arguments.cases.value_or(options.budget ? SIZE_MAX / 2 : first_cases);
  if (!arguments.cases && !options.budget && gives_verdicts && arguments.thorough && arguments.persistent) {
    total = 100'000;
    options.budget = std::chrono::minutes(1);
  }
  options.cases =
      !arguments.cases || (gives_verdicts && arguments.thorough) ? std::min(total, first_cases) : total;
  options.more_cases = options.graphs ? 0 : total - options.cases;
}

properties::CrosscheckOptions options_of(const CrosscheckArguments& arguments) {
  if (arguments.command.empty()) throw InputError("crosscheck needs a command: put your program after --");
  properties::CrosscheckOptions options;
  set_task(arguments, options);
  set_protocol(arguments, options);
  options.command = arguments.command;
  options.check = {.allow_mirror = arguments.allow_mirror, .names_flags = false};
  Parameters named;
  options.bound = named.bound = arguments.bound;
  checkers::bound_of(named);  // Refuses an unknown name.
  options.families = arguments.families;
  if (!arguments.graphs.empty()) options.graphs = all_graphs(arguments.graphs);
  set_amount(arguments, options);
  options.keeps_going = arguments.keep_going;
  options.repeats = arguments.repeat;
  options.is_thorough = arguments.thorough;
  const auto assumes = [&](const char* name) { return std::ranges::count(arguments.assumed, name) > 0; };
  options.assumed = {assumes("connected"), assumes("biconnected"), assumes("no-lone-vertices")};
  options.min_n = std::max(arguments.min_n.value_or(arguments.thorough ? 0 : 1), options.assumed.least_n());
  options.max_n =
      arguments.max_n.value_or(arguments.thorough ? properties::thorough_max_n : properties::default_max_n);
  options.seed = arguments.seed;
  options.shuffles = arguments.shuffle;
  if (!arguments.algorithm.empty()) options.algorithm = algorithm_named(arguments.algorithm);
  options.demands_equal = arguments.equal;
  options.max_shrinks = arguments.no_shrink ? 0 : arguments.max_shrinks;
  options.jobs = arguments.jobs != 0 ? arguments.jobs : std::max(std::thread::hardware_concurrency(), 1U);
  if (options.task != properties::TaskKind::check &&
      (arguments.no_contacts || (arguments.max_coordinate && !options.sends_slopes())))
    throw InputError(
        "--max-coordinate and --no-contacts go with --task check; the first also where slopes are sent");
  return options;
}

/// An earlier run's counterexample goes first. Returns the result on it, if it still fails.
std::optional<properties::CrosscheckResult> failure_on_saved(const CrosscheckArguments& arguments,
                                                             properties::CrosscheckOptions options) {
  const std::string file = options.graphs ? "" : saved_cases(arguments.save);
  if (file.empty()) return std::nullopt;
  try {
    options.graphs = all_graphs(file);
  } catch (const InputError& error) {
    say(std::string("note: the saved counterexample is not tried: ") + error.what());
    return std::nullopt;
  }
  options.are_graphs_saved = true;
  options.more_cases = 0;
  options.jobs = 1;
  if (!properties::has_case_to_send(options)) {
    say("note: " + file + " is not tried, as these options rule it out");
    return std::nullopt;
  }
  properties::CrosscheckResult result = properties::crosscheck(options, show_progress);
  const bool fails = !result.counterexamples.empty();
  say(file + (fails ? " was tried first, and still fails" : " was tried first, and no longer fails"));
  return fails && !options.keeps_going ? std::optional(std::move(result)) : std::nullopt;
}

}  // namespace

Status run_crosscheck(const CrosscheckArguments& arguments) {
  const properties::CrosscheckOptions options = options_of(arguments);
  require_no_users_files(arguments.save);
  properties::leave_earlier_children();
  note_misleading_name(arguments.output, arguments.report == "junit" ? "xml" : arguments.report);
  OutputFile output(arguments.output.path);
  const properties::Supervision supervision;  // A signal takes effect only after the report.
  const std::optional<properties::CrosscheckResult> again = failure_on_saved(arguments, options);
  const properties::CrosscheckResult result = again ? *again : properties::crosscheck(options, show_progress);
  hide_progress();
  if (result.idle_bound) say("note: " + *result.idle_bound);
  const auto report = [&](const std::string& folder) {
    output.stream() << (arguments.report == "text"   ? text_report(result, options, folder)
                        : arguments.report == "json" ? json_report(result, options)
                                                     : junit_report(result, options, folder));
    output.commit();
  };
  save_and_report([&] { return save_counterexamples(result.counterexamples, arguments, options.required); },
                  report);
  return result.ok() ? Status::yes : Status::no;
}

}  // namespace outerdraw::cli
