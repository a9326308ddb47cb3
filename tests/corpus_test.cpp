// The fuzz targets on their committed corpora, without a fuzzer, and what the harness takes for the same
// message.
#include <filesystem>
#include <fstream>

#include "fuzz/targets.hpp"
#include "properties/fuzzing/forked.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {

TEST_CASE("every input of every corpus passes its target", "[corpus]") {
  const std::filesystem::path corpus = OUTERDRAW_CORPUS;
  CHECK(std::distance(std::filesystem::directory_iterator(corpus), {}) ==
        std::ssize(properties::fuzz_targets()));
  for (const properties::FuzzTarget& target : properties::fuzz_targets()) {
    const properties::Trial trial = target.trial(Erratum::repaired);
    properties::Tally tally;
    for (const auto& entry : std::filesystem::directory_iterator(corpus / target.name)) {
      INFO(entry.path());
      std::ifstream file(entry.path(), std::ios::binary);
      const std::string bytes(std::istreambuf_iterator<char>(file), {});
      if (target.read) {
        CHECK(target.read(bytes) == "");
      } else if (const properties::Breaches failures = trial.run(target.decode(bytes), tally);
                 !failures.empty()) {
        FAIL(failures.front().message());
      }
    }
    INFO(target.name);
    CHECK((target.read || tally.checks() > 0));
  }
}

TEST_CASE("messages are told apart by their words, and not by their numbers", "[corpus]") {
  using properties::words_of;
  CHECK(words_of("vertex 3 at (-1, 2.5e3) meets v12, 0x7f") == words_of("vertex 41 at (0, 7) meets v2, 0xa"));
  CHECK(words_of("the face 1 2 3 is flat") == words_of("the face 1 2 3 4 is flat"));
  CHECK(words_of("P1 fails at 3") != words_of("P4 fails at 3"));
  CHECK(words_of("3 is left of 4") != words_of("3 is right of 4"));
}

}  // namespace outerdraw::tests
