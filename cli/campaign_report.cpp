#include "cli/campaign_report.hpp"

#include <fmt/ranges.h>

#include <bit>
#include <outerdraw/formats.hpp>

#include "cli/saving.hpp"
#include "cli/text_picture.hpp"
#include "graph/formats/write/output.hpp"
#include "graph/wide.hpp"

namespace outerdraw::cli {
namespace {

using properties::all_claims;
using properties::CampaignResult;

/// "width 0.986, on gen fan -n 70 --seed 5"
std::string closeness(const properties::Closest& closest) {
  const auto thousandths = static_cast<std::int64_t>(Int128{1000} * closest.value / closest.limit);
  const std::string graph =
      closest.origin.empty() ? to_text({closest.graph}, Format::sparse6) : "gen " + closest.origin + '\n';
  return fmt::format("{} {}.{:03}, on {}", closest.of, thousandths / 1000, thousandths % 1000, graph);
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
  return text + fmt::format("not tried: {}\n", fmt::join(result.not_tried(), "; "));
}

std::string counterexample_text(const properties::CampaignFailure& failure, const std::string& folder) {
  const properties::ShrunkCase& found = failure.found;
  const Document& graph = found.smallest.document;
  std::string text = fmt::format(
      "case {} FAILED: {}: {}\ncounterexample: {} vertices and {} edges, from a graph of {} vertices{}\n",
      failure.case_number, found.failure.property(), found.failure.message(), graph.graph.vertex_count(),
      graph.graph.edges().size(), found.original_vertices,
      found.is_least ? "; no smaller dissection would do" : "");
  if (found.shrinking == properties::Shrinking::interrupted)
    text += "interrupted: this is the smallest so far\n";
  if (is_large(failure) && !folder.empty()) return text + fmt::format("it is saved in {}\n", folder);
  const properties::Invariant& broken = found.failure.invariant;
  const std::string picture = text_picture(drawn_somehow(broken.drawing.value_or(graph)), broken.violations);
  text += to_text(graph, Format::json);
  return picture.empty() ? text : text + '\n' + picture + '\n';
}

}  // namespace

bool is_large(const properties::CampaignFailure& failure) {
  return failure.found.smallest.document.graph.vertex_count() > 200;
}

std::string text_report(const CampaignResult& result, const std::string& folder) {
  const properties::Tally& tally = result.tally;
  std::string text = table_of_claims(result);
  text += fmt::format("total: {} graphs, {} drawings, {} steps, {} invariants\n", tally.graphs,
                      tally.drawings, tally.steps, tally.checks());
  text += sizes_tried(result);
  text += result.failure ? counterexample_text(*result.failure, folder) : gaps_text(result);
  for (const std::string& shortcoming : result.shortcomings()) text += "NO PASS: " + shortcoming + '\n';
  if (!result.ok()) return text;
  return text + fmt::format("passed, with seed {}{}\n", result.plan.seed,
                            result.shard.count == 1
                                ? ""
                                : fmt::format(", as shard {}/{}", result.shard.index, result.shard.count));
}

std::string junit_report(const CampaignResult& result, const std::string& folder) {
  std::string cases;
  std::size_t failures = 0;
  std::size_t skipped = 0;
  const auto add_case = [&](std::string_view name, const std::string& body) {
    cases +=
        fmt::format("    <testcase classname=\"outerdraw.campaign\" name=\"{}\">{}</testcase>\n", name, body);
  };
  const auto failure = [&](std::string_view type, const std::string& message, const std::string& text = {}) {
    ++failures;
    return fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", type, formats::xml_text(message),
                       formats::xml_text(text));
  };
  for (const std::size_t claim : result.plan.claims) {
    const std::string_view name = all_claims()[claim].name;
    const properties::ClaimTally& counts = result.tally.claims[claim];
    if (result.failure && result.failure->found.failure.claim == claim) {
      add_case(name, failure(name, result.failure->found.failure.message(),
                             counterexample_text(*result.failure, folder)));
    } else if (counts.failures > 0) {
      add_case(name, failure(name, "it fails too, on the graph as that was found"));
    } else if (counts.checks == 0) {
      ++skipped;
      add_case(name, R"(<skipped message="no graph was of use to it"/>)");
    } else {
      add_case(name,
               fmt::format("<system-out>{} graphs, {} checks</system-out>", counts.graphs, counts.checks));
    }
  }
  const std::vector<std::string> shortcomings = result.shortcomings();
  add_case(
      "campaign",
      (shortcomings.empty() ? "" : failure("incomplete", fmt::format("{}", fmt::join(shortcomings, "; ")))) +
          "<system-out>" + formats::xml_text(text_report(result, folder)) + "</system-out>");
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="outerdraw campaign" tests="{}" failures="{}" errors="0" skipped="{}">
{}  </testsuite>
</testsuites>
)",
                     result.plan.claims.size() + 1, failures, skipped, cases);
}

}  // namespace outerdraw::cli
