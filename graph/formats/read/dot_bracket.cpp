// An RNA structure. The bases are the vertices from 1, the backbone and the pairs are the edges, and the
// order along the backbone is the embedding.
#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/lines.hpp"

namespace outerdraw::formats {
namespace {

/// After these four kinds of bracket, pseudoknots open with A to Z and close with a to z.
constexpr std::string_view pair_openers = "([{<ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view pair_closers = ")]}>abcdefghijklmnopqrstuvwxyz";
constexpr std::string_view structure_marks = "()[]{}<>.,:_-~&+";

/// Bases, with the breaks between strands and the gaps of an alignment.
bool is_sequence(std::string_view line) {
  return std::ranges::any_of(line, is_letter) &&
         std::ranges::all_of(line, [](char c) { return is_letter(c) || contains("&+-_~", {&c, 1}); });
}

/// Without the energies that RNAfold and its kin put after it.
std::string_view structure_in(std::string_view line) {
  const std::string_view structure = line.substr(0, line.find_first_of(" \t"));
  const std::string_view rest = trimmed(line.substr(structure.size()));
  const bool fits = std::ranges::all_of(
      structure, [](char c) { return is_letter(c) || contains(structure_marks, {&c, 1}); });
  const bool is_energy =
      std::ranges::any_of(rest, is_digit) && contains("([{+-.0123456789", rest.substr(0, 1));
  return fits && !is_sequence(structure) && (rest.empty() || is_energy) ? structure : std::string_view();
}

/// Moves past a name and a sequence, and returns the sequence.
std::string skip_to_structure(Lines& lines) {
  if (lines.next() && lines.line().starts_with('>')) lines.next();
  std::string sequence;
  for (; is_sequence(lines.line()); lines.next()) sequence += lines.line();
  return sequence;
}

}  // namespace

// A structure is a word that is mostly brackets and dots. Without a sequence above it, more evidence is
// needed.
bool looks_like_dot_bracket(std::string_view text) {
  Lines lines(text, "#");
  const bool has_sequence = !skip_to_structure(lines).empty();
  const std::string_view word =
      has_sequence ? lines.line().substr(0, lines.line().find_first_of(" \t")) : structure_in(lines.line());
  const auto marks = std::ranges::count_if(word, [](char c) { return contains("()[]{}<>._~&+", {&c, 1}); });
  const bool is_plain = marks == std::ssize(word) && word.find_first_of(".(<") != std::string_view::npos;
  return word.size() >= 3 &&
         (is_plain || contains(word, "((..") || (word.starts_with("<<") && word.ends_with(">>")) ||
          (has_sequence && !structure_in(word).empty() &&
           (contains(word, "..") || marks > std::ssize(word) / 2 + 1)));
}

Document parse_dot_bracket(const Input& input) {
  Lines lines(input.text, "#");
  const std::string sequence = skip_to_structure(lines);
  const std::size_t length = sequence.size();
  const std::size_t start = lines.offset();
  std::string structure(structure_in(lines.line()));
  if (structure.empty())
    throw ParseError(start, "expected a structure such as ((...)), and perhaps its energy");
  // Only a sequence can tell a structure of several lines from several structures.
  while (lines.next() && structure.size() < length && !structure_in(lines.line()).empty())
    structure += structure_in(lines.line());
  if (length > 0 && length != structure.size())
    throw ParseError(start, "the structure has {} positions, and the sequence {}", structure.size(), length);
  if (!lines.line().empty())
    throw ParseError(lines.offset(), "more follows the structure; dot-bracket files are read with one");
  stated_vertex_count(std::to_string(structure.size()), start);

  std::vector<Edge> edges;
  std::array<std::vector<Vertex>, pair_openers.size()> open;
  Vertex n = 0;
  bool continues = false;
  for (std::size_t i = 0; i < structure.size(); ++i) {
    const char c = structure[i];
    // A + that the sequence lacks is a base in a quadruplex, and those come in runs.
    const bool is_bare_plus =
        c == '+' && !contains(std::string_view(structure).substr(i == 0 ? 0 : i - 1, 3), "++");
    const bool is_break =
        sequence.empty() ? c == '&' || is_bare_plus : sequence[i] == '&' || sequence[i] == '+';
    if (is_break ? c != '&' && c != '+' : c == '&')
      throw ParseError(start, "only one of the sequence and the structure breaks at position {}", i + 1);
    if (is_break) {
      continues = false;
      continue;
    }
    if (std::exchange(continues, true)) edges.push_back({n - 1, n});
    if (const std::size_t kind = pair_closers.find(c); kind != std::string_view::npos) {
      if (open.at(kind).empty()) throw ParseError(start, "the {} at base {} closes nothing", c, n + 1);
      edges.push_back({open.at(kind).back(), n});
      open.at(kind).pop_back();
    } else if (contains(pair_openers, {&c, 1})) {
      open.at(pair_openers.find(c)).push_back(n);
    }
    ++n;
  }
  for (std::size_t kind = 0; kind < open.size(); ++kind) {
    if (!open.at(kind).empty())
      throw ParseError(start, "the {} at base {} is never closed", pair_openers[kind],
                       open.at(kind).back() + 1);
  }
  Document document = numbered_from_one(input, n, std::move(edges));
  document.order = identity_order(n);
  document.is_rna = true;
  return document;
}

}  // namespace outerdraw::formats
