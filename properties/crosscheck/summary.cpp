#include "properties/crosscheck/summary.hpp"

#include <fmt/ranges.h>

#include "properties/generators/graph_edits.hpp"

namespace outerdraw::properties {
namespace {

std::string two_places(const Rational& ratio) {
  return number_text(Rational(round_down(ratio * 100 + Rational(1) / 2)) / 100);
}

/// The shapes that reached the same size share a line.
std::string reach_text(const std::vector<Reach>& reached) {
  std::map<std::pair<Vertex, bool>, std::vector<std::string>, std::greater<>> shapes;
  for (const Reach& reach : reached) shapes[{reach.n, reach.is_slow}].push_back(reach.shape);
  std::string text;
  for (const auto& [size, names] : shapes)
    text += fmt::format("reached {}{}: {}\n", counted(size.first, "vertex"),
                        size.second ? ", as more would take too long" : "", fmt::join(names, "; "));
  return text;
}

}  // namespace

std::function<void()> Summary::entry(const Case& given, const Answer& answer,
                                     const std::optional<std::string>& skip) {
  constexpr std::size_t most_reasons = 20;
  const auto [n, edges] = given.weight();
  const std::array is_in{true, edges > 0, n >= 4 && edges >= 3, answer.truth == true, answer.truth == false};
  // The extreme shapes would outweigh all other cases in the ratio of the areas.
  return [this, is_in, skip, size = n, areas = given.shape.empty() ? answer.areas : std::nullopt,
          notes = answer.assumptions, idle = answer.idle_bound, measures = answer.measures,
          graph = answer.measures.empty() ? Document() : given.document] {
    for (std::size_t group = 0; group < groups_.size(); ++group)
      (skip ? groups_.at(group).skipped : groups_.at(group).passed) += is_in.at(group) ? 1U : 0U;
    if (skip)
      return void(++skips_[skips_.size() < most_reasons || skips_.contains(*skip) ? *skip : "other reasons"]);
    for (const Note& note : notes)
      assumptions_.try_emplace(note.topic,
                               fmt::format("{} (first in case {})", note.message, groups_[all].passed));
    if (!idle_bound) idle_bound = idle;
    largest_ = std::max(largest_, size);
    for (const Measure& measure : measures) keep_if_worst(measure, graph);
    if (!areas) return;
    const Rational theirs = parse_number(areas->first);
    const Rational ours = parse_number(areas->second);
    their_areas_ += theirs;
    our_areas_ += ours;
    largest_ratio_ = std::max(largest_ratio_, theirs / ours);
    ++compared_;
  };
}

// A graph of fewer than ten vertices meets many bounds exactly, which says little.
void Summary::keep_if_worst(const Measure& measure, const Document& graph) {
  const Vertex n = graph.graph.vertex_count();
  if (n < 10) return;
  const auto known = std::ranges::find(worst_, measure.of, [](const Worst& each) { return each.measure.of; });
  if (known == worst_.end()) return worst_.push_back({measure, graph});
  const Int128 lead =
      Int128{measure.value} * known->measure.limit - Int128{known->measure.value} * measure.limit;
  if (lead > 0 || (lead == 0 && n < known->graph.graph.vertex_count())) *known = {measure, graph};
}

std::string Summary::worst_text() const {
  std::string lines;
  for (const auto& [measure, graph] : worst_) {
    const Vertex n = graph.graph.vertex_count();
    lines += fmt::format(
        "worst {}: {} ({} of {}), on {}{}", measure.of, measure.share_text(), measure.value, measure.limit,
        counted(n, "vertex"),
        n <= 60 ? ": " + to_text({along_order(graph)}, Format::sparse6) : "; --json has the graph\n");
  }
  return lines;
}

std::vector<std::string> Summary::not_tried(const CrosscheckOptions& options) const {
  std::vector<std::string> list = gaps;
  if (is_budget_spent)
    list.emplace_back("the cases for which the time did not suffice; --seconds allows more");
  if (is_climb_cut) list.emplace_back("the end of the climb, as the program is slow");
  if (declined() > 0)
    list.push_back(fmt::format("the {} that the program skipped", counted(declined(), "case")));
  if (options.graphs) return list;
  list.push_back(fmt::format("more than {}", counted(largest_, "vertex")));
  if (too_slow > 0)
    list.push_back(fmt::format("{} of the larger random cases, as the program is slow", too_slow));
  if (options.k) list.push_back(fmt::format("faces of more than {} vertices", *options.k));
  const Assumptions& assumed = options.assumed;
  if (assumed.least_n() > 0)
    list.emplace_back(assumed.is_biconnected ? "graphs that are not biconnected"
                      : assumed.is_connected ? "graphs that are not connected"
                                             : "lone vertices");
  if (options.min_n > 0)
    list.push_back(options.min_n == 1 ? "the empty graph"
                                      : fmt::format("fewer than {}", counted(options.min_n, "vertex")));
  if (!options.is_persistent) list.emplace_back("several graphs in one process");
  list.emplace_back("ids other than 0..n-1");
  return list;
}

std::vector<std::string> Summary::shortcomings(const CrosscheckOptions& options) const {
  constexpr std::array names{"cases", "graphs with an edge",
                             "graphs of at least four vertices and three edges", "true cases", "false cases"};
  if (groups_[all].passed == 0 && declined() > 0) return {"the program skipped every case"};
  for (std::size_t group = 0; group < groups_.size(); ++group) {
    const auto [passed, skipped] = groups_.at(group);
    if (passed < 100 && 99 * passed < skipped)
      return {fmt::format("the program skipped {} of the {} {}", skipped, passed + skipped, names.at(group))};
  }
  if (groups_[options.graphs ? all : with_edge].passed == 0) return {"no graph with an edge was tried"};
  if (unproved > 0)
    return {fmt::format("not proved: {}; for the first, {}", counted(unproved, "drawing"), first_doubt)};
  return {};
}

std::string Summary::text(const CrosscheckOptions& options) const {
  const bool draws = options.task == TaskKind::draw;
  std::string lines =
      draws ? fmt::format("{} passed ({} of them exhaustive)\n", counted(groups_[all].passed, "case"),
                          exhaustive)
            : fmt::format("{} passed ({} true, {} false)\n", counted(groups_[all].passed, "case"),
                          groups_[right].passed, groups_[wrong].passed);
  if (proved > 0) lines += fmt::format("proved: {}\n", counted(proved, "drawing"));
  if (!draws && exhaustive > 0) lines += fmt::format("{} of them are exhaustive\n", exhaustive);
  if (unsent > 0)
    lines +=
        fmt::format("{} skipped: they have no embedding of the required kind, or the options rule them out\n",
                    counted(unsent, "graph"));
  for (const auto& [reason, count] : skips_)
    lines += fmt::format("{} skipped by the program: {}\n", counted(count, "case"), reason);
  if (compared_ > 0)
    lines +=
        fmt::format("area over outerdraw's, on {}: {} in total, {} at most\n", counted(compared_, "case"),
                    two_places(their_areas_ / our_areas_), two_places(largest_ratio_));
  for (const auto& [topic, message] : assumptions_) lines += message + '\n';
  return lines;
}

void Summary::put_members(formats::Json& json, const CrosscheckOptions& options) const {
  using namespace formats;
  const auto put_skip = [&](const auto& skip) { json.object("reason", skip.first, "cases", skip.second); };
  const auto put_reach = [&](const Reach& one) {
    json.object("shape", one.shape, "n", one.n, "slow", one.is_slow);
  };
  const auto put_worst = [&](const Worst& one) {
    json.object("of", one.measure.of, "ratio", Exact{one.measure.share_text()}, "value", one.measure.value,
                "limit", one.measure.limit, "n", one.graph.graph.vertex_count(), "graph", one.graph);
  };
  const auto put_area = [&] {
    json.object("cases", compared_, "total_ratio", Exact{two_places(their_areas_ / our_areas_)},
                "largest_ratio", Exact{two_places(largest_ratio_)});
  };
  json.members(
      "seed", options.seed, "passed", groups_[all].passed, "exhaustive", exhaustive, "skipped",
      unsent + declined(), "skips", only_if(!skips_.empty(), each(skips_, put_skip)), "area",
      only_if(compared_ > 0, put_area), "assumptions",
      only_if(!assumptions_.empty(), each(assumptions_, [&](const auto& note) { json.put(note.second); })),
      "true_cases", only_if(options.task != TaskKind::draw, groups_[right].passed), "reached",
      only_if(!reached.empty(), each(reached, put_reach)), "proved",
      only_if(!options.prover.empty() && options.task == TaskKind::draw, proved), "worst",
      only_if(!worst_.empty(), each(worst_, put_worst)));
}

SearchReport Summary::report(SearchResult result, const CrosscheckOptions& options) const {
  SearchReport whole{.result = std::move(result),
                     .summary = text(options),
                     .coverage = worst_text() + reach_text(reached),
                     .closing = options.is_thorough || options.graphs ? "" : "--thorough tries more\n",
                     .members = [this, &options](formats::Json& json) { put_members(json, options); },
                     .lists_all = options.search.keeps_going};
  if (whole.result.findings.empty()) whole.not_tried = not_tried(options);
  if (whole.ok()) whole.shortcomings = shortcomings(options);
  return whole;
}

}  // namespace outerdraw::properties
