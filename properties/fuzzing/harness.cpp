#include "properties/fuzzing/harness.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <fstream>
#include <outerdraw/formats.hpp>

#include "properties/fuzzing/fault.hpp"

namespace outerdraw::properties {
namespace {

Document as_tested(const FuzzInput& input) {
  return input.numbering == 0 ? input.given.document : shuffled(input.given.document.graph, input.numbering);
}

/// A link is written through, and a file is replaced only when the new one is complete.
void save_text(std::filesystem::path path, const std::string& text) {
  namespace fs = std::filesystem;
  const bool is_stream = fs::exists(path) && !fs::is_regular_file(path);
  for (int links = 0; !is_stream && links < 40 && fs::is_symlink(path); ++links)
    path = path.parent_path() / fs::read_symlink(path);
  const fs::path written = is_stream ? path : fs::path(fmt::format("{}.{}", path.string(), getpid()));
  std::ofstream file(written);
  file << text;
  file.close();
  std::error_code error;
  if (file && !is_stream && fs::exists(path)) fs::permissions(written, fs::status(path).permissions(), error);
  if (file && !is_stream) fs::rename(written, path, error);
  if (file && !error) return;
  if (!is_stream) fs::remove(written, error);
  throw std::runtime_error("cannot write " + path.string());
}

class FindingShrinker {
 public:
  FindingShrinker(FuzzInput input, const LayoutTest& test)
      : input_(std::move(input)), test_(test), fault_(fault_on(input_, patience, LeakSearch::confirmed)) {}

  [[nodiscard]] Fault::Kind kind() const { return fault_.kind; }

  /// Every step towards a smaller hang waits for the limit, so a short one is tried first.
  Document smallest() {
    if (fault_.kind == Fault::Kind::hang) {
      const FuzzInput hurried = shrunk_within(patience / 10);
      if (fault_on(hurried, patience, LeakSearch::off) == fault_) return as_tested(hurried);
    }
    return as_tested(shrunk_within(patience));
  }

 private:
  static constexpr std::chrono::milliseconds patience{2000};

  Fault fault_on(const FuzzInput& input, std::chrono::milliseconds limit, LeakSearch leaks) {
    const Document document = as_tested(input);
    return fault_of([&] { return test_(document); }, limit, leaks);
  }

  FuzzInput shrunk_within(std::chrono::milliseconds limit) {
    FuzzInput input = input_;
    const LeakSearch leaks = fault_.kind == Fault::Kind::leak ? LeakSearch::by_growth : LeakSearch::off;
    const auto fails = [&](const Case& given) {
      return fault_on({given, input.graph_class, input.numbering}, limit, leaks) == fault_;
    };
    if (input.numbering != 0 && fault_on({input.given}, limit, leaks) == fault_) input.numbering = 0;
    if (input.given.kind != CaseKind::embedded_graph) return {minimised_case(input.given, fails)};
    const auto graph_fails = [&](const Graph& graph) { return fails({input.given.kind, embedded(graph)}); };
    input.given.document = embedded(minimised(input.given.document.graph, input.graph_class, graph_fails));
    return input;
  }

  FuzzInput input_;
  const LayoutTest& test_;
  Fault fault_;
};

[[noreturn]] void save_shrunk(const FuzzInput& input, const LayoutTest& test, const std::string& path) try {
  constexpr std::array kinds{"",      "the same message", "the same exception", "the same crash", "a hang",
                             "a leak"};
  std::signal(SIGALRM, SIG_IGN);  // The fuzzer would take all of the shrinking for one input that hangs.
  FindingShrinker shrinker(input, test);
  if (shrinker.kind() == Fault::Kind::none)
    stop_fuzzer(2, "this input passes, so there is nothing to shrink; give the file of a finding");
  const Document least = shrinker.smallest();
  save_text(path, to_text(least, Format::json));
  fmt::print(stderr, "outerdraw: the smaller graph has {}\n",
             kinds.at(static_cast<std::size_t>(shrinker.kind())));
  stop_fuzzer(0, fmt::format("shrunk from {} vertices to {}, with {} edges: {}",
                             input.given.document.graph.vertex_count(), least.graph.vertex_count(),
                             least.graph.edges().size(), path));
} catch (const std::runtime_error& error) {
  stop_fuzzer(2, error.what());
}

}  // namespace

void stop_fuzzer(int status, const std::string& message) {
  fmt::print(stderr, "outerdraw: {}\n", message);
  _exit(status);  // libFuzzer would take exit() for a finding.
}

void test_or_shrink(const FuzzInput& input, const LayoutTest& test) {
  static const char* const shrunk_path = std::getenv("OUTERDRAW_SHRINK");
  if (shrunk_path != nullptr && *shrunk_path != '\0') save_shrunk(input, test, shrunk_path);
  const std::string fault = input.numbering == 0 ? test(input.given.document) : test(as_tested(input));
  if (fault.empty()) return;
  fmt::print(
      stderr,
      "outerdraw: FAILED on {} vertices: {}\nouterdraw: to shrink it, run the fuzzer on the file of this "
      "finding, with OUTERDRAW_SHRINK=small.json\n",
      input.given.document.graph.vertex_count(), fault);
  std::abort();
}

}  // namespace outerdraw::properties
