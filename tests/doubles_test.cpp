// Coordinates that are read as doubles, against the compiler's own reading of the same decimals.
#include "checkers/doubles.hpp"

#include <limits>

#include "graph/exact.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

Coordinates one_point(const std::string& x, const std::string& y) {
  Coordinates point;
  point.set(0, x, y);
  return point;
}

/// Vertex 2 is inside the edge 1-3 as a decimal, and beside it as a double. Vertex 0 is out of the way.
std::string doubt_with_first_point(const std::string& x, const std::string& y,
                                   Property property = Property::planar) {
  Document drawing = embedded({4, {{1, 3}}});
  Coordinates points = one_point(x, y);
  points.set(1, "0", "0");
  points.set(2, "0.1", "0.3");
  points.set(3, "0.3", "0.9");
  drawing.coordinates = points;
  return checkers::doubt_on_doubles(drawing, check(drawing, {property}), {}).value_or("");
}

}  // namespace

TEST_CASE("a number becomes the nearest double, and of two the even one", "[checkers]") {
  using Limits = std::numeric_limits<double>;
  const std::vector<std::pair<std::string, double>> examples{{"0", 0},
                                                             {"0.1", 0.1},
                                                             {"-0.3", -0.3},
                                                             {"1/3", 1.0 / 3},
                                                             {"5/7", 5.0 / 7},
                                                             {"1e23", 1e23},
                                                             {"9007199254740991", 0x1p53 - 1},
                                                             {"9007199254740993", 0x1p53},
                                                             {"9007199254740995", 0x1p53 + 4},
                                                             {"-9007199254740993", -0x1p53},
                                                             {"-9007199254740995", -0x1p53 - 4},
                                                             {"2e-324", 0},
                                                             {"3e-324", Limits::denorm_min()},
                                                             {"1.7976931348623158e308", Limits::max()}};
  for (const auto& [text, value] : examples) {
    INFO(text);
    const Coordinates rounded = checkers::as_doubles(one_point(text, text));
    const std::string exact = Rational(value).str();
    const Coordinates expected = one_point(exact, exact);
    CHECK(rounded.size() == 1);
    CHECK(rounded.x(0) == expected.x(0));
    CHECK(rounded.y(0) == expected.y(0));
  }
  for (const std::string text : {"1.7976931348623159e308", "-2e308"})
    expect_part(refusal([&] { checkers::as_doubles(one_point("0", text)); }), "too large for a double");
}

TEST_CASE("a verdict is in doubt if it depends on numbers that may be printed doubles", "[checkers]") {
  for (const std::string printed : {"5", "-1.234567890123456789", "-0.0001234567890123456789", "1e30"})
    expect_part(doubt_with_first_point(printed, printed), "planar holds");
  CHECK(doubt_with_first_point("5", "7", Property::grid).empty());
  for (const std::string other : {"1/3", "1.2345678901234567891", "1e400"}) {
    INFO(other);
    CHECK(doubt_with_first_point(other, "7").empty());
    CHECK(doubt_with_first_point("7", other).empty());
  }
}

}  // namespace outerdraw::tests
