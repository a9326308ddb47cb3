// The lines of a text, and their words.
#pragma once

#include <vector>

#include "graph/formats/text.hpp"

namespace outerdraw::formats {

/// Walks through the lines of a text, skipping the blank ones.
class Lines {
 public:
  /// It also skips those that start with one of `comment_marks`.
  explicit Lines(std::string_view text, std::string_view comment_marks = {})
      : text_(text), marks_(comment_marks) {}

  /// Moves to the next line; false at the end.
  bool next() {
    while (at_ < text_.size()) {
      offset_ = at_;
      while (at_ < text_.size() && text_[at_] != '\n' && text_[at_] != '\r') ++at_;
      line_ = trimmed(text_.substr(offset_, at_++ - offset_));
      if (!line_.empty() && !contains(marks_, line_.substr(0, 1))) return true;
    }
    line_ = {};
    return false;
  }
  /// Without the blanks around it.
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] std::size_t offset() const { return offset_; }

 private:
  std::string_view text_;
  std::string_view marks_;
  std::string_view line_;
  std::size_t offset_ = 0;
  std::size_t at_ = 0;
};

inline std::vector<std::string_view> words_of(std::string_view line, std::string_view separators = " \t") {
  std::vector<std::string_view> words;
  for (std::size_t at = line.find_first_not_of(separators); at < line.size();
       at = line.find_first_not_of(separators, at)) {
    const std::size_t end = std::min(line.find_first_of(separators, at), line.size());
    words.push_back(line.substr(at, end - at));
    at = end;
  }
  return words;
}

/// Whether the text begins as well-known text does, such as `SRID=4326;LINESTRING Z (0 0 0, ...`.
inline bool is_wkt(std::string_view text) {
  const std::string start = lower_case(text.substr(0, 64));
  const std::size_t bracket = start.find('(');
  if (bracket == std::string::npos) return false;
  std::vector<std::string_view> words = words_of(std::string_view(start).substr(0, bracket), " \t;\"");
  std::erase_if(words, [](std::string_view word) {
    return word.starts_with("srid=") || is_one_of(word, {"z", "m", "zm"});
  });
  if (words.size() != 1) return false;
  if (words[0].starts_with("multi")) words[0].remove_prefix(5);
  const std::string_view inside =
      std::string_view(start).substr(bracket, start.find_first_of(",)", bracket) - bracket);
  return words_of(inside, " ()").size() >= 2 &&
         is_one_of(words[0], {"point", "linestring", "linearring", "polygon", "triangle", "tin", "curve",
                              "circularstring", "compoundcurve", "curvepolygon", "geometrycollection"});
}

/// The pairs in a list such as "a:b c:d".
inline std::vector<std::array<std::string_view, 2>> pairs_in(std::string_view list) {
  std::vector<std::array<std::string_view, 2>> pairs;
  for (const std::string_view pair : words_of(list))
    pairs.push_back({words_of(pair, ":")[0], words_of(pair, ":")[1]});
  return pairs;
}

}  // namespace outerdraw::formats
