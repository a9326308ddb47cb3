// A container: items grouped by a small integer key, in linear time.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace outerdraw {

template <class Item>
class Buckets {
 public:
  /// `produce(add)` calls add(key, item) for each item. It runs twice; buckets keep its order.
  template <class Producer>
  Buckets(std::size_t key_count, const Producer& produce) : starts_(key_count + 2) {
    produce([&](std::size_t key, const Item&) { ++starts_[key + 2]; });
    for (std::size_t key = 2; key < starts_.size(); ++key) starts_[key] += starts_[key - 1];
    items_.resize(starts_.back());
    produce([&](std::size_t key, const Item& item) { items_[starts_[key + 1]++] = item; });
  }

  std::span<Item> operator[](std::size_t key) {
    return {items_.data() + starts_[key], starts_[key + 1] - starts_[key]};
  }
  std::span<const Item> operator[](std::size_t key) const {
    return {items_.data() + starts_[key], starts_[key + 1] - starts_[key]};
  }
  /// All items, by key.
  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  [[nodiscard]] std::vector<Item> release() && { return std::move(items_); }
  /// The index in items() at which a bucket begins; start(key_count) is the end.
  [[nodiscard]] std::uint32_t start(std::size_t key) const { return starts_[key]; }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<Item> items_;
};

}  // namespace outerdraw
