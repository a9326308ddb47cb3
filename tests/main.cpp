// Catch2's runner, which is slow to compile, so it is compiled once.
#define CATCH_CONFIG_RUNNER
#include "tests/catch.hpp"
#include "tests/claims.hpp"

int main(int argc, char** argv) {
  const std::vector<const char*> words = outerdraw::tests::with_claims_registered({argv, argv + argc});
  return Catch::Session().run(argc, words.data());
}
