// Where a Reader's bytes come from.
#pragma once

#include "parsers.hpp"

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

}  // namespace outerdraw::formats
