#include "graph/formats/text.hpp"

#include <bit>
#include <charconv>
#include <cstring>

namespace outerdraw::formats {

std::size_t first_invalid_utf8(std::string_view text) {
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t at = text.size() - rest.size();
    std::uint64_t word = UINT64_MAX;
    if (rest.size() >= sizeof word) std::memcpy(&word, rest.data(), sizeof word);
    const bool is_ascii = (word & 0x8080808080808080U) == 0;
    if (is_ascii) rest.remove_prefix(sizeof word);
    if (!is_ascii && take_character(rest) == 0xFFFD && !text.substr(at).starts_with("\uFFFD")) return at;
  }
  return std::string_view::npos;
}

char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const auto ones = static_cast<std::size_t>(std::countl_one(lead));
  const std::string_view sequence = text.substr(0, std::max<std::size_t>(ones, 1));
  char32_t character = lead & (0x7FU >> ones);
  for (const char c : sequence.substr(1)) character = character << 6U | (static_cast<unsigned>(c) & 0x3FU);
  std::string again;  // A sequence is valid if and only if it is how its character is written.
  if (character < 0xD800 || (character >= 0xE000 && character <= 0x10FFFF)) append_utf8(again, character);
  text.remove_prefix(again == sequence ? sequence.size() : 1);
  return again == sequence ? character : 0xFFFD;
}

void append_utf8(std::string& text, char32_t c) {
  const unsigned following = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
  text += static_cast<char>((following == 0 ? 0 : 0xFF80U >> following) | c >> (6 * following));
  for (unsigned i = following; i-- > 0;) text += static_cast<char>(0x80U | (c >> (6 * i) & 0x3FU));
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

bool is_numeric(std::string_view text) {
  return text.find_first_of("0123456789") < std::min<std::size_t>(3, text.find_first_of("eE")) &&
         text.find_first_not_of("0123456789+-.,eE/") == std::string_view::npos;
}

}  // namespace outerdraw::formats
