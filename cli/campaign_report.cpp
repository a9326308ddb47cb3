#include "cli/campaign_report.hpp"

#include <fmt/ranges.h>

#include <bit>
#include <outerdraw/formats.hpp>

namespace outerdraw::cli {
namespace {

using properties::all_claims;
using properties::CampaignResult;

/// "width 0.986, on gen fan -n 70 --seed 5"
std::string closeness(const properties::Closest& closest) {
  const std::string graph =
      !closest.origin.empty() ? "gen " + closest.origin + '\n'
      : closest.graph.vertex_count() <= 60
          ? to_text({closest.graph}, Format::sparse6)
          : fmt::format("{}; --json has the graph\n", counted(closest.graph.vertex_count(), "vertex"));
  return fmt::format("{} {}, on {}", closest.of,
                     properties::Measure{{}, closest.value, closest.limit}.share_text(), graph);
}

std::string table_of_claims(const CampaignResult& result) {
  std::size_t width = 8;
  bool has_bounds = false;
  for (const std::size_t claim : result.plan.claims) {
    width = std::max(width, all_claims()[claim].name.size());
    has_bounds = has_bounds || !result.tally.claims[claim].closest.empty();
  }
  const auto row = [width](const auto& name, const auto& graphs, const auto& checks, const auto& failures) {
    return fmt::format("{:<{}} {:>10} {:>12} {:>9}", name, width, graphs, checks, failures);
  };
  std::string text = row("property", "graphs", "checks", "failures") +
                     (has_bounds ? "  largest share of the bound\n" : "\n");
  for (const std::size_t claim : result.plan.claims) {
    const properties::ClaimTally& counts = result.tally.claims[claim];
    text += row(all_claims()[claim].name, counts.graphs, counts.checks, counts.failures);
    if (counts.closest.empty()) text += '\n';
    for (const properties::Closest& each : counts.closest)
      text += (&each == counts.closest.data() ? "" : row("", "", "", "")) + "  " + closeness(each);
  }
  return text;
}

/// An exhaustive run counts each size, and any other those up to each power of two.
std::string sizes_tried(const CampaignResult& result) {
  std::map<Vertex, std::uint64_t> up_to;
  for (const auto& [least, count] : result.tally.sizes) {
    const Vertex most = result.plan.exhaustive > 0 ? least : std::max(std::bit_ceil(least), 8U);
    up_to[std::min(most, result.tally.largest)] += count;
  }
  std::vector<std::string> parts;
  Vertex least = result.tally.sizes.empty() ? 0 : result.tally.sizes.begin()->first;
  for (const auto& [most, count] : up_to) {
    parts.push_back(least == most ? fmt::format("{}: {}", most, count)
                                  : fmt::format("{}-{}: {}", least, most, count));
    least = most + 1;
  }
  return parts.empty() ? "" : fmt::format("graphs by vertices: {}\n", fmt::join(parts, ", "));
}

std::string gaps_text(const CampaignResult& result) {
  std::string text;
  const std::vector<std::string_view> missed = result.missed_branches();
  if (result.tally.steps > 0)
    text += missed.empty() ? "branches missed: none\n"
                           : fmt::format("branches missed: {}\n", fmt::join(missed, "; "));
  if (!result.plan.are_named && !result.unchecked().empty())
    text += fmt::format("no graph was of use to: {}\n", fmt::join(result.unchecked(), ", "));
  for (const std::size_t claim : result.idle())
    text +=
        fmt::format("{} cannot fail alone here: {}\n", all_claims()[claim].name, all_claims()[claim].idle);
  return text;
}

void put_claim(formats::Json& json, std::string_view name, const properties::ClaimTally& counts) {
  const auto put_closest = [&](const properties::Closest& each) {
    std::string sparse6 = to_text({each.graph}, Format::sparse6);
    sparse6.pop_back();
    json.object("of", each.of, "value", each.value, "limit", each.limit, "n", each.graph.vertex_count(),
                "gen", each.origin, "sparse6", sparse6);
  };
  json.object("name", name, "graphs", counts.graphs, "checks", counts.checks, "failures", counts.failures,
              "bites", formats::only_if(counts.has_bitten, true), "closest",
              formats::only_if(!counts.closest.empty(), formats::each(counts.closest, put_closest)));
}

void put_result(formats::Json& json, const CampaignResult& result) {
  const properties::Plan& plan = result.plan;
  const properties::Tally& tally = result.tally;
  json.members("seed", plan.seed, "shard", std::array{result.shard.index, result.shard.count}, "plan", [&] {
    json.object("version", OUTERDRAW_VERSION, "fingerprint", plan.fingerprint, "named", plan.are_named,
                "families", plan.families, "given_graphs", plan.has_given_graphs, "exhaustive",
                plan.exhaustive, "count", plan.count, "seconds", plan.seconds, "max_n", plan.max_n,
                "as_printed", plan.as_printed, "k", plan.k, "max_explored_n", plan.max_explored_n);
  });
  const auto put_row = [&](std::size_t claim) {
    put_claim(json, all_claims()[claim].name, tally.claims[claim]);
  };
  const auto put_size = [&](const auto& size) {
    json.object("from", size.first, "to", properties::size_range(size.first).second, "graphs", size.second);
  };
  const auto branches = [&] {
    for (std::size_t i = 0; i < tally.branches.size(); ++i)
      json.members(properties::all_branches()[i].name, tally.branches[i]);
  };
  json.members(
      "graphs", tally.graphs, "drawings", tally.drawings, "steps", tally.steps, "checks", tally.checks(),
      "properties", formats::each(plan.claims, put_row), "largest_n", tally.largest, "sizes",
      formats::each(tally.sizes, put_size), "branches", [&] { json.object(branches); }, "missed_branches",
      result.missed_branches(), "unchecked", result.unchecked(), "cannot_fail_alone",
      formats::each(result.idle(), [&](std::size_t claim) { json.put(all_claims()[claim].name); }),
      "problems", formats::unless_empty(result.problems));
}

}  // namespace

properties::SearchReport report_of(const CampaignResult& result) {
  const properties::Tally& tally = result.tally;
  properties::SearchReport report{
      .result = result.search,
      .summary =
          fmt::format("{}total: {}, {}, {}, {}\n{}", table_of_claims(result), counted(tally.graphs, "graph"),
                      counted(tally.drawings, "drawing"), counted(tally.steps, "step"),
                      counted(tally.checks(), "invariant"), sizes_tried(result)),
      .coverage = gaps_text(result),
      .not_tried = result.not_tried(),
      .shortcomings = result.shortcomings(),
      .closing = fmt::format("passed, with seed {}{}\n", result.plan.seed,
                             result.shard.count == 1
                                 ? ""
                                 : fmt::format(", as shard {}/{}", result.shard.index, result.shard.count)),
      .members = [&](formats::Json& json) { put_result(json, result); }};
  for (const std::size_t claim : result.plan.claims) {
    const properties::ClaimTally& counts = tally.claims[claim];
    const bool is_idle = counts.checks == 0 && counts.failures == 0;
    report.rows.push_back(
        {std::string(all_claims()[claim].name),
         is_idle ? "no graph was of use to it"
                 : fmt::format("{}, {}", counted(counts.graphs, "graph"), counted(counts.checks, "check")),
         is_idle, counts.failures > 0});
  }
  return report;
}

}  // namespace outerdraw::cli
