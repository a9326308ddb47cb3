// What can be done with each format.
#pragma once

#include <outerdraw/formats.hpp>

#include "graph/basics.hpp"

namespace outerdraw::formats {

inline bool is_json(Format format) { return format == Format::json || format == Format::jsonl; }
inline bool is_table(Format format) { return is_among(format, {Format::edges, Format::csv, Format::tsv}); }
inline bool is_picture(Format format) { return is_among(format, {Format::svg, Format::tikz, Format::ipe}); }
inline bool is_read(Format format) { return format != Format::xy && !is_picture(format); }
inline bool has_coordinates(Format format) {
  return is_json(format) || is_among(format, {Format::dot, Format::graphml, Format::gml, Format::xy});
}
inline bool is_written(Format format) {
  return has_coordinates(format) || is_table(format) || is_picture(format) ||
         is_among(format, {Format::graph6, Format::sparse6});
}

std::string_view format_name(Format format);
/// Throws InputError if the format is only read.
void require_written(Format format);
/// In lower case and without its dot; empty if there is none.
std::string extension_of(std::string_view path);
/// The extension before .gz, if the path has that.
std::string inner_extension_of(std::string_view path);
/// The format that an input's name commits it to.
std::optional<Format> format_of_extension(std::string_view path);

}  // namespace outerdraw::formats
