// Reads a campaign's JSON report back, for --merge.
#include "cli/campaign_report.hpp"
#include "cli/json_field.hpp"
#include "properties/generators/graph_edits.hpp"

namespace outerdraw::cli {
namespace {

/// That of the generators of every release whose reports have no fingerprint.
constexpr const char* first_fingerprint = "dbb91516993ac14f";

void read_plan(const Field& report, properties::CampaignResult& result) {
  const Field plan = report["plan"];
  result.plan = {.are_named = plan["named"].as<bool>(),
                 .exhaustive = plan["exhaustive"].size(),
                 .count = plan["count"].count(),
                 .seconds = plan["seconds"].count(),
                 .max_n = plan["max_n"].size(),
                 .seed = report["seed"].count(),
                 .as_printed = plan["as_printed"].text(),
                 .has_given_graphs = plan["given_graphs"].as<bool>()};
  result.plan.fingerprint = plan.has("fingerprint")        ? plan["fingerprint"].text()
                            : result.plan.has_given_graphs ? ""
                                                           : first_fingerprint;
  if (plan.has("k")) result.plan.k = plan["k"].size();
  if (plan.has("max_explored_n")) result.plan.max_explored_n = plan["max_explored_n"].size();
  erratum_named(result.plan.as_printed);
  for (const Field& family : plan["families"].items())
    result.plan.families.emplace_back(family_named(family.text()).name);
  const std::vector<Field> shard = report["shard"].pair();
  result.shard = {shard[0].count(), shard[1].count()};
  if (result.shard.index >= result.shard.count) throw report["shard"].misfit();
}

properties::Closest read_closest(const Field& field) {
  const Graph graph = read(field["sparse6"].text(), {.format = Format::sparse6, .name = "sparse6"}).graph;
  properties::Closest closest{
      field["of"].text(), field["value"].as<std::int64_t>(), field["limit"].as<std::int64_t>(),
      properties::with_sorted_edges(graph.vertex_count(), graph.edges()), field["gen"].text()};
  return closest.limit > 0 ? closest : throw field["limit"].misfit();
}

void read_tally(const Field& report, properties::CampaignResult& result) {
  properties::Tally& tally = result.tally;
  tally.graphs = report["graphs"].count();
  tally.drawings = report["drawings"].count();
  tally.steps = report["steps"].count();
  tally.largest = report["largest_n"].size();
  for (const Field& row : report["properties"].items()) {
    const std::size_t claim = result.plan.claims.emplace_back(properties::claim_named(row["name"].text()));
    tally.claims[claim] = {row["graphs"].count(), row["checks"].count(), row["failures"].count(),
                           row.has("bites")};
    if (row.has("closest"))
      std::ranges::transform(row["closest"].items(), std::back_inserter(tally.claims[claim].closest),
                             read_closest);
  }
  for (const Field& range : report["sizes"].items())
    tally.sizes[range["from"].size()] = range["graphs"].count();
  for (std::size_t i = 0; i < tally.branches.size(); ++i) {
    const std::string_view name = properties::all_branches()[i].name;
    if (report["branches"].has(name)) tally.branches[i] = report["branches"][name].count();
  }
}

Violation read_violation(const Field& field, const Document& drawing) {
  const auto vertex = [&](const Field& id) { return vertices_named({id.json()}, drawing).at(0); };
  Violation violation{property_named(field["property"].text()), field["message"].text()};
  for (const Field& id : field["vertices"].items()) violation.vertices.push_back(vertex(id));
  for (const Field& edge : field["edges"].items())
    violation.edges.push_back({vertex(edge.pair()[0]), vertex(edge.pair()[1])});
  return violation;
}

properties::Finding read_finding(const Field& field) {
  using namespace properties;
  const Claim& claim = all_claims()[claim_named(field["property"].text())];
  Failure failure{std::string(claim.name), field["message"].text()};
  for (const char* key : {"property", "step", "invariant", "detail"}) failure.fields[key] = field[key].text();
  if (field.has("drawing")) {
    const Document& drawing = failure.drawing.emplace(field["drawing"].document());
    for (const Field& each : field["violations"].items())
      failure.violations.push_back(read_violation(each, drawing));
  }
  return {.given = {kind_of(claim.domains.front()), field["graph"].document()},
          .failure = std::move(failure),
          .case_number = field["case"].count(),
          .original_n = field["original_n"].size(),
          .origin = field["gen"].text(),
          .shrinking = static_cast<Shrinking>(
              index_of_name(shrinking_names, field["shrinking"].text(), "end of shrinking")),
          .is_least = field["least"].as<bool>(),
          .cause = Cause::the_case};
}

}  // namespace

properties::CampaignResult stored_result(const std::string& path) {
  simdjson::dom::parser parser;
  const Field report = report_in(path, parser);
  properties::CampaignResult result;
  read_plan(report, result);
  read_tally(report, result);
  result.search.is_interrupted = report["interrupted"].as<bool>();
  for (const Field& problem : report.has("problems") ? report["problems"].items() : std::vector<Field>())
    result.problems.push_back(problem.text());
  if (report.has("failure")) result.search.findings.push_back(read_finding(report["failure"]));
  // A stored shard may call itself ok although it checked nothing.
  const bool is_idle = result.tally.checks() == 0 && result.search.findings.empty();
  if (report["ok"].as<bool>() != result.ok() && !is_idle)
    throw InputError("its \"ok\" does not agree with the rest of it");
  return result;
}

}  // namespace outerdraw::cli
