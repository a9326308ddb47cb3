// An RNA structure. The bases are the vertices from 1, the backbone and the pairs are the edges, and the
// order along the backbone is the embedding.
#include <fmt/format.h>

#include <utility>

#include "builder.hpp"
#include "lines.hpp"

namespace outerdraw::formats {
namespace {

/// After these four kinds of bracket, pseudoknots open with A to Z and close with a to z.
constexpr std::string_view pair_openers = "([{<ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view pair_closers = ")]}>abcdefghijklmnopqrstuvwxyz";
constexpr std::string_view unpaired = ".,:_-~";
constexpr std::string_view strand_break = "&+";

bool is_sequence(std::string_view line) {
  return std::ranges::all_of(line, [](char c) { return is_letter(c) || c == '&' || c == '+'; });
}

/// Without the energy that RNAfold puts after it.
std::string_view structure_in(std::string_view line) {
  const std::string_view structure = line.substr(0, line.find_first_of(" \t"));
  const std::string_view rest = trimmed(line.substr(structure.size()));
  const bool fits = std::ranges::all_of(
      structure, [](char c) { return is_letter(c) || contains("()[]{}<>.,:_-~&+", {&c, 1}); });
  return fits && !is_sequence(structure) && consists_of(rest, "()[]0123456789+-. \t") ? structure
                                                                                      : std::string_view();
}

/// Moves past a name and a sequence, and returns the length of the sequence.
std::size_t skip_to_structure(Lines& lines) {
  if (lines.next() && lines.line().starts_with('>')) lines.next();
  std::size_t length = 0;
  for (; !lines.line().empty() && is_sequence(lines.line()); lines.next()) length += lines.line().size();
  return length;
}

}  // namespace

bool looks_like_dot_bracket(std::string_view text) {
  Lines lines(text, "#");
  const bool has_sequence = skip_to_structure(lines) > 0;
  const std::string_view structure = structure_in(lines.line());
  const bool is_plain = consists_of(structure, ".()[]{}<>&");
  return structure.size() >= 3 && structure.find_first_of(".(") != std::string_view::npos &&
         (is_plain || (has_sequence && contains(structure, "..")) || contains(structure, "((.."));
}

Document parse_dot_bracket(const Input& input) {
  Lines lines(input.text, "#");
  const std::size_t length = skip_to_structure(lines);
  const std::size_t start = lines.offset();
  std::string structure(structure_in(lines.line()));
  if (structure.empty()) throw ParseError(start, "expected a structure such as ((...))");
  // Only a sequence can tell a structure of several lines from several structures.
  while (lines.next() && structure.size() < length && !structure_in(lines.line()).empty())
    structure += structure_in(lines.line());
  if (length > 0 && length != structure.size())
    throw ParseError(
        start, fmt::format("the structure has {} positions, and the sequence {}", structure.size(), length));
  if (!lines.line().empty())
    throw ParseError(lines.offset(), "more follows the structure; dot-bracket files are read with one");
  stated_vertex_count(std::to_string(structure.size()), start);

  std::vector<Edge> edges;
  std::array<std::vector<Vertex>, pair_openers.size()> open;
  Vertex n = 0;
  bool continues = false;
  for (const char c : structure) {
    if (contains(strand_break, {&c, 1})) {
      continues = false;
      continue;
    }
    if (std::exchange(continues, true)) edges.push_back({n - 1, n});
    if (const std::size_t kind = pair_closers.find(c); kind != std::string_view::npos) {
      if (open.at(kind).empty())
        throw ParseError(start, fmt::format("the {} at base {} closes nothing", c, n + 1));
      edges.push_back({open.at(kind).back(), n});
      open.at(kind).pop_back();
    } else if (!contains(unpaired, {&c, 1})) {
      open.at(pair_openers.find(c)).push_back(n);
    }
    ++n;
  }
  for (std::size_t kind = 0; kind < open.size(); ++kind) {
    if (!open.at(kind).empty())
      throw ParseError(start, fmt::format("the {} at base {} is never closed", pair_openers[kind],
                                          open.at(kind).back() + 1));
  }
  Document document = numbered_from_one(input, n, std::move(edges));
  document.order = identity_order(n);
  return document;
}

}  // namespace outerdraw::formats
