#include <algorithm>

#include "crosscheck_report.hpp"
#include "output_file.hpp"
#include "saving.hpp"

namespace outerdraw::cli {
namespace {

std::vector<std::string> replay_words(const properties::Counterexample& found,
                                      const CrosscheckArguments& arguments, const Properties& required) {
  std::vector<std::string> words{"--no-shrink",
                                 "--jobs",
                                 "1",
                                 "--task",
                                 arguments.task,
                                 "--send",
                                 arguments.send,
                                 "--receive",
                                 arguments.receive,
                                 "--timeout",
                                 arguments.timeout,
                                 "--max-output",
                                 std::to_string(arguments.max_output),
                                 "--require",
                                 ""};
  for (const Property property : required)
    words.back() += (words.back().empty() ? "" : ",") + std::string(property_name(property));
  for (const auto& [option, value] :
       {std::pair("--bound", arguments.bound), {"--algorithm", arguments.algorithm}}) {
    if (!value.empty()) words.insert(words.end(), {option, value});
  }
  for (const auto& [flag, is_set] : {std::pair("--flip-y", arguments.flip_y),
                                     {"--allow-mirror", arguments.allow_mirror},
                                     {"--persistent", arguments.persistent},
                                     {"--equal", arguments.equal}}) {
    if (is_set) words.emplace_back(flag);
  }
  if (found.cause == properties::Cause::chance)
    words.insert(words.end(),
                 {"--repeat",
                  std::to_string(
                      is_large(found) ? 20 : std::clamp<std::size_t>(5 * found.case_number, 1000, 100'000))});
  words.emplace_back("--");
  words.insert(words.end(), arguments.command.begin(), arguments.command.end());
  return words;
}

/// The drawing that the program gave or was sent, else one of the graph.
std::string picture_text(const properties::Counterexample& found) {
  const properties::Outcome& outcome = found.outcome;
  const Document& subject = outcome.drawing ? *outcome.drawing : found.graph;
  std::vector<std::string> caption;
  if (outcome.violations.empty()) caption.push_back(outcome.failure + ": " + outcome.message.substr(0, 160));
  if (outcome.truth == false) caption.emplace_back("The program says true.");
  if (!subject.coordinates) caption.emplace_back("This is the graph that the program was sent.");
  return counterexample_picture(subject, outcome.violations, caption);
}

}  // namespace

std::string save_counterexample(const properties::Counterexample& found, const CrosscheckArguments& arguments,
                                const Properties& required) {
  if (arguments.save.empty() && (!is_large(found) || arguments.report == "json")) return "";
  const std::filesystem::path folder = counterexample_folder(arguments.save);
  // An earlier run's would not belong to this graph.
  for (const char* name : {"drawing.json", "sequence.jsonl"}) std::filesystem::remove(folder / name);
  write_file(folder / "counterexample.json", to_text(found.graph, Format::json));
  write_file(folder / "counterexample.svg", picture_text(found));
  write_file(folder / "output.txt", std::string_view(found.outcome.reply.output)
                                        .substr(0, found.outcome.drawing ? std::string::npos : 1U << 20U));
  if (found.outcome.drawing)
    write_file(folder / "drawing.json", to_text(*found.outcome.drawing, Format::json));
  if (!found.earlier.empty()) {
    std::string lines;
    for (const Document& each : found.earlier) lines += to_text(each, Format::json);
    write_file(folder / "sequence.jsonl", lines + to_text(found.graph, Format::json));
  }
  write_replay_script(folder, arguments.called_as, "crosscheck",
                      found.earlier.empty() ? "counterexample.json" : "sequence.jsonl",
                      replay_words(found, arguments, required));
  return folder;
}

}  // namespace outerdraw::cli
