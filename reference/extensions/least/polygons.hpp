// The strictly convex polygons in a box. Most chains of left turns do not close, so the search gains much by
// knowing those that do.
#pragma once

#include <unordered_map>
#include <utility>

#include "reference/extensions/least/grid.hpp"

namespace outerdraw::reference {

template <std::size_t Words>
class PolygonCatalogue {
 public:
  using Set = Cells<Words>;
  /// Polygons by their numbers.
  struct Page {
    std::uint32_t begin;
    std::uint32_t end;
  };

  /// `work` counts its steps.
  PolygonCatalogue(const SmallGrid<Words>& grid, std::int64_t& work) : grid_(grid), work_(work) {}

  /// The k-gons on the left of the side from a to b, with at most so many points inside. Their corners are
  /// listed from the one after b. Nothing if they are too many. For one k, `most_inside` is always the same.
  std::optional<Page> on_side(std::uint32_t k, Cell a, Cell b, std::uint32_t most_inside) {
    const auto [entry, is_new] = pages_.try_emplace(k << 20U | a << 10U | b);
    const auto begin = static_cast<std::uint32_t>(polygons_.size());
    if (is_new && add_all({k, most_inside, a, Set::only(b), grid_.left(a, b) | Set::only(b), false}))
      entry->second = Page{begin, static_cast<std::uint32_t>(polygons_.size())};
    return entry->second;
  }

  /// The k-gons none of whose corners can be pulled in, by rising number of points inside. Each k-gon
  /// contains one.
  std::optional<Page> tight(std::uint32_t k, std::uint32_t most_inside) {
    const auto [entry, is_new] = pages_.try_emplace(k << 20U);
    if (!is_new) return entry->second;
    const auto begin = static_cast<std::uint32_t>(polygons_.size());
    for (Set later = grid_.all(); !later.is_empty();) {
      const Cell first = later.take_first();
      if (!add_all({k, most_inside, first, later, later, true})) return std::nullopt;
    }
    std::ranges::stable_sort(polygons_.begin() + begin, polygons_.end(), {},
                             [](const Polygon& each) { return each.body.count(); });
    return entry->second = Page{begin, static_cast<std::uint32_t>(polygons_.size())};
  }

  /// The points inside, and the listed corners.
  [[nodiscard]] const Set& body(std::uint32_t polygon) const { return polygons_[polygon].body; }
  [[nodiscard]] const std::uint16_t* corners(std::uint32_t polygon) const {
    return &corners_[polygons_[polygon].first_corner];
  }

 private:
  // A catalogue stays within about 32 MB, and a page within a million polygons.
  static constexpr std::size_t most_words = 4'000'000;
  static constexpr std::int64_t most_work_for_a_start = 6'000'000;

  struct Polygon {
    Set body;
    std::uint32_t first_corner;
  };
  struct Wish {
    std::uint32_t k;
    std::uint32_t most_inside;
    Cell first;
    Set seconds;
    Set allowed;
    bool is_tight;
  };
  /// A chain of left turns from the first corner to `last`.
  struct Chain {
    Cell last;
    Set within;   ///< Left of all its sides.
    Set onwards;  ///< The next corners that are yet to be tried.
  };

  /// Entry r * size + b has the corners that can follow b if r more are to come, whatever came before b.
  void find_closing_chains(const Wish& wish) {
    const Cell size = grid_.width() * grid_.height();
    closing_.assign(std::size_t{size} * (wish.k - 2), {});
    Set alive = wish.allowed;
    for (std::uint32_t more = 0; more < wish.k - 2; ++more) {
      const Set before = std::exchange(alive, {});
      before.for_each([&](Cell b) {
        Set& next = closing_[more * size + b];
        if (more == 0) {
          next = wish.allowed & grid_.left(wish.first, b);
        } else {
          (closing_[(more - 1) * size + b] & before).for_each([&](Cell c) {
            ++work_;
            if (!(closing_[(more - 1) * size + c] & grid_.left(b, c)).is_empty()) next.add(c);
          });
        }
        if (!next.is_empty()) alive.add(b);
      });
    }
  }

  [[nodiscard]] bool is_tight(Cell before, Cell at, Cell after) const {
    return (grid_.left(after, before) - grid_.left(at, before) - grid_.left(after, at)).count() == 1;
  }

  bool add_all(const Wish& wish) {
    const auto is_full = [&] { return polygons_.size() * (Words + 1) + corners_.size() / 4 > most_words; };
    if (is_full()) return false;
    find_closing_chains(wish);
    const Cell a = wish.first;
    const std::int64_t limit = work_ + most_work_for_a_start;
    for (std::vector<Chain> chains{{a, grid_.all(), wish.seconds}}; !chains.empty(); work_ += 3) {
      if (work_ > limit || is_full()) return false;
      Chain& chain = chains.back();
      if (chain.onwards.is_empty()) {
        chains.pop_back();
        continue;
      }
      const Cell next = chain.onwards.take_first();
      if (wish.is_tight && chains.size() > 1 && !is_tight(chains[chains.size() - 2].last, chain.last, next))
        continue;
      const Set within = chain.within & grid_.left(chain.last, next);
      const Set inside = within & grid_.left(next, a);
      if (inside.count() > wish.most_inside) continue;
      if (const std::size_t missing = wish.k - 1 - chains.size(); missing > 0) {
        chains.push_back(
            {next, within, within & closing_[(missing - 1) * grid_.width() * grid_.height() + next]});
      } else if (!wish.is_tight || (is_tight(chain.last, next, a) && is_tight(next, a, chains[1].last))) {
        Polygon& polygon =
            polygons_.emplace_back(Polygon{inside, static_cast<std::uint32_t>(corners_.size())});
        for (std::size_t i = wish.is_tight ? 0 : 2; i <= chains.size(); ++i) {
          const Cell corner = i < chains.size() ? chains[i].last : next;
          polygon.body.add(corner);
          corners_.push_back(static_cast<std::uint16_t>(corner));
        }
      }
    }
    return true;
  }

  const SmallGrid<Words>& grid_;
  std::int64_t& work_;
  std::unordered_map<std::uint32_t, std::optional<Page>> pages_{};
  std::vector<Polygon> polygons_{};
  std::vector<std::uint16_t> corners_{};
  std::vector<Set> closing_{};
};

}  // namespace outerdraw::reference
