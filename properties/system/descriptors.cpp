#include "properties/system/descriptors.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>

namespace outerdraw::system {

bool write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = ::write(descriptor, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EAGAIN) {
      pollfd writable{descriptor, POLLOUT, 0};
      poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

Destination follow_links(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  constexpr int max_links = 40;
  std::error_code error;
  fs::path at = fs::absolute(path, error);
  for (int links = 0; links < max_links; ++links) {
    const std::string folder = fs::canonical(at.parent_path(), error);
    const std::string name = at.filename();
    int number = -1;
    if (std::from_chars(name.data(), name.data() + name.size(), number).ptr == name.data() + name.size() &&
        number >= 0 && (folder == "/dev/fd" || (folder.starts_with("/proc/") && folder.ends_with("/fd")))) {
      const bool is_own =
          folder == "/dev/fd" || folder.starts_with("/proc/" + std::to_string(getpid()) + '/');
      return {at, true, is_own ? std::optional(number) : std::nullopt};
    }
    if (!fs::is_symlink(at, error)) break;
    at = at.parent_path() / fs::read_symlink(at, error);
  }
  return {at};
}

}  // namespace outerdraw::system
