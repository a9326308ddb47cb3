#include "properties/search/saver.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cstring>
#include <fstream>
#include <outerdraw/draw.hpp>
#include <outerdraw/picture.hpp>
#include <sstream>

#include "graph/formats/text.hpp"
#include "properties/search/near_contacts.hpp"
#include "properties/system/linux.hpp"

namespace outerdraw::properties {
namespace {

namespace fs = std::filesystem;
using Files = std::map<std::string, std::string>;

/// replay.sh comes last, so that it is there only if all the others are.
constexpr std::array saved_names{"counterexample.json", "counterexample.svg", "counterexample.bytes",
                                 "drawing.json",        "finding.json",       "output.txt",
                                 "sequence.jsonl",      "replay.sh"};
constexpr std::string_view way_back = "cd -P -- \"$saved\"/";

bool has_file(const fs::path& folder, const char* name) {
  std::error_code ignored;
  return fs::is_regular_file(fs::symlink_status(folder / name, ignored));
}

bool has_finding(const fs::path& folder) {
  return has_file(folder, "counterexample.json") || has_file(folder, "counterexample.bytes");
}

/// A path that starts with a dot is never looked up in CDPATH or PATH.
std::string relative_word(const fs::path& path, const fs::path& from) {
  return shell_word("./" + fs::weakly_canonical(path).lexically_relative(fs::canonical(from)).string());
}

std::string picture_text(const Finding& found) {
  const Failure& failure = found.failure;
  const Document& shown = failure.drawing ? *failure.drawing : found.given.document;
  const Document drawing = drawn_somehow(shown);
  Picture picture = picture_of_report(
      drawing,
      {{}, failure.violations, check(drawing, {Property::planar}, {.counts_crossings = true}).crossings});
  std::vector<std::string> lines = failure.caption;
  if (failure.violations.empty()) lines.insert(lines.begin(), failure.code + ": " + failure.message);
  if (!shown.coordinates) lines.emplace_back("This is the graph, with its vertices in convex position.");
  std::ranges::move(near_contacts(shown), std::back_inserter(lines));
  for (const std::string& line : lines) picture.caption.push_back(line.substr(0, 180));
  return to_text(drawing, Format::svg, picture);
}

Files files_of(const Finding& found, const fs::path& folder, const Delivery& delivery) {
  std::ostringstream report;
  formats::write_json_line(report, [&](formats::Json& json) { put_finding(json, found); });
  Files files{{"finding.json", std::move(report).str()},
              {"replay.sh", fmt::format(R"sh(#!/bin/sh
# Runs the counterexample again, from the folder where it was found.
unset CDPATH
saved=$(cd -P -- "$(dirname -- "$0")" && pwd) || exit 2
{}{} || exit 2
{}
)sh",
                                        way_back, relative_word(".", folder), delivery.replay(found))}};
  if (found.given.bytes) files["counterexample.bytes"] = *found.given.bytes;
  if (found.given.kind == CaseKind::any_file) return files;
  files["counterexample.json"] = to_text(found.given.document, Format::json);
  files["counterexample.svg"] = found.picture.empty() ? picture_text(found) : found.picture;
  if (found.failure.drawing) files["drawing.json"] = to_text(*found.failure.drawing, Format::json);
  if (found.failure.output) files["output.txt"] = *found.failure.output;
  for (const Case& each : found.earlier) files["sequence.jsonl"] += to_text(each.document, Format::json);
  if (!found.earlier.empty()) files["sequence.jsonl"] += files["counterexample.json"];
  return files;
}

Files files_in(const fs::path& folder) {
  Files files;
  for (const char* name : saved_names) {
    if (!has_file(folder, name)) continue;
    std::ifstream file(folder / name, std::ios::binary);
    if (!file) throw InputError("cannot read " + (folder / name).string());
    files[name].assign(std::istreambuf_iterator<char>(file), {});
  }
  return files;
}

/// Whether they have the same case, and replay it in the same way.
bool are_same(Files one, Files other) {
  for (Files* files : {&one, &other}) {
    std::string& script = (*files)["replay.sh"];
    script.erase(0, script.find("exec "));
    for (const char* name : {"counterexample.svg", "drawing.json", "finding.json", "output.txt"})
      files->erase(name);
  }
  return one == other;
}

/// The folder's lock, and the place where files are written before they are moved in.
class Workshop {
 public:
  explicit Workshop(const fs::path& folder)
      : lock_(folder / ".outerdraw-lock"), bench_(folder / ".outerdraw-saving") {
    // Whoever held the lock has removed its file, so one that was waited for may be stale.
    for (struct stat held{}; held.st_nlink == 0; fstat(descriptor_, &held)) {
      if (descriptor_ >= 0) close(descriptor_);
      descriptor_ = open(lock_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666);
      if (descriptor_ < 0)
        throw system::OutputError(
            fmt::format("cannot save in {}: {}", folder.string(), std::strerror(errno)));
      while (flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
      }
    }
  }
  Workshop(const Workshop&) = delete;
  Workshop& operator=(const Workshop&) = delete;
  ~Workshop() {
    std::error_code ignored;
    fs::remove_all(bench_, ignored);
    fs::remove(lock_, ignored);
    close(descriptor_);
  }

  [[nodiscard]] fs::path write(const char* name, const Files& files) const {
    fs::remove_all(bench_ / name);
    fs::create_directories(bench_ / name);
    for (const auto& [file, text] : files) system::write_file(bench_ / name / file, text);
    fs::permissions(bench_ / name / "replay.sh", fs::perms::owner_exec, fs::perm_options::add);
    return bench_ / name;
  }

 private:
  fs::path lock_;
  fs::path bench_;
  int descriptor_ = -1;
};

/// The first folder that does not exist, of `stem` followed by a number from `number` on.
fs::path unused_folder(const std::string& stem, int number) {
  while (fs::exists(fs::symlink_status(stem + std::to_string(number)))) ++number;
  return stem + std::to_string(number);
}

void save_one(const Finding& found, const fs::path& folder, const Delivery& delivery) {
  fs::create_directories(folder);
  const Workshop workshop(folder);
  require_room_to_save(folder);
  const Files files = files_of(found, folder, delivery);
  const fs::path written = workshop.write("new", files);
  Files old = files_in(folder);
  const auto is_copy = [&](const fs::path& other) {
    return other != folder && are_same(old, files_in(other));
  };
  if (!old.empty() && !are_same(old, files) && std::ranges::none_of(saved_in(folder), is_copy)) {
    std::string& script = old["replay.sh"];
    if (const std::size_t way = script.find(way_back); way != std::string::npos)
      script.insert(way + way_back.size(), "../");
    fs::rename(workshop.write("old", old), unused_folder(folder / "earlier-", 1));
  }
  fs::remove(folder / saved_names.back());
  for (const char* name : saved_names)
    files.contains(name) ? fs::rename(written / name, folder / name) : void(fs::remove(folder / name));
}

}  // namespace

void require_room_to_save(const fs::path& folder, const std::string& report) {
  if (folder.empty()) return;
  std::error_code ignored;
  const bool is_earlier_save = has_file(folder, "replay.sh") && has_finding(folder);
  for (const char* name : saved_names) {
    if (fs::exists(fs::symlink_status(folder / name, ignored)) &&
        !(is_earlier_save && has_file(folder, name)))
      throw InputError(fmt::format("--save would replace {}, which no earlier run saved; name another folder",
                                   (folder / name).string()));
    if (fs::weakly_canonical(fs::absolute(report), ignored) ==
        fs::weakly_canonical(fs::absolute(folder / name), ignored))
      throw InputError("-o would overwrite " + report +
                       ", which belongs to --save; give it a file of its own");
  }
}

void save(std::vector<Finding>& findings, const Delivery& delivery) {
  fs::path folder = delivery.save.empty() ? "counterexample" : delivery.save;
  while (delivery.save.empty() && (fs::exists(fs::symlink_status(folder)) || !fs::create_directory(folder)))
    folder = unused_folder("counterexample-", 2);
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const fs::path own = i == 0 ? folder : folder / fmt::format("{}-{}", i + 1, findings[i].failure.code);
    save_one(findings[i], own, delivery);
    findings[i].folder = own;
  }
}

std::vector<fs::path> saved_in(const fs::path& folder) {
  std::vector<fs::path> all{folder};
  for (std::size_t i = 0; i < all.size(); ++i) {
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(all[i], ignored)) {
      // The folder may be the user's own, with any other subfolders.
      const std::string name = entry.path().filename();
      const bool is_ours =
          name.starts_with("earlier-") || (formats::is_digit(name[0]) && formats::contains(name, "-"));
      if (is_ours && !entry.is_symlink() && has_file(entry, "replay.sh")) all.push_back(entry);
    }
  }
  std::ranges::sort(all);
  std::erase_if(all, [](const fs::path& each) { return !has_finding(each); });
  return all;
}

fs::path cases_in(const fs::path& folder) {
  return folder / (has_file(folder, "sequence.jsonl") ? "sequence.jsonl" : "counterexample.json");
}

std::string shell_word(const std::string& word) {
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + '\'';
}

std::string program_word(const std::string& called_as) {
  const fs::path program = system::own_program(called_as);
  const fs::path way = program.lexically_relative(fs::current_path());
  return !way.empty() && *way.begin() != ".." ? relative_word(program, ".") : shell_word(program);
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

}  // namespace outerdraw::properties
