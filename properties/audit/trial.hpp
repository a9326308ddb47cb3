// Runs chosen claims on one case: makes each drawing that they speak of, and audits its steps and its result.
#pragma once

#include "properties/audit/tally.hpp"
#include "properties/generators/cases.hpp"

namespace outerdraw::properties {

/// Places in all_claims(), rising.
using Selection = std::vector<std::size_t>;
Selection every_claim();
Selection claims_named(const std::vector<std::string>& names);

CaseKind kind_of(Domain domain);
/// How the domain's construction draws such a graph; nothing if it does not.
std::optional<DrawOptions> way_to_draw(Domain domain, bool crossings, bool is_path);

/// On a larger graph, only a sample of the steps is checked. The result always is.
inline constexpr Vertex most_vertices_with_all_steps = 2000;

struct Breach {
  std::size_t claim = 0;
  std::string step;
  Invariant invariant;
  bool is_stop = false;  ///< The step could not be carried out, or not be checked.

  [[nodiscard]] std::string_view property() const { return all_claims()[claim].name; }
  [[nodiscard]] std::string message() const;
};
/// The first failure of each claim that fails, in the order in which they came.
using Breaches = std::vector<Breach>;

struct TrialOptions {
  Erratum as_printed = Erratum::repaired;
  bool audits_steps = true;
  std::vector<Domain> domains{};  ///< If there are any, the claims are tried only on these.
};

/// One trial may run on several threads at once.
class Trial {
 public:
  explicit Trial(const Selection& selection, TrialOptions options = {});

  [[nodiscard]] bool speaks_of(Domain domain) const { return is_wanted_[static_cast<std::size_t>(domain)]; }
  [[nodiscard]] bool takes(CaseKind kind) const;
  [[nodiscard]] const TrialOptions& options() const { return options_; }

  Breaches run(const Case& given, Tally& tally) const;
  Breaches run(const Case& given) const;
  /// One construction alone, with options of the caller's.
  Breaches run(const Document& given, Domain domain, const DrawOptions& options, Tally& tally) const;

 private:
  friend class StepAuditor;
  class Run;
  struct Check {
    std::size_t claim;
    const Clause* clause;
  };
  struct AtStep {
    std::vector<Check> checks;
    std::vector<std::size_t> branches;
  };

  TrialOptions options_;
  std::map<std::string_view, AtStep, std::less<>> at_step_;
  std::array<std::vector<Check>, domain_count> at_result_;
  std::array<bool, domain_count> is_wanted_{};
};

/// For a trace: takes the steps of one construction in order, and gives every invariant of each.
class StepAuditor {
 public:
  std::vector<Invariant> invariants_of(const Step& step);

 private:
  Trial trial_{every_claim()};
  Calls calls_;
};

}  // namespace outerdraw::properties
