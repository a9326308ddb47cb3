#include <algorithm>

#include "cli/crosscheck_report.hpp"
#include "cli/output_file.hpp"
#include "cli/saving.hpp"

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
                                 "--startup",
                                 arguments.startup,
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

void save_one(const properties::Counterexample& found, const std::filesystem::path& folder,
              const CrosscheckArguments& arguments, const Properties& required) {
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
}

}  // namespace

std::string folder_of(const std::vector<properties::Counterexample>& all, std::size_t index,
                      const std::string& folder) {
  if (index == 0 || folder.empty()) return folder;
  return std::filesystem::path(folder) / (std::to_string(index + 1) + '-' + all[index].outcome.failure);
}

std::string save_counterexamples(const std::vector<properties::Counterexample>& all,
                                 const CrosscheckArguments& arguments, const Properties& required) {
  const bool has_large =
      std::ranges::any_of(all, [](const properties::Counterexample& found) { return is_large(found); });
  if (all.empty() || (arguments.save.empty() && (!has_large || arguments.report == "json"))) return "";
  std::string folder = counterexample_folder(arguments.save);
  for (std::size_t i = 0; i < all.size(); ++i)
    save_one(all[i], counterexample_folder(folder_of(all, i, folder)), arguments, required);
  return folder;
}

std::string saved_cases(const std::string& folder) {
  for (const char* name : {"sequence.jsonl", "counterexample.json"}) {
    const std::filesystem::path file = std::filesystem::path(folder) / name;
    if (std::error_code ignored; !folder.empty() && std::filesystem::is_regular_file(file, ignored))
      return file;
  }
  return "";
}

}  // namespace outerdraw::cli
