// Where a Reader's bytes come from, and how they become UTF-8.
#pragma once

#include "graph/formats/read/parsers.hpp"

namespace outerdraw::formats {

struct OpenFile {
  Reader::Source source;
  std::size_t size = 0;  ///< 0 if it is not known.
};
/// "-" is standard input. Throws InputError, now or while reading, with the name.
OpenFile open_file(const std::string& path, const std::string& name, std::function<void()> before_waiting);

inline constexpr std::string_view gzip_signature = "\x1F\x8B";
/// What the gzip data in `start`, and then in `rest`, unpacks to.
Reader::Source gunzipped(std::string start, Reader::Source rest, std::string name);

/// The encoding that the first bytes give away, if it is UTF-16 or UTF-32.
std::string_view wide_encoding(std::string_view start);
/// Converts with iconv. Throws ParseError at a byte that the encoding does not have.
std::string decoded(std::string_view bytes, const std::string& encoding);
/// Makes text that should be UTF-8 so: by its XML declaration, else as Windows-1252 with a note.
void repair_utf8(std::string& text, const ReadOptions& options, std::size_t first_line);

}  // namespace outerdraw::formats
