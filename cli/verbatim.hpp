// CLI11 reads "[a,b]" as two values, and "{}", "%%" and "++" as marks of its own, in ways that differ between
// its versions. So these characters pass through it in disguise.
#pragma once

#include <string>
#include <string_view>

namespace outerdraw::cli {

inline constexpr char disguise = '\x01';

inline std::string disguised(std::string_view word) {
  std::string text;
  for (const char c : word) {
    if (c == '[' || c == '{' || c == '%' || c == '+' || c == disguise) text += disguise;
    text += c;
  }
  return text;
}

inline std::string undisguised(std::string_view text) {
  std::string word;
  for (std::size_t i = 0; i < text.size(); ++i)
    word += text[text[i] == disguise && i + 1 < text.size() ? ++i : i];
  return word;
}

}  // namespace outerdraw::cli
