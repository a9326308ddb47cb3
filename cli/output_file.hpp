// An output that is either complete or untouched.
#pragma once

#include <ostream>
#include <outerdraw/formats.hpp>

#include "arguments.hpp"

namespace outerdraw::cli {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Writes to a temporary file beside the target, which commit() renames. Standard output ("-"),
/// pipes and devices are written directly. Every failed write throws OutputError.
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
  void send(std::string_view text);
  [[nodiscard]] OutputError failure() const;

  std::string name_;
  std::string target_;
  std::string temporary_;  ///< Empty if there is none, or no longer one.
  int descriptor_ = -1;
  std::string pending_;
  std::ostream stream_{this};
};

void write_file(const std::string& path, std::string_view text);

/// The format that -T or the extension of -o names, if either does.
std::optional<Format> output_format(const OutputArguments& arguments);

}  // namespace outerdraw::cli
