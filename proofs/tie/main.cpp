// outerdraw-tie SUBJECT PROGRAM, where the program is outerdraw-coq. CMakeLists.txt lists the subjects.
#include <cstdio>

#include "proofs/tie/tie.hpp"

int main(int argc, char** argv) {
  using namespace outerdraw::properties;
  try {
    const std::vector<std::string> words(argv + 1, argv + argc);
    if (words.size() != 2) throw std::runtime_error("usage: outerdraw-tie SUBJECT PROGRAM");
    const outerdraw::system::Supervision supervision;
    if (words[0] == "refutations") {
      compare_refutations(words[1]);
    } else if (words[0] == "rejections") {
      compare_rejections(words[1]);
    } else if (words[0] == "certificates") {
      prove_drawings(words[1]);
    } else if (words[0] == "forgeries") {
      compare_certified_verdicts(words[1]);
    } else if (words[0].ends_with("verdicts")) {
      compare_verdicts(words[1], words[0] == "strict-verdicts");
    } else {
      compare_coordinates(words[1], words[0]);
    }
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "outerdraw-tie: %s\n", error.what());
    return 1;
  }
}
