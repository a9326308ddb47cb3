// An output that is either complete or untouched.
#pragma once

#include <sys/stat.h>

#include <ostream>
#include <stdexcept>
#include <string>

namespace outerdraw::system {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Writes to a temporary file beside the target, which commit() renames. Standard output ("-"),
/// pipes and devices are written directly. A file that a renaming would rob of its owner or its hard links,
/// or whose folder is not writable, is overwritten once the whole text is known. Every failed write throws
/// OutputError.
class OutputFile : private std::streambuf {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile() override;

  std::ostream& stream() { return stream_; }
  void flush();
  void commit();

 private:
  std::streamsize xsputn(const char* text, std::streamsize size) override;
  int overflow(int character) override;
  bool open_temporary(const struct stat* replaced);
  void overwrite();
  [[nodiscard]] OutputError failure() const;

  std::string name_;
  std::string target_;
  std::string temporary_;  ///< Empty if there is none, or no longer one.
  int descriptor_ = -1;
  bool is_in_place_ = false;
  std::string pending_;
  std::ostream stream_{this};
};

void write_file(const std::string& path, std::string_view text);
/// For an exit that runs no destructors. It is safe in a signal handler.
void remove_unfinished_files();

}  // namespace outerdraw::system
