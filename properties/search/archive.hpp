// The best words that a climb has seen, for each size.
#pragma once

#include <map>
#include <tuple>

#include "properties/generators/word.hpp"

namespace outerdraw::properties {

/// The words that no smaller one matches, about 32 for each doubling of the size.
class Archive {
 public:
  struct Entry {
    std::int64_t score;
    std::size_t edges;
    Word word;
  };

  [[nodiscard]] const Entry* best_within(Vertex n) const {
    const auto larger = entries_.upper_bound(n);
    return larger == entries_.begin() ? nullptr : &std::prev(larger)->second;
  }

  void offer(std::int64_t score, const Graph& graph, const Word& word) {
    const Vertex n = graph.vertex_count();
    const std::size_t edges = graph.edges().size();
    const Entry* const rival = best_within(n);
    if (rival != nullptr &&
        std::tuple(score, vertices_of(rival->word), rival->edges) <= std::tuple(rival->score, n, edges))
      return;
    const auto own = entries_.insert_or_assign(n, Entry{score, edges, word}).first;
    while (std::next(own) != entries_.end() && std::next(own)->second.score <= score)
      entries_.erase(std::next(own));
    const auto is_crowded = [&](auto middle) {
      return middle != entries_.begin() && middle != entries_.end() && std::next(middle) != entries_.end() &&
             std::next(middle)->first - std::prev(middle)->first < n / 46;
    };
    if (is_crowded(std::next(own))) entries_.erase(std::next(own));
    if (own != entries_.begin() && is_crowded(std::prev(own))) entries_.erase(std::prev(own));
  }

 private:
  std::map<Vertex, Entry> entries_;
};

}  // namespace outerdraw::properties
