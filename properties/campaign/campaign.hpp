// Runs claims on many graphs, on all cores, and shrinks the first that fails. docs/campaigns.md is the
// manual.
//
// The graphs are numbered, and a result speaks only of those up to the first failure. So it does not depend
// on the number of jobs.
#pragma once

#include "properties/audit/counterexample.hpp"
#include "properties/generators/graph_edits.hpp"

namespace outerdraw::properties {

/// What the shards of one campaign have in common.
struct Plan {
  Selection claims;
  /// The claims were asked for by name, so each must be checked for the run to pass.
  bool are_named = false;
  std::vector<std::string> families{};  ///< By default all, or the dissections if the run is exhaustive.
  Vertex exhaustive = 0;                ///< All graphs up to so many vertices, in place of random ones.
  std::uint64_t count = 0;              ///< Over all shards. Here and below, 0 sets no limit.
  std::uint64_t seconds = 0;
  Vertex max_n = 300;
  std::uint64_t seed = 1;
  std::string as_printed = "none";

  friend bool operator==(const Plan&, const Plan&) = default;
};

struct CampaignOptions {
  Plan plan;
  Shard shard{};
  unsigned jobs = 1;
  bool shrinks = true;
  std::optional<std::vector<Document>> graphs{};  ///< In place of generated ones.
  std::function<bool()> is_interrupted = [] { return false; };
  std::function<void(const std::string&)> progress = [](const std::string&) {};
};

struct CampaignFailure {
  std::uint64_t case_number = 0;  ///< From 1; over all shards, if the graphs are random.
  std::string origin{};           ///< The arguments of `gen` that make the graph as it was found.
  ShrunkCase found{};
};

struct CampaignResult {
  Plan plan;
  Shard shard{};
  bool has_given_graphs = false;
  bool is_interrupted = false;
  Tally tally{};
  std::optional<CampaignFailure> failure{};
  /// Of merged reports: why they do not add up to the whole, a sentence for each shard.
  std::vector<std::string> problems{};

  /// The chosen claims that no graph put to the test.
  [[nodiscard]] std::vector<std::string_view> unchecked() const;
  /// Those of the constructions that ran.
  [[nodiscard]] std::vector<std::string_view> missed_branches() const;
  /// Each completes "not tried: ".
  [[nodiscard]] std::vector<std::string> not_tried() const;
  /// Why a run without a counterexample is no pass all the same.
  [[nodiscard]] std::vector<std::string> shortcomings() const;
  [[nodiscard]] bool ok() const { return !failure && shortcomings().empty(); }
};

CampaignResult run_campaign(const CampaignOptions& options);

/// A shard's result with the name of its file.
using ShardReport = std::pair<std::string, CampaignResult>;
/// The result of the whole. The campaign is that of most of the reports, and of the first among equals.
CampaignResult merged(const std::vector<ShardReport>& reports);

}  // namespace outerdraw::properties
