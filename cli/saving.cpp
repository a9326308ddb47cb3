#include "cli/saving.hpp"

#include <fmt/format.h>

#include <outerdraw/draw.hpp>
#include <outerdraw/picture.hpp>

#include "cli/near_contacts.hpp"
#include "cli/output_file.hpp"
#include "cli/terminal.hpp"
#include "properties/system/linux.hpp"

namespace outerdraw::cli {
namespace {

namespace fs = std::filesystem;

std::string shell_word(const std::string& word) {
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + '\'';
}

/// A path that starts with a dot is never looked up in CDPATH or PATH.
std::string relative_word(const fs::path& path, const fs::path& from) {
  return shell_word("./" + fs::weakly_canonical(path).lexically_relative(fs::canonical(from)).string());
}

/// A program under the present folder moves with it, and any other stays where it is.
std::string program_word(const fs::path& program) {
  const fs::path way = program.lexically_relative(fs::current_path());
  const bool is_under = !way.empty() && *way.begin() != "..";
  return is_under ? relative_word(program, ".") : shell_word(program);
}

}  // namespace

void require_no_users_files(const fs::path& folder) {
  if (folder.empty()) return;
  std::error_code ignored;
  const auto has = [&](const char* name) {
    return fs::is_regular_file(fs::symlink_status(folder / name, ignored));
  };
  const bool is_earlier_save = has("replay.sh") && has("counterexample.json");
  for (const char* name : {"counterexample.json", "counterexample.svg", "drawing.json", "output.txt",
                           "replay.sh", "sequence.jsonl"}) {
    if (fs::exists(fs::symlink_status(folder / name, ignored)) && !(is_earlier_save && has(name)))
      throw InputError(fmt::format("--save would replace {}, which no earlier run saved; name another folder",
                                   (folder / name).string()));
  }
}

fs::path counterexample_folder(const std::string& named) {
  if (!named.empty()) {
    require_no_users_files(named);
    fs::create_directories(named);
    // An earlier run's would not belong to the new graph.
    for (const char* name : {"drawing.json", "output.txt", "sequence.jsonl"})
      fs::remove(fs::path(named) / name);
    return named;
  }
  for (int number = 1;; ++number) {
    const fs::path folder = number == 1 ? "counterexample" : "counterexample-" + std::to_string(number);
    if (!fs::exists(fs::symlink_status(folder)) && fs::create_directory(folder)) return folder;
  }
}

void save_and_report(const std::function<std::string()>& save,
                     const std::function<void(const std::string&)>& report) {
  std::string folder;
  try {
    folder = save();
  } catch (const std::exception&) {
    report("");
    throw;
  }
  report(folder);
  if (!folder.empty()) say("saved in " + folder + "; replay.sh there runs it again");
}

Document drawn_somehow(const Document& subject) {
  if (subject.coordinates) return subject;
  Document corners{Graph(subject.graph.vertex_count(), {}),
                   {},
                   subject.order ? subject.order : recognize(subject.graph, true).order};
  Document drawing = subject;
  drawing.coordinates = draw(std::move(corners), {.algorithm = Algorithm::polygon}).coordinates;
  return drawing;
}

std::string counterexample_picture(const Document& subject, const std::vector<Violation>& violations,
                                   const std::vector<std::string>& caption) {
  const Document drawing = drawn_somehow(subject);
  Picture picture = picture_of_report(
      drawing, {{}, violations, check(drawing, {Property::planar}, {.counts_crossings = true}).crossings});
  for (const std::string& line : caption) picture.caption.push_back(line.substr(0, 180));
  for (const std::string& fact : near_contacts(subject)) picture.caption.push_back(fact.substr(0, 180));
  return to_text(drawing, Format::svg, picture);
}

void write_replay_script(const fs::path& folder, const std::string& called_as, const std::string& subcommand,
                         const std::string& file, const std::vector<std::string>& words) {
  std::string script =
      fmt::format(R"sh(#!/bin/sh
# Runs the counterexample again, from the folder where it was found. OUTERDRAW may name another outerdraw.
unset CDPATH
saved=$(cd -P -- "$(dirname -- "$0")" && pwd) || exit 2
cd -P -- "$saved"/{} || exit 2
program={}
[ -x "$program" ] || program=outerdraw
exec "${{OUTERDRAW:-$program}}" {} --graphs "$saved/{}")sh",
                  relative_word(".", folder), program_word(system::own_program(called_as)), subcommand, file);
  for (const std::string& word : words) script += ' ' + shell_word(word);
  write_file(folder / "replay.sh", script + '\n');
  fs::permissions(folder / "replay.sh", fs::perms::owner_exec, fs::perm_options::add);
}

}  // namespace outerdraw::cli
