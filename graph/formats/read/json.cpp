// Node-link JSON, or a bare list of edges.
#include <algorithm>
#include <charconv>
#include <set>
#include <utility>

#include "builder.hpp"
#include "formats/write/writers.hpp"
#include "json_values.hpp"

namespace outerdraw::formats {
namespace {

class NodeLinkParser : JsonValues {
 public:
  explicit NodeLinkParser(const Input& input) : JsonValues(input), input_(input), builder_(input) {}

  Document parse() {
    Value top = root();
    if (is_list(top)) {
      is_bare_ = true;
      read_section("edges", top);
    } else {
      for_fields(top, [&](std::string_view key, Value& value) {
        read_section(key == "links" ? "edges" : key, value);
      });
    }
    require_end();
    if (!saw("nodes") && has_vertices_) {  // Beside "nodes", that name may mean anything.
      top = root();
      for_fields(top, [&](std::string_view key, Value& value) {
        if (key == "vertices" && is_list(value)) read_section("nodes", value);
      });
    }
    if (!saw("edges") && has_elements_)
      throw ParseError(0, "this looks like Cytoscape's JSON; export GraphML from Cytoscape");
    if (!saw("edges") && (!saw("nodes") || has_other_lists_))
      throw ParseError(
          0, R"(no "edges" and no "links": this is not node-link JSON; give "edges": [] if there are none)");
    if (!saw("edges")) input_.note(0, R"(there is no "edges" or "links", so the graph has no edges)");
    Document document = builder_.finish(saw("nodes"), std::move(parts_));
    if (stated_vertices_ && !saw("nodes") && stated_vertices_ != document.graph.vertex_count())
      input_.note(0, R"(the number in "vertices" is ignored; list those without edges in "nodes")");
    return document;
  }

 private:
  [[nodiscard]] bool saw(std::string_view section) const { return seen_.contains(section); }
  [[nodiscard]] ParseError fault(Value& value, std::string_view what) const {
    return {offset(value), quoted_for_message(section_) + ' ' + std::string(what)};
  }
  void pass(Value& value, std::size_t depth) { has_other_lists_ = skip(value, depth) || has_other_lists_; }

  void read_section(std::string_view key, Value& value) {
    if (key == "adjacency")
      throw ParseError(offset(value), "adjacency JSON is not read; write node-link JSON");
    if (key == "format_version" && is_string(value) && contains(input_.text, "\"elements\""))
      return pass(value, 1);
    has_elements_ = has_elements_ || key == "elements";
    const bool is_graph = key == "nodes" || key == "edges";
    const bool is_text = is_one_of(key, {"algorithm", "bound", "best"});
    const bool is_known =
        is_text ? is_string(value)
                : is_one_of(key, {"outer_order", "root", "gates", "sigma", "a", "b", "format_version"});
    if (key == "vertices") {
      has_vertices_ = is_list(value);
      stated_vertices_ = whole_number(token(value));
      skip(value, 1);
      return;
    }
    if (!is_graph && (!is_known || token(value) == "null")) return pass(value, 1);
    section_ = key;
    if (!seen_.emplace(key).second) throw fault(value, "is given twice");
    if (is_graph)
      return for_list(value, [&](Value& item) { key == "nodes" ? read_node(item) : read_edge(item); });
    read_parameter(key, value);
  }

  void read_parameter(std::string_view key, Value& value) {
    Parameters& parameters = parts_.parameters;
    if (key == "outer_order") {
      parts_.order = vertices(value);
    } else if (key == "root" || key == "gates") {
      const ParseError miscount =
          fault(value, key == "root" ? "must be two ids" : "must be two pairs of ids");
      const std::vector<Vertex> ends = vertices(value);
      if (ends.size() != (key == "root" ? 2 : 4)) throw ParseError(miscount);
      if (key == "root") parameters.root = {ends[0], ends[1]};
      if (key == "gates") parameters.gates = {Edge{ends[0], ends[1]}, Edge{ends[2], ends[3]}};
    } else if (key == "sigma") {
      for_list(value, [&](Value& item) { parameters.sigma.push_back(integer(item)); });
    } else if (key == "a" || key == "b") {
      (key == "a" ? parameters.a : parameters.b) = integer(value);
    } else if (key == "format_version") {
      if (integer(value) > json_format_version) throw fault(value, "needs a newer outerdraw");
    } else {
      (key == "algorithm" ? parameters.algorithm
       : key == "bound"   ? parameters.bound
                          : parameters.best) = string(value);
    }
  }

  template <class Visit>
  void for_list(Value& value, const Visit& visit) {
    if (!is_list(value)) throw fault(value, "must be an array");
    for_items(value, visit);
  }

  std::vector<Vertex> vertices(Value& list) {
    std::vector<Vertex> found;
    const auto add = [&](Value& item) {
      const std::size_t start = offset(item);
      found.push_back(builder_.mention(id(item), start));
    };
    for_list(list,
             [&](Value& item) { section_ == "gates" && is_list(item) ? for_items(item, add) : add(item); });
    return found;
  }

  Id id(Value& value) {
    if (is_string(value)) return {string(value), false};
    const std::string_view text = token(value);
    if (!is_plain_integer(text)) throw fault(value, "has an id that is not a string or an integer");
    return {text, true};
  }

  void take_once(std::optional<Id>& slot, Value& value) {
    if (slot) throw ParseError(offset(value), "a key is given twice");
    slot = id(value);
  }

  std::int64_t integer(Value& value) {
    std::string_view text = token(value);
    if (text.ends_with(".0")) text.remove_suffix(2);  // From a program that has only doubles.
    std::int64_t number = 0;
    if (is_plain_integer(text) &&
        std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc{})
      return number;
    throw fault(value, "takes integers of at most 64 bits");
  }

  void read_node(Value& node) {
    const std::size_t start = offset(node);
    Placement& placement = builder_.placement();
    std::optional<Id> name;
    std::array<std::string_view, 2> point;
    const auto take_coordinate = [&](std::size_t axis, Value& value) {
      const std::string_view text = number_or_string(value);
      if (axis >= 2) return placement.place_in_depth(text, start);
      if (text.empty() || !point.at(axis).empty())
        placement.spoil(start, "a node needs one number for x and one for y");
      point.at(axis) = text;
    };
    if (!is_object(node)) name = id(node);
    if (!name) {
      for_fields(node, [&](std::string_view key, Value& value) {
        if (key == "id") return take_once(name, value);
        if (key == "x" || key == "y") return take_coordinate(key == "x" ? 0 : 1, value);
        if (key != "pos" || !is_list(value) || !point[1].empty()) return pass(value, 3);
        std::size_t axis = 0;
        for_items(value, [&](Value& item) { take_coordinate(axis++, item); });
      });
    }
    // Without an id a node goes by its index, as in d3.
    const Vertex vertex =
        name ? builder_.declare(*name, start) : builder_.declare({std::to_string(node_count_), true}, start);
    ++node_count_;
    if (point[0].empty() != point[1].empty()) placement.spoil(start, "a node has only one of x and y");
    if (!point[0].empty()) placement.place(vertex, point[0], point[1], start);
  }

  void read_edge(Value& edge) {
    const std::size_t start = offset(edge);
    std::optional<Id> source;
    std::optional<Id> target;
    if (is_list(edge)) {
      for_items(edge, [&](Value& value) {
        target ? pass_third(value) : take_once(source ? target : source, value);
      });
    } else if (is_object(edge)) {
      std::optional<Id> from;
      std::optional<Id> to;
      for_fields(edge, [&](std::string_view key, Value& value) {
        if (key == "source") return take_once(source, value);
        if (key == "target") return take_once(target, value);
        if ((key == "from" || key == "to") && is_json_id(value))
          return take_once(key == "from" ? from : to, value);
        if (skip(value, 3) && key == "bends") builder_.ignore_bends(start);
      });
      if (!source && !target) std::tie(source, target) = std::pair(from, to);
    }
    if (!source || !target)
      throw ParseError(
          start,
          R"(for an edge, expected an object with "source" and "target" (or "from" and "to"), or a pair)");
    builder_.connect(*source, *target, start);
  }

  /// A weight or attributes, unless the lists are rows of a matrix or neighbours.
  void pass_third(Value& value) {
    if (is_bare_ && (is_json_id(value) || is_zero(token(value)) || token(value) == "1.0"))
      throw ParseError(
          offset(value),
          R"(this looks like a matrix, faces or adjacency lists; weighted edges go in {"edges": [...]})");
    if (is_json_id(value) && !std::exchange(has_thirds_, true))
      input_.note(offset(value), "what follows the two ids of an edge is ignored");
    skip(value, 3);
  }
  static bool is_json_id(Value& value) { return is_string(value) || is_plain_integer(token(value)); }

  const Input& input_;
  Builder builder_;
  Document parts_;
  std::set<std::string, std::less<>> seen_;
  std::string section_;
  Vertex node_count_ = 0;
  std::optional<std::uint64_t> stated_vertices_;
  bool is_bare_ = false;
  bool has_vertices_ = false;
  bool has_other_lists_ = false;  ///< They may be the edges, under another name.
  bool has_elements_ = false;
  bool has_thirds_ = false;
};

}  // namespace

Document parse_json(const Input& input) { return NodeLinkParser(input).parse(); }

}  // namespace outerdraw::formats
