// Rows of fields, as edge lists, CSV and coordinate lists have them.
#pragma once

#include "parsers.hpp"

namespace outerdraw::formats {

/// Skips blank rows and comments. Fields may be quoted, with "" for a quote.
class Table {
 public:
  /// A space as the delimiter stands for any blanks. `further` also ends a field then.
  Table(std::string_view text, char delimiter, std::string_view further = {});

  /// Moves to the next row; false at the end.
  bool next();
  [[nodiscard]] const std::vector<std::string_view>& fields() const { return fields_; }
  [[nodiscard]] std::size_t offset() const { return row_start_; }
  [[nodiscard]] bool has_quotes() const { return has_quotes_; }
  /// Whether a comment so far was the one with which outerdraw says "no header follows".
  [[nodiscard]] bool saw_no_header_mark() const { return saw_no_header_mark_; }

  static constexpr std::string_view no_header_mark = "# no header row";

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
  bool saw_no_header_mark_ = false;
};

/// The delimiter that the options give, else the one that the first rows show.
char delimiter_of(const Input& input, std::size_t columns_before_numbers);

}  // namespace outerdraw::formats
