// Small operations on UTF-8 text.
#pragma once

#include "graph/basics.hpp"

namespace outerdraw::formats {

/// The offset of the first byte that is not UTF-8, or npos.
std::size_t first_invalid_utf8(std::string_view text);
/// Removes one character from the front. A byte that is not UTF-8 gives U+FFFD.
char32_t take_character(std::string_view& text);
void append_utf8(std::string& text, char32_t c);

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
/// Whether the text is an integer as it would be printed: no plus sign, no leading zero.
inline bool is_plain_integer(std::string_view text) {
  if (text.size() > 1 && text.front() == '0') return false;
  if (text.starts_with('-') && !text.starts_with("-0")) text.remove_prefix(1);
  for (const char c : text) {
    if (c < '0' || c > '9') return false;
  }
  return !text.empty();
}
/// Whether the text looks like a number, with a decimal point or comma.
bool is_numeric(std::string_view text);
/// Whether the text looks like a number whose digits are all 0, as in -0.00e+00.
bool is_zero(std::string_view text);
/// The value of a text of digits alone, if it fits.
std::optional<std::uint64_t> whole_number(std::string_view text);
inline constexpr auto is_one_of = is_among<std::string_view>;
/// Whether the text has no character but these.
inline bool consists_of(std::string_view text, std::string_view characters) {
  return text.find_first_not_of(characters) == std::string_view::npos;
}
inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
/// A spreadsheet would run it. CSV and TSV get a ' before such an id, and lose it when they are read. An id
/// that has one already gets another, so that each comes back as it was.
inline bool could_be_formula(std::string_view id) {
  const std::size_t start = id.find_first_not_of("' ");
  return start < id.size() && contains("=+-@\t\r", id.substr(start, 1));
}
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

}  // namespace outerdraw::formats
