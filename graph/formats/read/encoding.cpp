#include <iconv.h>

#include <bit>
#include <cerrno>

#include "graph/formats/read/sources.hpp"

namespace outerdraw::formats {
namespace {

using namespace std::string_view_literals;

std::string declared_encoding(std::string_view text) {
  if (!text.starts_with("<?xml")) return {};
  const std::string_view declaration = text.substr(0, text.find("?>"));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (quote == std::string_view::npos) return {};
  return lower_case(declaration.substr(quote + 1, declaration.find_first_of("\"'", quote + 1) - quote - 1));
}

}  // namespace

std::string_view wide_encoding(std::string_view start) {
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  // Without a mark, the first character must be ASCII.
  if (start.size() >= 4 && start.substr(1, 3) == "\0\0\0"sv) return "UTF-32LE";
  if (start.size() >= 4 && start.starts_with("\0\0\0"sv)) return "UTF-32BE";
  if (start.size() < 2 || (start[0] == 0) == (start[1] == 0)) return {};
  return start[1] == 0 ? "UTF-16LE" : "UTF-16BE";
}

std::string decoded(std::string_view bytes, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (std::bit_cast<std::intptr_t>(converter) == -1)
    throw ParseError(0, "unknown encoding " + quoted_for_message(encoding));
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> closer(converter, iconv_close);
  std::string result;
  std::array<char, 4096> chunk{};
  char* from = const_cast<char*>(bytes.data());  // iconv does not write to its input.
  for (std::size_t left = bytes.size(); left > 0;) {
    char* to = chunk.data();
    std::size_t room = chunk.size();
    if (iconv(converter, &from, &left, &to, &room) == static_cast<std::size_t>(-1) && errno != E2BIG)
      throw ParseError(
          bytes.size() - left,
          fmt::format("byte {} is not {}; name the encoding with --encoding", bytes.size() - left, encoding));
    result.append(chunk.data(), to);
  }
  // A converter may hold a letter back, to see whether an accent follows.
  char* to = chunk.data();
  std::size_t room = chunk.size();
  iconv(converter, nullptr, nullptr, &to, &room);
  return result.append(chunk.data(), to);
}

void repair_utf8(std::string& text, const ReadOptions& options, std::size_t first_line) {
  const std::size_t invalid = first_invalid_utf8(text);
  if (invalid == std::string_view::npos) return;
  std::string encoding = declared_encoding(text);
  if (encoding.empty() || encoding.starts_with("utf")) {
    const auto is_high = [](char c) { return (c & 0x80) != 0; };
    if (std::any_of(text.data(), text.data() + invalid, is_high)) {
      throw ParseError(invalid, "UTF-8 up to here, and then not; mend the byte, or give --encoding");
    }
    encoding = "WINDOWS-1252";
    Input{text, options, first_line}.note(
        invalid, "not UTF-8, so read as Windows-1252 (Latin-1); --encoding names another");
  }
  text = decoded(text, encoding);
}

}  // namespace outerdraw::formats
