// Rows of fields, as edge lists, CSV and coordinate lists have them.
#pragma once

#include "graph/formats/read/parsers.hpp"

namespace outerdraw::formats {

/// Splits a text into rows of fields, skipping blank rows and comments. In a quoted field, "" is a quote.
class Table {
 public:
  /// Which of `# note` and `#note` are comments; the same goes for % and //.
  enum class Comments : std::uint8_t { both, spaced, neither };

  /// A space as the delimiter stands for any blanks. `further` also ends a field then.
  Table(std::string_view text, char delimiter, std::string_view further = {},
        Comments comments = Comments::both);

  /// Moves to the next row; false at the end.
  bool next();
  [[nodiscard]] const std::vector<std::string_view>& fields() const { return fields_; }
  [[nodiscard]] std::size_t offset() const { return row_start_; }
  [[nodiscard]] bool has_quotes() const { return has_quotes_; }
  /// Where comments like `#note` began so far: at the start of a row, or in place of its second field.
  [[nodiscard]] const std::vector<std::size_t>& tight_comments() const { return tight_comments_; }

 private:
  [[nodiscard]] bool at_line_end() const {
    return at_ == text_.size() || text_[at_] == '\n' || text_[at_] == '\r';
  }
  [[nodiscard]] bool is_padding(char c) const {
    return (c == ' ' || c == '\t') && (c != delimiter_ || c == ' ');
  }
  [[nodiscard]] bool ends_field(char c) const { return ends_field_[static_cast<unsigned char>(c)]; }
  void skip_padding();
  void skip_line();
  /// Whether a mark of this length, where the table stands, begins a comment.
  bool begins_comment(std::size_t length);
  void read_row();
  std::string_view read_quoted();
  std::string_view read_plain();

  std::string_view text_;
  char delimiter_;
  std::array<bool, 256> ends_field_{};
  std::size_t at_ = 0;
  std::size_t row_start_ = 0;
  std::vector<std::string_view> fields_;
  std::vector<std::unique_ptr<std::string>> unescaped_;
  bool has_quotes_ = false;
  Comments comments_;
  std::vector<std::size_t> tight_comments_;
};

/// The comment with which outerdraw says that ids follow, and nothing else.
inline constexpr std::string_view no_header_mark = "# no header row";
/// The same, where the ids may hold any other delimiter.
inline constexpr std::string_view blanks_mark = "# no header row; blanks separate the ids";
/// Whether the text begins with such a mark, or with the header that outerdraw writes.
bool is_own_table(std::string_view text);
bool has_own_header(std::string_view text);

/// The delimiter that the options give, else the one that the first rows show.
char delimiter_of(const Input& input, std::size_t columns_before_numbers);

}  // namespace outerdraw::formats
