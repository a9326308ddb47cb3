#include "properties/system/output_file.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <utility>

#include "properties/system/descriptors.hpp"
#include "properties/system/terminal.hpp"

namespace outerdraw::system {
namespace {

constexpr std::size_t buffer_size = 1U << 16U;

/// The temporary files that a signal must not leave behind.
std::array<std::atomic<const char*>, 8> unfinished;

void end_by(int signal) {
  remove_unfinished_files();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void replace_unfinished(const char* from, const char* to) {
  auto* slot = std::ranges::find_if(unfinished, [from](const auto& path) { return path == from; });
  if (slot != unfinished.end()) *slot = to;
}

mode_t mode_of_new_file() {
  const mode_t mask = umask(0);
  umask(mask);
  return 0666U & ~mask;
}

}  // namespace

void remove_unfinished_files() {
  for (const auto& path : unfinished) {
    if (path != nullptr) unlink(path);
  }
}

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "standard output" : path) {
  stream_.exceptions(std::ios::badbit);
  const Destination destination = path == "-" ? Destination{path, true, STDOUT_FILENO} : follow_links(path);
  target_ = destination.path;
  struct stat status{};
  const bool exists = !destination.own_descriptor && stat(target_.c_str(), &status) == 0;
  if (destination.own_descriptor) {
    descriptor_ = fcntl(*destination.own_descriptor, F_DUPFD_CLOEXEC, 3);
  } else if (destination.is_descriptor || (exists && !S_ISREG(status.st_mode))) {
    descriptor_ = open(target_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  } else if (!exists) {
    if (errno == ENOENT) open_temporary(nullptr);
  } else if (access(target_.c_str(), W_OK) == 0 && (status.st_nlink > 1 || !open_temporary(&status))) {
    descriptor_ = open(target_.c_str(), O_WRONLY | O_CLOEXEC);
    is_in_place_ = true;
  }
  if (descriptor_ < 0) throw failure();
}

bool OutputFile::open_temporary(const struct stat* replaced) {
  std::string path = std::filesystem::path(target_).parent_path() / ".outerdraw-XXXXXX";
  descriptor_ = mkstemp(path.data());
  if (descriptor_ < 0) return false;
  fcntl(descriptor_, F_SETFD, FD_CLOEXEC);
  if (replaced != nullptr && fchown(descriptor_, replaced->st_uid, replaced->st_gid) != 0) {
    close(std::exchange(descriptor_, -1));
    unlink(path.c_str());
    return false;
  }
  fchmod(descriptor_, replaced != nullptr ? replaced->st_mode & 0777U : mode_of_new_file());
  temporary_ = path;
  replace_unfinished(nullptr, temporary_.c_str());
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // It may be ignored, as under nohup, or be put off.
    struct sigaction now{};
    if (sigaction(signal, nullptr, &now) == 0 && now.sa_handler == SIG_DFL) std::signal(signal, end_by);
  }
  return true;
}

/// What goes past the old end is written first, so that a full disk leaves the old text whole.
void OutputFile::overwrite() {
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  const std::string_view text = pending_;
  const off_t old_size = lseek(descriptor_, 0, SEEK_END);
  const std::size_t shared = std::min(static_cast<std::size_t>(old_size), text.size());
  struct rlimit limit{};
  errno = EFBIG;
  const bool is_written = getrlimit(RLIMIT_FSIZE, &limit) == 0 && text.size() <= limit.rlim_cur &&
                          write_all(descriptor_, text.substr(shared)) &&
                          lseek(descriptor_, 0, SEEK_SET) == 0 &&
                          write_all(descriptor_, text.substr(0, shared));
  const OutputError error = failure();
  const bool is_cut = ftruncate(descriptor_, is_written ? static_cast<off_t>(text.size()) : old_size) == 0;
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (!is_written) throw OutputError(error);
  if (!is_cut || fsync(descriptor_) != 0) throw failure();
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());
  replace_unfinished(temporary_.c_str(), nullptr);
}

OutputError OutputFile::failure() const {
  return OutputError{"cannot write to " + name_ + ": " + std::strerror(errno)};
}

std::streamsize OutputFile::xsputn(const char* text, std::streamsize size) {
  pending_.append(text, static_cast<std::size_t>(size));
  if (pending_.size() >= buffer_size / 2) flush();
  return size;
}

int OutputFile::overflow(int character) {
  if (character != traits_type::eof()) pending_ += static_cast<char>(character);
  return traits_type::not_eof(character);
}

void OutputFile::flush() {
  if (is_in_place_ || pending_.empty()) return;
  if (temporary_.empty() && isatty(descriptor_) != 0) hide_progress();
  if (!write_all(descriptor_, pending_)) throw failure();
  pending_.clear();
}

void OutputFile::commit() {
  if (is_in_place_) return overwrite();
  flush();
  if (temporary_.empty()) return;
  if (fsync(descriptor_) != 0 || close(std::exchange(descriptor_, -1)) != 0 ||
      rename(temporary_.c_str(), target_.c_str()) != 0)
    throw failure();
  replace_unfinished(temporary_.c_str(), nullptr);
  temporary_.clear();
}

void write_file(const std::string& path, std::string_view text) {
  OutputFile file(path);
  file.stream() << text;
  file.commit();
}

}  // namespace outerdraw::system
