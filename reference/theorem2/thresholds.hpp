// The thresholds of Theorem 2, as templates that Z3 instantiates too.
#pragma once

namespace outerdraw::reference {

/// value <= √n.
template <class Number>
auto within_root(const Number& value, const Number& n) {
  return value * value <= n;
}
/// value <= ⌈√n⌉, for a positive value.
template <class Number>
auto within_rounded_root(const Number& value, const Number& n) {
  return (value - 1) * (value - 1) < n;
}
/// Lemma 6's t <= 1 + √n.
template <class Number>
auto may_turn_at(const Number& t, const Number& n) {
  return within_root(t - 1, n);
}

}  // namespace outerdraw::reference
