#include "properties/search/climber.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "checkers/area.hpp"
#include "graph/wide.hpp"
#include "properties/generators/outline.hpp"
#include "properties/generators/samples.hpp"
#include "properties/search/archive.hpp"
#include "properties/system/stop.hpp"

namespace outerdraw::properties {
namespace {

using Score = std::optional<std::int64_t>;
using Fitness = std::optional<Int128>;

template <class State>
struct Rated {
  State state;
  Fitness fitness{};

  void keep_better(Rated other) {
    if (other.fitness >= fitness) *this = std::move(other);
  }
};

/// Decides whether to go downhill. A loss is measured against the recent small ones, so the score may have
/// any scale.
class Thermostat {
 public:
  /// `cooled` goes from 0 to 1000. A loss of `least_unit` is a small one in any case.
  bool accepts(Int128 loss, Int128 least_unit, std::uint64_t cooled, Random& random) {
    recent_.at(count_++ % recent_.size()) = loss;
    const Int128 unit =
        std::max(least_unit, std::ranges::min(std::span(recent_).first(std::min(count_, recent_.size()))));
    const Int128 halvings = loss * (7 + cooled * cooled / 100'000) / unit;
    return halvings < 40 && random.next() >> 24U >> (40 - halvings) == 0;
  }

 private:
  std::array<Int128, 16> recent_{};
  std::size_t count_ = 0;
};

class Climber {
 public:
  Climber(const Climb& climb, const Scorer& scorer)
      : climb_(climb),
        scorer_(scorer),
        language_(climb.family.graph_class, climb.k),
        random_(climb.seed, climb.n) {}

  void run() {
    const Vertex least = climb_.family.min_vertices;
    for (Vertex n = least; n <= std::min(climb_.n, std::max(least, 3U)); ++n)
      score_of(member(climb_.family, n));
    if (!climb_.family.is_whole_class) return sample();
    if (climb_.n < 3) return;
    try_families(climb_.n);  // So that a climb that is cut short has something to show.
    const bool is_long = climb_.work >= 10'000'000;
    climb_ladder(rungs(is_long ? 940 : 500), is_long ? climb_.work * 3 / 10 : climb_.work);
    for (const std::uint64_t tenths : {5U, 6U, 7U, 8U, 9U, 10U})
      climb_ladder(sizes_in_use(), climb_.work / 10 * tenths);
  }

 private:
  static constexpr Int128 one = Int128{1} << 30U;  ///< A score of 1, as a fitness.

  [[nodiscard]] bool has_work(std::uint64_t end) const { return spent_ < end && climb_.goes_on(); }
  [[nodiscard]] std::uint64_t work_until(std::uint64_t end) const { return end - std::min(spent_, end); }

  Graph member(const Family& family, Vertex n) {
    return generate(family.name,
                    recipe_for(family, n, random_.next(), family.takes_k ? climb_.k : std::nullopt));
  }

  Score score_of(const Graph& graph) {
    system::stop_if_asked();
    spent_ += graph.vertex_count() + work_of_a_graph;
    return climb_.goes_on() ? scorer_(graph) : std::nullopt;
  }

  /// The score, less a price for each vertex.
  Fitness fitness_of(const Word& word, Int128 price = 0) {
    spent_ += 2 + word.size() / 32;
    if (word.size() < 3) return std::nullopt;
    // Many changes undo another, or change nothing.
    std::uint64_t hash = 0;
    for (std::size_t i = 0; i < word.size(); i += 21) {
      std::uint64_t letters = 0;
      for (const Letter letter : std::span(word).subspan(i, std::min<std::size_t>(21, word.size() - i)))
        letters = letters << 3U | letter;
      hash = Random(hash ^ letters).next();
    }
    auto& [known, score] = recent_[hash % recent_.size()];
    if (std::exchange(known, hash) != hash) {
      const std::optional<Graph> graph = language_.graph_of(word);
      score = graph ? score_of(*graph) : std::nullopt;
      if (graph && score) archive_.offer(*score, *graph, word);
      if (!graph) spent_ += word.size() / 8;
    }
    return score ? Fitness(Int128{*score} * one - price * vertices_of(word)) : std::nullopt;
  }

  void sample() {
    Family family = climb_.family;
    while (has_work(climb_.work)) {
      family.min_vertices = random_.percent(50) ? climb_.n : climb_.family.min_vertices;
      score_of(generate(family.name, recipe_up_to(family, climb_.n, random_, climb_.k)));
    }
  }

  void try_families(Vertex n) {
    const bool has_time = climb_.work / (n + work_of_a_graph) >= 10 * families().size();
    for (const Family& family : families()) {
      if (n < family.min_vertices || (family.name != climb_.family.name && !has_time)) continue;
      const Graph graph = member(family, n);
      if (belongs(graph, climb_.family.graph_class) && has_small_faces(graph, climb_.k))
        fitness_of(word_of(graph));
    }
  }

  /// Each is so many thousandths of the next.
  [[nodiscard]] std::set<Vertex> rungs(std::uint64_t ratio) const {
    std::set<Vertex> sizes{climb_.n};
    while (*sizes.begin() > 6) sizes.insert(static_cast<Vertex>(*sizes.begin() * ratio / 1000));
    return sizes;
  }

  /// The whole size, those of the parts of its best outline and of a tall one, or a little more, and so on.
  std::set<Vertex> sizes_in_use() {
    std::set<Vertex> sizes{climb_.n};
    for (auto size = sizes.end(); size != sizes.begin();) {
      const auto larger = outlines_.upper_bound(*--size);
      if (larger == outlines_.begin()) continue;
      std::vector<Vertex> parts = std::prev(larger)->second.sizes_of_best_parts();
      if (!parts.empty())
        parts.push_back(Outline::tall(language_, *size, random_).sizes_of_best_parts().front());
      for (const Vertex most : parts) {
        const Archive::Entry* const part = archive_.best_within(most);
        const Vertex n = part == nullptr ? 0 : vertices_of(part->word);
        // A small part matters little, and one of nearly the same size is in the list.
        if (n > 16 && 10 * n > *size && *sizes.lower_bound(n - n / 32) > n + n / 12)
          sizes.insert(n + random_.below(n / 16 + 1));
      }
    }
    return sizes;
  }

  /// The last rung gives the result, and the others above its half are too large to be parts of that.
  void climb_ladder(const std::set<Vertex>& sizes, std::uint64_t end) {
    const auto weight = [&](Vertex n) {
      return checkers::root_down(100 * checkers::root_down(100 * std::int64_t{n})) * (n == climb_.n      ? 10
                                                                                      : 2 * n > climb_.n ? 1
                                                                                                         : 4);
    };
    std::int64_t weights = 0;
    for (const Vertex n : sizes) weights += weight(n);
    for (const Vertex n : sizes) {
      if (has_work(end))
        climb_rung(n, static_cast<std::uint64_t>(Int128{work_until(end)} * weight(n) / weights));
      weights -= weight(n);
    }
  }

  void climb_rung(Vertex n, std::uint64_t work) {
    const std::uint64_t end = spent_ + work;
    // Single changes pay only where there is work for many of them at each vertex.
    const std::uint64_t sweeps = work / (n + work_of_a_graph) / n;
    if (n < climb_.n && sweeps >= 3) try_families(n);
    climb_outlines(n, spent_ + (sweeps >= 3000 ? work / 10
                                : sweeps >= 30 ? work / 3
                                : sweeps >= 3  ? work * 3 / 4
                                               : work));
    const auto step = [&](Word& word) { return language_.change(word, n, random_), fitness_of(word); };
    for (std::uint64_t round = sweeps / 1500 + 1; round > 0 && has_work(end); --round) {
      const Archive::Entry* const best = archive_.best_within(n);
      Word start = best == nullptr || round % 4 != 1 ? word_of(member(climb_.family, n)) : best->word;
      language_.resize(start, std::min(n, vertices_of(start) + 200), random_);
      const std::uint64_t end_of_round = spent_ + work_until(end) / round;  // Before rating spends any.
      anneal(Rated<Word>{start, fitness_of(start)}, end_of_round, 0, step);
    }
  }

  /// A little less than what a vertex has lately added to the score. So an outline gains by what it saves,
  /// and can then spend that elsewhere.
  [[nodiscard]] Int128 price_of_a_vertex(Vertex n) const {
    const Archive::Entry* const small = archive_.best_within(n / 2);
    return small == nullptr ? 0 : (Int128{archive_.best_within(n)->score} - small->score) * one * 14 / 10 / n;
  }

  /// The best outlines of the last rungs are carried up. If there is work for more, some climbs start afresh.
  void climb_outlines(Vertex n, std::uint64_t end) {
    const Int128 price = price_of_a_vertex(n);
    const BestWord best_word = [&](Vertex most) {
      const Archive::Entry* const entry = archive_.best_within(most);
      return entry == nullptr ? nullptr : &entry->word;
    };
    // A stretch has its price too, since needless ones would soak up the changes.
    const auto fitness = [&](Outline& outline) {
      spent_ += n / 128;
      const Fitness gross = fitness_of(outline.word(best_word), price);
      return gross ? Fitness(*gross - price * n * outline.stretch_count() / 4000) : gross;
    };
    const auto rated = [&](Outline outline) {
      const Fitness own = fitness(outline);
      return Rated<Outline>{std::move(outline), own};
    };
    const auto best_of = [&](std::uint64_t count, const auto& make) {
      Rated<Outline> best = rated(make());
      for (; count > 0 && has_work(end); --count) best.keep_better(rated(make()));
      return best;
    };
    const auto fresh = [&] { return Outline(language_, n, random_); };
    const auto tall = [&] { return Outline::tall(language_, n, random_); };
    const auto carried = [&] {
      auto lower = outlines_.upper_bound(n);
      for (Vertex steps = random_.percent(50) ? 1 : random_.between(1, 5);
           steps > 0 && lower != outlines_.begin(); --steps)
        --lower;
      return lower == outlines_.end() || lower->first > n ? fresh() : lower->second.scaled(n, random_);
    };
    const std::uint64_t graphs = work_until(end) / (n + work_of_a_graph);
    Rated<Outline> best = best_of(std::min<std::uint64_t>(graphs / 20, 20), tall);
    best.keep_better(best_of(std::min<std::uint64_t>(graphs / 8, 60), carried));
    best.keep_better(best_of(graphs / 20, fresh));
    for (std::uint64_t round = graphs / 3000 + (graphs < 600 ? 1 : 2); round > 0 && has_work(end); --round) {
      const Rated<Outline> start = round % 2 == 1   ? best
                                   : round % 4 == 2 ? best_of(20, tall)
                                                    : best_of(300, fresh);
      best.keep_better(anneal(start, spent_ + work_until(end) / round, price * n / 60,
                              [&](Outline& outline) { return outline.change(random_), fitness(outline); }));
    }
    outlines_.insert_or_assign(n, best.state);
  }

  /// Returns the best state on the way. `step` changes a state, and rates it.
  template <class State, class Step>
  Rated<State> anneal(Rated<State> current, std::uint64_t end, Int128 least_unit, const Step& step) {
    Rated<State> best = current;
    Thermostat thermostat;
    for (const std::uint64_t start = spent_; has_work(end);) {
      const std::uint64_t cooled = 1000 * (spent_ - start) / (end - start);
      Rated<State> next = current;
      next.fitness = step(next.state);
      if (!next.fitness ||
          (next.fitness < current.fitness &&
           !thermostat.accepts(current.fitness.value_or(0) - *next.fitness, least_unit, cooled, random_)))
        continue;
      current = std::move(next);
      if (current.fitness >= best.fitness) best = current;
    }
    return best;
  }

  const Climb& climb_;
  const Scorer& scorer_;
  const Language language_;
  Random random_;
  std::uint64_t spent_ = 0;
  Archive archive_;
  std::vector<std::pair<std::uint64_t, Score>> recent_{4096};  ///< By the hashes of their words.
  std::map<Vertex, Outline> outlines_;                         ///< The best of each rung.
};

}  // namespace

void require_possible(const Climb& climb) {
  require_takes(climb.family, climb.k);
  if (climb.n < climb.family.min_vertices || climb.n > max_vertices)
    throw InputError(fmt::format("the family {} has from {} to {} vertices, not {}", climb.family.name,
                                 climb.family.min_vertices, max_vertices, climb.n));
}

void climb(const Climb& climb, const Scorer& scorer) {
  require_possible(climb);
  Climber(climb, scorer).run();
}

}  // namespace outerdraw::properties
