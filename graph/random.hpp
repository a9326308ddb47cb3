// SplitMix64. The standard library's distributions differ between implementations; this does not.
// Never draw in two arguments of one call: GCC and Clang evaluate them in opposite orders.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace outerdraw {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}
  /// An independent generator for each index.
  Random(std::uint64_t seed, std::uint64_t index) : state_(Random(Random(seed).next() + index).next()) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15U;
    z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9U;
    z = (z ^ (z >> 27U)) * 0x94D049BB133111EBU;
    return z ^ (z >> 31U);
  }
  /// In 0..bound-1, with a bias below 2^-32.
  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(next() % bound); }
  std::uint32_t between(std::uint32_t low, std::uint32_t high) {
    return low + below(std::size_t{high} - low + 1);
  }
  bool percent(std::uint32_t chance) { return below(100) < chance; }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace outerdraw
