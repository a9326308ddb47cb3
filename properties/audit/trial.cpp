#include "properties/audit/trial.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>
#include <outerdraw/generate.hpp>

#include "properties/system/stop.hpp"

namespace outerdraw::properties {
namespace {

/// The claim that fails if the construction stops, whichever claims were chosen.
std::string_view theorem_of(Domain domain, const DrawOptions& options) {
  if (domain == Domain::diameter) return options.crossings ? "theorem18" : "theorem15";
  if (domain == Domain::outerpath) return "theorem12";
  return domain == Domain::convex ? "theorem2" : domain == Domain::corollary13 ? "corollary13" : "polygon";
}

constexpr std::array constructions{Domain::convex, Domain::outerpath, Domain::corollary13, Domain::diameter,
                                   Domain::polygon};

}  // namespace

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

std::string Breach::message() const {
  if (is_stop)
    return fmt::format("{}{}{}: {}", invariant.name, step.empty() ? "" : " at step ", step, invariant.detail);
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
    large_steps_.clear();
    if (trial_.options_.audits_steps) options.observer = this;
    if (options.as_printed == Erratum::repaired) options.as_printed = trial_.options_.as_printed;
    try {
      audit_result(domain, draw(given_, options));
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      const auto* const stop = dynamic_cast<const ConstructionError*>(&error);
      ledger_.invariants.push_back({"the construction stops", false, error.what()});
      record(claim_named(theorem_of(domain, options)), stop == nullptr ? "" : stop->step(), true);
    }
  }

  void audit_result(Domain domain, const Document& result) {
    Audit audit(given_, result, ledger_);
    for (const Check& check : trial_.at_result_[static_cast<std::size_t>(domain)])
      apply(check, audit, the_result);
  }

  void on_step(const Step& step) override {
    system::stop_if_asked();
    calls_.enter(step);
    const bool is_checked = std::exchange(is_chosen_, false) || is_in_sample(step.name, step.vertices.size());
    if (const auto here = trial_.at_step_.find(step.name); is_checked && here != trial_.at_step_.end()) {
      Audit audit(step, calls_, ledger_);
      for (const Check& check : here->second.checks) apply(check, audit, step.name);
      for (const std::size_t branch : here->second.branches)
        tally_.branches[branch] += all_branches()[branch].is_taken(audit) ? 1U : 0U;
    }
    tally_.steps += is_checked ? 1 : 0;
    calls_.leave(step);
  }

  bool wants_nested_step(Vertex size) override { return is_chosen_ = is_in_sample({}, size); }

  Breaches breaches() && { return std::move(breaches_); }

 private:
  /// A step's chance falls with its size, so that the sample of a construction has about 20,000 vertices in
  /// all. But only a large graph has large steps, so of each name and order of size, about one is taken too.
  /// A nested step has no name yet.
  bool is_in_sample(std::string_view name, std::size_t size) {
    constexpr std::uint64_t sample = 20'000;
    if (size_ <= most_vertices_with_all_steps || (!name.empty() && size >= size_ && size_ <= sample))
      return true;
    if (size <= most_vertices_with_all_steps) return random_.next() % (size_ * (size + 30)) < sample;
    const std::uint64_t rank = ++large_steps_[{std::string(name), std::bit_ceil(size)}];
    return random_.next() % (2 * rank * rank) == 0;
  }

  void apply(const Check& check, Audit& audit, std::string_view step) {
    system::stop_if_asked();
    try {
      check.clause->check(audit);
      record(check.claim, step, false);
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      ++ledger_.checks;
      ledger_.invariants.push_back({"it cannot be checked", false, error.what()});
      record(check.claim, step, ledger_.invariants.size() == 1);
    }
  }

  /// Moves the ledger so far to the claim's account.
  void record(std::size_t claim, std::string_view step, bool is_stop) {
    ClaimTally& row = tally_.claims[claim];
    if (ledger_.checks > 0 && !is_counted_[claim]) {
      is_counted_[claim] = true;
      ++row.graphs;
    }
    row.checks += std::exchange(ledger_.checks, 0);
    if (std::exchange(ledger_.bites, false)) row.has_bitten = true;
    for (const Measure& measure : ledger_.measures) row.offer(measure, given_.graph, origin_);
    ledger_.measures.clear();
    if (ledger_.invariants.empty()) return;
    if (std::ranges::count(breaches_, claim, &Breach::claim) == 0) {
      ++row.failures;
      breaches_.push_back({claim, std::string(step), std::move(ledger_.invariants.front()), is_stop});
    }
    ledger_.invariants.clear();
  }

  const Trial& trial_;
  const Document& given_;
  Tally& tally_;
  const std::string& origin_;
  std::vector<bool> is_counted_;
  const std::uint64_t size_ = given_.graph.vertex_count();
  Random random_{size_ + given_.graph.edges().size()};
  bool is_chosen_ = false;  ///< The next step is in the sample.
  std::map<std::pair<std::string, std::size_t>, std::uint64_t> large_steps_;
  Calls calls_;
  Ledger ledger_;
  Breaches breaches_;
};

Trial::Trial(const Selection& selection, TrialOptions options) : options_(std::move(options)) {
  for (const std::size_t claim : selection) {
    for (const Domain domain : all_claims().at(claim).domains) {
      const auto place = static_cast<std::size_t>(domain);
      if (!options_.domains.empty() && std::ranges::count(options_.domains, domain) == 0) continue;
      is_wanted_[place] = true;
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

Breaches Trial::run(const Case& given, Tally& tally) const {
  const Document& document = given.document;
  Run run(*this, document, tally, given.origin);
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
  return std::move(run).breaches();
}

Breaches Trial::run(const Case& given) const {
  Tally unheard;
  return run(given, unheard);
}

Breaches Trial::run(const Document& given, Domain domain, const DrawOptions& options, Tally& tally) const {
  const std::string no_origin;
  Run run(*this, given, tally, no_origin);
  run.construct(domain, options);
  return std::move(run).breaches();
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
