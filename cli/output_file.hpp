// An output that is either complete or untouched.
#pragma once

#include <sys/stat.h>

#include <ostream>
#include <outerdraw/formats.hpp>

#include "cli/arguments.hpp"

namespace outerdraw::cli {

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

/// Throws InputError if the option's path is one of the call's other files, so that one of them would be
/// lost.
void require_own_file(std::string_view option, const std::string& path,
                      const std::vector<std::string>& others);
inline void require_own_trace_file(const DrawArguments& arguments) {
  require_own_file("--trace", arguments.trace,
                   {arguments.input.path, arguments.input.order_file, arguments.output.path});
}

void write_file(const std::string& path, std::string_view text);
/// For an exit that runs no destructors. It is safe in a signal handler.
void remove_unfinished_files();
void say_writing_notes(const Document& document, Format format);

/// The format that -T or the extension of -o names, if either does.
std::optional<Format> output_format(const OutputArguments& arguments);

inline Picture styled(Picture picture, const OutputArguments& arguments) {
  picture.equal_axes = arguments.equal_axes;
  picture.has_caption = !arguments.no_caption;
  picture.has_grid = !arguments.no_grid;
  return picture;
}

/// Says so if -o has the extension of another format than the one that is written, and -T did not ask for
/// that.
void note_misleading_name(const OutputArguments& arguments, std::string_view written, bool is_quiet = false);

}  // namespace outerdraw::cli
