// Encodings, and small operations on text.
#pragma once

#include "read/parsers.hpp"

namespace outerdraw::formats {

/// The encoding that the first bytes give away, if it is UTF-16 or UTF-32.
std::string_view wide_encoding(std::string_view start);
/// Converts with iconv. Throws ParseError at a byte that the encoding does not have.
std::string decoded(std::string_view bytes, const std::string& encoding);
/// Makes text that should be UTF-8 so: by its XML declaration, else as Windows-1252 with a note.
void repair_utf8(std::string& text, const ReadOptions& options, std::size_t first_line);
/// The offset of the first byte that is not UTF-8, or npos.
std::size_t first_invalid_utf8(std::string_view text);
/// Removes one character from the front of valid UTF-8.
char32_t take_character(std::string_view& text);
void append_utf8(std::string& text, char32_t character);

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
/// Whether the text is an integer as it would be printed: no plus sign, no leading zero.
bool is_plain_integer(std::string_view text);
/// Whether the text looks like a number, with a decimal point or comma.
bool is_numeric(std::string_view text);

}  // namespace outerdraw::formats
