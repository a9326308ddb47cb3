// Which form a text has. Three rules decide:
// 1. An extension or a form's own mark commits the text to that form, so a near miss is an error in it.
// 2. If the extension's form fails and the content fits another, the message names that one.
// 3. What is left is a table. It is only guessed, so its odd rows get a note, or a refusal.
#include "graph/formats/kinds.hpp"
#include "graph/formats/read/lines.hpp"
#include "graph/formats/read/signs.hpp"

namespace outerdraw::formats {
namespace {

std::string_view after_comments(std::string_view text) {
  for (text = trimmed(text);; text = trimmed(text)) {
    const bool is_block = text.starts_with("/*");
    if (!is_block && !text.starts_with('#') && !text.starts_with("//")) return text;
    const std::size_t end = is_block ? text.find("*/") : text.find_first_of("\r\n");
    if (end == std::string_view::npos) return {};
    text.remove_prefix(end + (is_block ? 2 : 1));
  }
}

/// Whether the text begins as JSON for a graph does. Pasted pairs start with a bracket too, but have no key.
bool starts_as_json(std::string_view text) {
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view rest = after_comments(text.substr(1));
  if (text.starts_with('{')) return rest.empty() || rest.starts_with('"') || rest.starts_with('}');
  return (rest.starts_with('[') || rest.starts_with('{')) && contains(rest, "\"");
}

/// The formats that announce themselves by their first word or bracket.
std::optional<Format> announced_format(std::string_view text) {
  text = after_comments(text);
  if (starts_as_json(text)) return Format::json;
  if (text.starts_with('<')) return looks_like_dot_bracket(text) ? Format::dot_bracket : Format::graphml;
  const std::string word =
      lower_case(text.substr(0, std::min<std::size_t>(text.find_first_of(" \t\r\n{[\""), 10)));
  const std::string_view start = text.substr(0, 4096);
  const std::size_t bracket = start.find_first_of("{[");
  if (bracket == std::string_view::npos) return std::nullopt;
  // networkx writes {'weight': 1} after an edge.
  if (start[bracket] == '{' && !start.substr(bracket).starts_with("{'") &&
      is_one_of(word, {"graph", "digraph", "strict"}))
    return Format::dot;
  const bool is_gml = is_one_of(word, {"graph", "creator", "version", "node"}) ||
                      trimmed(start.substr(0, bracket)).ends_with("graph");
  return start[bracket] == '[' && is_gml && !looks_like_pairs(text) ? std::optional(Format::gml)
                                                                    : std::nullopt;
}

/// The forms whose marks count under a table's extension too.
std::optional<Format> marked_format(std::string_view text) {
  if (looks_like_matrix_market(text)) return Format::mtx;
  if (looks_like_dimacs(text)) return Format::dimacs;
  if (looks_like_dot_bracket(text)) return Format::dot_bracket;
  return looks_like_colon_lists(text) ? std::optional(Format::adjlist) : std::nullopt;
}

Document parse_as(const Input& input, Format format) {
  if (format == Format::adjlist && !looks_like_colon_lists(input.text))
    return parse_adjacency_rows(Rows::of_edges(input), input);
  if (format == Format::matrix) {
    if (std::optional<Document> graph = parse_if_matrix(Rows::of_edges(input), input, true))
      return std::move(*graph);
    throw ParseError(
        0, "this is not a square matrix of numbers, with the same labels on its rows and columns or none");
  }
  using enum Format;
  if (format == json) return parse_json(input);
  if (format == Format::dot) return parse_dot(input);
  if (format == graphml) return parse_graphml(input);
  if (format == gml) return parse_gml(input);
  if (format == mtx) return parse_matrix_market(input);
  if (format == dimacs) return parse_dimacs(input);
  if (format == dot_bracket) return parse_dot_bracket(input);
  return format == adjlist ? parse_colon_lists(input) : parse_pairs(input);
}

/// A refusal may advise -f edges. It then becomes a note, so that advice never leads to a silent misread.
template <class Refuse>
void unless_overruled(const Input& input, const Refuse& refuse) try {
  refuse();
} catch (const ForeignForm& foreign) {
  if (input.options.format != Format::edges)
    throw ParseError(0, "{}, or give -f edges if it is an edge list", foreign.what());
  input.note(0, std::string(foreign.what()) + "; it is read as an edge list, as asked");
}

/// Parses the text in the form that it shows, and sets `found` to that. Under a table's extension, a first
/// word such as `graph` is an id.
Document parse_by_content(const Input& input, bool is_named_table, Format& found) {
  const ReadOptions& options = input.options;
  const auto as = [&](Format format) { return parse_as(input, found = format); };
  const bool is_own = is_own_table(input.text);
  if (const auto format = is_named_table || is_own ? std::nullopt : announced_format(input.text))
    return as(*format);
  found = Format::edges;
  if (options.columns || options.counts || is_own) return parse_edge_table(Rows::of_edges(input), input);
  const bool is_guessed = options.format != Format::edges;
  if (const auto format = is_guessed ? marked_format(input.text) : std::nullopt) return as(*format);
  unless_overruled(input, [&] { refuse_foreign_name(options.name), refuse_foreign_geometry(input.text); });
  if (looks_like_pairs(input.text)) return as(Format::pairs);
  unless_overruled(input, [&] { refuse_foreign_text(input.text); });
  const std::string_view start = after_comments(input.text);
  if (!is_named_table && (start.starts_with('{') || start.starts_with('['))) return as(Format::json);
  if (std::optional<Document> graph = parse_if_integer_pairs(input)) return std::move(*graph);
  const Rows rows = Rows::of_edges(input);
  if (is_guessed && looks_like_adjacency_rows(rows, input))
    return found = Format::adjlist, parse_adjacency_rows(rows, input);
  if (auto graph = is_guessed ? parse_if_matrix(rows, input, false) : std::nullopt)
    return found = Format::matrix, std::move(*graph);
  weigh_blocks(rows, input);
  return parse_edge_table(rows, input);
}

std::optional<Format> format_that_fits(const Input& input, Format named) try {
  ReadOptions options = input.options;
  options.note = nullptr;
  const Input quiet{input.text, options};
  Format found = Format::edges;
  const Document graph = parse_by_content(quiet, false, found);
  return found == named || (found == Format::edges && !is_plain_edge_table(quiet, graph))
             ? std::nullopt
             : std::optional(found);
} catch (const std::runtime_error&) {
  return std::nullopt;
}

}  // namespace

bool looks_like_json_line(std::string_view line) {
  if (!line.starts_with('{') || !line.ends_with('}') || !starts_as_json(line)) return false;
  if (line.size() > 1'000'000) return true;  // No indented document has such a first line.
  std::ptrdiff_t depth = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '"') in_string = !in_string;
    if (in_string && line[i] == '\\') ++i;
    if (!in_string && line[i] == '{') ++depth;
    if (!in_string && line[i] == '}') --depth;
  }
  return depth == 0;
}

Document parse_text(const Input& input) {
  const ReadOptions& options = input.options;
  const std::optional<Format> named = options.format ? options.format : format_of_extension(options.name);
  Format found = Format::edges;
  if (!named || is_table(*named)) return parse_by_content(input, named.has_value(), found);
  try {
    return parse_as(input, *named);
  } catch (const ParseError& error) {
    const bool is_loose =
        !is_written(*named) && !options.format;  // Such as .col and .mtx, which edge lists also have.
    if (is_loose && (options.columns || options.counts)) return parse_by_content(input, false, found);
    const std::optional<Format> other = options.format ? std::nullopt : format_that_fits(input, *named);
    if (!other) throw;
    const std::string hint = fmt::format("{}; but the text fits {}", error.what(), format_name(*other));
    if (!is_loose) throw ParseError(error.offset, "{}, so give -f {}", hint, format_name(*other));
    input.note(error.offset, hint + ", and is read as that");
    return parse_by_content(input, false, found);
  }
}

}  // namespace outerdraw::formats
