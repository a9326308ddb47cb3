// Whether a graph has a drawing within one box: a complete search, which can be put aside and taken up again.
#pragma once

#include <memory>

#include "reference/extensions/least/demands.hpp"

namespace outerdraw::reference {

class BoxSearch {
 public:
  /// The tables grow with the cube of the box.
  static constexpr std::int64_t most_points = 256;
  enum class Answer : std::uint8_t { open, fits, does_not_fit };

  /// The box has at least Demands::least_area() points.
  static std::unique_ptr<BoxSearch> make(const Demands& demands, std::int64_t width, std::int64_t height);
  virtual ~BoxSearch() = default;

  /// Goes on for about so much work, and takes what it has used from the budget.
  virtual Answer go_on(std::int64_t work, std::int64_t& budget) = 0;
  /// By position, once the answer is `fits`.
  [[nodiscard]] virtual std::vector<Point> drawing() const = 0;
};

}  // namespace outerdraw::reference
