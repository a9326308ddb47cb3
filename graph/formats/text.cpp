#include "text.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <cstring>

#include "basics.hpp"

namespace outerdraw::formats {
namespace {

using namespace std::string_view_literals;

std::string declared_encoding(std::string_view text) {
  if (!text.starts_with("<?xml")) return {};
  const std::string_view declaration = text.substr(0, text.find("?>"));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (quote == std::string_view::npos) return {};
  return lower_case(declaration.substr(quote + 1, declaration.find_first_of("\"'", quote + 1) - quote - 1));
}

}  // namespace

std::string_view wide_encoding(std::string_view start) {
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (start.size() < 2 || (start[0] == 0) == (start[1] == 0)) return {};
  return start[1] == 0 ? "UTF-16LE" : "UTF-16BE";
}

std::string decoded(std::string_view bytes, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (std::bit_cast<std::intptr_t>(converter) == -1)
    throw ParseError(0, "unknown encoding " + quoted_for_message(encoding));
  const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
  std::string result;
  std::array<char, 4096> chunk{};
  char* from = const_cast<char*>(bytes.data());  // iconv does not write to its input.
  for (std::size_t left = bytes.size(); left > 0;) {
    char* to = chunk.data();
    std::size_t room = chunk.size();
    const bool stuck =
        iconv(converter, &from, &left, &to, &room) == static_cast<std::size_t>(-1) && errno != E2BIG;
    if (stuck)
      throw ParseError(
          bytes.size() - left,
          fmt::format("byte {} is not {}; name the encoding with --encoding", bytes.size() - left, encoding));
    result.append(chunk.data(), to);
  }
  return result;
}

void repair_utf8(std::string& text, const ReadOptions& options, std::size_t first_line) {
  const std::size_t invalid = first_invalid_utf8(text);
  if (invalid == std::string_view::npos) return;
  std::string encoding = declared_encoding(text);
  if (encoding.empty() || encoding.starts_with("utf")) {
    const auto is_high = [](char c) { return (c & 0x80) != 0; };
    if (std::any_of(text.data(), text.data() + invalid, is_high)) {
      throw ParseError(invalid, "UTF-8 up to here, and then not; mend the byte, or give --encoding");
    }
    encoding = "WINDOWS-1252";
    Input{text, options, first_line}.note(
        invalid, "not UTF-8, so read as Windows-1252 (Latin-1); --encoding names another");
  }
  text = decoded(text, encoding);
}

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

bool is_plain_integer(std::string_view text) {
  if (text == "0") return true;
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text.front() != '0' &&
         std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

bool is_numeric(std::string_view text) {
  return text.find_first_of("0123456789") < std::min<std::size_t>(3, text.find_first_of("eE")) &&
         text.find_first_not_of("0123456789+-.,eE/") == std::string_view::npos;
}

}  // namespace outerdraw::formats
