// What a campaign's result amounts to, and how the results of shards add up.
#include <fmt/ranges.h>

#include <algorithm>

#include "properties/campaign/campaign.hpp"

namespace outerdraw::properties {
namespace {

auto campaign_of(const CampaignResult& result) { return std::pair(result.plan, result.shard.count); }

/// A stored report need not say which graphs it was given.
bool is_on_unknown_graphs(const CampaignResult& result) {
  return result.plan.has_given_graphs && result.plan.fingerprint.empty();
}

std::string difference(const CampaignResult& odd, const CampaignResult& usual) {
  const Plan& plan = odd.plan;
  if (is_on_unknown_graphs(odd)) return "it ran on --graphs, and does not say on which";
  if (plan.fingerprint != usual.plan.fingerprint)
    return plan.has_given_graphs || usual.plan.has_given_graphs ? "it ran on other --graphs"
                                                                : "it is of a build with other generators";
  if (odd.shard.count != usual.shard.count)
    return fmt::format("it is one of {}, not of {}", counted(odd.shard.count, "shard"), usual.shard.count);
  if (plan.seed != usual.plan.seed) return fmt::format("its seed is {}, not {}", plan.seed, usual.plan.seed);
  if (plan.claims != usual.plan.claims || plan.are_named != usual.plan.are_named)
    return "it has other properties";
  return plan.as_printed != usual.plan.as_printed ? "it has another --as-printed"
                                                  : "it has other graphs or another limit";
}

/// Runs of them are named together, since a report can claim any number of shards.
void name_missing_shards(const std::map<std::uint64_t, std::string>& present, std::uint64_t count,
                         std::vector<std::string>& problems) {
  constexpr std::uint64_t most_named_singly = 20;
  std::uint64_t next = 0;
  const auto name_up_to = [&](std::uint64_t end) {
    if (end - next > most_named_singly) {
      problems.push_back(fmt::format("the shards {}/{} to {}/{} are missing", next, count, end - 1, count));
    } else {
      for (; next < end; ++next) problems.push_back(fmt::format("shard {}/{} is missing", next, count));
    }
    next = end + 1;
  };
  for (const auto& [index, file] : present) name_up_to(index);
  name_up_to(count);
}

}  // namespace

std::vector<std::string_view> CampaignResult::unchecked() const {
  std::vector<std::string_view> names;
  for (const std::size_t claim : plan.claims) {
    if (tally.claims[claim].checks == 0) names.push_back(all_claims()[claim].name);
  }
  return names;
}

Selection CampaignResult::idle() const {
  Selection claims = plan.claims;
  std::erase_if(claims, [&](std::size_t claim) {
    return all_claims()[claim].idle.empty() || tally.claims[claim].checks == 0 ||
           tally.claims[claim].has_bitten;
  });
  return claims;
}

std::vector<std::string_view> CampaignResult::missed_branches() const {
  const Trial trial(plan.claims);
  std::vector<std::string_view> names;
  for (std::size_t i = 0; i < all_branches().size(); ++i) {
    if (tally.branches[i] == 0 && trial.speaks_of(all_branches()[i].domain))
      names.push_back(all_branches()[i].name);
  }
  return names;
}

std::vector<std::string> CampaignResult::not_tried() const {
  std::vector<std::string> gaps{plan.has_given_graphs
                                    ? "any graph but the given ones"
                                    : fmt::format("more than {}", counted(tally.largest, "vertex"))};
  if (!plan.families.empty() || plan.exhaustive > 0)
    gaps.push_back(fmt::format("any family but {}", plan.families.empty()
                                                        ? "dissection"
                                                        : fmt::format("{}", fmt::join(plan.families, ", "))));
  if (plan.k) gaps.push_back(fmt::format("faces of more than {} vertices", *plan.k));
  if (tally.largest > most_vertices_with_all_steps)
    gaps.push_back(
        fmt::format("most of the steps on graphs of more than {} vertices", most_vertices_with_all_steps));
  const std::uint64_t asked = plan.count / shard.count + (shard.index < plan.count % shard.count ? 1 : 0);
  if (tally.graphs < asked && search.findings.empty())
    gaps.push_back(fmt::format("{} of the {} graphs that --count asks for", asked - tally.graphs, asked));
  if (shard.count > 1) gaps.emplace_back("the other shards");
  std::vector<std::string_view> left_out;
  for (const std::size_t claim : every_claim()) {
    if (std::ranges::count(plan.claims, claim) == 0) left_out.push_back(all_claims()[claim].name);
  }
  if (left_out.size() > 4) {
    gaps.push_back(fmt::format("{} other properties", left_out.size()));
  } else if (!left_out.empty()) {
    const auto last = left_out.end() - 1;
    gaps.push_back(fmt::format("{}{}{}, which --property runs", fmt::join(left_out.begin(), last, ", "),
                               last == left_out.begin() ? "" : " and ", *last));
  }
  return gaps;
}

std::vector<std::string> CampaignResult::shortcomings() const {
  std::vector<std::string> all = problems;
  if (!search.findings.empty()) return all;
  if (plan.are_named && !unchecked().empty()) {
    all.push_back(fmt::format("asked for, but never checked: {}", fmt::join(unchecked(), ", ")));
  } else if (tally.checks() == 0) {
    all.emplace_back("nothing was checked");
  }
  return all;
}

CampaignResult merged(const std::vector<ShardReport>& reports) {
  std::map<std::pair<Plan, std::uint64_t>, std::size_t> sizes;
  for (const ShardReport& report : reports) ++sizes[campaign_of(report.second)];
  const auto peers = [&](const ShardReport& report) { return sizes.at(campaign_of(report.second)); };
  const CampaignResult& usual = std::ranges::max_element(reports, {}, peers)->second;
  CampaignResult whole{usual.plan};
  std::map<std::uint64_t, std::string> present;
  for (const auto& [file, part] : reports) {
    const std::string shard = fmt::format("shard {}/{}", part.shard.index, part.shard.count);
    if (campaign_of(part) != campaign_of(usual) || is_on_unknown_graphs(part)) {
      whole.problems.push_back(fmt::format("{} is of another campaign: {}", file, difference(part, usual)));
      continue;
    }
    if (const auto [first, is_new] = present.emplace(part.shard.index, file); !is_new) {
      whole.problems.push_back(
          fmt::format("{} is repeated: it is in {} and in {}", shard, first->second, file));
      continue;
    }
    if (part.search.is_interrupted)
      whole.problems.push_back(fmt::format("{} was interrupted: {}", shard, file));
    for (const std::string& problem : part.problems) whole.problems.push_back(file + ": " + problem);
    whole.tally.add(part.tally);
    std::vector<Finding>& first = whole.search.findings;
    for (const Finding& found : part.search.findings) {
      if (first.empty() || found.case_number < first.front().case_number) first = {found};
    }
  }
  name_missing_shards(present, usual.shard.count, whole.problems);
  return whole;
}

}  // namespace outerdraw::properties
