// Pacing: the chain of the largest subgraphs waits now and then, until those that it has left
// behind on either side have become narrow.
#pragma once

#include "outline.hpp"

namespace outerdraw::reference {

class Pacer {
 public:
  /// Where one level of the chain goes.
  struct Stop {
    std::size_t row = 0;
    bool has_waited = false;
    std::uint32_t left = 0;  ///< The widest rows beside the columns that it kept while it waited.
    std::uint32_t right = 0;
  };
  struct Pace {
    Outline outline;
    std::vector<Stop> stops;
  };

  Pacer(Meter& meter, Row level);

  /// Waits wherever the width would exceed the target. The result may still exceed it.
  [[nodiscard]] Pace pace(std::size_t target) const;

  /// Writes the points of the shore, on y = 0, and of all beyond it, within the frame's columns.
  void place(const Pace& pace, const Frame& frame, std::vector<Point>& points) const;

 private:
  /// One level of the chain, cut at its largest side. The last one is not cut, and is all `left`.
  struct Link {
    Row left;
    Row right;
    Widths left_widths{};
    Widths right_widths{};
    [[nodiscard]] std::uint32_t size() const { return left_widths[0] + right_widths[0]; }
    void add_to(Widths& load, std::size_t row) const;
  };
  [[nodiscard]] std::vector<Stop> choose_rows(std::size_t target) const;

  const Sides& sides_;
  std::vector<Link> chain_;
};

}  // namespace outerdraw::reference
