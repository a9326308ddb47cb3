// Reading and writing graphs and drawings. docs/formats.md describes each format and the limits.
#pragma once

#include <functional>
#include <iosfwd>
#include <outerdraw/graph.hpp>

namespace outerdraw {

/// `xy` is `id x y` lines. It and the three pictures hold no graph that could be read back. The formats after
/// them are only read.
enum class Format : std::uint8_t {
  json,
  jsonl,
  edges,
  csv,
  tsv,
  graph6,
  sparse6,
  dot,
  graphml,
  gml,
  xy,
  svg,
  tikz,
  ipe,
  matrix,
  adjlist,
  pairs,
  dimacs,
  mtx,
  planar_code,
  dot_bracket
};

/// Throws InputError, with the known names, if there is no such format.
Format format_named(std::string_view name);
/// By the extension, in any case. The formats that are only read go by their content instead.
std::optional<Format> format_of_path(std::string_view path);
/// Whether the format takes one graph a line, and so any number of graphs.
bool holds_many(Format format);

struct ReadOptions {
  std::optional<Format> format{};   ///< Else from the name's extension, else from the content.
  std::string name = "<input>";     ///< For messages.
  std::string encoding{};           ///< An iconv name. Else detected.
  std::optional<bool> header{};     ///< Whether the first row of a table is a header. Else detected.
  std::optional<char> delimiter{};  ///< Of a table; a space stands for any blanks. Else detected.
  /// Receives a line about anything that was dropped or assumed.
  std::function<void(const std::string&)> note{};
  /// The two columns of a table that hold an edge's ends: their names, or their numbers from 1. Else
  /// detected.
  std::optional<std::array<std::string, 2>> columns{};
  bool counts = false;  ///< An edge list begins with its number of vertices, and perhaps that of its edges.
  /// Whether the rows of a table that start with #, % or // are comments. Else detected.
  std::optional<bool> comments{};
  bool gets_coordinates = false;  ///< From another file. So an edge's bends get a note here too.
};

/// The only graph in the text.
Document read(std::string_view text, const ReadOptions& options = {});

/// Reads one graph after another, taking no more input than the next one needs.
class Reader {
 public:
  /// Fills a buffer of the given size and returns how much it wrote; 0 is the end.
  using Source = std::function<std::size_t(char*, std::size_t)>;

  Reader(Source source, ReadOptions options);
  /// Opens a file; "-" is standard input. `before_waiting` runs before each read from it.
  static Reader open(const std::string& path, ReadOptions options = {},
                     std::function<void()> before_waiting = {});
  Reader(Reader&& other) noexcept;
  Reader& operator=(Reader&& other) noexcept;
  ~Reader();

  /// Throws InputError with the name, the line and the cause. A stream goes on after a bad line.
  std::optional<Document> next();
  /// The only graph; throws InputError if there is none or a second.
  Document only();
  /// Whether the input is a stream of graphs. Call it after next(); it may look ahead.
  bool is_stream();
  /// The name, and in a stream the line, of the last graph.
  [[nodiscard]] std::string place() const;
  /// All the input as UTF-8, in place of reading graphs from it.
  std::string text();

 private:
  friend Document read(std::string_view text, const ReadOptions& options);
  class State;
  std::unique_ptr<State> state_;
};

/// Gives the graph the coordinates in `id x y` lines, or in a table with columns named x and y. A vertex that
/// they leave out is reported in `coordinates_problem`.
void read_coordinates(std::string_view text, Document& graph, const ReadOptions& options = {});
/// The vertices with these ids, which blanks, commas or semicolons separate.
std::vector<Vertex> read_vertices(std::string_view text, const Document& graph,
                                  const ReadOptions& options = {});
/// The vertices with exactly these ids. Throws InputError on an unknown one.
std::vector<Vertex> vertices_named(const std::vector<std::string>& ids, const Document& graph);
/// The vertices by id: integers by value, then the rest by their bytes.
Order order_of_ids(const Document& graph);

/// Edges that a picture shows in a colour. They need not be edges of the graph.
struct Highlight {
  std::vector<Edge> edges{};
  std::uint32_t rgb = 0;  ///< As 0xRRGGBB.
  bool is_dashed = false;
};

/// What SVG, TikZ and Ipe show beside the drawing.
struct Picture {
  std::vector<std::vector<Vertex>> faces{};  ///< Shaded.
  std::vector<Vertex> marked_vertices{};
  std::vector<Edge> marked_edges{};
  std::vector<std::string> caption{};
  bool equal_axes = false;  ///< Else a long, flat drawing has its axes scaled separately.
  /// Marked. In `faces`, n + i stands for the point of crossings[i].
  std::vector<std::array<Edge, 2>> crossings{};
  bool has_caption = true;  ///< The lines of `caption`, and those that the writer adds.
  bool has_grid = true;     ///< Only SVG shows one.
  bool has_labels = true;
  bool has_tex_labels =
      false;                ///< TikZ and Ipe pass the labels to TeX as they are, so that $v_1$ is a formula.
  bool has_summary = true;  ///< The caption's line with the counts and the size.
  std::vector<Highlight> highlights{};
  std::vector<Point> region{};  ///< A polygon that is shaded, in the drawing's coordinates.
};

/// Throws InputError if the format cannot hold the document, or if its parts do not fit its graph.
void write(std::ostream& stream, const Document& document, Format format, const Picture& picture = {});
std::string to_text(const Document& document, Format format, const Picture& picture = {});
/// As to_text() for SVG, but the ids need not differ.
std::string to_svg(const Document& drawing, const Picture& picture = {});
/// What write() changes in this document, and what other programs will not make of it; a line for each.
std::vector<std::string> writing_notes(const Document& document, Format format);

}  // namespace outerdraw
