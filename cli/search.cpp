#include "cli/search.hpp"

#include <fmt/format.h>

#include "properties/search/saver.hpp"

namespace outerdraw::cli {

std::string report_path(const SearchArguments& arguments, std::vector<std::string> inputs) {
  inputs.push_back(arguments.graphs);
  require_own_file("-o", arguments.output.path, inputs);
  properties::require_room_to_save(arguments.delivery.save, arguments.output.path);
  note_misleading_name(arguments.output,
                       arguments.delivery.format == "junit" ? "xml" : arguments.delivery.format);
  return arguments.output.path;
}

std::vector<std::string> files_among(std::vector<std::string> words) {
  std::error_code ignored;
  std::erase_if(words,
                [&](const std::string& word) { return !std::filesystem::is_regular_file(word, ignored); });
  return words;
}

Status deliver(properties::SearchReport report, const SearchArguments& arguments,
               const std::function<std::vector<std::string>(const properties::Finding&)>& replay,
               OutputFile& output) {
  properties::Delivery delivery = arguments.delivery;
  delivery.replay = [&](const properties::Finding& found) {
    std::string lines = fmt::format(R"sh(# OUTERDRAW may name another outerdraw.
program={}
[ -x "$program" ] || program=outerdraw
exec "${{OUTERDRAW:-$program}}" {} --graphs "$saved/{}" --no-shrink --jobs 1)sh",
                                    properties::program_word(arguments.called_as),
                                    delivery.task == "campaign" ? "campaign" : "crosscheck",
                                    found.earlier.empty() ? "counterexample.json" : "sequence.jsonl");
    for (const std::string& word : replay(found)) lines += ' ' + properties::shell_word(word);
    return lines;
  };
  return properties::deliver(std::move(report), delivery, output) ? Status::yes : Status::no;
}

}  // namespace outerdraw::cli
