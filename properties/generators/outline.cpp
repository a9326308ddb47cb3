#include "properties/generators/outline.hpp"

#include <algorithm>

#include "checkers/area.hpp"
#include "properties/generators/logarithm.hpp"

namespace outerdraw::properties {
namespace {

/// Appends the stretch's triangles, each with `part` at its side. Those on the right come later, so they go
/// to `closing`, backwards.
void add_path(const Stretch& stretch, const Word& part, Word& word, Word& closing) {
  for (Vertex i = 0; i < stretch.length; ++i) {
    const bool has_chord = stretch.chord_every != 0 && i % stretch.chord_every == 0;
    word.push_back(
        static_cast<Letter>(inner_node | (has_chord ? kept_edge : 0) | (stretch.outer & crossed_edge)));
    if (stretch.side == Flank::left || (stretch.side == Flank::both && i % 2 == 0)) {
      word.insert(word.end(), part.begin(), part.end());
    } else {
      closing.insert(closing.end(), part.rbegin(), part.rend());
    }
  }
}

Word closed(Word word, const Word& last, const Word& closing) {
  word.insert(word.end(), last.begin(), last.end());
  word.insert(word.end(), closing.rbegin(), closing.rend());
  word.front() |= kept_edge;
  return word;
}

/// The best graph of nearly the same size would win at first, and lead nowhere. So such a part is at most
/// half of n.
Word part_of(const Stretch& of, Vertex n, const BestWord& best) {
  const Vertex size = std::min(of.size, n);
  Word edge{static_cast<Letter>(of.outer & kept_edge)};
  if (of.part == PartKind::edge || size < 3) return edge;
  if (const Word* const found = of.part == PartKind::best ? best(std::min(size, n / 2)) : nullptr)
    return *found;
  Word word;
  Word closing;
  add_path({size - 2,
            of.part != PartKind::fan ? Flank::both
            : of.side == Flank::left ? Flank::left
                                     : Flank::right,
            of.part == PartKind::face ? 0U : 1U, of.outer},
           edge, word, closing);
  return closed(std::move(word), edge, closing);
}

/// Up or down, by a step that is as likely to be of any order of magnitude.
Vertex nudged(Vertex number, Random& random) {
  const Vertex step = 1 + random.below((number >> random.below(7)) + 1);
  return random.percent(50) ? number + step : std::max(number - std::min((step + 1) / 2, number), 1U);
}

}  // namespace

Outline::Outline(const Language& language, Vertex n, Random& random) : language_(&language), n_(n) {
  for (Vertex count = random.between(2, 7); count > 0; --count) stretches_.push_back(random_stretch(random));
  if (random.percent(50)) stretches_.back().size = n;
}

// A level of √n vertices forces a turn. Two best parts then add their heights, one on each side, if no other
// path is cheaper. The strips before them and after them see to that, and each that comes before the turn is
// a level.
Outline Outline::tall(const Language& language, Vertex n, Random& random) {
  const auto root = static_cast<Vertex>(checkers::root_down(n));
  const Vertex large = n * 21 / 100 + random.below(n / 25 + 1);
  const Vertex rest = n - std::min(2 * large + root, n);
  const auto part = [](Flank side, PartKind kind, Vertex size) {
    return Stretch{.side = side, .part = kind, .size = size + 2};
  };
  std::vector<Stretch> stretches{part(Flank::right, PartKind::strip, rest / 60),
                                 {},
                                 part(Flank::left, PartKind::strip, rest / random.between(9, 14)),
                                 {.side = Flank::right},
                                 part(Flank::right, PartKind::strip, rest / 4),
                                 {},
                                 part(Flank::left, PartKind::best, large),
                                 part(Flank::right, PartKind::best, large),
                                 part(Flank::left, PartKind::strip, n)};
  stretches.insert(stretches.begin() + std::ptrdiff_t{2} * random.between(1, 3),
                   {{root - 1, Flank::right, root}, {}});
  return {language, n, std::move(stretches)};
}

/// Half of them are a good share of n, and the others of any order of magnitude.
Vertex Outline::random_size(Random& random) const {
  const Vertex most =
      n_ / 3 >> (random.percent(50) ? 0 : random.below(static_cast<std::size_t>(std::bit_width(n_))));
  return 1 + random.below(most + 1);
}

Stretch Outline::random_stretch(Random& random) const {
  Stretch stretch{1, static_cast<Flank>(random.below(3)),
                  std::array{0U, 1U, 1U, 2U, 2U, 3U}.at(random.below(6))};
  if (language_->may_lack_outer_edges() && random.percent(25)) stretch.outer = 0;
  if (language_->may_cross() && random.percent(50)) stretch.outer |= crossed_edge;
  const Vertex size = random_size(random);
  if (language_->is_of_paths() || random.percent(45)) {
    stretch.length = size;
    return stretch;
  }
  stretch.part =
      std::array{PartKind::face, PartKind::fan, PartKind::strip, PartKind::best, PartKind::best}.at(
          random.below(5));
  if (random.percent(30)) stretch.length = 1 + random.below(std::min(size, random.percent(50) ? 3 : size));
  stretch.size = 2 + size / stretch.length;
  return stretch;
}

Word Outline::word(const BestWord& best) {
  Word word;
  Word closing;
  std::int64_t left = n_;
  for (const Stretch& stretch : std::span(stretches_).first(stretches_.size() - 1)) {
    const Word part = part_of(stretch, n_, best);
    left -= std::int64_t{stretch.length} * (vertices_of(part) - 1);
    if (left < 2) return {};
    add_path(stretch, part, word, closing);
  }
  Stretch& end = stretches_.back();
  end.size = std::min(end.size, static_cast<Vertex>(left));
  const Word last = part_of(end, n_, best);
  return closed(std::move(word), last, closing);
}

std::vector<Vertex> Outline::sizes_of_best_parts() const {
  std::vector<Vertex> sizes;
  for (const Stretch& stretch : stretches_) {
    if (stretch.part == PartKind::best) sizes.push_back(std::min(stretch.size, n_ / 2));
  }
  return sizes;
}

void Outline::change(Random& random) {
  constexpr std::size_t most_stretches = 16;
  do {
    const auto chosen = stretches_.begin() + random.below(stretches_.size());
    const Stretch fresh = random_stretch(random);
    const Vertex kind = random.below(20);
    if (kind < 10) {
      Vertex& number = chosen->part != PartKind::edge && kind < 9 ? chosen->size : chosen->length;
      const Vertex before = std::exchange(number, std::min(nudged(number, random), n_));
      // Half of the time, another part gives or takes the difference.
      Stretch& other = stretches_[random.below(stretches_.size())];
      Vertex& balance = other.part == PartKind::edge ? other.length : other.size;
      if (random.percent(50) && balance + before > number) balance = std::min(balance + before - number, n_);
    } else if (kind < 13 && stretches_.size() < most_stretches) {
      stretches_.insert(stretches_.begin() + random.below(stretches_.size()),
                        kind == 10 ? Stretch(*chosen) : fresh);
    } else if (kind < 15 && chosen + 1 != stretches_.end()) {
      stretches_.size() > 2 ? void(stretches_.erase(chosen)) : void(*chosen = fresh);
    } else if (kind == 15) {
      const Stretch moved = *chosen;
      stretches_.erase(chosen);
      stretches_.insert(stretches_.begin() + random.below(stretches_.size() + 1), moved);
    } else if (kind == 16) {
      chosen->side = fresh.side;
    } else if (kind == 17) {
      chosen->chord_every = fresh.chord_every;
      chosen->outer = fresh.outer;
    } else {
      chosen->part = fresh.part;
    }
  } while (random.percent(25));
}

Outline Outline::scaled(Vertex n, Random& random) const {
  Outline other = *this;
  other.n_ = n;
  const std::int64_t whole = log2_1024(n_);
  const std::array boldness{random.below(130),
                            random.between(90, 170)};  // In percent: of the best parts, and of others.
  for (Stretch& stretch : other.stretches_) {
    for (Vertex* number : {&stretch.length, &stretch.size}) {
      const std::int64_t power = log2_1024(*number);
      const std::int64_t share =
          9 * power > 5 * whole ? whole * boldness.at(stretch.part == PartKind::best ? 0 : 1) / 100 : power;
      const Int128 gain = Int128{*number} * (n - n_) * share * 256 / (Int128{n_} * whole);
      *number = std::min(*number + static_cast<Vertex>((gain + random.below(256)) / 256), n);
    }
  }
  return other;
}

}  // namespace outerdraw::properties
