// The edge lists that large graphs come in. They leave nothing to guess, so one pass reads them.
#include "builder.hpp"
#include "lines.hpp"
#include "rows.hpp"

namespace outerdraw::formats {

std::optional<Document> parse_if_integer_pairs(const Input& input) {
  const std::string_view text = input.text;
  if (input.options.header || input.options.delimiter || text.empty()) return std::nullopt;
  std::size_t at = 0;
  const auto digits = [&] {
    const std::size_t start = at;
    while (at < text.size() && is_digit(text[at])) ++at;
    return text.substr(start, at - start);
  };
  const auto is_integer = [](std::string_view word) {
    return word.size() == 1 || (!word.empty() && word.front() != '0');
  };
  Builder builder(input);
  std::size_t rows = 0;
  std::size_t lone_rows = 0;
  char delimiter = 0;
  for (; at < text.size(); ++rows) {
    const std::size_t offset = at;
    const Id source{digits(), true};
    if (!is_integer(source.text)) return std::nullopt;
    if (delimiter == 0 && at < text.size() && contains(" \t,", text.substr(at, 1))) delimiter = text[at];
    if (delimiter != 0 && at < text.size() && text[at] == delimiter) {
      ++at;
      const Id target{digits(), true};
      if (!is_integer(target.text) || (rows > 0 && lone_rows == rows)) return std::nullopt;
      builder.connect(source, target, offset);
    } else {
      builder.mention(source, offset);
      ++lone_rows;
    }
    if (at < text.size() && text[at] == '\r') ++at;
    if (at < text.size() && text[at++] != '\n') return std::nullopt;
  }
  Document document = builder.finish(false);
  Lines lines(text);
  lines.next();
  weigh_first_row(input, words_of(lines.line(), " \t,"), delimiter, rows - 1, document.graph);
  return document;
}

}  // namespace outerdraw::formats
