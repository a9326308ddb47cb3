// From the words of the command line to what a cross-check is asked to do.
#include "checkers/area.hpp"
#include "cli/input.hpp"
#include "cli/search.hpp"
#include "graph/exact.hpp"
#include "graph/formats/kinds.hpp"
#include "properties/proving/proved.hpp"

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
  if (options.is_persistent && (!holds_many(options.send) || !is_json(options.receive))) {
    throw InputError("--persistent sends lines of JSON, graph6 or sparse6, and receives lines of JSON");
  }
  options.search.patience = duration_of(arguments.timeout, "--timeout");
  options.startup = duration_of(arguments.startup, "--startup");
  options.required = properties_named(arguments.required);
  if (options.task == properties::TaskKind::check && !is_json(options.send)) {
    using enum Property;
    if (!formats::has_coordinates(options.send) ||
        options.requires_any({embedding, P1, P2, P2_faces, P3, P4}))
      throw InputError(
          "--task check sends json; or dot, graphml or gml if the property needs no order and no root");
  }
  if (options.required.empty() && options.port != nullptr) options.required = options.port->required();
  if (options.required.empty() && options.task == properties::TaskKind::draw)
    options.required = default_properties(is_json(options.send) ? embedded({}) : Document());
}

void set_task(const CrosscheckArguments& arguments, properties::CrosscheckOptions& options) {
  using properties::TaskKind;
  options.task = arguments.task == "draw"    ? TaskKind::draw
                 : arguments.task == "check" ? TaskKind::check
                                             : TaskKind::recognize;
  if (options.task != TaskKind::draw &&
      (options.demands_equal || options.flips_y || arguments.receive != "json" ||
       !arguments.algorithm.empty() || !options.bound.empty()))
    throw InputError("--equal, --flip-y, --receive, --algorithm and --bound go with --task draw");
  if (arguments.max_coordinate > static_cast<std::uint64_t>(max_machine_coordinate) ||
      arguments.max_coordinate == 0U)
    throw InputError("--max-coordinate takes from 1 to 2^62 - 1");
  if (arguments.max_coordinate) options.max_coordinate = static_cast<std::int64_t>(*arguments.max_coordinate);
  options.sends_contacts = !arguments.no_contacts;
}

void set_port(const CrosscheckArguments& arguments, properties::CrosscheckOptions& options) {
  if (options.task != properties::TaskKind::draw) throw InputError("--port goes with --task draw");
  options.port = &properties::port_named(arguments.port);
  options.algorithm = options.port->algorithm;
  options.bound = options.port->name;
  options.is_thorough = arguments.graphs.empty();
}

/// The first 1000 cases are as they always were. Any further ones come after the extreme shapes.
void set_amount(const CrosscheckArguments& arguments, properties::CrosscheckOptions& options) {
  constexpr std::size_t first_cases = 1000;
  const bool gives_verdicts = options.task != properties::TaskKind::draw;
  if (!arguments.seconds.empty()) options.search.budget = duration_of(arguments.seconds, "--seconds");
  std::size_t total = arguments.cases.value_or(options.search.budget ? SIZE_MAX / 2 : first_cases);
  if (!arguments.cases && !options.search.budget && gives_verdicts && options.is_thorough &&
      options.is_persistent) {
    total = 100'000;
    options.search.budget = std::chrono::minutes(1);
  }
  options.cases =
      !arguments.cases || (gives_verdicts && options.is_thorough) ? std::min(total, first_cases) : total;
  options.more_cases = options.graphs ? 0 : total - options.cases;
}

}  // namespace

properties::CrosscheckOptions crosscheck_options(const CrosscheckArguments& arguments) {
  properties::CrosscheckOptions options = arguments.options;
  if (options.command.empty()) throw InputError("crosscheck needs a command: put your program after --");
  options.search = arguments.search;
  set_task(arguments, options);
  if (!arguments.port.empty()) set_port(arguments, options);
  set_protocol(arguments, options);
  if (arguments.proved && options.task == properties::TaskKind::recognize)
    throw InputError("--proved goes with --task draw or check");
  if (arguments.proved) options.prover = properties::ProvedChecker::find(arguments.called_as);
  Parameters named;
  named.bound = options.bound;
  checkers::bound_of(named);  // Refuses an unknown name.
  if (!arguments.graphs.empty()) options.graphs = all_graphs(arguments.graphs);
  set_amount(arguments, options);
  const auto assumes = [&](const char* name) { return std::ranges::count(arguments.assumed, name) > 0; };
  options.assumed = {assumes("connected"), assumes("biconnected"), assumes("no-lone-vertices")};
  options.min_n = std::max(arguments.min_n.value_or(options.is_thorough ? 0 : 1), options.assumed.least_n());
  options.max_n =
      arguments.max_n.value_or(options.is_thorough ? properties::thorough_max_n : properties::default_max_n);
  if (!arguments.algorithm.empty()) options.algorithm = algorithm_named(arguments.algorithm);
  if (options.task != properties::TaskKind::check &&
      (arguments.no_contacts || (arguments.max_coordinate && !options.sends_slopes())))
    throw InputError(
        "--max-coordinate and --no-contacts go with --task check; the first also where slopes are sent");
  return options;
}

}  // namespace outerdraw::cli
