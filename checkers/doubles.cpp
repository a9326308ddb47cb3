#include "checkers/doubles.hpp"

#include <fmt/ranges.h>

#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

Rational power_of_two(std::int64_t exponent) {
  const Rational power(Integer(1) << static_cast<unsigned>(std::abs(exponent)));
  return exponent < 0 ? 1 / power : power;
}

// A double has 53 binary digits, of which the last is worth at least 2^-1074.
Rational nearest_double(const Rational& number) {
  if (number == 0) return number;
  const Rational size = abs(number);
  std::int64_t exponent =
      static_cast<std::int64_t>(msb(numerator(size))) - static_cast<std::int64_t>(msb(denominator(size)));
  if (size < power_of_two(exponent)) --exponent;
  const Rational unit = power_of_two(std::max<std::int64_t>(exponent - 52, -1074));
  const Rational halfway = number / unit + Rational(1, 2);
  Integer units = round_down(halfway);
  if (denominator(halfway) == 1 && units % 2 != 0) --units;
  if (exponent >= 1023 && abs(units * unit) >= power_of_two(1024))
    throw InputError("a coordinate is too large for a double");
  return units * unit;
}

}  // namespace

Coordinates as_doubles(const Coordinates& coordinates) {
  Coordinates rounded;
  with_points(coordinates, [&](const auto& points) {
    for (Vertex v = 0; v < points.size(); ++v)
      ExactPoints::store(rounded, v, {nearest_double(points[v].x), nearest_double(points[v].y)});
  });
  return rounded;
}

std::optional<std::string> doubt_on_doubles(const Document& drawing, const Report& report,
                                            CheckOptions options) try {
  if (!drawing.coordinates || drawing.coordinates->is_machine()) return std::nullopt;
  // No program prints a double as a fraction, and few with more than numpy's 19 digits.
  const auto could_be_printed = [](const std::string& text) {
    const std::size_t first = text.find_first_not_of("-0."), last = text.find_last_not_of("0.");
    return text.find('/') == std::string::npos && (first == std::string::npos || last - first <= 19);
  };
  for (Vertex v = 0; v < drawing.coordinates->size(); ++v) {
    if (!could_be_printed(drawing.coordinates->x(v)) || !could_be_printed(drawing.coordinates->y(v)))
      return std::nullopt;
  }
  Document rounded = drawing;
  rounded.coordinates = as_doubles(*drawing.coordinates);
  Properties required;
  std::ranges::transform(report.verdicts, std::back_inserter(required), &Verdict::property);
  options.counts_crossings = false;
  std::vector<std::string> changes;
  const Report of_doubles = check(rounded, required, options);
  for (const Verdict& other : of_doubles.verdicts) {
    if (std::ranges::find(report.verdicts, other.property, &Verdict::property)->holds != other.holds)
      changes.push_back(fmt::format("{} {}", property_name(other.property), other.holds ? "holds" : "fails"));
  }
  if (changes.empty()) return std::nullopt;
  return fmt::format(
      "the numbers are judged as the decimals that they are; with --doubles, which reads each as the nearest "
      "double, {}",
      fmt::join(changes, " and "));
} catch (const InputError&) {
  return std::nullopt;  // They are no doubles.
}

}  // namespace outerdraw::checkers
