// The closed regions of T2 and S2, as templates that the proofs instantiate too. Each is given row
// by row: a slope of 1/a means a columns for each row. Points are relative to the lower end of σ.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw::checkers {

/// The largest a and b. It keeps the products below within 128 bits for machine coordinates.
inline constexpr std::int64_t max_parameter = std::int64_t{1} << 60;

/// T2: above σ, between the half-lines of slope 1/a from u and 1/b from v.
template <class Number>
auto in_top_region(const BasicPoint<Number>& p, const BasicPoint<Number>& sigma, const Number& a,
                   const Number& b) {
  return p.y >= 0 && p.x >= a * p.y &&
         ((p.y <= sigma.y && p.x * sigma.y <= sigma.x * p.y) ||
          (p.y >= sigma.y && p.x - sigma.x <= b * (p.y - sigma.y)));
}

/// S2: right of σ, between the half-lines of slope 1/a from u and 1/b from v.
template <class Number>
auto in_side_region(const BasicPoint<Number>& p, const BasicPoint<Number>& sigma, const Number& a,
                    const Number& b) {
  return p.y >= 0 && p.x <= b * p.y &&
         ((p.y <= sigma.y && p.x * sigma.y >= sigma.x * p.y) ||
          (p.y >= sigma.y && p.x - sigma.x >= a * (p.y - sigma.y)));
}

}  // namespace outerdraw::checkers
