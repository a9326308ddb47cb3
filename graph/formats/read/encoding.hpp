// From any encoding to UTF-8.
#pragma once

#include "parsers.hpp"

namespace outerdraw::formats {

/// The encoding that the first bytes give away, if it is UTF-16 or UTF-32.
std::string_view wide_encoding(std::string_view start);
/// Converts with iconv. Throws ParseError at a byte that the encoding does not have.
std::string decoded(std::string_view bytes, const std::string& encoding);
/// Makes text that should be UTF-8 so: by its XML declaration, else as Windows-1252 with a note.
void repair_utf8(std::string& text, const ReadOptions& options, std::size_t first_line);

}  // namespace outerdraw::formats
