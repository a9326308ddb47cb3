// Node-link JSON, or a bare list of edges.
#include <charconv>
#include <set>

#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/json_values.hpp"
#include "graph/formats/write/writers.hpp"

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
        if (key == "links" || key == "edges") edges_key_ = key;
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
    if (!saw("edges") && std::ranges::count(unread_sections_, "elements") > 0)
      throw ParseError(0, "this looks like Cytoscape's JSON; export GraphML from Cytoscape");
    if (!saw("edges") && (!saw("nodes") || has_other_lists_))
      throw ParseError(0, R"(no "edges" and no "links": this is not node-link JSON{}{})",
                       found_instead(unread_sections_),
                       saw("nodes") ? R"(; give "edges": [] if there are none)" : "");
    if (!saw("nodes")) builder_.placement().unread_fields = unread_sections_;
    if (!saw("edges")) input_.note(0, R"(there is no "edges" or "links", so the graph has no edges)");
    Document document = builder_.finish(saw("nodes"), std::move(parts_));
    if (stated_vertices_ && !saw("nodes") && stated_vertices_ != document.graph.vertex_count())
      input_.note(0, R"(the number in "vertices" is ignored; list those without edges in "nodes")");
    return document;
  }

 private:
  [[nodiscard]] bool saw(std::string_view section) const { return seen_.contains(section); }
  [[nodiscard]] ParseError fault(Value& value, std::string_view what) const {
    return {offset(value),
            quoted_for_message(section_ == "edges" ? edges_key_ : section_) + ' ' + std::string(what)};
  }
  void pass(Value& value, std::size_t depth) { has_other_lists_ = skip(value, depth) || has_other_lists_; }

  void read_section(std::string_view key, Value& value) {
    if (key == "adjacency")
      throw ParseError(offset(value), "adjacency JSON is not read; write node-link JSON");
    if (key == "format_version" && is_string(value) && contains(input_.text, "\"elements\""))
      return pass(value, 1);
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
    if (!is_graph && (is_list(value) || is_object(value)) && !is_known) remember(unread_sections_, key);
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
    if (is_object(value) && section_ == "edges")
      throw fault(value,
                  "has a whole object in place of an id, as d3-force leaves its links; save each end's id");
    if (is_list(value) && is_bare_)
      throw ParseError(offset(value),
                       "a list stands in place of an id, so these look like points, as of a polygon; write a "
                       "graph with \"nodes\" and \"edges\"");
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
    if (!is_object(node)) name = id(node);
    std::string axes;
    if (!name) {
      for_fields(node, [&](std::string_view key, Value& value) {
        if (key == "id") return take_once(name, value);
        const bool is_nested = is_object(value) || is_list(value) != (key == "pos");
        if ((key == "x" || key == "y") && (is_nested || contains(std::exchange(axes, axes + key[0]), key)))
          placement.spoil(start, "a node needs one number for x and one for y");
        if (is_nested) remember(placement.unread_fields, key);
        if (is_nested) return pass(value, 3);
        skip(value, 3, [&](std::string_view, std::string_view text) { placement.node_field(key, text); });
      });
    }
    placement.place_node(name ? builder_.declare(*name, start) : builder_.declare_unnamed(start), start);
  }

  void read_edge(Value& edge) {
    const std::size_t start = offset(edge);
    std::optional<Id> source;
    std::optional<Id> target;
    std::vector<std::string> others;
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
        remember(others, key);
        pass_edge_field(key, value);
      });
      if (!source && !target) std::tie(source, target) = std::pair(from, to);
    }
    if (!source || !target)
      throw ParseError(
          start,
          R"(for an edge, expected an object with "source" and "target" (or "from" and "to"), or a pair{})",
          found_instead(others));
    builder_.connect(*source, *target, start);
  }

  /// Skips what follows the two ids of a pair. In a bare list a third id is refused, as the rows may be a
  /// matrix.
  void pass_third(Value& value) {
    if (is_bare_ && (is_json_id(value) || is_zero(token(value)) || token(value) == "1.0"))
      throw ParseError(
          offset(value),
          R"(this looks like a matrix, faces or adjacency lists; weighted edges go in {"edges": [...]})");
    if (is_json_id(value) && !std::exchange(has_thirds_, true))
      input_.note(offset(value), "what follows the two ids of an edge is ignored");
    pass_edge_field("third", value);
  }
  void pass_edge_field(std::string_view key, Value& value) {
    const std::size_t start = offset(value);
    skip(value, 3, [&](auto name, auto text) { builder_.placement().edge_field(name, text, start); }, key);
  }
  static bool is_json_id(Value& value) { return is_string(value) || is_plain_integer(token(value)); }

  const Input& input_;
  Builder builder_;
  Document parts_;
  std::set<std::string, std::less<>> seen_;
  std::string section_;
  std::string edges_key_ = "edges";  ///< As the file has it.
  std::vector<std::string> unread_sections_;
  std::optional<std::uint64_t> stated_vertices_;
  bool is_bare_ = false;
  bool has_vertices_ = false;
  bool has_other_lists_ = false;  ///< Lists that were skipped, and may be the edges under another name.
  bool has_thirds_ = false;
};

}  // namespace

Document parse_json(const Input& input) { return NodeLinkParser(input).parse(); }

}  // namespace outerdraw::formats
