#include <algorithm>
#include <filesystem>
#include <outerdraw/picture.hpp>

#include "crosscheck/system.hpp"
#include "crosscheck_report.hpp"
#include "output_file.hpp"

namespace outerdraw::cli {
namespace {

namespace fs = std::filesystem;

std::string shell_word(const std::string& word) {
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + '\'';
}

std::string replay_script(const properties::Counterexample& found, const CrosscheckArguments& arguments,
                          const Properties& required) {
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
  std::string script =
      "#!/bin/sh\n# Runs the program on the counterexample again, from the folder where it first ran.\n"
      "saved=$(cd \"$(dirname \"$0\")\" && pwd) || exit 2\ncd " +
      shell_word(fs::current_path()) + " || exit 2\nexec " +
      shell_word(system::own_program(arguments.called_as)) + " crosscheck --graphs \"$saved/" +
      (found.earlier.empty() ? "counterexample.json\"" : "sequence.jsonl\"");
  for (const std::string& word : words) script += ' ' + shell_word(word);
  return script + '\n';
}

/// The vertices in convex position: in the order of the case, else in one that recognition finds, else as
/// listed.
Document on_polygon(const Document& graph) {
  Document corners{Graph(graph.graph.vertex_count(), {}),
                   {},
                   graph.order ? graph.order : recognize(graph.graph, true).order};
  Document drawing = graph;
  drawing.coordinates = draw(std::move(corners), {.algorithm = Algorithm::polygon}).coordinates;
  return drawing;
}

/// The drawing that the program gave or was sent, else one of the graph.
std::string picture_text(const properties::Counterexample& found) {
  const properties::Outcome& outcome = found.outcome;
  const Document& subject = outcome.drawing ? *outcome.drawing : found.graph;
  const Document drawing = subject.coordinates ? subject : on_polygon(subject);
  Picture picture = picture_of_report(
      drawing,
      {{}, outcome.violations, check(drawing, {Property::planar}, {.counts_crossings = true}).crossings});
  if (outcome.violations.empty())
    picture.caption.push_back(outcome.failure + ": " + outcome.message.substr(0, 160));
  if (outcome.truth == false) picture.caption.emplace_back("The program says true.");
  if (!subject.coordinates) picture.caption.emplace_back("This is the graph that the program was sent.");
  return to_text(drawing, Format::svg, picture);
}

fs::path new_folder() {
  for (int number = 1;; ++number) {
    const fs::path folder = number == 1 ? "counterexample" : "counterexample-" + std::to_string(number);
    if (!fs::exists(fs::symlink_status(folder)) && fs::create_directory(folder)) return folder;
  }
}

}  // namespace

std::string save_counterexample(const properties::Counterexample& found, const CrosscheckArguments& arguments,
                                const Properties& required) {
  if (arguments.save.empty() && (!is_large(found) || arguments.report == "json")) return "";
  const fs::path folder = arguments.save.empty() ? new_folder() : fs::path(arguments.save);
  fs::create_directories(folder);
  // An earlier run's would not belong to this graph.
  for (const char* name : {"drawing.json", "sequence.jsonl"}) fs::remove(folder / name);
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
  write_file(folder / "replay.sh", replay_script(found, arguments, required));
  fs::permissions(folder / "replay.sh", fs::perms::owner_exec, fs::perm_options::add);
  return folder;
}

}  // namespace outerdraw::cli
