#include "properties/campaign/campaign.hpp"

#include "properties/campaign/claim_subject.hpp"
#include "properties/campaign/explore.hpp"
#include "properties/generators/graph_edits.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::properties {
namespace {

/// One graph of the campaign, as the cases that it gives rise to.
struct Item {
  Vertex n = 0;
  std::vector<Case> cases{};
};

/// A user's graph is embedded by its own order, or by any if it has none.
Item given_item(Document given) {
  Item item{given.graph.vertex_count()};
  const Order own_order = given.order.value_or(identity_order(item.n));
  if (!given.order) given.order = recognize(given.graph, true).order;
  if (given.order && !check_order(given.graph, *given.order, true))
    item.cases.push_back({.document = embedded(with_sorted_edges(item.n, along_order(given).edges()))});
  item.cases.push_back({CaseKind::any_graph, {given.graph}});
  if (given.coordinates)
    item.cases.push_back({CaseKind::any_drawing,
                          {.graph = given.graph,
                           .order = own_order,
                           .coordinates = given.coordinates,
                           .parameters = given.parameters}});
  return item;
}

class Campaign {
 public:
  explicit Campaign(const CampaignOptions& options)
      : options_(options),
        plan_(options.plan),
        trial_(plan_.claims, {.as_printed = erratum_named(plan_.as_printed)}) {
    for (const std::string& name : plan_.families) families_.push_back(family_named(name));
    if (plan_.exhaustive > 0 && families_.empty()) families_.push_back(family_named("dissection"));
    if (plan_.k && families_.empty())
      std::ranges::copy_if(families(), std::back_inserter(families_), &Family::takes_k);
    for (const Family& family : families_) {
      require_takes(family, plan_.k);
      if (plan_.exhaustive > 0 && !family.is_whole_class)
        throw InputError(fmt::format("{} cannot be enumerated", family.name));
    }
  }

  CampaignResult run() && {
    SearchOptions limits = options_.search;
    if (plan_.seconds > 0) limits.budget = std::chrono::seconds(plan_.seconds);
    const auto subject = [this] {
      return std::make_unique<ClaimSubject>(trial_, &result_.tally, 50'000, plan_.k);
    };
    result_.search = search(source(), subject, limits);
    return std::move(result_);
  }

  [[nodiscard]] Item random_item(std::uint64_t index) const {
    const Family& family = families_.empty() ? family_in_turn(index) : families_[index % families_.size()];
    std::optional<MadeGraph> made = explored(plan_, trial_, index);
    if (!made)
      made = made_by(
          family, campaign_recipe(family, !plan_.families.empty(), plan_.max_n, plan_.seed, index, plan_.k));
    return item_of(made->graph, index, made->origin);
  }

 private:
  [[nodiscard]] Item item_of(const Graph& graph, std::uint64_t salt, const std::string& origin = {}) const {
    Item item{graph.vertex_count()};
    for (const CaseKind kind : case_kinds) {
      Random random(Random(plan_.seed, salt).next(), static_cast<std::uint64_t>(kind));
      if (trial_.takes(kind)) item.cases.emplace_back(case_from(graph, kind, random)).origin = origin;
    }
    return item;
  }

  Source source() {
    if (plan_.exhaustive > 0) return [this](const Offer& offer) { offer_all(offer); };
    const std::optional<std::vector<Document>>& given = options_.graphs;
    return numbered(given              ? given->size()
                    : plan_.count == 0 ? UINT64_MAX / 2
                                       : plan_.count,
                    options_.shard, [&](Job& job, std::uint64_t i) {
                      try_item(job, given ? given_item((*given)[i]) : random_item(i), i + 1);
                    });
  }

  void offer_all(const Offer& offer) {
    std::uint64_t number = 0;
    std::vector<Graph> batch;  // A small graph alone is less work than handing it over.
    const auto offer_batch = [&] {
      offer([this, graphs = std::exchange(batch, {}), last = number](Job& job) {
        for (std::size_t i = 0; i < graphs.size() && !job.finding(); ++i) {
          std::uint64_t salt = graphs[i].vertex_count();  // The same in whichever shard it falls.
          for (const auto [u, v] : graphs[i].edges()) salt = Random(salt, 16 * u + v).next();
          try_item(job, item_of(graphs[i], salt), last - graphs.size() + i + 1);
        }
      });
    };
    const auto visit = [&](const Graph& graph) {
      if (has_small_faces(graph, plan_.k)) ++number, batch.push_back(graph);
      if (batch.size() == 16) offer_batch();
      return true;
    };
    for (const Family& family : families_) {
      for (Vertex n = family.min_vertices; n <= plan_.exhaustive; ++n, offer_batch())
        enumerate(family.graph_class, n, visit, options_.shard);
    }
  }

  void try_item(Job& job, Item item, std::uint64_t number) {
    job.in_turn([&tally = result_.tally, n = item.n] {
      ++tally.graphs;
      ++tally.sizes[size_range(n).first];
      tally.largest = std::max(tally.largest, n);
    });
    for (Case& each : item.cases) {
      if (!job.finding()) job.run(std::move(each));
    }
    if (std::optional<Finding>& found = job.finding()) found->case_number = number;
  }

  const CampaignOptions& options_;
  const Plan& plan_;
  const Trial trial_;
  std::vector<Family> families_;
  CampaignResult result_{plan_, options_.shard};
};

/// A few small graphs of every family stand for the generators. None is drawn, since a construction may be at
/// fault.
std::string fingerprint_of(const std::optional<std::vector<Document>>& given) {
  std::uint64_t hash = 0;
  const auto add_number = [&](std::uint64_t number) { hash = Random(hash, number).next(); };
  const auto add = [&](const Document& document) {
    add_number(document.graph.vertex_count());
    for (const auto [u, v] : document.graph.edges()) add_number(std::uint64_t{u} << 32U | v);
    for (const Vertex v : document.order.value_or(Order())) add_number(v);
    for (Vertex v = 0; document.coordinates && v < document.coordinates->size(); ++v)
      std::ranges::for_each(document.coordinates->x(v) + ' ' + document.coordinates->y(v), add_number);
  };
  if (given) {
    std::ranges::for_each(*given, add);
  } else {
    const CampaignOptions usual{{.claims = claims_named({"theorem2", "recognition"}), .max_n = 40}};
    const Campaign sample(usual);
    for (std::uint64_t index = 0; index < 4 * families().size(); ++index) {
      for (const Case& each : sample.random_item(index).cases) add(each.document);
    }
  }
  return fmt::format("{:016x}", hash);
}

}  // namespace

CampaignResult run_campaign(const CampaignOptions& options) {
  CampaignResult result = Campaign(options).run();
  result.plan.has_given_graphs = options.graphs.has_value();
  result.plan.fingerprint = fingerprint_of(options.graphs);
  return result;
}

}  // namespace outerdraw::properties
