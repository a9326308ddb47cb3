// Which format a name or an extension stands for.
#include "graph/formats/kinds.hpp"

#include "graph/formats/read/lines.hpp"

namespace outerdraw {
namespace {

/// In the order of Format.
constexpr std::array<std::string_view, 21> format_names{
    "json",   "jsonl",   "edges", "csv",    "tsv", "graph6",      "sparse6",
    "dot",    "graphml", "gml",   "xy",     "svg", "tikz",        "ipe",
    "matrix", "adjlist", "pairs", "dimacs", "mtx", "planar_code", "dot-bracket"};

std::string_view without_alias(std::string_view name) {
  for (const auto& [alias, proper] :
       formats::pairs_in("g6:graph6 s6:sparse6 gv:dot ndjson:jsonl edgelist:edges el:edges xml:graphml "
                         "tex:tikz pc:planar_code planar-code:planar_code dbn:dot-bracket")) {
    if (name == alias) return proper;
  }
  return name;
}

}  // namespace

std::string_view formats::format_name(Format format) {
  return format_names.at(static_cast<std::size_t>(format));
}

void formats::require_written(Format format) {
  if (!is_written(format))
    throw InputError("outerdraw reads " + std::string(format_name(format)) + ", but does not write it");
}

std::string formats::extension_of(std::string_view path) {
  const std::size_t dot = path.rfind('.');
  return dot == std::string_view::npos ? "" : lower_case(path.substr(dot + 1));
}

std::string formats::inner_extension_of(std::string_view path) {
  return extension_of(extension_of(path) == "gz" ? path.substr(0, path.size() - 3) : path);
}

std::optional<Format> formats::format_of_extension(std::string_view path) {
  const std::string extension = inner_extension_of(path);
  if (is_one_of(extension, {"dbn", "wuss"})) return Format::dot_bracket;
  if (is_one_of(extension, {"col", "clq", "dimacs"})) return Format::dimacs;
  return extension == "mtx" ? Format::mtx : format_of_path('.' + extension);
}

Format format_named(std::string_view name) {
  return static_cast<Format>(index_of_name(format_names, without_alias(formats::lower_case(name)), "format"));
}

std::optional<Format> format_of_path(std::string_view path) {
  const auto* found = std::ranges::find(format_names, without_alias(formats::extension_of(path)));
  const auto format = static_cast<Format>(found - format_names.begin());
  return found != format_names.end() && formats::is_written(format) ? std::optional(format) : std::nullopt;
}

bool holds_many(Format format) {
  return formats::is_json(format) || format == Format::graph6 || format == Format::sparse6 ||
         format == Format::planar_code;
}

}  // namespace outerdraw
