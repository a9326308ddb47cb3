#include "properties/crosscheck/crosscheck.hpp"

#include "checkers/area.hpp"
#include "cli/input.hpp"
#include "cli/json_field.hpp"
#include "cli/search.hpp"
#include "graph/exact.hpp"
#include "graph/formats/kinds.hpp"
#include "properties/search/saver.hpp"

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

properties::CrosscheckOptions options_of(const CrosscheckArguments& arguments) {
  properties::CrosscheckOptions options = arguments.options;
  if (options.command.empty()) throw InputError("crosscheck needs a command: put your program after --");
  options.search = arguments.search;
  set_task(arguments, options);
  set_protocol(arguments, options);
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

/// How often a fault by chance is tried again.
std::size_t repeats_for(const properties::Finding& found) {
  return is_large(found) ? 20 : std::clamp<std::size_t>(5 * found.case_number, 1000, 100'000);
}

/// The options that send a saved finding again. Throws InputError if it cannot be sent.
properties::CrosscheckOptions for_saved(const std::filesystem::path& folder,
                                        properties::CrosscheckOptions options) {
  const std::vector<Document>& graphs = options.graphs.emplace(all_graphs(properties::cases_in(folder)));
  options.are_graphs_saved = true;
  options.more_cases = 0;
  options.search.jobs = 1;
  options.search.keeps_going = false;
  if (!properties::has_case_to_send(options)) throw InputError("these options rule it out");
  if (!std::filesystem::exists(folder / "finding.json")) return options;
  simdjson::dom::parser parser;
  const Field found = report_in(folder / "finding.json", parser);
  if (found["depends_on"].text() == "chance")
    options.repeats =
        repeats_for({.given = {.document = graphs.back()}, .case_number = found["case"].count()});
  return options;
}

/// Sends the findings that earlier runs saved, and says in the report what became of them.
void try_saved(const std::string& save, const properties::CrosscheckOptions& options,
               properties::SearchReport& report) {
  for (const std::filesystem::path& folder : properties::saved_in(save)) {
    const std::string file = properties::cases_in(folder);
    properties::CrosscheckOptions again;
    try {
      again = for_saved(folder, options);
    } catch (const InputError& error) {
      say(fmt::format("note: {} is not tried, as {}", file, error.what()));
      report.not_tried.push_back("the saved " + file);
      continue;
    }
    properties::Summary summary;
    const properties::SearchResult result = properties::crosscheck(again, summary);
    if (result.is_interrupted) return;
    const bool is_skipped = result.findings.empty() && summary.declined() > 0;
    say(file + " was tried first, and " +
        (is_skipped                ? "is now skipped"
         : result.findings.empty() ? "no longer fails"
                                   : "still fails"));
    if (is_skipped) report.shortcomings.push_back("the program skips the saved " + file);
    std::ranges::copy(result.findings, std::back_inserter(report.result.findings));
    if (!result.findings.empty() && !options.search.keeps_going) return;
  }
}

}  // namespace

Status run_crosscheck(const CrosscheckArguments& arguments) {
  const properties::CrosscheckOptions options = options_of(arguments);
  std::vector<std::string> programs_files;
  std::ranges::copy_if(options.command, std::back_inserter(programs_files), [](const std::string& word) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(word, ignored);
  });
  const std::string path = report_path(arguments, programs_files);
  leave_earlier_children();
  OutputFile output(path);
  const Supervision supervision;  // A signal takes effect only after the report.
  properties::SearchReport saved;
  if (!options.graphs && !arguments.delivery.save.empty()) try_saved(arguments.delivery.save, options, saved);
  properties::Summary summary;
  properties::SearchResult result;
  if (saved.result.findings.empty() || options.search.keeps_going)
    result = properties::crosscheck(options, summary);
  for (const properties::Finding& found : saved.result.findings) {
    if (std::ranges::none_of(result.findings, [&](const properties::Finding& other) {
          return other.failure.is_like(found.failure);
        }))
      result.findings.push_back(found);
  }
  properties::SearchReport report = summary.report(std::move(result), options);
  std::ranges::copy(saved.not_tried, std::back_inserter(report.not_tried));
  std::ranges::copy(saved.shortcomings, std::back_inserter(report.shortcomings));
  if (summary.idle_bound) say("note: " + *summary.idle_bound);
  const auto replay = [&](const properties::Finding& found) {
    std::vector<std::string> words = arguments.replay_words;
    if (found.cause == properties::Cause::chance)
      words.insert(words.end(), {"--repeat", std::to_string(repeats_for(found))});
    words.emplace_back("--");
    std::ranges::copy(options.command, std::back_inserter(words));
    return words;
  };
  return deliver(std::move(report), arguments, replay, output);
}

}  // namespace outerdraw::cli
