// Node-link JSON. YAJL hands over each number as text, so no coordinate passes through a double.
#include <fmt/core.h>
#include <yajl/yajl_parse.h>

#include <algorithm>
#include <charconv>
#include <exception>

#include "builder.hpp"
#include "formats/text.hpp"
#include "formats/write/writers.hpp"

namespace outerdraw::formats {
namespace {

enum class Token : std::uint8_t { string, number, null, boolean, object, array, key, end };

class NodeLinkParser {
 public:
  explicit NodeLinkParser(const Input& input) : input_(input), builder_(input) {}

  Document parse() {
    static constexpr yajl_callbacks callbacks{
        [](void* self) { return feed(self, Token::null); },
        [](void* self, int) { return feed(self, Token::boolean); },
        nullptr,
        nullptr,
        [](void* self, const char* text, std::size_t size) {
          return feed(self, Token::number, {text, size});
        },
        [](void* self, const unsigned char* text, std::size_t size) {
          return feed(self, Token::string, {reinterpret_cast<const char*>(text), size});
        },
        [](void* self) { return feed(self, Token::object); },
        [](void* self, const unsigned char* text, std::size_t size) {
          return feed(self, Token::key, {reinterpret_cast<const char*>(text), size});
        },
        [](void* self) { return feed(self, Token::end); },
        [](void* self) { return feed(self, Token::array); },
        [](void* self) { return feed(self, Token::end); },
    };
    handle_.reset(yajl_alloc(&callbacks, nullptr, this));
    yajl_config(handle_.get(), yajl_allow_comments, 1);
    yajl_config(handle_.get(), yajl_dont_validate_strings, 1);  // The whole input has been validated.
    const bool began_well =
        yajl_parse(handle_.get(), reinterpret_cast<const unsigned char*>(input_.text.data()),
                   input_.text.size()) == yajl_status_ok;
    const std::size_t reached = began_well ? trimmed(input_.text).size() : offset();
    if (began_well && yajl_complete_parse(handle_.get()) == yajl_status_ok) return finish();
    if (failure_) std::rethrow_exception(failure_);
    unsigned char* message = yajl_get_error(handle_.get(), 0, nullptr, 0);
    const std::string cause(trimmed(reinterpret_cast<const char*>(message)));
    yajl_free_error(handle_.get(), message);
    throw ParseError(reached, "not JSON: " + cause);
  }

 private:
  enum class Section : std::uint8_t {
    nodes,
    edges,
    order,
    root,
    gates,
    sigma,
    a,
    b,
    algorithm,
    bound,
    best,
    version,
    other
  };
  static constexpr std::array<std::string_view, 12> section_names{
      "nodes", "edges", "outer_order", "root",  "gates", "sigma",
      "a",     "b",     "algorithm",   "bound", "best",  "format_version"};
  enum class Field : std::uint8_t { id, x, y, pos, source, target, bends, other };

  /// No exception may pass through the library's C code.
  static int feed(void* self, Token token, std::string_view text = {}) {
    auto* parser = static_cast<NodeLinkParser*>(self);
    try {
      parser->take(token, text);
      return 1;
    } catch (...) {
      parser->failure_ = std::current_exception();
      return 0;
    }
  }

  [[nodiscard]] std::size_t offset() const { return yajl_get_bytes_consumed(handle_.get()); }
  [[nodiscard]] std::string section_name() const {
    return quoted_for_message(section_names.at(static_cast<std::size_t>(section_)));
  }
  [[nodiscard]] bool saw(Section section) const { return seen_.at(static_cast<std::size_t>(section)); }

  void take(Token token, std::string_view text) {
    if (token == Token::end) {
      if (--depth_ == 2) end_item();
    } else if (token == Token::key) {
      if (depth_ == 1) begin_section(text);
      if (depth_ == 3) field_ = field_named(text);
    } else {
      if (depth_ == 0 && token != Token::object)
        throw ParseError(offset(), R"(expected an object with "nodes" and "edges")");
      if (depth_ > 0 && section_ != Section::other) take_value(token, text);
      if (token == Token::object || token == Token::array) Input::require_shallow(++depth_, offset());
    }
  }

  void begin_section(std::string_view key) {
    if (key == "adjacency") throw ParseError(offset(), "adjacency JSON is not read; write node-link JSON");
    section_ = static_cast<Section>(std::ranges::find(section_names, key == "links" ? "edges" : key) -
                                    section_names.begin());
    if (section_ == Section::other) return;
    if (saw(section_)) throw ParseError(offset(), section_name() + " is given twice");
    seen_.at(static_cast<std::size_t>(section_)) = true;
  }

  [[nodiscard]] Field field_named(std::string_view key) const {
    using Known = std::pair<std::string_view, Field>;
    constexpr std::array<Known, 4> of_node{
        {{"id", Field::id}, {"x", Field::x}, {"y", Field::y}, {"pos", Field::pos}}};
    constexpr std::array<Known, 3> of_edge{
        {{"source", Field::source}, {"target", Field::target}, {"bends", Field::bends}}};
    for (const auto& [name, field] : section_ == Section::nodes ? std::span<const Known>(of_node) : of_edge) {
      if (key == name) return field;
    }
    return Field::other;
  }

  void take_value(Token token, std::string_view text) {
    if (depth_ == 1) return take_section_value(token, text);
    if (section_ == Section::nodes || section_ == Section::edges)
      return depth_ == 2 ? begin_item(token, text) : take_field(token, text);
    if (section_ == Section::sigma) return parts_.parameters.sigma.push_back(integer(token, text));
    if (section_ == Section::gates && token == Token::array && depth_ == 2) return;
    const Vertex vertex = builder_.mention(id(token, text), offset());
    if (section_ == Section::order) return order_.push_back(vertex);
    (section_ == Section::root ? root_ : gates_).push_back(vertex);
  }

  void take_section_value(Token token, std::string_view text) {
    Parameters& parameters = parts_.parameters;
    if (token == Token::null && section_ > Section::edges) {
      seen_.at(static_cast<std::size_t>(section_)) = false;
    } else if (section_ <= Section::sigma) {
      if (token != Token::array) throw ParseError(offset(), section_name() + " must be an array");
    } else if (section_ == Section::a || section_ == Section::b) {
      (section_ == Section::a ? parameters.a : parameters.b) = integer(token, text);
    } else if (section_ == Section::version) {
      if (integer(token, text) > json_format_version)
        throw ParseError(offset(), "this format_version needs a newer outerdraw");
    } else if (token != Token::string || first_invalid_utf8(text) != std::string_view::npos) {
      section_ = Section::other;  // Another program's use of the name.
    } else if (section_ == Section::algorithm) {
      parameters.algorithm = text;
    } else {
      (section_ == Section::bound ? parameters.bound : parameters.best) = text;
    }
  }

  void begin_item(Token token, std::string_view text) {
    is_pair_ = token == Token::array && section_ == Section::edges;
    field_ = is_pair_ ? Field::source : Field::other;

    given_ = 0;
    if (token == Token::object || is_pair_) return;
    if (section_ == Section::edges)
      throw ParseError(offset(), R"(an edge must be an object with "source" and "target")");
    builder_.declare(id(token, text), offset());
    ++node_count_;
  }

  void take_field(Token token, std::string_view text) {
    if (depth_ == 4 && field_ == Field::bends) builder_.ignore_bends(offset());
    if (depth_ == 4 && field_ == Field::pos && !has(Field::y))
      take_coordinate(has(Field::x) ? Field::y : Field::x, token, text);
    if (depth_ != 3) return;
    if (field_ == Field::x || field_ == Field::y) take_coordinate(field_, token, text);
    if (field_ == Field::id) {
      give(Field::id);
      builder_.declare(id(token, text), offset());
    } else if (field_ == Field::source || field_ == Field::target) {
      give(field_);
      End& end = field_ == Field::source ? source_ : target_;
      end.is_integer = id(token, text).is_integer;
      end.text = text;
      if (is_pair_) field_ = field_ == Field::source ? Field::target : Field::other;
    }
  }

  void take_coordinate(Field axis, Token token, std::string_view text) {
    if (has(axis) || (token != Token::number && token != Token::string))
      builder_.placement().spoil(offset(), "a node needs one number for x and one for y");
    given_ |= 1U << static_cast<unsigned>(axis);
    (axis == Field::x ? x_ : y_) = text;
  }

  [[nodiscard]] bool has(Field field) const { return (given_ >> static_cast<unsigned>(field) & 1U) != 0; }
  void give(Field field) {
    if (has(field)) throw ParseError(offset(), "a key is given twice");
    given_ |= 1U << static_cast<unsigned>(field);
  }

  void end_item() {
    if (section_ == Section::edges) {
      if (!has(Field::source) || !has(Field::target))
        throw ParseError(offset(), R"(an edge needs "source" and "target")");
      builder_.connect({source_.text, source_.is_integer}, {target_.text, target_.is_integer}, offset());
    } else if (section_ == Section::nodes) {
      if (!has(Field::id)) builder_.declare({std::to_string(node_count_), true}, offset());  // As d3 does.
      if (has(Field::x) && has(Field::y)) builder_.placement().place(node_count_, x_, y_, offset());
      if (has(Field::x) != has(Field::y))
        builder_.placement().spoil(offset(), "a node has only one of x and y");
      ++node_count_;
    }
  }

  [[nodiscard]] Id id(Token token, std::string_view text) const {
    if (token == Token::string) return {text, false};
    if (token == Token::number && is_plain_integer(text)) return {text, true};
    throw ParseError(offset(), "an id in " + section_name() + " must be a string or an integer");
  }

  [[nodiscard]] std::int64_t integer(Token token, std::string_view text) const {
    if (text.ends_with(".0")) text.remove_suffix(2);  // From a program that has only doubles.
    std::int64_t value = 0;
    if (token == Token::number && is_plain_integer(text) &&
        std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc{})
      return value;
    throw ParseError(offset(), section_name() + " takes integers of at most 64 bits");
  }

  Document finish() {
    if (!saw(Section::nodes) && !saw(Section::edges))
      throw ParseError(0, R"(no "nodes" and no "edges": this is not node-link JSON)");
    if (!saw(Section::edges)) input_.note(0, R"(there is no "edges" or "links", so the graph has no edges)");
    if (saw(Section::root) && root_.size() != 2) throw ParseError(0, R"("root" must be two ids)");
    if (saw(Section::gates) && gates_.size() != 4) throw ParseError(0, R"("gates" must be two pairs of ids)");
    if (saw(Section::root)) parts_.parameters.root = {root_[0], root_[1]};
    if (saw(Section::gates))
      parts_.parameters.gates = {Edge{gates_[0], gates_[1]}, Edge{gates_[2], gates_[3]}};
    if (saw(Section::order)) parts_.order = std::move(order_);
    return builder_.finish(saw(Section::nodes), std::move(parts_));
  }

  const Input& input_;
  Builder builder_;
  std::unique_ptr<yajl_handle_t, void (*)(yajl_handle)> handle_{nullptr, yajl_free};
  std::exception_ptr failure_;
  Document parts_;
  Order order_;
  std::vector<Vertex> root_;
  std::vector<Vertex> gates_;

  std::size_t depth_ = 0;
  Section section_ = Section::other;
  std::array<bool, section_names.size()> seen_{};
  Vertex node_count_ = 0;

  // The node or edge in hand.
  Field field_ = Field::other;
  unsigned given_ = 0;
  bool is_pair_ = false;
  struct End {
    std::string text;
    bool is_integer = false;
  } source_, target_;
  std::string x_;
  std::string y_;
};

}  // namespace

Document parse_json(const Input& input) { return NodeLinkParser(input).parse(); }

}  // namespace outerdraw::formats
