#include "text.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstring>

namespace outerdraw::formats {

std::size_t first_invalid_utf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    std::uint64_t word = 0;
    if (at + sizeof word <= text.size()) {
      std::memcpy(&word, &text[at], sizeof word);
      if ((word & 0x8080808080808080U) == 0) {
        at += sizeof word;
        continue;
      }
    }
    const auto length =
        static_cast<std::size_t>(std::max(std::countl_one(static_cast<unsigned char>(text[at])), 1));
    if (length > 4 || at + length > text.size()) return at;
    // A sequence is valid if and only if it is how its character is written.
    std::string_view sequence = text.substr(at, length);
    const char32_t character = take_character(sequence);
    std::string again;
    append_utf8(again, character);
    if (again != text.substr(at, length) || character > 0x10FFFF ||
        (character >= 0xD800 && character < 0xE000))
      return at;
    at += length;
  }
  return std::string_view::npos;
}

char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const auto ones = static_cast<std::size_t>(std::countl_one(lead));
  const std::size_t length = std::clamp<std::size_t>(ones, 1, text.size());
  char32_t character = lead & (0x7FU >> ones);
  for (std::size_t i = 1; i < length; ++i)
    character = character << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
  text.remove_prefix(length);
  return character;
}

void append_utf8(std::string& text, char32_t character) {
  const unsigned following =
      (character >= 0x80 ? 1U : 0U) + (character >= 0x800 ? 1U : 0U) + (character >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((following == 0 ? 0 : 0xFF80U >> following) | character >> (6 * following));
  for (unsigned i = following; i-- > 0;) text += static_cast<char>(0x80U | (character >> (6 * i) & 0x3FU));
}

std::string_view trimmed(std::string_view text) {
  const auto is_blank = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return result;
}

bool is_zero(std::string_view text) {
  return is_numeric(text) && consists_of(text.substr(0, text.find_first_of("eE/")), "0+-.,");
}

std::optional<std::uint64_t> whole_number(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc{} && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices) {
  return std::ranges::find(choices, text) != choices.end();
}

bool is_numeric(std::string_view text) {
  return text.find_first_of("0123456789") < std::min<std::size_t>(3, text.find_first_of("eE")) &&
         text.find_first_not_of("0123456789+-.,eE/") == std::string_view::npos;
}

}  // namespace outerdraw::formats
