#include "dot_limits.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace outerdraw::formats {
namespace {

/// cgraph takes some 200 bytes for an edge, so `{...} -- {...}` may not ask for many more than the text has
/// bytes.
constexpr std::size_t spare_edges = 1'000'000;

bool is_word(char c) {
  return c == '_' || c == '.' || (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') ||
         (c & 0x80) != 0;
}

/// The offset after the comment or the id that starts here; `at` itself if none does.
std::size_t end_of_item(std::string_view text, std::size_t at) {
  const std::string_view rest = text.substr(at);
  std::size_t end = at;
  if (rest.starts_with("//") || rest.starts_with('#')) return std::min(text.find('\n', at), text.size());
  if (rest.starts_with("/*")) {
    end = text.find("*/", at + 2);
    if (end == std::string_view::npos) throw ParseError(at, "a comment is never closed");
    return end + 2;
  }
  if (rest.starts_with('"') || rest.starts_with('<')) {
    const bool is_html = rest.front() == '<';
    for (std::size_t depth = 1; depth > 0;) {
      if (++end >= text.size())
        throw ParseError(at, is_html ? "a < is never closed" : "a quote is never closed");
      if (!is_html && text[end] == '\\') {
        ++end;
      } else if (text[end] == (is_html ? '>' : '"')) {
        --depth;
      } else if (is_html && text[end] == '<') {
        ++depth;
      }
    }
    return end + 1;
  }
  while (end < text.size() && is_word(text[end])) ++end;
  return end;
}

/// Counts, generously, the ids in the operands of one pair of braces.
struct Scope {
  std::size_t ids = 0;
  std::size_t operand = 0;
  std::size_t left_operand = 0;
  bool continues_list = false;

  /// Returns how many edges the operand makes.
  std::size_t add(std::size_t count) {
    ids += count;
    if (!continues_list) operand = left_operand = 0;
    operand += count;
    continues_list = false;
    return left_operand * count;
  }
};

}  // namespace

void require_modest_dot(std::string_view text) {
  std::vector<Scope> scopes(1);
  std::size_t edges = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = end_of_item(text, at);
    const std::string_view rest = text.substr(at);
    if (rest.front() == '\0') throw ParseError(at, "a NUL byte is not DOT");
    if (end > at && rest.front() != '/' && rest.front() != '#') {
      const bool names_subgraph =
          rest.starts_with("subgraph") || text.substr(end).substr(0, 80).find_first_not_of(" \t\r\n") ==
                                              text.substr(end).substr(0, 80).find('{');
      if (!names_subgraph) edges += scopes.back().add(1);
    } else if (rest.starts_with("--") || rest.starts_with("->")) {
      scopes.back() = {scopes.back().ids, 0, scopes.back().operand, true};
      ++at;
    } else if (rest.front() == ',') {
      scopes.back().continues_list = true;
    } else if (rest.front() == '{') {
      scopes.emplace_back();
      Input::require_shallow(scopes.size(), at);
    } else if (rest.front() == '}' && scopes.size() > 1) {
      const std::size_t ids = scopes.back().ids;
      scopes.pop_back();
      edges += scopes.back().add(ids);
    }
    if (edges > text.size() + spare_edges)
      throw ParseError(
          at, fmt::format("edges between subgraphs expand past the limit of {}", text.size() + spare_edges));
    at = std::max(end, at + 1);
  }
}

}  // namespace outerdraw::formats
