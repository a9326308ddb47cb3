#include <fmt/format.h>

#include <algorithm>

#include "cli/campaign_report.hpp"
#include "cli/input.hpp"
#include "cli/search.hpp"
#include "properties/campaign/explore.hpp"
#include "properties/proving/proved.hpp"
#include "properties/system/stop.hpp"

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
  if (arguments.proved) names.emplace_back("proved");
  return properties::claims_named(names);
}

properties::CampaignOptions campaign_options(const CampaignArguments& arguments) {
  properties::CampaignOptions options = arguments.options;
  properties::Plan& plan = options.plan;
  plan.claims = chosen_claims(arguments);
  plan.are_named = !arguments.properties.empty();
  for (std::string& name : plan.families) name = family_named(name).name;
  if (!arguments.graphs.empty()) {
    options.graphs = all_graphs(arguments.graphs);
  } else if (plan.exhaustive == 0 && plan.count == 0 && plan.seconds == 0) {
    plan.seconds = 60;
  }
  plan.max_n = arguments.max_n.value_or(plan.max_n);
  const bool is_short = plan.count != 0 && plan.count <= properties::graphs_before_exploring;
  if (plan.families.empty() && plan.exhaustive == 0 && !options.graphs && !is_short)
    plan.max_explored_n = arguments.max_n.value_or(100'000);
  if (arguments.shard.at(0) >= arguments.shard.at(1)) throw InputError("--shard I/N needs 0 <= I < N");
  options.shard = {arguments.shard[0], arguments.shard[1]};
  options.search = arguments.search;
  return options;
}

/// With the claim `proved`, a wrong drawing is disproved too.
properties::CampaignResult run_with_proofs(const properties::CampaignOptions& options,
                                           const std::string& called_as) {
  if (std::ranges::count(options.plan.claims, properties::claim_named("proved")) == 0)
    return properties::run_campaign(options);
  const std::string program = properties::ProvedChecker::find(called_as);
  setenv("OUTERDRAW_COQ", program.c_str(), 1);  // The claim does not know where outerdraw is.
  properties::CampaignResult result = properties::run_campaign(options);
  for (properties::Finding& found : result.search.findings) {
    properties::Failure& failure = found.failure;
    Properties failed;
    std::ranges::transform(failure.violations, std::back_inserter(failed), &Violation::property);
    const Properties disproved = failure.drawing
                                     ? properties::ProvedChecker(program).disprove(*failure.drawing, failed)
                                     : Properties();
    failure.message += "; " + properties::summary_of_disproof(disproved);
  }
  return result;
}

/// A file that is no report is named beside the rest, as a shard that was killed leaves one.
properties::CampaignResult merged_files(const std::vector<std::string>& paths, Status& status) {
  std::vector<properties::ShardReport> reports;
  std::vector<std::string> unread;
  for (const std::string& path : paths) {
    try {
      reports.emplace_back(path, stored_result(path));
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

}  // namespace

Status run_campaign(const CampaignArguments& arguments) {
  const properties::CampaignOptions options = campaign_options(arguments);
  OutputFile output(report_path(arguments, arguments.merge));
  if (arguments.list) {
    output.stream() << list_of_claims(options.plan.claims);
    output.commit();
    return Status::yes;
  }
  Status status = Status::yes;
  std::optional<Interruption> interruption;
  if (arguments.merge.empty()) interruption.emplace();
  const properties::CampaignResult result =
      interruption ? run_with_proofs(options, arguments.called_as) : merged_files(arguments.merge, status);
  const auto replay = [&](const properties::Finding& found) {
    return std::vector<std::string>{"--property", found.failure.code, "--as-printed", result.plan.as_printed};
  };
  return std::max(status, deliver(report_of(result), arguments, replay, output));
}

}  // namespace outerdraw::cli
