#include <fmt/ranges.h>

#include <outerdraw/formats.hpp>

#include "cli/plot.hpp"
#include "cli/worst.hpp"

namespace outerdraw::cli {
namespace {

/// To four places; empty if there is no bound.
std::string share_of(std::int64_t value, const std::optional<Integer>& bound) {
  if (!bound) return "";
  const Integer share = Integer(value) * 10'000 / *bound;
  return fmt::format("{}.{:04}", (share / 10'000).str(), (share % 10'000).convert_to<int>());
}

/// The first row has the headings. A column that would be empty is left out.
std::vector<std::vector<std::string>> rows_of(const WorstCases& cases, const std::string& quantity) {
  std::vector<std::vector<std::string>> rows{{"n", "vertices", quantity, "bound", "share", "recurrence"}};
  std::size_t columns = 3;
  for (const WorstCase& each : cases) {
    rows.push_back({std::to_string(each.n), std::to_string(each.graph.graph.vertex_count()),
                    std::to_string(each.value), each.bound ? each.bound->str() : "",
                    share_of(each.value, each.bound),
                    each.recurrence ? std::to_string(*each.recurrence) : ""});
    columns = std::max<std::size_t>(columns, each.recurrence ? 6 : each.bound ? 5 : 3);
  }
  for (std::vector<std::string>& row : rows) row.resize(columns);
  return rows;
}

}  // namespace

std::string worst_table(const WorstCases& cases, const std::string& quantity) {
  const std::vector<std::vector<std::string>> rows = rows_of(cases, quantity);
  std::vector<std::string> lines(rows.size());
  for (std::size_t column = 0; column < rows.front().size(); ++column) {
    std::size_t width = 0;
    for (const std::vector<std::string>& row : rows)
      width = std::max(width, row[column].size() + (column == 0 ? 0 : 2));
    for (std::size_t i = 0; i < rows.size(); ++i) lines[i] += fmt::format("{:>{}}", rows[i][column], width);
  }
  return fmt::format("{}\n", fmt::join(lines, "\n"));
}

void put_worst(formats::Json& json, const WorstCases& cases) {
  using formats::Exact;
  json.members("results", formats::each(cases, [&](const WorstCase& each) {
                 json.object(
                     "n", each.n, "vertices", each.graph.graph.vertex_count(), "value", each.value,
                     [&] {
                       if (each.bound)
                         json.members("bound", Exact{each.bound->str()}, "share",
                                      Exact{share_of(each.value, each.bound)});
                     },
                     "recurrence", each.recurrence, "graph", each.drawn.value_or(each.graph));
               }));
}

// sparse6 has neither commas nor quotes, and starts with a colon.
std::string worst_csv(const WorstCases& cases, const std::string& quantity) {
  const std::vector<std::vector<std::string>> rows = rows_of(cases, quantity);
  std::string text;
  for (std::size_t i = 0; i < rows.size(); ++i)
    text += fmt::format("{},{}", fmt::join(rows[i], ","),
                        i == 0 ? "sparse6\n" : to_text({cases[i - 1].graph.graph}, Format::sparse6));
  return text;
}

void write_worst_plot(std::ostream& stream, const WorstCases& cases, const std::string& quantity) {
  std::vector<Curve> curves{
      {"the proved bound"}, {"the recurrence of that graph"}, {"the worst graph found"}};
  for (const WorstCase& each : cases) {
    if (each.bound)
      curves[0].points.push_back(
          {each.n, std::min<Integer>(*each.bound, INT64_MAX).convert_to<std::int64_t>()});
    if (each.recurrence) curves[1].points.push_back({each.n, *each.recurrence});
    curves[2].points.push_back({each.n, each.value});
  }
  std::erase_if(curves, [](const Curve& curve) { return curve.points.empty(); });
  write_plot(stream, "vertices", quantity, curves);
}

}  // namespace outerdraw::cli
