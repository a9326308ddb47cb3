// A scan of DOT text for what would crash cgraph or exhaust the memory, before cgraph gets it.
#include <unordered_map>
#include <unordered_set>

#include "graph/formats/read/parsers.hpp"

namespace outerdraw::formats {
namespace {

/// cgraph takes some 200 bytes for an edge, so `{...} -- {...}` may not ask for many more than the text has
/// bytes.
constexpr std::size_t spare_edges = 1'000'000;
constexpr std::size_t spare_bytes = 800'000'000;

bool is_word(char c) { return c == '_' || c == '.' || is_digit(c) || is_letter(c) || (c & 0x80) != 0; }

/// The offset after the comment or the id that starts here; `at` itself if none does.
std::size_t end_of_item(std::string_view text, std::size_t at) {
  const std::string_view rest = text.substr(at);
  std::size_t end = at;
  if (rest.starts_with("//") || rest.starts_with('#')) return std::min(text.find('\n', at), text.size());
  if (rest.starts_with("/*")) {
    end = text.find("*/", at + 2);
    if (end == std::string_view::npos) throw ParseError(at, "a comment is never closed");
    return end + 2;
  }
  if (rest.starts_with('"') || rest.starts_with('<')) {
    const bool is_html = rest.front() == '<';
    for (std::size_t depth = 1; depth > 0;) {
      if (++end >= text.size())
        throw ParseError(at, is_html ? "a < is never closed" : "a quote is never closed");
      if (!is_html && text[end] == '\\') {
        ++end;
      } else if (text[end] == (is_html ? '>' : '"')) {
        --depth;
      } else if (is_html && text[end] == '<') {
        ++depth;
      }
    }
    return end + 1;
  }
  while (end < text.size() && is_word(text[end])) ++end;
  return end;
}

/// One pair of braces. An operand is the ids on one side of `--`, and an edge joins each to each on the
/// other.
struct Scope {
  std::string name{};  ///< The subgraph's letters and digits, so that quotes make no other name.
  std::size_t ids = 0;
  std::size_t operand = 0;
  std::size_t left_operand = 0;
  bool continues_list = false;

  /// Returns how many edges the operand makes.
  std::size_t add(std::size_t count) {
    if (!continues_list) operand = left_operand = 0;
    operand += count;
    continues_list = false;
    return left_operand * count;
  }
};

/// How much cgraph will build. A named subgraph may be opened many times, and stands each time for all
/// that it ever holds, so the text is counted twice: first to find the sizes of those.
class Census {
 public:
  explicit Census(std::string_view text) : text_(text) {
    count();
    is_second_pass_ = true;
    count();
  }

  /// An upper estimate. Each node and edge has room for every attribute.
  [[nodiscard]] std::size_t bytes() const {
    const std::size_t objects = ids_.size() + edges_ + subgraphs_;
    return 4 * text_.size() + 400 * objects + 1600 * subgraphs_ + 160 * memberships_ +
           16 * attributes_.size() * objects;
  }

 private:
  void count() {
    scopes_.assign(1, {});
    edges_ = subgraphs_ = memberships_ = 0;
    for (std::size_t at = 0; at < text_.size();) {
      const std::size_t end = end_of_item(text_, at);
      const bool is_comment = end > at && (text_[at] == '/' || text_[at] == '#');
      // From Graphviz 13 on, cgraph would drop the rest of the graph's last line unseen.
      if (subgraphs_ > 0 && scopes_.size() == 1 && !is_comment && !contains(" \t\r\n", text_.substr(at, 1)))
        throw ParseError(at, "a second graph follows, or text that is not DOT; one graph is read");
      if (end == at) {
        at += take_sign(at);
      } else {
        if (!is_comment) take_id(text_.substr(at, end - at));
        at = end;
      }
      const std::size_t limit = text_.size() + spare_edges;
      if (edges_ > limit) throw ParseError(at, "edges between subgraphs expand past the limit of {}", limit);
      if (bytes() > spare_bytes + 500 * text_.size())
        throw ParseError(at, "nested subgraphs or attributes expand past the limit on memory");
    }
  }

  void add_operand(std::size_t count) {
    const std::size_t edges = scopes_.back().add(count);
    edges_ += edges;
    memberships_ += (edges + 1) * (std::max<std::size_t>(scopes_.size(), 2) - 2);
  }

  void take_id(std::string_view id) {
    last_id_ = id;
    if (is_in_attributes_) return;
    if (id.size() == 8 && lower_case(id) == "subgraph") {
      opening_ = "";
    } else if (opening_) {
      if (opening_->empty()) *opening_ = "'";
      std::ranges::copy_if(id, std::back_inserter(*opening_), is_word);
    } else {
      ids_.insert(id);
      ++scopes_.back().ids;
      add_operand(1);
    }
  }

  /// Takes the punctuation at this offset, and returns its length.
  std::size_t take_sign(std::size_t at) {
    const std::string_view rest = text_.substr(at);
    Scope& scope = scopes_.back();
    if (rest.front() == '\0') throw ParseError(at, "a NUL byte is not DOT");
    if (rest.front() == '[' || rest.front() == ']') is_in_attributes_ = rest.front() == '[';
    if (rest.front() == '=') attributes_.insert(last_id_);
    if (contains(",:+", rest.substr(0, 1)) && !is_in_attributes_ && !opening_) scope.continues_list = true;
    if (rest.starts_with("--") || rest.starts_with("->")) {
      scope.left_operand = std::exchange(scope.operand, 0);
      scope.continues_list = true;
      return 2;
    }
    if (rest.front() == '{') {
      scopes_.push_back({std::exchange(opening_, std::nullopt).value_or("")});
      ++subgraphs_;
      Input::require_shallow(scopes_.size(), at);
    } else if (rest.front() == '}' && scopes_.size() > 1) {
      const Scope closed = std::move(scope);
      scopes_.pop_back();
      scopes_.back().ids += closed.ids;
      if (!is_second_pass_ && !closed.name.empty()) named_sizes_[closed.name] += closed.ids;
      add_operand(std::min(ids_.size(), closed.name.empty() ? closed.ids : named_sizes_[closed.name]));
    }
    return 1;
  }

  std::string_view text_;
  std::vector<Scope> scopes_;
  std::unordered_map<std::string, std::size_t> named_sizes_;
  std::unordered_set<std::string_view> ids_;
  std::unordered_set<std::string_view> attributes_;
  std::optional<std::string> opening_;  ///< The name so far, between `subgraph` and its brace.
  std::string_view last_id_;
  std::size_t edges_ = 0;
  std::size_t subgraphs_ = 0;
  std::size_t memberships_ = 0;
  bool is_in_attributes_ = false;
  bool is_second_pass_ = false;
};

}  // namespace

void require_modest_dot(std::string_view text) {
  // cgraph crashes if it runs out of memory, so ask for it here, where that is an exception.
  void* volatile memory = ::operator new(Census(text).bytes());
  ::operator delete(memory);
}

}  // namespace outerdraw::formats
