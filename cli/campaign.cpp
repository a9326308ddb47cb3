#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "cli/campaign_report.hpp"
#include "cli/input.hpp"
#include "cli/saving.hpp"
#include "cli/terminal.hpp"
#include "properties/interruption.hpp"

namespace outerdraw::cli {
namespace {

std::string_view where_it_runs(properties::Domain domain) {
  constexpr std::array<std::string_view, properties::domain_count> graphs{
      "outerplane",    "outerpath",     "outer-1-path", "outer-1-plane",
      "outer-1-plane", "outer-1-plane", "any graph",    "any drawing"};
  return graphs.at(static_cast<std::size_t>(domain));
}

std::string list_of_claims(const properties::Selection& claims) {
  std::string text;
  for (const std::size_t index : claims) {
    const properties::Claim& claim = properties::all_claims()[index];
    text +=
        fmt::format("{:<20} {:<14} {}.\n", claim.name, where_it_runs(claim.domains.front()), claim.statement);
  }
  return text;
}

properties::Selection chosen_claims(const CampaignArguments& arguments) {
  const bool takes_all = arguments.properties.empty() && arguments.suites.empty();
  std::vector<std::string> names = arguments.properties;
  for (const properties::Claim& claim : properties::all_claims()) {
    if (takes_all ? !claim.is_slow || arguments.list : std::ranges::count(arguments.suites, claim.suite) > 0)
      names.emplace_back(claim.name);
  }
  return properties::claims_named(names);
}

properties::CampaignOptions campaign_options(const CampaignArguments& arguments) {
  properties::CampaignOptions options{{.claims = chosen_claims(arguments),
                                       .are_named = !arguments.properties.empty(),
                                       .exhaustive = arguments.exhaustive,
                                       .count = arguments.count,
                                       .seconds = arguments.seconds,
                                       .max_n = arguments.max_n,
                                       .seed = arguments.seed,
                                       .as_printed = arguments.as_printed}};
  for (const std::string& name : arguments.families)
    options.plan.families.emplace_back(family_named(name).name);
  if (!arguments.graphs.empty()) {
    options.graphs = all_graphs(arguments.graphs);
  } else if (arguments.exhaustive == 0 && arguments.count == 0 && arguments.seconds == 0) {
    options.plan.seconds = 60;
  }
  if (arguments.shard.at(0) >= arguments.shard.at(1)) throw InputError("--shard I/N needs 0 <= I < N");
  options.shard = {arguments.shard[0], arguments.shard[1]};
  options.jobs = arguments.jobs != 0 ? arguments.jobs : std::max(std::thread::hardware_concurrency(), 1U);
  options.shrinks = !arguments.no_shrink;
  options.is_interrupted = properties::Interruption::has_come;
  options.progress = show_progress;
  return options;
}

/// A file that is no report is named beside the rest, as a shard that was killed leaves one.
properties::CampaignResult merged_files(const std::vector<std::string>& paths, Status& status) {
  std::vector<properties::ShardReport> reports;
  std::vector<std::string> unread;
  for (const std::string& path : paths) {
    try {
      reports.emplace_back(path, read_json_report(Reader::open(path).text()));
    } catch (const InputError& error) {
      unread.push_back(fmt::format("{} is no report of a campaign: {}", path, error.what()));
      say(unread.back());
      status = Status::bad_input;
    }
  }
  if (reports.empty()) throw InputError("there is no report to merge; a shard writes one with --json");
  properties::CampaignResult whole = properties::merged(reports);
  whole.problems.insert(whole.problems.begin(), unread.begin(), unread.end());
  return whole;
}

std::string save_finding(const properties::CampaignResult& result, const CampaignArguments& arguments) {
  if (!result.failure ||
      (arguments.save.empty() && (!is_large(*result.failure) || arguments.report == "json")))
    return "";
  const std::filesystem::path folder = counterexample_folder(arguments.save);
  const properties::Failure& failure = result.failure->found.failure;
  const properties::Invariant& broken = failure.invariant;
  const Document& graph = result.failure->found.smallest.document;
  write_file(folder / "counterexample.json", to_text(graph, Format::json));
  if (broken.drawing) write_file(folder / "drawing.json", to_text(*broken.drawing, Format::json));
  std::vector<std::string> caption;
  if (broken.violations.empty())
    caption.push_back(fmt::format("{}: {}", failure.property(), failure.message()));
  if (!broken.drawing) caption.emplace_back("This is the graph, with its vertices in convex position.");
  if (broken.drawing && failure.step != properties::the_result)
    caption.push_back("This is the drawing of step " + failure.step + '.');
  write_file(folder / "counterexample.svg",
             counterexample_picture(broken.drawing.value_or(graph), broken.violations, caption));
  std::vector<std::string> words{"--no-shrink", "--property", std::string(failure.property())};
  if (!result.plan.as_printed.empty()) words.insert(words.end(), {"--as-printed", result.plan.as_printed});
  write_replay_script(folder, arguments.called_as, "campaign", "counterexample.json", words);
  return folder;
}

}  // namespace

Status run_campaign(const CampaignArguments& arguments) {
  const properties::CampaignOptions options = campaign_options(arguments);
  note_misleading_name(arguments.output, arguments.report == "junit" ? "xml" : arguments.report);
  require_no_users_files(arguments.save);
  OutputFile output(arguments.output.path);
  if (arguments.list) {
    output.stream() << list_of_claims(options.plan.claims);
    output.commit();
    return Status::yes;
  }
  Status status = Status::yes;
  std::optional<properties::Interruption> interruption;
  if (arguments.merge.empty()) interruption.emplace();
  const properties::CampaignResult result =
      interruption ? properties::run_campaign(options) : merged_files(arguments.merge, status);
  hide_progress();
  save_and_report([&] { return save_finding(result, arguments); },
                  [&](const std::string& folder) {
                    output.stream() << (arguments.report == "text"   ? text_report(result, folder)
                                        : arguments.report == "json" ? json_report(result)
                                                                     : junit_report(result, folder));
                    output.commit();
                  });
  return std::max(status, result.ok() ? Status::yes : Status::no);
}

}  // namespace outerdraw::cli
