#include "properties/fuzzing/harness.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <outerdraw/formats.hpp>

#include "properties/search/saver.hpp"
#include "properties/system/stop.hpp"

namespace outerdraw::properties {
namespace {

std::string setting(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

struct Settings {
  std::string shrunk = setting("OUTERDRAW_SHRINK");
  std::string save = setting("OUTERDRAW_SAVE");
  std::string report = setting("OUTERDRAW_REPORT");
};

/// Judges the input in a child process, and shrinks it if it fails.
SearchResult examined(const FuzzInput& input, const CaseTest& test, const OwnTarget& own, bool shrinks) try {
  const ShrinkOptions options{std::chrono::seconds(2), shrinks ? SIZE_MAX : 0};
  std::unique_ptr<Subject> subject = std::make_unique<Forked>(test, input.graph_class, input.numbering);
  std::optional<Failure> failure = subject->run(input.given, options.patience).failure;
  if (failure && failure->code == "message" && own.subject) {
    subject = own.subject();
    failure = subject->run(input.given, options.patience).failure;
  }
  if (!failure) return {};
  Finding found{
      .given = input.given, .failure = *failure, .case_number = 1, .original_n = input.given.size()};
  const std::exception_ptr error = shrink(found, *subject, options);
  if (found.given.kind != CaseKind::any_file) found.given.bytes = input.bytes;
  return {.findings = {std::move(found)}, .error = error};
} catch (const system::Stopped&) {
  return {.is_interrupted = true};
}

[[noreturn]] void write_shrunk(const SearchResult& result, const std::string& path) {
  if (result.is_interrupted) stop_fuzzer(2, "interrupted before the input was judged");
  if (result.findings.empty())
    stop_fuzzer(2, "this input passes, so there is nothing to shrink; give the file of a finding");
  const Finding& found = result.findings.front();
  const Case& least = found.given;
  const bool is_file = least.kind == CaseKind::any_file;
  system::write_file(path, is_file ? least.bytes.value_or("") : to_text(least.document, Format::json));
  const std::string& code = found.failure.code;
  fmt::print(stderr, "outerdraw: the smaller {} has {}\n", is_file ? "file" : "graph",
             code == timeout_code ? "a hang"
             : code == "leak"     ? "a leak"
                                  : "the same " + code);
  stop_fuzzer(
      0, is_file
             ? fmt::format("shrunk from {} to {}: {}", counted(found.original_n, "byte"), least.size(), path)
             : fmt::format("shrunk from {} to {}, with {}: {}", counted(found.original_n, "vertex"),
                           least.size(), counted(least.weight().second, "edge"), path));
}

/// Returns only if the input passes.
void report_if_failing(const FuzzInput& input, const CaseTest& test, const OwnTarget& own,
                       const Settings& settings) try {
  const std::string program = program_word("");
  const Delivery delivery{"fuzz", fmt::format(" {}{}", program, own.options),
                          settings.report.empty() ? "text" : settings.report, settings.save,
                          [&](const Finding&) {
                            return fmt::format(
                                "export OUTERDRAW_SHRINK= OUTERDRAW_SAVE= OUTERDRAW_REPORT=text\nexec {}{} "
                                "\"$saved/counterexample.bytes\"",
                                program, own.options);
                          }};
  index_of_name(std::to_array<std::string_view>({"text", "json", "junit"}), delivery.format,
                "OUTERDRAW_REPORT");
  require_room_to_save(settings.save);
  std::signal(SIGALRM, SIG_IGN);  // The fuzzer would take all of the shrinking for one input that hangs.
  std::signal(SIGXFSZ, SIG_IGN);
  std::optional<system::Interruption> interruption(std::in_place);
  SearchResult result = examined(input, test, own, !settings.shrunk.empty() || !settings.save.empty());
  if (!settings.shrunk.empty()) write_shrunk(result, settings.shrunk);
  if (result.findings.empty() && !result.is_interrupted) return;
  system::OutputFile output("-");
  deliver({.result = std::move(result), .not_tried = {"any other input"}}, delivery, output);
  interruption.reset();
  _exit(1);
} catch (const std::runtime_error& error) {
  stop_fuzzer(2, error.what());
}

}  // namespace

void stop_fuzzer(int status, const std::string& message) {
  fmt::print(stderr, "outerdraw: {}\n", message);
  _exit(status);  // libFuzzer would take exit() for a finding.
}

void test_or_shrink(FuzzInput input, const CaseTest& test, const OwnTarget& own) {
  static const Settings settings;
  if (input.numbering != 0) input.given.document = shuffled(input.given.document.graph, input.numbering);
  if (!settings.shrunk.empty() || !settings.save.empty() || !settings.report.empty())
    report_if_failing(input, test, own, settings);
  const std::string fault = test(input.given);
  if (fault.empty()) return;
  fmt::print(stderr,
             "outerdraw: FAILED on {} {}: {}\nouterdraw: to shrink it, run the fuzzer on the file of this "
             "finding, with OUTERDRAW_SAVE=FOLDER or OUTERDRAW_SHRINK=small.json\n",
             input.given.size(), input.given.kind == CaseKind::any_file ? "bytes" : "vertices", fault);
  std::abort();
}

}  // namespace outerdraw::properties
