// The folder in which `crosscheck` and `campaign` keep a counterexample.
#pragma once

#include <filesystem>
#include <functional>
#include <outerdraw/check.hpp>

namespace outerdraw::cli {

/// Throws InputError if saving there would replace a file that no earlier run has saved.
void require_no_users_files(const std::filesystem::path& folder);
/// The folder that --save names, or a new one if it names none. It exists afterwards.
std::filesystem::path counterexample_folder(const std::string& named);

/// `save` returns the folder that it wrote, if any, and `report` gets that. If saving fails, the report is
/// still made, and then holds the counterexample however large it is.
void save_and_report(const std::function<std::string()>& save,
                     const std::function<void(const std::string&)>& report);

/// The drawing itself; or, of a graph, one with the vertices in convex position.
Document drawn_somehow(const Document& subject);
/// An SVG of drawn_somehow(), with its crossings and the violations marked.
std::string counterexample_picture(const Document& subject, const std::vector<Violation>& violations,
                                   const std::vector<std::string>& caption);

/// Writes replay.sh, which runs `outerdraw SUBCOMMAND --graphs FILE WORDS...` on a file of the folder.
void write_replay_script(const std::filesystem::path& folder, const std::string& called_as,
                         const std::string& subcommand, const std::string& file,
                         const std::vector<std::string>& words);

}  // namespace outerdraw::cli
