// The one saver. A finding is saved whole or not at all, and takes no earlier one's place: that moves to a
// subfolder earlier-N. Several processes may save in one folder.
#pragma once

#include <filesystem>

#include "properties/search/report.hpp"

namespace outerdraw::properties {

/// Throws InputError if saving there would replace a file that no earlier run has saved, or the report.
void require_room_to_save(const std::filesystem::path& folder, const std::string& report = "-");

/// The first finding goes into the folder, or into a new one if none is named, and each other into a
/// subfolder.
void save(std::vector<Finding>& findings, const Delivery& delivery);

/// The folders with a finding: this one, and its subfolders at any depth.
std::vector<std::filesystem::path> saved_in(const std::filesystem::path& folder);
/// The file in such a folder that has all the finding's graphs.
std::filesystem::path cases_in(const std::filesystem::path& folder);

std::string shell_word(const std::string& word);
/// This program, for replay.sh. One under the present folder moves with it, and any other stays where it is.
std::string program_word(const std::string& called_as);

/// The drawing itself; or, of a graph, one with the vertices in convex position.
Document drawn_somehow(const Document& subject);

}  // namespace outerdraw::properties
