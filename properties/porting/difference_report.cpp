#include "properties/porting/difference_report.hpp"

#include <fmt/ranges.h>

#include "properties/porting/figures.hpp"

namespace outerdraw::properties {
namespace {

std::vector<OtherStep> distinct_doubts(const Difference& difference) {
  std::vector<OtherStep> all;
  for (const OtherStep& doubt : difference.doubts) {
    if (doubt.name != difference.step.name && std::ranges::count(all, doubt.name, &OtherStep::name) == 0)
      all.push_back(doubt);
  }
  return all;
}

template <class Item, class Name>
std::string short_list(const std::vector<Item>& items, const char* separator, const Name& name_of) {
  constexpr std::size_t most = 12;
  std::string text;
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i)
    text += (i == 0 ? "" : separator) + name_of(items[i]);
  return items.size() > most ? fmt::format("{} and {} more", text, items.size() - most) : text;
}

}  // namespace

std::string difference_text(const Difference& difference, const Document& drawing) {
  const Step& step = difference.step;
  const auto vertex = [&](Vertex v) {
    return v < drawing.graph.vertex_count() ? name(drawing.labels, v) : "the added vertex";
  };
  std::string text =
      fmt::format("first difference: step {} ({}){}", step.name, step.statement,
                  difference.is_legal_choice ? ", which is another legal choice and no fault" : "");
  const auto line = [&](std::string_view heading, const std::string& content) {
    if (!content.empty()) text += fmt::format("\n  {}{}", heading, content);
  };
  line("", difference.explanation);
  line("our step: ", step.summary);
  line("its subgraph: ", short_list(step.vertices, ", ", vertex));
  line("our choices: ", values_text(step));
  for (const auto& [kind, edges] : step.marks) {
    line(kind + " edges: ", short_list(edges, ", ", [&](Edge edge) {
           return fmt::format("({}, {})", vertex(step.vertices[edge.u]), vertex(step.vertices[edge.v]));
         }));
  }
  line("intervals: ", short_list(difference.intervals, ", ",
                                 [](const auto& ends) { return fmt::format("[{}, {}]", ends[0], ends[1]); }));
  line("elsewhere: ", short_list(difference.elsewhere, "; ", [&](const Misplaced& each) {
         const Point at = coordinates_of(drawing).points()[each.vertex];
         return fmt::format("{} is at ({}, {}), not at ({}, {})", vertex(each.vertex), at.x, at.y,
                            each.expected.x, each.expected.y);
       }));
  line("legal choices that were followed: ", short_list(difference.followed, " ", std::identity()));
  line("in doubt: this may also come from ",
       short_list(distinct_doubts(difference), " or ", [](const OtherStep& other) {
         return fmt::format("step {} ({})", other.name, other.statement);
       }));
  return text;
}

void put_difference(formats::Json& json, const Difference& difference, const Document& drawing) {
  using namespace formats;
  const Step& step = difference.step;
  const auto vertex = [&](Vertex v) {
    v < drawing.graph.vertex_count() ? json.put(ids(drawing.labels, v)) : json.put(nullptr);
  };
  const auto edge = [&](Edge ends) {
    json.put(each(std::array{step.vertices[ends.u], step.vertices[ends.v]}, vertex));
  };
  const auto marks = [&] {
    for (const auto& [kind, edges] : step.marks) json.members(kind, each(edges, edge));
  };
  const auto misplaced = [&](const Misplaced& one) {
    json.object("id", ids(drawing.labels, one.vertex), "at", coordinates_of(drawing).points()[one.vertex],
                "expected", one.expected);
  };
  const auto doubt = [&](const OtherStep& other) {
    json.object("name", other.name, "statement", other.statement);
  };
  json.object(
      "name", step.name, "statement", step.statement, "summary", step.summary, "legal_choice",
      difference.is_legal_choice, "explanation", unless_empty(difference.explanation), "vertices",
      each(step.vertices, vertex), "values", step.values, "marks", [&] { json.object(marks); }, "intervals",
      unless_empty(difference.intervals), "elsewhere", each(difference.elsewhere, misplaced), "followed",
      difference.followed, "doubts", each(distinct_doubts(difference), doubt));
}

}  // namespace outerdraw::properties
