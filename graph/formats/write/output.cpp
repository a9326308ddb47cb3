#include "graph/formats/write/output.hpp"

#include <fmt/format.h>

#include "graph/formats/text.hpp"

namespace outerdraw::formats {
namespace {

bool is_xml_character(char32_t c) {
  return c == '\t' || c == '\n' || c == '\r' || (c >= 0x20 && c != 0xFFFE && c != 0xFFFF);
}

/// LaTeX has these only in the font encoding T1.
bool needs_t1(char32_t c) {
  return std::u32string_view(U"«»ÐÞðþĄąĐđĘęĮįŊŋŲų").find(c) != std::u32string_view::npos;
}

/// The Latin letters and the punctuation that LaTeX knows without a package.
bool is_in_pdflatex(char32_t c) {
  const auto is_in = [c](std::u32string_view list) { return list.find(c) != std::u32string_view::npos; };
  return c < 0x17F ? !is_in(U"ĦħĸĿŀŉŦŧ") : is_in(U"ȘșȚț–—‘’“”…€");
}

bool all_characters(std::string_view text, bool (*holds)(char32_t)) {
  while (!text.empty()) {
    if (!holds(take_character(text))) return false;
  }
  return true;
}

/// Rewrites the characters for which `escape` returns text. Bytes that are not UTF-8 become U+FFFD.
template <class Escape>
std::string escaped(std::string_view text, const Escape& escape) {
  std::string result;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    const std::string replacement = escape(character);
    if (replacement.empty()) append_utf8(result, character);
    result += replacement;
  }
  return result;
}

}  // namespace

std::string json_string(std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\' && c != '<'; };
  if (std::ranges::all_of(text, is_plain)) return std::string(1, '"').append(text) += '"';
  const auto escape = [](char32_t c) -> std::string {
    if (c == '"' || c == '\\') return {'\\', static_cast<char>(c)};
    const bool is_unsafe = c < 0x20 || c == '<' || c == 0x7F || c == 0x85 || c == 0x2028 || c == 0x2029;
    return is_unsafe ? fmt::format("\\u{:04x}", static_cast<unsigned>(c)) : "";
  };
  return '"' + escaped(text, escape) + '"';
}

std::string xml_text(std::string_view text) {
  const auto is_plain = [](char c) {
    return c >= ' ' && c <= '~' && c != '&' && c != '<' && c != '>' && c != '"';
  };
  if (std::ranges::all_of(text, is_plain)) return std::string(text);
  return escaped(text, [](char32_t c) -> std::string {
    if (!is_xml_character(c)) return "&#xFFFD;";
    if (c == '&') return "&amp;";
    if (c == '<') return "&lt;";
    if (c == '>') return "&gt;";
    if (c == '"') return "&quot;";
    return c < 0x20 ? fmt::format("&#{};", static_cast<unsigned>(c)) : "";
  });
}

bool fits_xml(std::string_view text) { return all_characters(text, is_xml_character); }
bool fits_pdflatex(std::string_view text) { return all_characters(text, is_in_pdflatex); }

std::string tex_text(std::string_view text) {
  return escaped(text, [](char32_t c) -> std::string {
    if (c < 0x20 || (c >= 0x7F && c < 0xA0)) return " ";
    constexpr std::array names{"backslash", "asciicircum", "asciitilde", "less", "greater", "bar"};
    if (const std::size_t i = std::u32string_view(U"\\^~<>|").find(c); i < names.size())
      return fmt::format("\\text{}{{}}", names.at(i));
    if (c == '"') return "''";
    if (c == '-' || c == '`') return {'{', static_cast<char>(c), '}'};  // No ligatures.
    if (needs_t1(c) || !is_in_pdflatex(c)) {
      std::string character;
      append_utf8(character, c);
      const std::string otherwise = needs_t1(c) ? "\\fontencoding{T1}\\selectfont " + character
                                                : fmt::format("[U+{:04X}]", static_cast<unsigned>(c));
      return fmt::format("{{\\ifdefined\\Umathcode {}\\else {}\\fi}}", character, otherwise);
    }
    return std::u32string_view(U"{}$&#_%").find(c) == std::u32string_view::npos
               ? ""
               : std::string{'\\', static_cast<char>(c)};
  });
}

}  // namespace outerdraw::formats
