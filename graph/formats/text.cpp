#include "text.hpp"

#include <simdjson.h>
#include <utf8proc.h>

#include <charconv>

namespace outerdraw::formats {

std::size_t first_invalid_utf8(std::string_view text) {
  if (simdjson::validate_utf8(text.data(), text.size())) return std::string_view::npos;
  for (std::string_view rest = text;;) {
    const std::size_t at = text.size() - rest.size();
    if (take_character(rest) == 0xFFFD && !text.substr(at).starts_with("\uFFFD")) return at;
  }
}

char32_t take_character(std::string_view& text) {
  utf8proc_int32_t character = 0;
  const auto length =
      utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &character);
  text.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
  return length > 0 ? static_cast<char32_t>(character) : 0xFFFD;
}

void append_utf8(std::string& text, char32_t character) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  text.append(bytes.begin(),
              bytes.begin() + utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data()));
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
