// Which format a name or a text stands for.
#include <algorithm>

#include "basics.hpp"
#include "formats/text.hpp"

namespace outerdraw {
namespace {

/// In the order of Format.
constexpr std::array<std::string_view, 14> format_names{"json",   "jsonl",   "edges", "csv",     "tsv",
                                                        "graph6", "sparse6", "dot",   "graphml", "gml",
                                                        "xy",     "svg",     "tikz",  "ipe"};

std::string_view without_alias(std::string_view name) {
  for (const auto& [alias, proper] : {std::pair("g6", "graph6"),
                                      {"s6", "sparse6"},
                                      {"gv", "dot"},
                                      {"ndjson", "jsonl"},
                                      {"edgelist", "edges"},
                                      {"el", "edges"},
                                      {"xml", "graphml"},
                                      {"tex", "tikz"}}) {
    if (name == alias) return proper;
  }
  return name;
}

std::string_view after_comments(std::string_view text) {
  for (text = formats::trimmed(text);; text = formats::trimmed(text)) {
    const bool is_block = text.starts_with("/*");
    if (!is_block && !text.starts_with('#') && !text.starts_with("//")) return text;
    const std::size_t end = is_block ? text.find("*/") : text.find_first_of("\r\n");
    if (end == std::string_view::npos) return {};
    text.remove_prefix(end + (is_block ? 2 : 1));
  }
}

}  // namespace

Format format_named(std::string_view name) {
  return static_cast<Format>(index_of_name(format_names, without_alias(formats::lower_case(name)), "format"));
}

std::optional<Format> format_of_path(std::string_view path) {
  if (path.find('.') == std::string_view::npos) return std::nullopt;
  const std::string extension = formats::lower_case(path.substr(path.rfind('.') + 1));
  const auto* found = std::ranges::find(format_names, without_alias(extension));
  return found == format_names.end() ? std::nullopt
                                     : std::optional(static_cast<Format>(found - format_names.begin()));
}

bool holds_many(Format format) {
  return format == Format::json || format == Format::jsonl || format == Format::graph6 ||
         format == Format::sparse6;
}

namespace formats {

bool looks_like_json_line(std::string_view line) {
  if (!line.starts_with('{') || !line.ends_with('}')) return false;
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

Format guess_format(std::string_view text) {
  text = after_comments(text);
  if (text.starts_with('{') || text.starts_with('[')) return Format::json;
  if (text.starts_with('<')) return Format::graphml;
  const std::string word =
      lower_case(text.substr(0, std::min<std::size_t>(text.find_first_of(" \t\r\n{[\""), 10)));
  const std::string_view start = text.substr(0, 4096);
  const std::size_t bracket = start.find_first_of("{[");
  if (bracket == std::string_view::npos) return Format::edges;
  if (start[bracket] == '{') {
    const bool is_attributes =
        start.substr(bracket).starts_with("{'");  // networkx writes these after an edge.
    return !is_attributes && (word == "graph" || word == "digraph" || word == "strict") ? Format::dot
                                                                                        : Format::edges;
  }
  const bool is_gml = word == "graph" || word == "creator" || word == "version" || word == "node" ||
                      trimmed(start.substr(0, bracket)).ends_with("graph");
  return is_gml ? Format::gml : Format::edges;
}

}  // namespace formats
}  // namespace outerdraw
