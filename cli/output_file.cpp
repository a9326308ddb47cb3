#include "output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <utility>

#include "terminal.hpp"

namespace outerdraw::cli {
namespace {

constexpr std::size_t buffer_size = 1U << 16U;

/// The temporary files that a signal must not leave behind.
std::array<std::atomic<const char*>, 8> unfinished;

void remove_unfinished(int signal) {
  for (const auto& path : unfinished) {
    if (path != nullptr) unlink(path);
  }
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

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "standard output" : path) {
  stream_.exceptions(std::ios::badbit);
  struct stat status{};
  const bool exists = stat(path.c_str(), &status) == 0;
  if (path == "-" || path == "/dev/stdout") {
    descriptor_ = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3);
  } else if (exists && (!S_ISREG(status.st_mode) || path.starts_with("/dev/fd/") || path == "/dev/stderr")) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  } else if (!exists || access(path.c_str(), W_OK) == 0) {
    const std::filesystem::path target =
        exists ? std::filesystem::canonical(path) : std::filesystem::path(path);  // Through links.
    target_ = target;
    temporary_ = target.parent_path() / ".outerdraw-XXXXXX";
    descriptor_ = mkostemp(temporary_.data(), O_CLOEXEC);
  }
  if (descriptor_ < 0) throw failure();
  if (temporary_.empty()) return;
  fchmod(descriptor_, exists ? status.st_mode & 0777U : mode_of_new_file());
  replace_unfinished(nullptr, temporary_.c_str());
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, remove_unfinished) == SIG_IGN) std::signal(signal, SIG_IGN);  // As under nohup.
  }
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

void OutputFile::send(std::string_view text) {
  if (!text.empty() && temporary_.empty() && isatty(descriptor_) != 0) hide_progress();
  while (!text.empty()) {
    const ssize_t count = ::write(descriptor_, text.data(), text.size());
    if (count < 0 && errno != EINTR) throw failure();
    if (count > 0) text.remove_prefix(static_cast<std::size_t>(count));
  }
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
  send(pending_);
  pending_.clear();
}

void OutputFile::commit() {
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

std::optional<Format> output_format(const OutputArguments& arguments) {
  if (!arguments.format.empty()) return format_named(arguments.format);
  // JSON under such a name would look like a picture that is broken.
  for (const char* extension : {".png", ".pdf", ".jpg", ".eps", ".html"}) {
    if (arguments.path.ends_with(extension))
      throw InputError(std::string("outerdraw does not write ") + extension +
                       " here; for a picture write .svg, .tikz or .ipe");
  }
  return format_of_path(arguments.path);
}

}  // namespace outerdraw::cli
