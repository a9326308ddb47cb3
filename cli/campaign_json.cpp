// A campaign's JSON report. It holds the whole result, so that --merge can read it back.
#include <fmt/ranges.h>
#include <simdjson.h>

#include <outerdraw/formats.hpp>
#include <sstream>

#include "cli/campaign_report.hpp"
#include "cli/json_parts.hpp"

namespace outerdraw::cli {
namespace {

using formats::json_string;

template <class Items, class AsJson>
std::string json_list(const Items& items, const AsJson& as_json) {
  std::vector<std::string> texts;
  for (const auto& item : items) texts.push_back(as_json(item));
  return fmt::format("[{}]", fmt::join(texts, ", "));
}

std::string claim_json(std::string_view name, const properties::ClaimTally& counts) {
  const std::string closest = json_list(counts.closest, [](const properties::Closest& each) {
    return fmt::format(R"({{"of": {}, "value": {}, "limit": {}, "n": {}, "gen": {}, "sparse6": {}}})",
                       json_string(each.of), each.value, each.limit, each.graph.vertex_count(),
                       json_string(each.origin), json_string(one_line({each.graph}, Format::sparse6)));
  });
  return fmt::format(R"({{"name": "{}", "graphs": {}, "checks": {}, "failures": {}{}}})", name, counts.graphs,
                     counts.checks, counts.failures,
                     counts.closest.empty() ? "" : R"(, "closest": )" + closest);
}

void put_plan(formats::Output& out, const properties::CampaignResult& result) {
  const properties::Plan& plan = result.plan;
  out << R"(, "seed": )" << plan.seed << R"(, "shard": [)" << result.shard.index << ", " << result.shard.count
      << R"(], "plan": {"version": ")" OUTERDRAW_VERSION R"(", "named": )" << json_boolean(plan.are_named)
      << R"(, "families": )" << json_list(plan.families, json_string) << R"(, "given_graphs": )"
      << json_boolean(result.has_given_graphs) << R"(, "exhaustive": )" << plan.exhaustive << R"(, "count": )"
      << plan.count << R"(, "seconds": )" << plan.seconds << R"(, "max_n": )" << plan.max_n
      << R"(, "as_printed": )" << json_string(plan.as_printed) << '}';
}

void put_tally(formats::Output& out, const properties::CampaignResult& result) {
  const properties::Tally& tally = result.tally;
  out << R"(, "graphs": )" << tally.graphs << R"(, "drawings": )" << tally.drawings << R"(, "steps": )"
      << tally.steps << R"(, "checks": )" << tally.checks() << R"(, "properties": )"
      << json_list(result.plan.claims,
                   [&](std::size_t claim) {
                     return claim_json(properties::all_claims()[claim].name, tally.claims[claim]);
                   })
      << R"(, "largest_n": )" << tally.largest << R"(, "sizes": )"
      << json_list(tally.sizes,
                   [](const auto& size) {
                     return fmt::format(R"({{"from": {}, "to": {}, "graphs": {}}})", size.first,
                                        properties::size_range(size.first).second, size.second);
                   })
      << R"(, "branches": {)";
  for (std::size_t i = 0; i < tally.branches.size(); ++i)
    out << (i == 0 ? "" : ", ") << json_string(properties::all_branches()[i].name) << ": "
        << tally.branches[i];
  out << '}';
}

void put_counterexample(formats::Output& out, const properties::CampaignFailure& failure) {
  const properties::ShrunkCase& found = failure.found;
  const properties::Invariant& broken = found.failure.invariant;
  out << R"(, "failure": {"property": ")" << found.failure.property() << R"(", "message": )"
      << json_string(found.failure.message()) << R"(, "step": )" << json_string(found.failure.step)
      << R"(, "invariant": )" << json_string(broken.name) << R"(, "detail": )" << json_string(broken.detail)
      << R"(, "case": )" << failure.case_number << R"(, "gen": )" << json_string(failure.origin)
      << R"(, "original_n": )" << found.original_vertices << R"(, "shrinking": ")"
      << properties::shrinking_names.at(static_cast<std::size_t>(found.shrinking)) << R"(", "least": )"
      << json_boolean(found.is_least) << R"(, "graph": )" << one_line(found.smallest.document);
  if (broken.drawing)
    put_violations(out << R"(, "drawing": )" << one_line(*broken.drawing), broken.violations,
                   broken.drawing->labels);
  out << '}';
}

/// A value of a report that is being read. One that is absent or of another type is an InputError.
class Field {
 public:
  Field(simdjson::dom::element value, std::string_view name) : value_(value), name_(name) {}

  Field operator[](std::string_view key) const {
    if (!has(key)) throw InputError(fmt::format("it has no \"{}\"", key));
    return {value_[key].value_unsafe(), key};
  }
  [[nodiscard]] bool has(std::string_view key) const { return value_[key].error() == simdjson::SUCCESS; }

  template <class Type>
  [[nodiscard]] Type as() const {
    Type result{};
    if (value_.get(result) != simdjson::SUCCESS) throw misfit();
    return result;
  }
  [[nodiscard]] std::uint64_t count() const { return as<std::uint64_t>(); }
  [[nodiscard]] Vertex size() const {
    return count() <= max_vertices ? static_cast<Vertex>(count()) : throw misfit();
  }
  [[nodiscard]] std::string text() const { return std::string(as<std::string_view>()); }
  [[nodiscard]] std::string json() const { return simdjson::minify(value_); }
  [[nodiscard]] Document document() const {
    return read(json(), {.format = Format::json, .name = std::string(name_)});
  }
  [[nodiscard]] std::vector<Field> items() const {
    std::vector<Field> all;
    for (const simdjson::dom::element item : as<simdjson::dom::array>()) all.emplace_back(item, name_);
    return all;
  }
  [[nodiscard]] std::vector<Field> pair() const { return items().size() == 2 ? items() : throw misfit(); }
  [[nodiscard]] InputError misfit() const {
    return InputError{fmt::format("its \"{}\" is not as a report has it", name_)};
  }

 private:
  simdjson::dom::element value_;
  std::string_view name_;
};

void read_plan(const Field& report, properties::CampaignResult& result) {
  const Field plan = report["plan"];
  if (plan["version"].text() != OUTERDRAW_VERSION)
    throw InputError("it is of outerdraw " + quoted_for_message(plan["version"].text()));
  result.plan = {.claims = {},
                 .are_named = plan["named"].as<bool>(),
                 .exhaustive = plan["exhaustive"].size(),
                 .count = plan["count"].count(),
                 .seconds = plan["seconds"].count(),
                 .max_n = plan["max_n"].size(),
                 .seed = report["seed"].count(),
                 .as_printed = plan["as_printed"].text()};
  erratum_named(result.plan.as_printed);
  for (const Field& family : plan["families"].items())
    result.plan.families.emplace_back(family_named(family.text()).name);
  result.has_given_graphs = plan["given_graphs"].as<bool>();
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
    tally.claims[claim] = {row["graphs"].count(), row["checks"].count(), row["failures"].count()};
    if (row.has("closest"))
      std::ranges::transform(row["closest"].items(), std::back_inserter(tally.claims[claim].closest),
                             read_closest);
  }
  for (const Field& range : report["sizes"].items())
    tally.sizes[range["from"].size()] = range["graphs"].count();
  for (std::size_t i = 0; i < tally.branches.size(); ++i)
    tally.branches[i] = report["branches"][properties::all_branches()[i].name].count();
}

Violation read_violation(const Field& field, const Document& drawing) {
  const auto vertex = [&](const Field& id) { return vertices_named({id.json()}, drawing).at(0); };
  Violation violation{property_named(field["property"].text()), field["message"].text()};
  for (const Field& id : field["vertices"].items()) violation.vertices.push_back(vertex(id));
  for (const Field& edge : field["edges"].items())
    violation.edges.push_back({vertex(edge.pair()[0]), vertex(edge.pair()[1])});
  return violation;
}

properties::CampaignFailure read_counterexample(const Field& field) {
  const std::size_t claim = properties::claim_named(field["property"].text());
  properties::Invariant broken{field["invariant"].text(), false, field["detail"].text()};
  if (field.has("drawing")) {
    const Document& drawing = broken.drawing.emplace(field["drawing"].document());
    for (const Field& each : field["violations"].items())
      broken.violations.push_back(read_violation(each, drawing));
  }
  const std::size_t ending =
      index_of_name(properties::shrinking_names, field["shrinking"].text(), "end of shrinking");
  return {field["case"].count(),
          field["gen"].text(),
          {{properties::kind_of(properties::all_claims()[claim].domains.front()), field["graph"].document()},
           {claim, field["step"].text(), std::move(broken)},
           field["original_n"].size(),
           static_cast<properties::Shrinking>(ending),
           field["least"].as<bool>()}};
}

}  // namespace

std::string json_report(const properties::CampaignResult& result) {
  std::ostringstream text;
  formats::Output out(text);
  out << R"({"ok": )" << json_boolean(result.ok()) << R"(, "interrupted": )"
      << json_boolean(result.is_interrupted);
  put_plan(out, result);
  put_tally(out, result);
  out << R"(, "missed_branches": )" << json_list(result.missed_branches(), json_string)
      << R"(, "unchecked": )" << json_list(result.unchecked(), json_string) << R"(, "not_tried": )"
      << json_list(result.not_tried(), json_string);
  put_list(out, "problems", result.problems, json_string);
  if (result.failure) put_counterexample(out, *result.failure);
  out << "}\n";
  out.flush();
  return std::move(text).str();
}

properties::CampaignResult read_json_report(const std::string& text) {
  if (text.find_first_not_of(" \t\r\n") == std::string::npos) throw InputError("it is empty");
  simdjson::dom::parser parser;
  simdjson::dom::element root;
  if (parser.parse(text).get(root) != simdjson::SUCCESS)
    throw InputError("it is not one whole value of JSON");
  const Field report(root, "report");
  properties::CampaignResult result;
  read_plan(report, result);
  read_tally(report, result);
  result.is_interrupted = report["interrupted"].as<bool>();
  for (const Field& problem : report.has("problems") ? report["problems"].items() : std::vector<Field>())
    result.problems.push_back(problem.text());
  if (report.has("failure")) result.failure = read_counterexample(report["failure"]);
  if (report["ok"].as<bool>() != result.ok())
    throw InputError("its \"ok\" does not agree with the rest of it");
  return result;
}

}  // namespace outerdraw::cli
