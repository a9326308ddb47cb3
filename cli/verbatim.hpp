// CLI11 reads "[a,b]" as two values, and "{}", "%%" and "++" as marks of its own, in ways that differ between
// its versions. So these characters pass through it in disguise.
#pragma once

#include <string>
#include <string_view>

namespace outerdraw::cli {

inline constexpr char disguise = '\x01';

inline std::string disguised(std::string_view word) {
  // It would pass over an empty value, or a list without items, and take the next word in its place.
  const std::string_view value = word.substr(word.starts_with("--") ? word.find('=') + 1 : 0);
  const bool has_no_item = value.find_first_not_of(",/") == std::string_view::npos;
  std::string text;
  for (const char c : word) {
    if (c == '[' || c == '{' || c == '%' || c == '+' || c == disguise) text += disguise;
    text += c;
  }
  return has_no_item ? text + disguise : text;
}

inline std::string undisguised(std::string_view text) {
  std::string word;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != disguise || ++i < text.size()) word += text[i];
  }
  return word;
}

}  // namespace outerdraw::cli
