#include "graph/formats/read/table.hpp"

namespace outerdraw::formats {
namespace {

/// What the first rows look like when they are split at one delimiter.
struct Sample {
  std::size_t rows = 0;
  std::size_t split = 0;           ///< Rows of more than one field.
  std::size_t spaced_ids = 0;      ///< Rows like "a b,1": two words, then numbers.
  bool has_quotes = false;         ///< A split row has quotes, which speak for this delimiter.
  bool has_spaced_names = false;   ///< A split row has a field with a space.
  bool has_unsplit_words = false;  ///< A later row has spaces, but was not split.
  std::size_t decimal_commas = 0;  ///< Rows like "a b 1,5".
};

/// Whether the character stands anywhere near the start of the text but in a quoted field or a comment.
bool occurs_unquoted(std::string_view text, char wanted) {
  constexpr std::string_view before_field = " \t,;\r\n";
  for (std::size_t at = 0; at < std::min<std::size_t>(text.size(), 1U << 20U); ++at) {
    const bool starts_field = at == 0 || before_field.find(text[at - 1]) != std::string_view::npos;
    if (text[at] == wanted) return true;
    if (starts_field && text[at] == '"') {
      do {
        at = std::min(text.find('"', at + 1), text.size()) + 1;
      } while (at < text.size() && text[at] == '"');
      --at;
    } else if (text[at] == '#' && (at == 0 || text[at - 1] == '\n')) {
      at = std::min(text.find('\n', at), text.size());
    }
  }
  return false;
}

Sample sample(std::string_view text, char delimiter, std::size_t id_columns) {
  Sample found;
  try {
    for (Table table(text, delimiter); found.rows < 50 && table.next(); ++found.rows) {
      const std::vector<std::string_view>& fields = table.fields();
      const bool has_space = std::ranges::any_of(
          fields, [](std::string_view field) { return field.find(' ') != std::string_view::npos; });
      if (has_space && fields.size() > 1) found.has_spaced_names = true;
      if (has_space && fields.size() == 1 && found.split > 0 && !table.has_quotes())
        found.has_unsplit_words = true;
      if (fields.size() < 2 || (!table.has_quotes() && fields[0].find(" {") != std::string_view::npos))
        continue;  // networkx's attributes.
      ++found.split;
      found.has_quotes = found.has_quotes || table.has_quotes();
      if (table.has_quotes() || !is_numeric(fields[1].substr(0, fields[1].find(' ')))) continue;
      const auto spaces = static_cast<std::size_t>(std::ranges::count(fields[0], ' '));
      if (spaces == 1 && id_columns == 2 && fields.size() == 2) ++found.spaced_ids;
      if (spaces == id_columns && delimiter == ',' && is_numeric(fields[0].substr(fields[0].rfind(' ') + 1)))
        ++found.decimal_commas;
    }
  } catch (const ParseError&) {
    return found.split > 1 ? found : Sample();  // A quote that this delimiter cannot follow rules it out.
  }
  return found;
}

}  // namespace

bool has_own_header(std::string_view text) {
  const std::string_view line = text.substr(0, text.substr(0, 16).find_first_of("\r\n"));
  return line == "source,target" || line == "source\ttarget";
}

bool is_own_table(std::string_view text) { return text.starts_with(no_header_mark) || has_own_header(text); }

char delimiter_of(const Input& input, std::size_t columns_before_numbers) {
  if (input.options.delimiter) return *input.options.delimiter;
  if (input.text.starts_with(blanks_mark)) return ' ';
  if (has_own_header(input.text)) return input.text[6];
  const std::size_t by_blanks = sample(input.text, ' ', columns_before_numbers).split;
  char chosen = ' ';
  Sample best;
  for (const char delimiter :
       {'\t', ';', ',', '|'}) {  // The one that splits most rows; of equals, the first.
    if ((delimiter == '|' && (by_blanks > 0 || best.split > 0)) || !occurs_unquoted(input.text, delimiter))
      continue;
    const Sample found = sample(input.text, delimiter, columns_before_numbers);
    if (found.split <= best.split || (2 * found.split < by_blanks && !found.has_quotes) ||
        found.decimal_commas == found.split)
      continue;
    if (delimiter == '\t' && found.has_unsplit_words && !found.has_spaced_names) continue;  // Mixed blanks.
    chosen = delimiter;
    best = found;
  }
  if (chosen != ' ' && best.spaced_ids == best.rows) {
    throw ParseError(0,
                     "each row could be two ids and a weight, or a name with a space and an id; say which "
                     "with --delimiter");
  }
  return chosen;
}

Table::Table(std::string_view text, char delimiter, std::string_view further, Comments comments)
    : text_(text), delimiter_(delimiter), comments_(comments) {
  for (const char c : {'\n', '\r', delimiter, delimiter == ' ' ? '\t' : delimiter})
    ends_field_[static_cast<unsigned char>(c)] = true;
  for (const char c : further) ends_field_[static_cast<unsigned char>(c)] = true;
}

void Table::skip_padding() {
  while (at_ < text_.size() && is_padding(text_[at_])) ++at_;
}

void Table::skip_line() {
  while (!at_line_end()) ++at_;
}

bool Table::begins_comment(std::size_t length) {
  if (length == 0 || comments_ == Comments::neither) return false;
  const bool is_tight =
      at_ + length < text_.size() && !contains(" \t\r\n#%-=*!", text_.substr(at_ + length, 1));
  if (is_tight && comments_ == Comments::both && (at_ == row_start_ || fields_.size() == 1))
    tight_comments_.push_back(at_);
  return !is_tight || comments_ == Comments::both;
}

bool Table::next() {
  for (; at_ < text_.size(); ++at_) {
    skip_padding();
    row_start_ = at_;
    const std::string_view rest = text_.substr(at_);
    const std::size_t mark =
        rest.starts_with("//") ? 2 : std::size_t{rest.starts_with('#') || rest.starts_with('%')};
    if (begins_comment(mark) || rest.starts_with("```") || (at_ == 0 && rest.starts_with("sep="))) {
      skip_line();
      continue;
    }
    read_row();
    if (!fields_.empty()) return true;
  }
  return false;
}

void Table::read_row() {
  fields_.clear();
  unescaped_.clear();
  has_quotes_ = false;
  std::size_t filled = 0;  // Empty fields at the end are a spreadsheet's padding.
  while (!at_line_end()) {
    if (text_[at_] == '#' && at_ > row_start_ && is_padding(text_[at_ - 1]) &&
        (delimiter_ == ' ' || text_.substr(at_).starts_with("# ")) && begins_comment(1)) {
      skip_line();
      break;
    }
    const bool is_quoted = text_[at_] == '"';
    fields_.push_back(is_quoted ? read_quoted() : read_plain());
    if (is_quoted || !fields_.back().empty()) filled = fields_.size();
    skip_padding();
    if (!at_line_end() && ends_field(text_[at_])) ++at_;
    skip_padding();
  }
  fields_.resize(filled);
}

std::string_view Table::read_quoted() {
  has_quotes_ = true;
  std::string& field = *unescaped_.emplace_back(std::make_unique<std::string>());
  do {
    const std::size_t close = text_.find('"', at_ + 1);
    if (close == std::string_view::npos) throw ParseError(row_start_, "a quote is never closed");
    field += text_.substr(at_ + 1, close - at_);
    at_ = close + 1;
  } while (at_ < text_.size() && text_[at_] == '"');
  field.pop_back();
  const std::size_t after = at_;
  skip_padding();
  const bool ends_well =
      at_line_end() || ends_field(text_[at_]) || text_[at_] == '#' || (at_ > after && delimiter_ == ' ');
  if (!ends_well) throw ParseError(row_start_, "text follows a closing quote; is --delimiter needed?");
  at_ = after;
  return field;
}

std::string_view Table::read_plain() {
  const std::size_t start = at_;
  if (text_[at_] == '\'') {
    const std::size_t close = text_.find_first_of("'\r\n", at_ + 1);
    if (close != std::string_view::npos && text_[close] == '\'' &&
        (close + 1 == text_.size() || ends_field(text_[close + 1]))) {
      has_quotes_ = true;
      at_ = close + 1;
      return text_.substr(start + 1, close - start - 1);
    }
  }
  while (at_ < text_.size() && !ends_field(text_[at_])) ++at_;
  const std::string_view field = text_.substr(start, at_ - start);
  if (delimiter_ == ' ') return field;
  if (const std::size_t comment = field.find(" # ");
      comments_ != Comments::neither && comment != std::string_view::npos)
    at_ = start + comment;
  return trimmed(text_.substr(start, at_ - start));
}

}  // namespace outerdraw::formats
