// Looks ahead at the strictly convex faces of five or more corners, which have points inside and few places
// to go.
#pragma once

#include "reference/extensions/least/demands.hpp"
#include "reference/extensions/least/polygons.hpp"

namespace outerdraw::reference {

/// A partial drawing, as far as its faces need to know it.
template <std::size_t Words>
struct Scene {
  const std::vector<Cell>& at;  ///< By vertex; `none` if it is not placed.
  Cells<Words> free;
  Cells<Words> taken;
  const std::vector<Cells<Words>>& region;  ///< By vertex.
  std::span<Cells<Words>> choices;
};

template <std::size_t Words>
class LargeFaces {
 public:
  using Set = Cells<Words>;

  LargeFaces(const Demands& demands, const SmallGrid<Words>& grid, std::int64_t& work)
      : demands_(demands), catalogue_(grid, work), work_(work), spare_(grid.all().count() - demands.size) {
    for (const BoundedFace& face : demands.faces) {
      if (demands.points_inside(face.corners.size()) > 0) faces_.emplace_back(face.corners);
    }
    std::ranges::stable_sort(faces_, std::greater<>(), &Corners::size);
    for (const Corners corners : faces_) {
      outlooks_.push_back({.open = corners[0], .still_inside = demands.points_inside(corners.size())});
      spare_ -= outlooks_.back().still_inside;
    }
  }

  /// Vertex x has been placed, and its faces and edges cover so many more points.
  void push(Vertex x, const std::vector<Cell>& at, std::uint32_t covered) {
    marks_.push_back(shortlists_.size());
    for (const Corners corners : faces_) {
      Outlook& next = outlooks_.emplace_back(Outlook(outlooks_[outlooks_.size() - faces_.size()]));
      next.has_moved = std::ranges::find(corners, x) != corners.end();
      if (!next.has_moved) continue;
      const auto open = std::ranges::find(corners, none, [&](Vertex v) { return at[v]; });
      next.open = open == corners.end() ? none : *open;
      if (++next.placed > 2) next.still_inside -= std::min(next.still_inside, covered);
    }
  }
  void pop() {
    outlooks_.resize(outlooks_.size() - faces_.size());
    shortlists_.resize(marks_.back());
    marks_.pop_back();
  }

  /// Visits an open corner of each face, with the number of free points that the face is yet to cover.
  template <class Visit>
  void for_each_want(const Visit& visit) const {
    for (std::size_t i = outlooks_.size() - faces_.size(); i < outlooks_.size(); ++i) {
      if (outlooks_[i].open != none) visit(outlooks_[i].open, outlooks_[i].still_inside);
    }
  }

  /// Narrows the choices, and raises the wants. Returns a corner of a face that has no place left, or `none`.
  Vertex look_ahead(const Scene<Words>& scene) {
    bool is_largest_begun = true;
    for (std::size_t i = 0; i < faces_.size(); ++i) {
      Outlook& outlook = outlooks_[outlooks_.size() - faces_.size() + i];
      if (outlook.open == none) continue;
      if (outlook.placed < 2 && !has_room(faces_[i], outlook, scene)) return outlook.open;
      if (outlook.placed < 2) continue;
      // A long shortlist is worth its reading only for the face that is being drawn.
      const bool is_due =
          outlook.base == none ? is_largest_begun : outlook.has_moved || outlook.end - outlook.begin <= 20;
      if (is_due && !narrow(faces_[i], outlook, scene)) return outlook.open;
      is_largest_begun = false;
    }
    return none;
  }

 private:
  using Corners = std::span<const Vertex>;
  struct Outlook {
    Vertex open = none;  ///< A corner that is not placed.
    std::uint32_t still_inside = 0;
    std::uint32_t placed = 0;
    bool has_moved = false;
    std::uint32_t tight_passed = 0;  ///< So many of the tight polygons are known not to fit.
    std::uint32_t base = none;       ///< Once there is a shortlist, the start of the side that it stands on.
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
  };

  [[nodiscard]] std::uint32_t most_inside(std::uint32_t k) const {
    return spare_ + demands_.points_inside(k);
  }

  /// A face without a placed side still needs a tight polygon of free points in its region.
  bool has_room(Corners corners, Outlook& outlook, const Scene<Words>& scene) {
    const auto k = static_cast<std::uint32_t>(corners.size());
    const auto page = catalogue_.tight(k, most_inside(k));
    if (!page) return true;
    Set room = scene.free & scene.region[outlook.open];
    for (const Vertex v : corners) {
      if (scene.at[v] != none) room.add(scene.at[v]);
    }
    std::uint32_t polygon = page->begin + outlook.tight_passed;
    while (polygon < page->end && !(catalogue_.body(polygon) - room).is_empty()) ++polygon;
    work_ += (polygon - page->begin - outlook.tight_passed) / 4;
    if (polygon == page->end) return false;
    outlook.tight_passed = polygon - page->begin;
    outlook.still_inside = catalogue_.body(polygon).count() - k;
    return true;
  }

  /// Keeps the polygons on the face's first side that agree with the scene. A corner goes only where one has
  /// it.
  bool narrow(Corners corners, Outlook& outlook, const Scene<Words>& scene) {
    const auto k = static_cast<std::uint32_t>(corners.size());
    const bool is_new = outlook.base == none;
    if (is_new) {
      const auto cell = [&](std::uint32_t i) { return scene.at[corners[i % k]]; };
      std::uint32_t base = 0;
      while (cell(base) == none || cell(base + 1) == none) ++base;
      const auto page = catalogue_.on_side(k, cell(base), cell(base + 1), most_inside(k));
      if (!page) return true;
      std::tie(outlook.base, outlook.begin, outlook.end) = std::tie(base, page->begin, page->end);
    }
    const auto corner = [&](std::uint32_t i) { return corners[(outlook.base + 2 + i) % k]; };
    allowed_.clear();
    used_.assign(k - 2, {});
    Set others = scene.taken;
    for (std::uint32_t i = 0; i < k - 2; ++i) {
      const Cell cell = scene.at[corner(i)];
      allowed_.push_back(cell == none ? scene.choices[corner(i)] : Set::only(cell));
      if (cell != none) others -= allowed_.back();
    }
    const auto begin = static_cast<std::uint32_t>(shortlists_.size());
    std::uint32_t fewest_free = none;
    for (std::uint32_t entry = outlook.begin; entry < outlook.end; ++entry) {
      const std::uint32_t polygon = is_new ? entry : shortlists_[entry];
      if (!(catalogue_.body(polygon) & others).is_empty()) continue;
      const std::uint16_t* cells = catalogue_.corners(polygon);
      std::uint32_t i = 0;
      while (i < k - 2 && allowed_[i].has(cells[i])) ++i;
      if (i < k - 2) continue;
      for (i = 0; i < k - 2; ++i) used_[i].add(cells[i]);
      fewest_free = std::min(fewest_free, (catalogue_.body(polygon) & scene.free).count());
      shortlists_.push_back(polygon);
    }
    work_ += outlook.end - outlook.begin;
    if (fewest_free == none) return false;
    outlook.begin = begin;
    outlook.end = static_cast<std::uint32_t>(shortlists_.size());
    outlook.still_inside = fewest_free - (k - outlook.placed);
    for (std::uint32_t i = 0; i < k - 2; ++i) scene.choices[corner(i)] &= used_[i];
    return true;
  }

  const Demands& demands_;
  PolygonCatalogue<Words> catalogue_;
  std::int64_t& work_;
  std::uint32_t spare_;  ///< The points of the box that neither a vertex nor a face is known to need.
  std::vector<Corners> faces_{};     ///< The largest first.
  std::vector<Outlook> outlooks_{};  ///< For each number of placed vertices, one for each face.
  std::vector<std::uint32_t> shortlists_{};
  std::vector<std::size_t> marks_{};
  std::vector<Set> allowed_{};
  std::vector<Set> used_{};
};

}  // namespace outerdraw::reference
