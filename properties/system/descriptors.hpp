// File descriptors, and the paths that stand for them.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

namespace outerdraw::system {

/// Waits where the descriptor is non-blocking. Returns false, with errno set, on a failure.
bool write_all(int descriptor, std::string_view text);

struct Destination {
  std::filesystem::path path;  ///< After all links. It need not exist.
  /// If a link on the way is a process's descriptor, as /dev/stdout is: the path then ends there.
  bool is_descriptor = false;
  std::optional<int> own_descriptor{};
};
Destination follow_links(const std::filesystem::path& path);

}  // namespace outerdraw::system
