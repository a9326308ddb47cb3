// What can be done with each format.
#pragma once

#include <outerdraw/formats.hpp>

namespace outerdraw::formats {

inline bool is_json(Format format) { return format == Format::json || format == Format::jsonl; }
inline bool is_table(Format format) { return format >= Format::edges && format <= Format::tsv; }
inline bool is_picture(Format format) { return format >= Format::svg && format <= Format::ipe; }
inline bool is_read(Format format) { return format != Format::xy && !is_picture(format); }
inline bool is_written(Format format) { return format <= Format::ipe; }
inline bool has_coordinates(Format format) {
  return is_json(format) || (format >= Format::dot && format <= Format::xy);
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
