#include "properties/audit/trial.hpp"

#include <algorithm>
#include <numeric>
#include <outerdraw/generate.hpp>

namespace outerdraw::properties {
namespace {

/// How the domain's construction draws the graph; nothing if it does not.
std::optional<DrawOptions> way_to_draw(Domain domain, bool crossings, bool is_path) {
  if (domain == Domain::convex && !crossings) return DrawOptions{Algorithm::convex};
  if (domain == Domain::outerpath && is_path && !crossings) return DrawOptions{Algorithm::outerpath};
  if (domain == Domain::corollary13 && is_path)
    return DrawOptions{.algorithm = Algorithm::outerpath, .crossings = true};
  if (domain == Domain::diameter)
    return DrawOptions{.algorithm = Algorithm::diameter, .crossings = crossings};
  if (domain == Domain::polygon) return DrawOptions{.algorithm = Algorithm::polygon, .crossings = crossings};
  return std::nullopt;
}

constexpr std::array constructions{Domain::convex, Domain::outerpath, Domain::corollary13, Domain::diameter,
                                   Domain::polygon};

}  // namespace

Selection every_claim() {
  Selection all(all_claims().size());
  std::iota(all.begin(), all.end(), std::size_t{0});
  return all;
}

Selection claims_named(const std::vector<std::string>& names) {
  Selection selection;
  std::ranges::transform(names, std::back_inserter(selection), claim_named);
  std::ranges::sort(selection);
  selection.erase(std::unique(selection.begin(), selection.end()), selection.end());
  return selection;
}

CaseKind kind_of(Domain domain) {
  if (domain == Domain::any_drawing) return CaseKind::any_drawing;
  return domain == Domain::any_graph ? CaseKind::any_graph : CaseKind::embedded_graph;
}

std::string Failure::message() const {
  if (step.empty()) return invariant.name + ": " + invariant.detail;
  return fmt::format("{} breaks \"{}\"{}{}", step == the_result ? "the result" : "step " + step,
                     invariant.name, invariant.detail.empty() ? "" : ": ", invariant.detail);
}

/// The state of one case.
class Trial::Run : public Observer {
 public:
  Run(const Trial& trial, const Document& given, Tally& tally, const std::string& origin)
      : trial_(trial), given_(given), tally_(tally), origin_(origin), is_counted_(tally.claims.size()) {}

  void construct(Domain domain, DrawOptions options) {
    ++tally_.drawings;
    calls_ = {};
    if (trial_.options_.audits_steps) options.observer = this;
    if (options.as_printed == Erratum::repaired) options.as_printed = trial_.options_.as_printed;
    try {
      audit_result(domain, draw(given_, options));
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      const std::size_t claim = trial_.first_claim_[static_cast<std::size_t>(domain)];
      fail_by(error, "the construction stops", claim);
    }
  }

  void audit_result(Domain domain, const Document& result) {
    Audit audit(given_, result, ledger_);
    for (const Check& check : trial_.at_result_[static_cast<std::size_t>(domain)])
      apply(check, audit, the_result);
  }

  void on_step(const Step& step) override {
    if (trial_.options_.before_step) trial_.options_.before_step();
    ++tally_.steps;
    calls_.enter(step);
    if (const auto here = trial_.at_step_.find(step.name); here != trial_.at_step_.end()) {
      Audit audit(step, calls_, ledger_);
      for (const Check& check : here->second.checks) apply(check, audit, step.name);
      for (const std::size_t branch : here->second.branches)
        tally_.branches[branch] += all_branches()[branch].is_taken(audit) ? 1U : 0U;
    }
    calls_.leave(step);
  }

  Failures failures() && { return std::move(failures_); }

 private:
  void apply(const Check& check, Audit& audit, std::string_view step) {
    try {
      check.clause->check(audit);
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      fail_by(error, "it cannot be checked", check.claim);
    }
    record(check.claim, step);
  }

  void fail_by(const std::exception& error, const char* what, std::size_t claim) {
    ++ledger_.checks;
    ledger_.invariants.push_back({what, false, error.what()});
    record(claim, "");
  }

  /// Moves the ledger so far to the claim's account.
  void record(std::size_t claim, std::string_view step) {
    ClaimTally& row = tally_.claims[claim];
    if (ledger_.checks > 0 && !is_counted_[claim]) {
      is_counted_[claim] = true;
      ++row.graphs;
    }
    row.checks += std::exchange(ledger_.checks, 0);
    for (const Measure& measure : ledger_.measures) row.offer(measure, given_.graph, origin_);
    ledger_.measures.clear();
    if (ledger_.invariants.empty()) return;
    if (std::ranges::count(failures_, claim, &Failure::claim) == 0) {
      ++row.failures;
      failures_.push_back({claim, std::string(step), std::move(ledger_.invariants.front())});
    }
    ledger_.invariants.clear();
  }

  const Trial& trial_;
  const Document& given_;
  Tally& tally_;
  const std::string& origin_;
  std::vector<bool> is_counted_;
  Calls calls_;
  Ledger ledger_;
  Failures failures_;
};

Trial::Trial(const Selection& selection, TrialOptions options) : options_(std::move(options)) {
  for (const std::size_t claim : selection) {
    for (const Domain domain : all_claims().at(claim).domains) {
      const auto place = static_cast<std::size_t>(domain);
      if (!options_.domains.empty() && std::ranges::count(options_.domains, domain) == 0) continue;
      if (!std::exchange(is_wanted_[place], true)) first_claim_[place] = claim;
    }
    for (const Clause& clause : all_claims()[claim].clauses) {
      for (const std::string_view step : clause.steps) {
        if (step != the_result) at_step_[step].checks.push_back({claim, &clause});
      }
      if (std::ranges::count(clause.steps, the_result) == 0) continue;
      for (const Domain domain : all_claims()[claim].domains)
        at_result_[static_cast<std::size_t>(domain)].push_back({claim, &clause});
    }
  }
  for (std::size_t branch = 0; branch < all_branches().size(); ++branch)
    at_step_[all_branches()[branch].step].branches.push_back(branch);
}

bool Trial::takes(CaseKind kind) const {
  for (std::size_t place = 0; place < domain_count; ++place) {
    if (is_wanted_[place] && kind_of(static_cast<Domain>(place)) == kind) return true;
  }
  return false;
}

Failures Trial::run(const Case& given, Tally& tally, const std::string& origin) const {
  const Document& document = given.document;
  Run run(*this, document, tally, origin);
  if (given.kind == CaseKind::embedded_graph) {
    const bool crossings = !belongs(document.graph, GraphClass::outerplanar);
    const bool is_path = (speaks_of(Domain::outerpath) || speaks_of(Domain::corollary13)) &&
                         belongs(document.graph, GraphClass::outer_1_path);
    for (const Domain domain : constructions) {
      const std::optional<DrawOptions> way = way_to_draw(domain, crossings, is_path);
      if (way && speaks_of(domain)) run.construct(domain, *way);
    }
  }
  for (const Domain domain : {Domain::embedded_graph, Domain::any_graph, Domain::any_drawing}) {
    if (speaks_of(domain) && kind_of(domain) == given.kind) run.audit_result(domain, document);
  }
  return std::move(run).failures();
}

Failures Trial::run(const Case& given) const {
  Tally unheard;
  return run(given, unheard);
}

Failures Trial::run(const Document& given, Domain domain, const DrawOptions& options, Tally& tally) const {
  const std::string no_origin;
  Run run(*this, given, tally, no_origin);
  run.construct(domain, options);
  return std::move(run).failures();
}

std::vector<Invariant> StepAuditor::invariants_of(const Step& step) {
  Ledger ledger{.is_for_trace = true};
  calls_.enter(step);
  Audit audit(step, calls_, ledger);
  for (const Trial::Check& check : trial_.at_step_.at(step.name).checks) check.clause->check(audit);
  calls_.leave(step);
  return std::move(ledger.invariants);
}

}  // namespace outerdraw::properties
