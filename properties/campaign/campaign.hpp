// Runs claims on many graphs, and adds up the results of shards. docs/campaigns.md is the manual.
#pragma once

#include "properties/audit/trial.hpp"
#include "properties/search/loop.hpp"

namespace outerdraw::properties {

/// What the shards of one campaign have in common.
struct Plan {
  Selection claims{};
  /// The claims were asked for by name, so each must be checked for the run to pass.
  bool are_named = false;
  std::vector<std::string> families{};  ///< By default all, or the dissections if the run is exhaustive.
  Vertex exhaustive = 0;                ///< All graphs up to so many vertices, in place of random ones.
  std::uint64_t count = 0;              ///< Over all shards. Here and below, 0 sets no limit.
  std::uint64_t seconds = 0;
  Vertex max_n = 300;
  std::uint64_t seed = 1;
  std::string as_printed = "none";
  bool has_given_graphs = false;
  std::optional<Vertex> k{};  ///< No face has more vertices.
  Vertex max_explored_n =
      0;  ///< Of the graphs that are climbed to, and of the large ones; 0 if there are none.
  /// A hash of the given graphs, or else of what this build's generators make. A run fills it in.
  std::string fingerprint{};

  friend auto operator<=>(const Plan&, const Plan&) = default;
};

struct CampaignOptions {
  Plan plan{};
  Shard shard{};
  SearchOptions search{};
  std::optional<std::vector<Document>> graphs{};  ///< In place of generated ones.
};

struct CampaignResult {
  Plan plan{};
  Shard shard{};
  Tally tally{};
  SearchResult search{};
  /// Of merged reports: why they do not add up to the whole, a sentence for each shard.
  std::vector<std::string> problems{};

  /// The chosen claims that no graph put to the test.
  [[nodiscard]] std::vector<std::string_view> unchecked() const;
  /// Those that were checked, but only where they follow from others.
  [[nodiscard]] Selection idle() const;
  /// Those of the constructions that ran.
  [[nodiscard]] std::vector<std::string_view> missed_branches() const;
  /// Each completes "not tried: ".
  [[nodiscard]] std::vector<std::string> not_tried() const;
  /// Why a run that ended without a counterexample is no pass all the same.
  [[nodiscard]] std::vector<std::string> shortcomings() const;
  [[nodiscard]] bool ok() const {
    return search.findings.empty() && !search.is_interrupted && shortcomings().empty();
  }
};

CampaignResult run_campaign(const CampaignOptions& options);

/// A shard's result with the name of its file.
using ShardReport = std::pair<std::string, CampaignResult>;
/// The result of the whole. The campaign is that of most of the reports, and of the first among equals.
CampaignResult merged(const std::vector<ShardReport>& reports);

}  // namespace outerdraw::properties
