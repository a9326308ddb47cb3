// GML: nested lists of keys and values.
#include "graph/formats/read/builder.hpp"

namespace outerdraw::formats {
namespace {

class GmlParser {
 public:
  GmlParser(const Input& input, bool has_escapes)
      : text_(input.text), has_escapes_(has_escapes), builder_(input) {}

  Document parse() {
    for (std::string_view key = token(); !key.empty(); key = token()) {
      if (key == "]") {
        close_list();
        continue;
      }
      if ((key.front() != '_' && !is_letter(key.front())) || key.ends_with('\\'))
        throw ParseError(at_, "expected a key, found " + quoted_for_message(key));
      const std::string_view value = token();
      if (value.empty() || value == "]")
        throw ParseError(at_, "the key " + quoted_for_message(key) + " has no value");
      value == "[" ? open_list(key)
                   : take(key, value.starts_with('"') ? value.substr(1, value.size() - 2) : value);
    }
    if (!path_.empty())
      throw ParseError(trimmed(text_).size(),
                       "the list " + quoted_for_message(path_.back()) + " is never closed");
    if (!has_graph_) throw ParseError(0, "there is no `graph [ ... ]`");
    Document document = builder_.finish(true);
    // Labels name the vertices where they tell them apart, as they do in networkx.
    if (labels_.labels().size() == document.graph.vertex_count())
      document.labels = std::move(labels_).release();
    return document;
  }

 private:
  /// The next bracket, string with its quotes, or word; empty at the end.
  std::string_view token() {
    constexpr std::string_view blanks = " \t\r\n";
    at_ = std::min(text_.find_first_not_of(blanks, at_), text_.size());
    while (at_ < text_.size() && text_[at_] == '#')
      at_ = std::min(text_.find_first_not_of(blanks, text_.find_first_of("\r\n", at_)), text_.size());
    const std::size_t start = at_;
    if (start == text_.size()) return {};
    if (text_[start] == '"') {
      for (at_ = start + 1; at_ < text_.size() && text_[at_] != '"';)
        at_ += has_escapes_ && text_[at_] == '\\' ? 2 : 1;
      if (at_++ >= text_.size()) throw ParseError(start, "a quote is never closed");
    } else {
      at_ = std::max(std::min(text_.find_first_of(" \t\r\n[]\"", start), text_.size()), start + 1);
    }
    return text_.substr(start, at_ - start);
  }

  [[nodiscard]] bool inside(std::initializer_list<std::string_view> path) const {
    return std::ranges::equal(path_, path);
  }

  void open_list(std::string_view key) {
    path_.push_back(key);
    Input::require_shallow(path_.size(), at_);
    if (inside({"graph"}) && std::exchange(has_graph_, true))
      throw ParseError(at_, "a second graph; GML files are read with one");
    if (path_.size() == 2) item_ = {.offset = at_};
    if (path_.size() == 3 && path_[1] == "node") builder_.placement().node_field(key, "");
  }

  void take(std::string_view key, std::string_view value) {
    const auto store = [&](std::string_view wanted, std::optional<std::string_view>& slot) {
      if (key != wanted) return;
      if (slot) throw ParseError(at_, quoted_for_message(key) + " is given twice");
      slot = value;
    };
    if (path_.empty() && key == "Creator" && is_one_of(lower_case(value.substr(0, 6)), {"yfiles", "cytosc"}))
      builder_.placement().point_y_down(at_);
    if (inside({"graph", "node"})) {
      store("id", item_.id);
      if (key == "label") item_.label = value;
      if (key != "id" && !item_.has_graphics) builder_.placement().node_field(key, value);
    } else if (inside({"graph", "node", "graphics"})) {
      item_.has_graphics = item_.has_graphics || key == "x";
      builder_.placement().node_field(key, value);
    } else if (inside({"graph", "edge"}) && (key == "source" || key == "target")) {
      store(key, key == "source" ? item_.source : item_.target);
    } else if (path_.size() >= 2 && path_[1] == "edge" && path_.back() != "LabelGraphics") {
      builder_.placement().edge_field(key, value, at_);
    }
  }

  void close_list() {
    if (path_.empty()) throw ParseError(at_, "a ] closes nothing");
    if (inside({"graph", "node"})) {
      if (!item_.id) throw ParseError(item_.offset, "a node has no id");
      const Vertex vertex = builder_.declare(Id::untyped(unescaped(*item_.id)), item_.offset);
      if (item_.label) {
        std::string label = unescaped(*item_.label);
        for (std::size_t at = 0; has_escapes_ && (at = label.find("\\\"", at)) < label.size();)
          label.erase(at, 1);
        labels_.intern(Id::untyped(label));
        builder_.show_as(vertex, label);
      }
      builder_.placement().place_node(vertex, item_.offset);
    } else if (inside({"graph", "edge"})) {
      if (!item_.source || !item_.target)
        throw ParseError(item_.offset, "an edge needs a source and a target");
      builder_.connect(Id::untyped(unescaped(*item_.source)), Id::untyped(unescaped(*item_.target)),
                       item_.offset);
    }
    path_.pop_back();
  }

  /// The node or edge that is being read.
  struct Item {
    std::size_t offset = 0;
    std::optional<std::string_view> id{}, label{}, source{}, target{};
    bool has_graphics = false;
  };

  std::string_view text_;
  bool has_escapes_;
  std::size_t at_ = 0;
  std::vector<std::string_view> path_;
  bool has_graph_ = false;
  Item item_;
  Builder builder_;
  IdIndex labels_{text_.size()};
};

}  // namespace

// GML has no escapes, so "C:\" is a whole string. But OGDF and others write \" for a quote.
Document parse_gml(const Input& input) try {
  return GmlParser(input, false).parse();
} catch (const ParseError&) {
  if (!contains(input.text, "\\\"")) throw;
  return GmlParser(input, true).parse();
}

}  // namespace outerdraw::formats
