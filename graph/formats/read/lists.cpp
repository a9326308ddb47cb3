// Lists that refer to a graph already read: its coordinates, or some of its vertices.
#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/rows.hpp"

namespace outerdraw {
namespace {

using namespace formats;

Vertex known_vertex(const IdIndex& index, std::string_view id, std::size_t offset) try {
  return index.known(id);
} catch (const InputError& error) {
  throw ParseError(offset, error.what());
}

struct PointColumns {
  std::size_t id = 0;
  std::size_t x = 1;
  std::size_t y = 2;
  std::size_t z = none;
  std::size_t header_width = 3;

  /// A row that is one longer than the header has R's row names before the rest.
  [[nodiscard]] PointColumns in_row_of(std::size_t width, std::size_t offset) const {
    if (width == header_width + 1) return {id == none ? 0 : id + 1, x + 1, y + 1, z + 1};
    if (width > header_width || width <= std::max({id == none ? 0 : id, x, y}))
      throw ParseError(offset, "this row has {} field(s), and the header {}", width, header_width);
    return *this;
  }
};

/// Empty unless the row names the columns of both coordinates.
std::optional<PointColumns> named_columns(const std::vector<std::string_view>& header) {
  const auto column = [&](std::initializer_list<std::string_view> names) -> std::size_t {
    for (const std::string_view name : names) {
      const auto found = std::ranges::find(header, name, lower_case);
      if (found != header.end()) return static_cast<std::size_t>(found - header.begin());
    }
    return none;
  };
  PointColumns columns{column({"id", "node", "vertex", "name", "key", "label", ""}),
                       column({"x", "lon", "lng", "long", "longitude"}), column({"y", "lat", "latitude"}),
                       column({"z"}), header.size()};
  if (columns.x == none || columns.y == none) return std::nullopt;
  if (columns.id == none && columns.x != 0 && columns.y != 0) columns.id = 0;
  return columns;
}

/// With the minus of typography, and the decimal comma, as parse_number() wants them.
std::string plain_number(std::string_view cell) {
  std::string text(cell);
  for (std::size_t at = 0; (at = text.find("\u2212", at)) < text.size();) text.replace(at, 3, "-");
  if (std::ranges::count(text, ',') == 1 && !contains(text, ".")) std::ranges::replace(text, ',', '.');
  return text;
}

/// Rows of two numbers, as numpy's savetxt writes a layout. A bad cell among them is a bad coordinate.
std::optional<PointColumns> bare_columns(Table table) {
  bool is_bare = table.next() && table.fields().size() == 2 && is_numeric(table.fields()[0]);
  while (is_bare && table.next()) is_bare = table.fields().size() <= 2;
  return is_bare ? std::optional(PointColumns{none, 0, 1, none, 2}) : std::nullopt;
}

}  // namespace

void read_coordinates(std::string_view text, Document& graph, const ReadOptions& options) {
  const Input input{text, options};
  const IdIndex index(graph);
  Placement placement(input);
  try {
    refuse_foreign_geometry(text);
    const char delimiter = delimiter_of(input, 1);
    std::optional<PointColumns> named = bare_columns({text, delimiter});
    Vertex row = 0;
    std::size_t titles = 0;  // Rows that may have been titles; none is after the first row of data.
    std::string separators;
    for (Table table(text, delimiter); table.next();) {
      const std::vector<std::string_view>& fields = table.fields();
      const std::size_t offset = table.offset();
      if (!named && titles++ < max_title_rows) {
        if ((named = named_columns(fields))) continue;
        const bool is_title =
            index.find_typed(fields[0]) == none &&
            (fields[0].empty() || fields.size() < 3 || !is_numeric(plain_number(fields.back())));
        if (is_title && (fields.size() != 3 || titles > 1))
          input.note(offset, "this row is read as a title or a header");
        if (is_title) continue;
        titles = max_title_rows;
      }
      const PointColumns columns = named ? named->in_row_of(fields.size(), offset) : PointColumns();
      if (!named && fields.size() != 3)
        throw ParseError(offset, "expected `id x y`, or a header that names x and y; found {} field(s)",
                         fields.size());
      if (columns.id == none && row == 0)
        input.note(offset, "no column holds ids, so row i, from 0, is vertex i");
      const Vertex vertex =
          known_vertex(index, columns.id == none ? std::to_string(row++) : fields[columns.id], offset);
      if (placement.has(vertex))
        throw ParseError(offset, "vertex " + name(graph.labels, vertex) + " is placed twice");
      for (const char c : fmt::format("{}{}", fields[columns.x], fields[columns.y])) {
        if ((c != ',' && c != '.') || contains(separators, {&c, 1})) continue;
        if (c == ',') input.note(offset, "a comma in a coordinate is read as its decimal point");
        if ((separators += c).size() > 1)
          throw ParseError(offset, "the coordinates have both . and , in them; write them alike");
      }
      const std::string z = columns.z < fields.size() ? plain_number(fields[columns.z]) : "0";
      placement.place(vertex, {plain_number(fields[columns.x]), plain_number(fields[columns.y]), z}, offset);
    }
  } catch (const ParseError& error) {
    throw input.located(error);
  }
  graph.coordinates.reset();
  graph.coordinates_code = InputError::Code::missing_coordinates;
  graph.coordinates_problem = options.name + ": no vertex has coordinates";
  placement.finish(graph);
}

std::vector<Vertex> read_vertices(std::string_view text, const Document& graph, const ReadOptions& options) {
  const IdIndex index(graph);
  std::vector<Vertex> vertices;
  try {
    for (Table table(text, ' ', ",;"); table.next();) {
      for (const std::string_view id : table.fields())
        vertices.push_back(known_vertex(index, id, table.offset()));
    }
  } catch (const ParseError& error) {
    throw Input{text, options}.located(error);
  }
  return vertices;
}

}  // namespace outerdraw
