#include "proofs/z3/prover.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace outerdraw::proofs {

z3::check_result Prover::solve(const Term& formula, std::string& model) {
  z3::goal goal(context_);
  goal.add(formula);
  const bool is_real = z3::probe(context_, "is-qfnra")(goal) != 0;
  z3::solver solver = is_real ? z3::tactic(context_, "qfnra-nlsat").mk_solver() : z3::solver(context_);
  solver.set("timeout", timeout_ms);
  solver.add(formula);
  const z3::check_result result = solver.check();
  if (result != z3::sat) return result;
  const z3::model values = solver.get_model();
  for (unsigned i = 0; i < values.num_consts(); ++i) {
    model += fmt::format("{}{} = {}", i == 0 ? "" : ", ", values.get_const_decl(i).name().str(),
                         values.get_const_interp(values.get_const_decl(i)).to_string());
  }
  return result;
}

void Prover::prove(const std::string& name, const Term& hypotheses, const Term& claim) {
  std::string model;
  if (solve(hypotheses, model) != z3::sat)
    return record(name, false, "the hypotheses are not shown satisfiable");
  model.clear();
  const z3::check_result result = solve(hypotheses && !claim, model);
  record(name, result == z3::unsat, result == z3::unknown ? "unknown" : model);
}

void Prover::refute(const std::string& name, const Term& hypotheses, const Term& claim) {
  std::string model;
  const bool is_refuted = solve(hypotheses && !claim, model) == z3::sat;
  record("refuted: " + name, is_refuted, model);
}

void Prover::record(const std::string& name, bool passed, const std::string& detail) {
  ++(passed ? passed_ : failed_);
  if (is_quiet) return;
  fmt::print("{}  {}{}\n", passed ? "ok  " : "FAIL", name, detail.empty() ? "" : "  [" + detail + "]");
  std::fflush(stdout);
}

}  // namespace outerdraw::proofs
