#include "graph/exact.hpp"

#include <fmt/format.h>

#include <charconv>

#include "graph/basics.hpp"

namespace outerdraw {
namespace {

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take(std::string_view& text, std::string_view any_of) {
  if (text.empty() || any_of.find(text.front()) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

int take_sign(std::string_view& text) {
  if (take(text, "-")) return -1;
  take(text, "+");
  return 1;
}

Integer decimal(const std::string& digits) {
  Integer value;
  mpz_set_str(value.backend().data(), digits.c_str(), 10);  // Boost would read 010 as octal.
  return value;
}

Integer power_of_ten(std::size_t exponent) { return pow(Integer(10), static_cast<unsigned>(exponent)); }

std::optional<std::int64_t> machine_integer(std::string_view text) {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool fits =
      error == std::errc{} && value >= -max_machine_coordinate && value <= max_machine_coordinate;
  return fits && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

Rational from_hexadecimal(const std::string& text) {
  Rational number;
  auto* const raw = &number.backend().data()[0];
  if (mpq_set_str(raw, text.c_str(), 16) != 0 || mpz_sgn(mpq_denref(raw)) == 0)
    throw InputError(quoted_for_message(text) + " is not a hexadecimal fraction");
  mpq_canonicalize(raw);
  return number;
}

template <class Number>
void put(std::vector<BasicPoint<Number>>& points, Vertex vertex, BasicPoint<Number> point) {
  require_vertex(vertex, max_vertices);
  if (points.size() <= vertex) points.resize(std::size_t{vertex} + 1);
  points[vertex] = std::move(point);
}

bool fits_machine(const Rational& number) {
  return denominator(number) == 1 && abs(number) <= max_machine_coordinate;
}

}  // namespace

Rational parse_number(std::string_view text) {
  const auto refusal = [text](const std::string& why) {
    return InputError(quoted_for_message(text) + ' ' + why);
  };
  if (text.size() > max_number_length)
    throw refusal(fmt::format("exceeds the limit of {} digits", max_number_length));
  std::string_view rest = text;
  const int sign = take_sign(rest);
  std::string digits(take_digits(rest));
  if (!digits.empty() && take(rest, "/")) {
    const std::string divisor(take_digits(rest));
    if (divisor.empty() || !rest.empty() || decimal(divisor) == 0) throw refusal("is not a fraction");
    return sign * Rational(decimal(digits)) / Rational(decimal(divisor));
  }
  const std::string_view fraction = take(rest, ".") ? take_digits(rest) : std::string_view();
  digits += fraction;
  auto scale = -static_cast<std::int64_t>(fraction.size());
  if (take(rest, "eE")) {
    const std::int64_t exponent_sign = take_sign(rest);
    const std::string_view exponent = take_digits(rest);
    if (exponent.empty()) throw refusal("is not a number");
    const std::int64_t size = machine_integer(exponent).value_or(max_exponent + 1);
    if (size > max_exponent) throw refusal(fmt::format("has an exponent past the limit of {}", max_exponent));
    scale += exponent_sign * size;
  }
  if (digits.empty() || !rest.empty()) throw refusal("is not a number");
  const Rational value(sign * decimal(digits));
  const Rational factor(power_of_ten(static_cast<std::size_t>(std::abs(scale))));
  return scale < 0 ? value / factor : value * factor;
}

std::string number_text(const Rational& number) {
  if (denominator(number) == 1) return numerator(number).str();
  Integer rest = denominator(number);
  std::size_t places = 0;
  for (const int prime : {2, 5}) {
    places = std::max<std::size_t>(
        places, mpz_remove(rest.backend().data(), rest.backend().data(), Integer(prime).backend().data()));
  }
  if (rest != 1) return number.str();
  std::string digits = (abs(numerator(number)) * power_of_ten(places) / denominator(number)).str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, ".");
  return number < 0 ? '-' + digits : digits;
}

Integer round_down(const Rational& number) {
  const Integer truncated = numerator(number) / denominator(number);
  return Rational(truncated) > number ? truncated - 1 : truncated;
}

Coordinates ExactPoints::promoted(const Coordinates& coordinates) {
  if (!coordinates.is_machine()) return coordinates;
  Coordinates result;
  result.exact_ = std::make_shared<ExactPoints>();
  result.exact_->points.reserve(coordinates.size());
  for (const auto [x, y] : coordinates.points_) result.exact_->points.push_back({Rational(x), Rational(y)});
  return result;
}

Coordinates::Coordinates(std::vector<Point> points) : points_(std::move(points)) {
  const auto too_large = [](Point p) {
    return std::max(p.x, p.y) > max_machine_coordinate || std::min(p.x, p.y) < -max_machine_coordinate;
  };
  if (std::ranges::any_of(points_, too_large)) *this = ExactPoints::promoted(*this);
}

void ExactPoints::store(Coordinates& coordinates, Vertex vertex, BasicPoint<Rational> point) {
  if (coordinates.is_machine() && fits_machine(point.x) && fits_machine(point.y)) {
    return put(
        coordinates.points_, vertex,
        Point{numerator(point.x).convert_to<std::int64_t>(), numerator(point.y).convert_to<std::int64_t>()});
  }
  if (coordinates.is_machine()) coordinates = promoted(coordinates);
  std::shared_ptr<ExactPoints>& exact = coordinates.exact_;
  if (exact.use_count() > 1)
    exact = std::make_shared<ExactPoints>(*exact);  // Copies share until one changes.
  put(exact->points, vertex, std::move(point));
}

void Coordinates::set(Vertex vertex, std::string_view x, std::string_view y) {
  if (is_machine()) {
    const auto small_x = machine_integer(x);
    const auto small_y = machine_integer(y);
    if (small_x && small_y) return put(points_, vertex, Point{*small_x, *small_y});
  }
  ExactPoints::store(*this, vertex, {parse_number(x), parse_number(y)});
}

void Coordinates::set_hexadecimal(Vertex vertex, const std::string& x, const std::string& y) {
  ExactPoints::store(*this, vertex, {from_hexadecimal(x), from_hexadecimal(y)});
}

std::size_t Coordinates::size() const { return is_machine() ? points_.size() : exact_->points.size(); }

std::string Coordinates::x(Vertex vertex) const {
  require_vertex(vertex, size());
  return is_machine() ? std::to_string(points_[vertex].x) : number_text(exact_->points[vertex].x);
}

std::string Coordinates::y(Vertex vertex) const {
  require_vertex(vertex, size());
  return is_machine() ? std::to_string(points_[vertex].y) : number_text(exact_->points[vertex].y);
}

const std::vector<Point>& Coordinates::points() const {
  if (!is_machine()) throw std::logic_error("these coordinates are not machine integers");
  return points_;
}

Bounds bounds(const Coordinates& coordinates) {
  return with_points(coordinates, [](const auto& points) {
    if (points.empty()) return Bounds{};
    auto low = points.front();
    auto high = points.front();
    for (const auto& [x, y] : points) {
      if (x < low.x) low.x = x;
      if (y < low.y) low.y = y;
      if (x > high.x) high.x = x;
      if (y > high.y) high.y = y;
    }
    return Bounds{{Rational(low.x), Rational(low.y)}, {Rational(high.x), Rational(high.y)}};
  });
}

Extent extent(const Coordinates& coordinates) {
  if (coordinates.size() == 0) return {"0", "0", "0"};
  const Bounds box = bounds(coordinates);
  return {number_text(box.width()), number_text(box.height()), number_text(box.width() * box.height())};
}

}  // namespace outerdraw
