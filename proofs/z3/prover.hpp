// Obligations for Z3. The terms come from the production templates, instantiated with z3::expr.
#pragma once

#include <z3++.h>

#include <outerdraw/graph.hpp>

namespace outerdraw::proofs {

using Term = z3::expr;
using Place = BasicPoint<Term>;

class Prover {
 public:
  Term real(const std::string& name) { return context_.real_const(name.c_str()); }
  Term integer(const std::string& name) { return context_.int_const(name.c_str()); }
  Place place(const std::string& name) { return {real(name + ".x"), real(name + ".y")}; }
  Term number(std::int64_t value) { return context_.real_val(value); }
  Place at(std::int64_t x, std::int64_t y) { return {number(x), number(y)}; }
  Term truth() { return context_.bool_val(true); }

  /// Passes if and only if the hypotheses are satisfiable and imply the claim.
  void prove(const std::string& name, const Term& hypotheses, const Term& claim);
  /// Passes if and only if Z3 finds values that meet the hypotheses and break the claim.
  void refute(const std::string& name, const Term& hypotheses, const Term& claim);
  void record(const std::string& name, bool passed, const std::string& detail = {});

  [[nodiscard]] int passed() const { return passed_; }
  [[nodiscard]] int failed() const { return failed_; }
  bool is_quiet = false;
  unsigned timeout_ms = 20'000;

 private:
  z3::check_result solve(const Term& formula, std::string& model);

  z3::context context_;
  int passed_ = 0;
  int failed_ = 0;
};

inline Place operator+(const Place& p, const Place& q) { return {p.x + q.x, p.y + q.y}; }
inline Place operator-(const Place& p, const Place& q) { return {p.x - q.x, p.y - q.y}; }
inline Term same(const Place& p, const Place& q) { return p.x == q.x && p.y == q.y; }
/// The point a part of the way from p to q.
inline Place along(const Place& p, const Place& q, const Term& part) {
  return {p.x + part * (q.x - p.x), p.y + part * (q.y - p.y)};
}
inline Term within(const Term& low, const Term& value, const Term& high) {
  return low <= value && value <= high;
}
inline Term is_part(const Term& value) { return value >= 0 && value <= 1; }

/// Proofs run over the reals, which Z3 decides. These say as much of "is an integer" as they need,
/// and every integer satisfies them.
inline Term whole_from(const Term& value, const Term& low) {
  return value == low || value == low + 1 || value == low + 2 || value >= low + 3;
}
inline Term differ(const Term& one, const Term& other) { return one <= other - 1 || one >= other + 1; }

void prove_delta(Prover& z);
void prove_theorem2(Prover& z);
void prove_theorem12(Prover& z);
void prove_theorem15(Prover& z);
void prove_kernel(Prover& z);

}  // namespace outerdraw::proofs
