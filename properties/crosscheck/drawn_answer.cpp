#include "properties/crosscheck/drawn_answer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checkers/doubles.hpp"
#include "graph/basics.hpp"
#include "graph/exact.hpp"
#include "graph/formats/id_index.hpp"
#include "properties/audit/shares.hpp"
#include "properties/crosscheck/parameters.hpp"
#include "properties/porting/difference.hpp"

namespace outerdraw::properties {
namespace {

Rejection rejection_of(const InputError& error) {
  using enum InputError::Code;
  const bool is_missing = is_among(error.code(), {undeclared_vertex, missing_coordinates});
  return {is_missing ? "missing-vertex" : "unparsable-output", error.what()};
}

Document parsed(const std::string& output, const Document& sent, Format format) {
  const ReadOptions options{.format = format, .name = "output"};
  try {
    if (format != Format::xy) return read(output, options);
    Document answer{sent.graph, sent.labels};
    read_coordinates(output, answer, options);
    return answer;
  } catch (const InputError& error) {
    throw rejection_of(error);
  }
}

/// For each vertex of the answer, the one that was sent. A program may turn integer ids into strings.
std::vector<Vertex> matched(const Document& answer, const Document& sent) {
  const formats::IdIndex index(sent);
  std::vector<Vertex> original;
  std::vector<bool> is_back(sent.graph.vertex_count());
  for (Vertex vertex = 0; vertex < answer.graph.vertex_count(); ++vertex) {
    const std::string id = answer.labels.text(vertex);
    const Vertex exact = index.find({id, answer.labels.is_integer(vertex)});
    original.push_back(exact != none ? exact : index.find_typed(id));
    if (original.back() != none && is_back[original.back()]) original.back() = none;
    if (original.back() != none) is_back[original.back()] = true;
  }
  const auto missing =
      static_cast<Vertex>(std::find(is_back.begin(), is_back.end(), false) - is_back.begin());
  if (missing < is_back.size())
    throw Rejection("missing-vertex", fmt::format("vertex {} did not come back", name(sent.labels, missing)));
  const auto extra = static_cast<Vertex>(std::ranges::find(original, none) - original.begin());
  if (extra < original.size())
    throw Rejection("extra-vertex", fmt::format("vertex {} was not sent", name(answer.labels, extra)));
  return original;
}

void require_same_edges(const Document& answer, const std::vector<Vertex>& original, const Document& sent) {
  const auto sorted = [](std::vector<Edge> edges, const std::vector<Vertex>& number) {
    for (Edge& edge : edges)
      edge = {std::min(number[edge.u], number[edge.v]), std::max(number[edge.u], number[edge.v])};
    std::ranges::sort(edges);
    return edges;
  };
  const std::vector<Edge> before = sorted(sent.graph.edges(), identity_order(sent.graph.vertex_count()));
  const std::vector<Edge> after = sorted(answer.graph.edges(), original);
  const auto [lost, added] = std::ranges::mismatch(before, after);
  if (lost == before.end() && added == after.end()) return;
  const bool is_lost = added == after.end() || (lost != before.end() && *lost < *added);
  throw Rejection("changed-edges", fmt::format("edge {} was {}", name(sent.labels, is_lost ? *lost : *added),
                                               is_lost ? "lost" : "added"));
}

/// All that was sent, with the answer's coordinates and with the parameters that only the answer has.
Document drawing_of(const Document& answer, const Document& sent, const CrosscheckOptions& options) {
  const std::vector<Vertex> original = matched(answer, sent);
  require_same_edges(answer, original, sent);
  try {
    if (!original.empty()) coordinates_of(answer);
  } catch (const InputError& error) {
    throw rejection_of(error);
  }
  Document drawing = sent;
  Coordinates coordinates;
  for (Vertex vertex = 0; answer.coordinates && vertex < original.size(); ++vertex) {
    const std::string y = answer.coordinates->y(vertex);
    const std::string negated = y.starts_with('-') ? y.substr(1) : '-' + y;
    coordinates.set(original[vertex], answer.coordinates->x(vertex), options.flips_y ? negated : y);
  }
  try {
    drawing.coordinates = options.has_doubles ? checkers::as_doubles(coordinates) : std::move(coordinates);
  } catch (const InputError& error) {
    throw rejection_of(error);
  }
  drawing.parameters = answer.parameters;
  drawing.parameters.root = sent.parameters.root;
  if (drawing.parameters.gates) {
    for (Edge& gate : *drawing.parameters.gates) gate = {original[gate.u], original[gate.v]};
  }
  if (sent.parameters.gates) drawing.parameters.gates = sent.parameters.gates;
  if (sent.parameters.a) {
    drawing.parameters.a = sent.parameters.a;
    drawing.parameters.b = sent.parameters.b;
    drawing.parameters.sigma = sent.parameters.sigma;
  }
  if (!options.bound.empty()) {
    drawing.parameters.bound = options.bound;
    drawing.parameters.best.clear();
  } else if (drawing.parameters.bound.empty() && drawing.parameters.algorithm.empty()) {
    drawing.parameters.bound = options.implied_bound();
  }
  return drawing;
}

/// For --equal: the two drawings must differ only by a translation.
void require_translate(const Coordinates& theirs, const Coordinates& ours, const Labels& labels) {
  const auto off = first_off_translate(theirs, ours);
  if (!off) return;
  const auto& [v, place] = *off;
  throw Rejection(
      unequal_code,
      fmt::format("with vertex {} in common, outerdraw has vertex {} at ({}, {}), not at ({}, {})",
                  name(labels, 0), name(labels, v), place[0], place[1], theirs.x(v), theirs.y(v)));
}

/// Too large a number counts as the largest.
Measure over_ours(std::size_t which, const std::string& theirs, const std::string& ours) {
  const auto number = [](const std::string& text) {
    return std::min<Integer>(round_down(parse_number(text)), INT64_MAX).convert_to<std::int64_t>();
  };
  return {sizes_over_ours.at(which), number(theirs), number(ours)};
}

void compare_with_ours(const Coordinates& theirs, const Document& sent, const CrosscheckOptions& options,
                       bool measures, Answer& judged) {
  if (sent.graph.vertex_count() > options.max_random_n() && !options.demands_equal && !measures) return;
  const Coordinates ours = draw(sent, options.reference_options()).coordinates.value_or(Coordinates());
  if (options.demands_equal) require_translate(theirs, ours, sent.labels);
  if (ours.size() == 0) return;
  const Extent their = extent(theirs);
  const Extent our = extent(ours);
  if (theirs.is_machine()) judged.areas = {their.area, our.area};
  if (measures)
    judged.measures.insert(judged.measures.end(),
                           {over_ours(0, their.width, our.width), over_ours(1, their.height, our.height),
                            over_ours(2, their.area, our.area)});
}

Report report_on(const Document& drawing, const Properties& required, const CrosscheckOptions& options) {
  try {
    return check(drawing, required, options.check);
  } catch (const InputError& error) {
    throw Rejection("missing-parameter", error.what());
  }
}

}  // namespace

void judge_drawing(const Document& sent, const CrosscheckOptions& options, Answer& judged) {
  const Document& drawing =
      judged.drawing.emplace(drawing_of(parsed(judged.reply.output, sent, options.receive), sent, options));
  judged.is_understood = true;
  if (options.difference_counts) {
    Document plain = sent;
    plain.coordinates = drawing.coordinates;
    const std::optional<Difference> first = first_difference(plain, options.reference_options());
    if (first && options.difference_counts(*first))
      require_translate(coordinates_of(drawing), coordinates_of(draw(sent, options.reference_options())),
                        sent.labels);
    return;
  }
  const Properties required = applicable(sent.parameters, options);
  const Report report = report_on(drawing, required, options);
  const auto doubt =
      options.has_doubles ? std::nullopt : checkers::doubt_on_doubles(drawing, report, options.check);
  judged.violations = report.violations;
  if (!report.ok())
    throw Rejection(property_name(report.violations.front().property),
                    report.violations.front().message + (doubt ? "; " + *doubt : ""));
  if (drawing.coordinates) {
    judged.assumptions = assumptions(drawing, required);
    std::erase_if(judged.assumptions, [&](const Note& note) {
      const bool is_of_slopes = note.topic == "slopes" || note.topic == "sigma" || note.topic == "source";
      return note.topic.ends_with("root") || (sent.parameters.a && is_of_slopes) ||
             (sent.parameters.gates && note.topic == "gates");
    });
    if (doubt) judged.assumptions.push_back({"doubles", "on some cases, " + *doubt});
    judged.idle_bound = idle_bound(drawing, options.required);
    const bool measures = options.measures_all || (options.climbs() && sent.graph.vertex_count() <= 5000);
    if (measures && drawing.coordinates->is_machine()) judged.measures = shares_of(drawing, required);
    compare_with_ours(*drawing.coordinates, sent, options, measures, judged);
  }
}

}  // namespace outerdraw::properties
