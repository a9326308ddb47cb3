// outerdraw-proofs [GROUP]: runs all obligations, or those of one group.
#include <fmt/format.h>

#include "proofs/z3/prover.hpp"

namespace {

using namespace outerdraw::proofs;

/// The harness must itself fail what is false, empty or undecided.
void test_harness(Prover& z) {
  const auto fails = [&](const std::string& name, const auto& attempt) {
    Prover inner;
    inner.is_quiet = true;
    inner.timeout_ms = 300;
    attempt(inner, inner.integer("x"), inner.integer("y"), inner.integer("w"));
    z.record("the harness fails " + name, inner.failed() == 1 && inner.passed() == 0);
  };
  fails("a false claim",
        [](Prover& p, const Term& x, const Term&, const Term&) { p.prove("", x > 0, x > 1); });
  fails("contradictory hypotheses",
        [](Prover& p, const Term& x, const Term&, const Term&) { p.prove("", x > 0 && x < 0, x > 1); });
  fails("the refutation of a truth",
        [](Prover& p, const Term& x, const Term&, const Term&) { p.refute("", x > 1, x > 0); });
  fails("what Z3 cannot decide", [](Prover& p, const Term& x, const Term& y, const Term& w) {
    p.prove("", x > 0 && y > 0 && w > 0, x * x * x + y * y * y != w * w * w);
  });
}

int run(std::string_view wanted) {
  using Group = std::pair<std::string_view, void (*)(Prover&)>;
  int passed = 0;
  int failed = 0;
  for (const auto& [name, obligations] : {Group{"harness", test_harness},
                                          {"delta", prove_delta},
                                          {"theorem2", prove_theorem2},
                                          {"theorem12", prove_theorem12},
                                          {"theorem15", prove_theorem15},
                                          {"kernel", prove_kernel}}) {
    Prover z;
    if (wanted.empty() || wanted == name) obligations(z);
    passed += z.passed();
    failed += z.failed();
  }
  fmt::print("{} passed, {} failed\n", passed, failed);
  return passed > 0 && failed == 0 ? 0 : 1;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc > 1 ? argv[1] : "");
  } catch (const z3::exception& error) {
    std::fprintf(stderr, "Z3: %s\n", error.msg());
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
  }
  return 1;
}
