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

std::string replay_script(const CrosscheckArguments& arguments, const Properties& required) {
  std::vector<std::string> words{"--no-shrink",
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
  words.emplace_back("--");
  words.insert(words.end(), arguments.command.begin(), arguments.command.end());
  std::string script =
      "#!/bin/sh\n# Runs the program on the counterexample again, from the folder where it first ran.\n"
      "saved=$(cd \"$(dirname \"$0\")\" && pwd) || exit 2\ncd " +
      shell_word(fs::current_path()) + " || exit 2\nexec " +
      shell_word(system::own_program(arguments.called_as)) +
      " crosscheck --graphs \"$saved/counterexample.json\"";
  for (const std::string& word : words) script += ' ' + shell_word(word);
  return script + '\n';
}

/// The program's drawing if it gave one, else ours of the same graph.
std::string picture_text(const properties::Counterexample& found) {
  const properties::Outcome& outcome = found.outcome;
  const Document drawing = outcome.drawing
                               ? *outcome.drawing
                               : draw(found.graph, {.algorithm = Algorithm::polygon, .crossings = true});
  Picture picture = picture_of(drawing, outcome.violations, false);
  if (outcome.violations.empty())
    picture.caption.push_back(outcome.failure + ": " + outcome.message.substr(0, 160));
  if (!outcome.drawing)
    picture.caption.emplace_back("The program gave no drawing; this is the graph that it was sent.");
  return to_text(drawing, Format::svg, picture);
}

}  // namespace

void save_counterexample(const properties::Counterexample& found, const CrosscheckArguments& arguments,
                         const Properties& required) {
  const fs::path folder = arguments.save;
  fs::create_directories(folder);
  write_file(folder / "counterexample.json", to_text(found.graph, Format::json));
  write_file(folder / "counterexample.svg", picture_text(found));
  write_file(folder / "output.txt", std::string_view(found.outcome.reply.output)
                                        .substr(0, found.outcome.drawing ? std::string::npos : 1U << 20U));
  if (found.outcome.drawing) {
    write_file(folder / "drawing.json", to_text(*found.outcome.drawing, Format::json));
  } else {
    fs::remove(folder / "drawing.json");  // An earlier run's would not belong to this graph.
  }
  write_file(folder / "replay.sh", replay_script(arguments, required));
  fs::permissions(folder / "replay.sh", fs::perms::owner_exec, fs::perm_options::add);
}

}  // namespace outerdraw::cli
