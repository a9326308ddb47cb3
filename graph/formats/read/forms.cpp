// Which form a text has. The edge list comes last, and refuses what does not fit it.
#include <algorithm>

#include "formats/kinds.hpp"
#include "lines.hpp"
#include "rows.hpp"

namespace outerdraw::formats {
namespace {

struct Form {
  Format format;
  Document (*parse)(const Input&);
  bool (*recognises)(std::string_view) = nullptr;
};

constexpr std::array<Form, 9> forms{{
    {Format::json, parse_json},
    {Format::dot, parse_dot},
    {Format::graphml, parse_graphml},
    {Format::gml, parse_gml},
    {Format::mtx, parse_matrix_market, looks_like_matrix_market},
    {Format::dimacs, parse_dimacs, looks_like_dimacs},
    {Format::dot_bracket, parse_dot_bracket, looks_like_dot_bracket},
    {Format::adjlist, parse_colon_lists, looks_like_colon_lists},
    {Format::pairs, parse_pairs, looks_like_pairs},
}};

std::string_view after_comments(std::string_view text) {
  for (text = trimmed(text);; text = trimmed(text)) {
    const bool is_block = text.starts_with("/*");
    if (!is_block && !text.starts_with('#') && !text.starts_with("//")) return text;
    const std::size_t end = is_block ? text.find("*/") : text.find_first_of("\r\n");
    if (end == std::string_view::npos) return {};
    text.remove_prefix(end + (is_block ? 2 : 1));
  }
}

/// Pasted pairs may start with a bracket too, but not as JSON goes on.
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
  if (start[bracket] == '{') {
    const bool is_attributes =
        start.substr(bracket).starts_with("{'");  // networkx writes these after an edge.
    return !is_attributes && is_one_of(word, {"graph", "digraph", "strict"}) ? std::optional(Format::dot)
                                                                             : std::nullopt;
  }
  const bool is_gml = is_one_of(word, {"graph", "creator", "version", "node"}) ||
                      trimmed(start.substr(0, bracket)).ends_with("graph");
  return is_gml && !looks_like_pairs(text) ? std::optional(Format::gml) : std::nullopt;
}

Document parse_table(const Input& input, bool may_be_another_form) {
  const Rows rows = Rows::of_edges(input);
  if (may_be_another_form) {
    if (looks_like_adjacency_rows(rows, input)) return parse_adjacency_rows(rows, input);
    if (std::optional<Document> graph = parse_if_matrix(rows, input, false)) return std::move(*graph);
  }
  return parse_edge_table(rows, input);
}

/// A text that is an edge list unless another form accepts it.
Document parse_unannounced(const Input& input, bool may_be_json) {
  const ReadOptions& options = input.options;
  if (options.columns || options.counts || is_own_table(input.text)) return parse_table(input, false);
  const bool may_be_another_form = options.format != Format::edges;
  if (!may_be_another_form && looks_like_pairs(input.text)) return parse_pairs(input);
  if (may_be_another_form) {
    for (const Form& form : forms) {
      if (form.recognises != nullptr && form.recognises(input.text)) return form.parse(input);
    }
    refuse_foreign_text(input);
    const std::string_view start = after_comments(input.text);
    if (may_be_json && (start.starts_with('{') || start.starts_with('['))) return parse_json(input);
  }
  if (std::optional<Document> graph = parse_if_integer_pairs(input)) return std::move(*graph);
  return parse_table(input, may_be_another_form);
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

Document parse_text(const Input& input, std::optional<Format> format) {
  if (!format && !is_own_table(input.text)) format = announced_format(input.text);
  if (!format || is_table(*format)) return parse_unannounced(input, !format);
  if (format == Format::adjlist && !looks_like_colon_lists(input.text))
    return parse_adjacency_rows(Rows::of_edges(input), input);
  if (format == Format::matrix) {
    if (std::optional<Document> graph = parse_if_matrix(Rows::of_edges(input), input, true))
      return std::move(*graph);
    throw ParseError(
        0, "this is not a square matrix of numbers, with the same labels on its rows and columns or none");
  }
  return std::ranges::find(forms, *format, &Form::format)->parse(input);
}

}  // namespace outerdraw::formats
