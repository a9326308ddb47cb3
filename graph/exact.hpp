// Exact numbers, and the way to run one piece of code on either kind of coordinates.
#pragma once

#include <boost/multiprecision/gmp.hpp>
#include <outerdraw/graph.hpp>

namespace outerdraw {

// Expression templates are off, so that `auto` never holds a dangling expression.
using Integer = boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;
using Rational =
    boost::multiprecision::number<boost::multiprecision::gmp_rational, boost::multiprecision::et_off>;

inline constexpr std::size_t max_number_length = 1'000'000;
inline constexpr int max_exponent = 1000;

/// Reads -12, 3.25, 1e-3 or 22/7. Throws InputError on anything else.
Rational parse_number(std::string_view text);
/// An integer, else a finite decimal, else p/q.
std::string number_text(const Rational& number);
Integer round_down(const Rational& number);

struct ExactPoints {
  std::vector<BasicPoint<Rational>> points;

  static const ExactPoints& of(const Coordinates& coordinates) { return *coordinates.exact_; }
  static void store(Coordinates& coordinates, Vertex vertex, BasicPoint<Rational> point);
  /// The same points held as rationals, however small they are.
  static Coordinates promoted(const Coordinates& coordinates);
};

/// Calls `function` with the points, as machine integers or as rationals.
template <class Function>
auto with_points(const Coordinates& coordinates, const Function& function) {
  return coordinates.is_machine() ? function(coordinates.points())
                                  : function(ExactPoints::of(coordinates).points);
}

/// The smallest and the largest coordinates. Both are the origin if there is no point.
struct Bounds {
  BasicPoint<Rational> low;
  BasicPoint<Rational> high;
  [[nodiscard]] Rational width() const { return high.x - low.x + 1; }
  [[nodiscard]] Rational height() const { return high.y - low.y + 1; }
};
Bounds bounds(const Coordinates& coordinates);

}  // namespace outerdraw
