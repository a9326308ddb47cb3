#include "properties/crosscheck/crosscheck.hpp"

#include "cli/input.hpp"
#include "cli/json_field.hpp"
#include "cli/search.hpp"
#include "properties/search/saver.hpp"

namespace outerdraw::cli {
namespace {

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

std::vector<std::string> crosscheck_replay(const CrosscheckArguments& arguments,
                                           const properties::Finding& found) {
  std::vector<std::string> words = arguments.replay_words;
  if (found.cause == properties::Cause::chance)
    words.insert(words.end(), {"--repeat", std::to_string(repeats_for(found))});
  words.emplace_back("--");
  std::ranges::copy(arguments.options.command, std::back_inserter(words));
  return words;
}

Status run_crosscheck(const CrosscheckArguments& arguments) {
  const properties::CrosscheckOptions options = crosscheck_options(arguments);
  const std::string path = report_path(arguments, files_among(options.command));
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
  return deliver(
      std::move(report), arguments,
      [&](const properties::Finding& found) { return crosscheck_replay(arguments, found); }, output);
}

}  // namespace outerdraw::cli
