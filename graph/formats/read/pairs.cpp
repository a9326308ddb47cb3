// Edges as they are pasted from a program or a paper: `[(0, 1), (1, 2)]`, `{1 <-> 2}`, `a -- b;` or `0-1`.
#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/signs.hpp"

namespace outerdraw::formats {
namespace {

constexpr std::string_view opening = "([{";
constexpr std::string_view closing = ")]}";

class Pairs {
 public:
  /// Without a builder it only checks the text.
  Pairs(std::string_view text, Builder* builder) : text_(text), builder_(builder) {}

  /// Whether all of the text fits. If not, offset() is where it stops.
  bool parse() {
    skip(true);
    skip_assignment();
    std::string wrappers;
    while (wrappers.size() < 3 && opens_a_list()) {
      word();
      wrappers += closing[opening.find(text_[at_++])];
      skip(true);
    }
    is_ring_ = wrappers.size() > 1 && consists_of(text_.substr(0, at_), "[ \t\r\n");
    while (at_ < text_.size() && !sees(closing)) {
      if (!item() || !separator()) return false;
    }
    for (; !wrappers.empty() && take({&wrappers.back(), 1}); skip(true)) wrappers.pop_back();
    take(";");
    skip(true);
    return wrappers.empty() && at_ == text_.size() && edges_ > 0;
  }

  /// Whether the text may mean something else: two pairs on each line may be one edge between two tuples, and
  /// lists of three integers may be a matrix or neighbours.
  [[nodiscard]] bool has_another_reading() const {
    return (lines_with_two_ == lines_ && (lines_ > 1 || lacks_commas_) && !has_long_links_) ||
           (lacks_commas_ && lines_ > 1) || has_long_lists_ || is_ring_;
  }
  [[nodiscard]] bool has_number_triples() const { return number_triples_ > 0; }
  /// A list of lists of pairs is how GeoJSON and many libraries write a polygon.
  [[nodiscard]] bool is_ring() const { return is_ring_; }
  [[nodiscard]] std::size_t offset() const { return at_; }

 private:
  [[nodiscard]] bool sees(std::string_view any_of) const {
    return at_ < text_.size() && contains(any_of, text_.substr(at_, 1));
  }
  bool take(std::string_view wanted) {
    const bool is_there = text_.substr(at_).starts_with(wanted);
    if (is_there) at_ += wanted.size();
    return is_there;
  }

  /// Passes blanks and comments. Returns whether it passed the end of a line.
  bool skip(bool across_lines) {
    bool broke = false;
    for (;;) {
      if (take("# ") || take("//") || take("```") || take("#\n"))
        at_ = std::min(text_.find_first_of("\r\n", at_ - 1), text_.size());
      if (!sees(across_lines ? " \t\r\n" : " \t")) return broke;
      broke = sees("\r\n") || broke;
      ++at_;
    }
  }

  /// Passes a leading `edges = `.
  void skip_assignment() {
    const std::size_t start = at_;
    word();
    skip(false);
    if (!take("=") && !take(":=")) at_ = start;
    skip(true);
  }

  [[nodiscard]] std::size_t link_length() const {
    const std::string_view rest = text_.substr(at_);
    for (const std::string_view link :
         {"<-->", "<->", "-->", "---", "--", "->", "\\[UndirectedEdge]", "\\[DirectedEdge]", "↔", "→", "—"}) {
      if (rest.starts_with(link)) return link.size();
    }
    return 0;
  }

  std::string_view word() {
    const std::size_t start = at_;
    while (at_ < text_.size() && !sees(" \t\r\n,;=\"()[]{}") && link_length() == 0) ++at_;
    return text_.substr(start, at_ - start);
  }

  std::optional<std::string_view> id() {
    if (!sees("\"'")) {
      const std::string_view bare = word();
      return bare.empty() ? std::nullopt : std::optional(bare);
    }
    const std::size_t end = text_.find_first_of(std::string{text_[at_], '\\', '\n'}, at_ + 1);
    if (end == std::string_view::npos || text_[end] != text_[at_]) return std::nullopt;
    const std::size_t start = std::exchange(at_, end + 1) + 1;
    return text_.substr(start, end - start);
  }

  /// Whether a bracket opens here, perhaps after a name such as EdgeView, around more than one pair's ids.
  bool opens_a_list() {
    const std::size_t start = at_;
    word();
    bool is_list = sees(opening);
    if (is_list) {
      ++at_;
      skip(true);
      const bool has_id = id().has_value();
      skip(false);
      is_list = sees(opening) || (has_id && link_length() > 0);
    }
    at_ = start;
    return is_list;
  }

  /// Passes a bracket with all that is inside.
  bool skip_bracket() {
    for (std::size_t depth = 0; at_ < text_.size();) {
      if (sees("\"'") && id()) continue;
      if (sees(opening)) ++depth;
      const bool closes = sees(closing) && --depth == 0;
      ++at_;
      if (closes) return true;
    }
    return false;
  }

  void connect(std::string_view u, std::string_view v) {
    ++edges_;
    if (builder_ != nullptr) builder_->connect(Id::untyped(u), Id::untyped(v), at_);
  }

  bool item() {
    const std::optional<std::string_view> first = id();
    if (sees(opening) && (!first || is_one_of(*first, {"UndirectedEdge", "DirectedEdge", "Edge", "edge"})))
      return tuple();
    return first && chain(*first);
  }

  /// `(u, v)`, perhaps with a weight, a label or attributes in third place.
  bool tuple() {
    const char closer = closing[opening.find(text_[at_++])];
    const auto gap = [&] {
      skip(true);
      take(",");
      skip(true);
    };
    skip(true);
    const std::optional<std::string_view> u = id();
    gap();
    const std::optional<std::string_view> v = id();
    gap();
    if (!u || !v) return false;
    if (sees("{")) {
      if (!skip_bracket()) return false;
    } else if (const std::optional<std::string_view> third = id()) {
      number_triples_ += is_numeric(*third) ? 1 : 0;
      has_long_lists_ = has_long_lists_ || (closer != ')' && (is_plain_integer(*third) || is_zero(*third)));
    }
    skip(true);
    connect(*u, *v);
    return take({&closer, 1});
  }

  /// `a -- b -- c`, perhaps with attributes or a weight; `0-1`; `a - b`; or a vertex on its own.
  bool chain(std::string_view from) {
    skip(false);
    if (link_length() == 0 && !sees("-")) {
      const std::size_t dash = from.find('-');
      if (dash != std::string_view::npos && whole_number(from.substr(0, dash)) &&
          whole_number(from.substr(dash + 1))) {
        connect(from.substr(0, dash), from.substr(dash + 1));
        return true;
      }
      if (builder_ != nullptr) builder_->mention(Id::untyped(from), at_);
      return !sees(",") && (on_this_line_ == 0 || follows_semicolon_);  // Else it is a cell of a table.
    }
    for (; take("- ") || (link_length() > 0 && take(text_.substr(at_, link_length()))); skip(false)) {
      skip(false);
      const std::optional<std::string_view> to = id();
      if (!to) return false;
      connect(std::exchange(from, *to), *to);
      has_long_links_ = true;
    }
    if (sees("[{")) return skip_bracket();
    const std::size_t start = at_;
    const bool is_weight = is_numeric(word());
    skip(false);
    if (!is_weight || link_length() > 0) at_ = start;
    number_triples_ += at_ > start ? 1 : 0;
    return true;
  }

  /// Only brackets may follow each other without a comma, a semicolon or a new line.
  bool separator() {
    const bool was_bracket = contains(closing, text_.substr(at_ - 1, 1));
    bool broke = skip(true);
    follows_semicolon_ = take(";");
    const bool has_comma = follows_semicolon_ || take(",");
    broke = skip(true) || broke || at_ == text_.size() || sees(closing);
    ++on_this_line_;
    if (broke) {
      ++lines_;
      lines_with_two_ += std::exchange(on_this_line_, 0) == 2 ? 1 : 0;
    }
    if (has_comma || broke) return true;
    lacks_commas_ = true;
    return was_bracket && sees(opening);
  }

  std::string_view text_;
  Builder* builder_;
  std::size_t at_ = 0;
  std::size_t edges_ = 0;
  std::size_t number_triples_ = 0;
  std::size_t lines_ = 0;
  std::size_t on_this_line_ = 0;
  std::size_t lines_with_two_ = 0;
  bool is_ring_ = false;
  bool follows_semicolon_ = false;
  bool has_long_lists_ = false;
  bool lacks_commas_ = false;
  bool has_long_links_ = false;
};

}  // namespace

bool looks_like_pairs(std::string_view text) {
  // A long table would pass for lone vertices to its end, so the start must show a pair.
  if (text.substr(0, 4096).find_first_of("-([{\xE2") == std::string_view::npos) return false;
  Pairs pairs(text, nullptr);
  return pairs.parse() && !pairs.has_another_reading();
}

Document parse_pairs(const Input& input) {
  Builder builder(input);
  Pairs pairs(input.text, &builder);
  if (!pairs.parse()) throw ParseError(pairs.offset(), "expected a pair such as (0, 1) or a -- b");
  if (pairs.is_ring())
    input.note(
        0, "the pairs are nested as the points of a polygon are; if they are points, this is not the graph");
  if (pairs.has_number_triples())
    input.note(
        0,
        "a number after a pair is ignored as a weight; if it is a vertex, write rows of ids for -f adjlist");
  Document document = builder.finish(false);
  weigh_signs(input, document);
  return document;
}

}  // namespace outerdraw::formats
