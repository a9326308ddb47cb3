// The decoders whose bytes are the rules of a grammar. Users store corpora, so what an input means must not
// change.
#include <algorithm>
#include <outerdraw/decode.hpp>

#include "properties/generators/cases.hpp"
#include "properties/generators/choices.hpp"
#include "properties/generators/grammar.hpp"

namespace outerdraw {
namespace {

/// From 0 to 255. Half of the bytes give less than 16, and one in sixteen more than 64: small graphs are
/// quick.
Vertex decoded_size(Choices& choices) {
  const Vertex byte = choices.below(256);
  if (byte < 128) return byte / 8;
  if (byte < 240) return byte < 208 ? 16 + (byte - 128) / 4 : 36 + (byte - 208);
  return 68 + (byte - 240) * (byte - 240) * 187 / 225;
}

/// An engine starts with a few bytes. So that those give whole rules, they are continued at random.
class RuleBytes {
 public:
  explicit RuleBytes(Choices& choices) : choices_(choices) {}
  Vertex next() {
    if (!choices_.has_more()) return continuation_.below(256);
    const Vertex byte = choices_.below(256);
    continuation_ = Random(continuation_.next(), byte);
    return byte;
  }

 private:
  Choices& choices_;
  Random continuation_{0};
};

/// As in random_grammar(), a chance is mostly small: from 0 to 256, for a number below 16.
Vertex decoded_chance(Vertex number) { return number * number * number * 256 / (15 * 15 * 15); }

/// One byte for the size and the crossing, and one for the side that grows for certain.
properties::Rule decoded_face(RuleBytes& bytes, Vertex rule_count) {
  constexpr std::array<Vertex, 16> side_counts{2, 3, 4, 5, 2, 3, 4, 5, 6, 7, 8, 9, 6, 7, 11, 16};
  const Vertex head = bytes.next();
  const Vertex last = side_counts.at(head % 16);
  properties::Rule rule{std::vector<properties::Rule::SideRule>(last)};
  if (head >= 128 && last >= 3) {
    const Vertex first = head / 16 % 8 % (last - 2);
    rule.crossing = {first, first + 1, head >= 192 ? last - 1 : first + 2, last};
  }
  if (const Vertex lead = bytes.next(); lead < 224) rule.sides[lead % last].behind = lead / last % rule_count;
  return rule;
}

/// The few bytes that matter most come first: two for each face, one for the chances, and then two for each
/// side.
std::vector<properties::Rule> decoded_rules(RuleBytes bytes, Vertex rule_count) {
  std::vector<properties::Rule> rules;
  while (rules.size() < rule_count) rules.push_back(decoded_face(bytes, rule_count));
  const Vertex chances = bytes.next();
  for (properties::Rule& rule : rules) {
    for (properties::Rule::SideRule& side : rule.sides) {
      if (const Vertex byte = bytes.next(); byte < decoded_chance(chances % 16))
        side.behind = byte % rule_count;
      side.is_missing = bytes.next() < decoded_chance(chances / 16);
    }
  }
  return rules;
}

Graph decoded_graph(Choices& choices, GraphClass graph_class, Vertex most_vertices) {
  using Class = GraphClass;
  const bool is_any = graph_class == Class::outerplanar || graph_class == Class::outer_1_planar;
  const bool is_connected =
      graph_class == Class::connected || graph_class == Class::tree || graph_class == Class::cactus;
  const Vertex n = std::max(decoded_size(choices) % (most_vertices + 1), is_any         ? 0U
                                                                         : is_connected ? 1U
                                                                                        : 3U);
  const Vertex manner = choices.below(256);
  const Vertex root = choices.below(256);
  const Vertex rule_count = std::array{1U, 1U, 1U, 2U, 2U, 3U, 4U, 8U}.at(manner / 4 % 8);
  const properties::Grammar grammar{.rules = decoded_rules(RuleBytes(choices), rule_count),
                                    .is_depth_first = manner % 2 == 1,
                                    .noise = std::array{0U, 0U, 0U, 0U, 0U, 5U, 20U, 100U}.at(manner / 32),
                                    .distribution = {rule_count, 6, 300'000, 100'000, 300'000},
                                    .root = manner / 2 % 2 == 1 ? root : 0};
  Random random(root);
  return properties::grown(grammar, n, graph_class, random);
}

}  // namespace

Graph grammar_graph_from_bytes(std::string_view bytes, GraphClass graph_class, Vertex most_vertices) {
  Choices choices(bytes);
  return decoded_graph(choices, graph_class, std::clamp(most_vertices, 3U, 255U));
}

Document edited_drawing_from_bytes(std::string_view bytes, std::int64_t max_coordinate) {
  Choices choices(bytes);
  const Vertex kind = choices.below(4);
  if (kind <= 1) return drawing_from_bytes(choices.rest());
  const Vertex seed = choices.below(256);
  Random random(seed, choices.below(256));
  const Graph graph =
      decoded_graph(choices, kind == 2 ? GraphClass::biconnected : GraphClass::outer_1_planar, 24);
  return properties::edited_drawing(graph, max_coordinate, random);
}

}  // namespace outerdraw
