#include "reference/extensions/boxes/floorplan.hpp"

#include <algorithm>
#include <bit>

namespace outerdraw::reference {
namespace {

/// About 2 log2(width / height). A list keeps one size of each proportion.
int proportion(std::uint64_t width, std::uint64_t height) {
  return static_cast<int>(std::bit_width(width * width)) - static_cast<int>(std::bit_width(height * height));
}

}  // namespace

void Floorplan::offer(std::uint32_t first, const Part& part) {
  if (next() > first) {
    Part& last = parts_.back();
    if (part.height >= last.height) return;
    if (part.width == last.width ||
        proportion(part.width, part.height) == proportion(last.width, last.height)) {
      if (part.area() < last.area()) last = part;
      return;
    }
  }
  parts_.push_back(part);
}

Floorplan::Ways Floorplan::box(std::uint32_t width, std::uint32_t height, Content content) {
  parts_.push_back({width, height, Kind::box, content});
  return {next() - 1, next()};
}

Floorplan::Ways Floorplan::beside(Ways left, Ways right) {
  if (left.is_nothing() || right.is_nothing()) return left.is_nothing() ? right : left;
  const std::uint32_t first = next();
  for (std::uint32_t i = left.first, j = right.first; i < left.end && j < right.end;) {
    const Part a = parts_[i];
    const Part b = parts_[j];
    offer(first, {a.width + b.width, std::max(a.height, b.height), Kind::beside, {i, j}});
    ++(a.height >= b.height ? i : j);
  }
  return {first, next()};
}

Floorplan::Ways Floorplan::over(Ways top, Ways bottom) {
  if (top.is_nothing() || bottom.is_nothing()) return top.is_nothing() ? bottom : top;
  const std::uint32_t first = next();
  const auto next_width = [&](std::uint32_t i, Ways ways) {
    return i + 1 < ways.end ? parts_[i + 1].width : none;
  };
  for (std::uint32_t i = top.first, j = bottom.first; i < top.end && j < bottom.end;) {
    const Part a = parts_[i];
    const Part b = parts_[j];
    const std::uint32_t width = std::max(a.width, b.width);
    if (std::min(next_width(i, top), next_width(j, bottom)) > width)
      offer(first, {width, a.height + b.height, Kind::over, {i, j}});
    ++(next_width(i, top) <= next_width(j, bottom) ? i : j);
  }
  return {first, next()};
}

Floorplan::Ways Floorplan::turned(Ways ways, bool to_the_right) {
  const std::uint32_t first = next();
  for (std::uint32_t i = ways.end; i-- > ways.first;)
    parts_.push_back(
        {parts_[i].height, parts_[i].width, to_the_right ? Kind::to_the_right : Kind::to_the_left, {i, i}});
  return {first, next()};
}

Floorplan::Ways Floorplan::either(Ways one, Ways other) {
  if (one.is_nothing() || other.is_nothing()) return one.is_nothing() ? other : one;
  const std::uint32_t first = next();
  while (!one.is_nothing() || !other.is_nothing()) {
    const bool takes_one =
        other.is_nothing() || (!one.is_nothing() && parts_[one.first].width <= parts_[other.first].width);
    offer(first, Part(parts_[(takes_one ? one : other).first++]));
  }
  return {first, next()};
}

void Floorplan::carry_out(Ways ways, const std::function<void(Content, const Spot&)>& fill) const {
  const auto smallest =
      std::ranges::min_element(parts_.begin() + ways.first, parts_.begin() + ways.end, {}, &Part::area);
  std::vector<std::pair<const Part*, Spot>> open{{&*smallest, {.height = smallest->height}}};
  while (!open.empty()) {
    const auto [part, spot] = open.back();
    open.pop_back();
    if (part->kind == Kind::box) {
      if (part->content.first != none) fill(part->content, spot);
      continue;
    }
    const Part* const a = &parts_[part->content.first];
    const Part* const b = &parts_[part->content.second];
    const auto [origin, right, down, height] = spot;
    if (part->kind == Kind::beside) {
      open.insert(open.end(), {{a, spot}, {b, {spot.at(a->width, 0), right, down, height}}});
    } else if (part->kind == Kind::over) {
      open.insert(open.end(), {{a, {origin, right, down, a->height}},
                               {b, {spot.at(0, a->height), right, down, b->height}}});
    } else if (part->kind == Kind::to_the_right) {
      open.push_back({a, {spot.at(0, a->width - 1), {-down.x, -down.y}, right, a->height}});
    } else {
      open.push_back({a, {spot.at(a->height - 1, 0), down, {-right.x, -right.y}, a->height}});
    }
  }
}

}  // namespace outerdraw::reference
