// GraphML, through pugixml. Nested graphs are flattened, and a node that holds one stays a vertex.
#include <climits>
#include <map>
#include <pugixml.hpp>

#include "graph/exact.hpp"
#include "graph/formats/read/builder.hpp"

namespace outerdraw::formats {
namespace {

/// The name without its namespace prefix.
std::string_view local_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

std::size_t offset_of(pugi::xml_node node) {
  return static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
}

class GraphmlParser : public pugi::xml_tree_walker {
 public:
  explicit GraphmlParser(const Input& input) : builder_(input) {}

  bool for_each(pugi::xml_node& element) override {
    Input::require_shallow(static_cast<std::size_t>(depth()), offset_of(element));
    if (element.type() != pugi::node_element) return true;
    const std::string_view name = local_name(element);
    if (name == "key") read_key(element);
    if (name == "graph" && depth() == 0 && ++graphs_ > 1)
      throw ParseError(offset_of(element), "a second graph; GraphML files are read with one");
    if (depth() <= edge_depth_) edge_depth_ = name == "edge" ? depth() : INT_MAX;
    if (depth() > edge_depth_ && !name.ends_with("Label")) read_edge_field(element);
    if (local_name(element.parent()) != "graph") return true;
    if (name == "hyperedge") throw ParseError(offset_of(element), "a hyperedge cannot be drawn as a segment");
    if (name == "node") read_node(element);
    if (name == "edge") {
      const Id source = id_in(element, "source");
      builder_.connect(source, id_in(element, "target"), offset_of(element));
    }
    return true;
  }

  Document finish() {
    if (graphs_ == 0) throw ParseError(0, "there is no <graph> in <graphml>");
    return builder_.finish(true);
  }

 private:
  static Id id_in(pugi::xml_node element, const char* attribute) {
    const pugi::xml_attribute found = element.attribute(attribute);
    if (!found)
      throw ParseError(offset_of(element), std::string("<") + element.name() + "> has no " + attribute);
    return Id::untyped(found.value());
  }

  /// The name that the key was declared with, in lower case if it is an axis or the label.
  std::string_view name_of(pugi::xml_node data) {
    const std::string_view id = data.attribute("key").value();
    return names_.try_emplace(id, id).first->second;
  }

  void read_key(pugi::xml_node key) {
    std::string& name = names_[key.attribute("id").value()] =
        key.attribute("attr.name").as_string(key.attribute("id").value());
    if (is_one_of(lower_case(name), {"x", "y", "z", "label"})) name = lower_case(name);
    for (const pugi::xml_node child : key.children()) {
      if (local_name(child) == "default" && name.size() == 1 &&
          is_one_of(key.attribute("for").as_string("all"), {"node", "all"}))
        defaults_[name] = child.text().get();
    }
  }

  void read_edge_field(pugi::xml_node element) {
    if (element.text())
      builder_.placement().edge_field(name_of(element), element.text().get(), offset_of(element));
    for (const pugi::xml_attribute attribute : element.attributes()) {
      if (local_name(element) != "data")
        builder_.placement().edge_field(attribute.name(), attribute.value(), offset_of(element));
    }
  }

  void read_node(pugi::xml_node node) {
    const Vertex vertex = builder_.declare(id_in(node, "id"), offset_of(node));
    for (const auto& [name, value] : defaults_) builder_.placement().node_field(name, value);
    pugi::xml_node box;
    for (const pugi::xml_node data : node.children()) {
      if (local_name(data) != "data") continue;
      const auto inside = [&](std::string_view name) {
        return data.find_node([&](pugi::xml_node inner) { return local_name(inner) == name; });
      };
      builder_.placement().node_field(name_of(data), data.text().get());
      builder_.show_as(vertex, (name_of(data) == "label" ? data : inside("NodeLabel")).text().get());
      if (!box) box = inside("Geometry");
    }
    box ? place_at_centre(vertex, box) : builder_.placement().place_node(vertex, offset_of(node));
  }

  /// yEd stores the upper left corner of a node's box.
  void place_at_centre(Vertex vertex, pugi::xml_node box) {
    const auto centre = [&](const char* corner, const char* size) {
      return number_text(parse_number(trimmed(box.attribute(corner).value())) +
                         parse_number(trimmed(box.attribute(size).as_string("0"))) / 2);
    };
    builder_.placement().point_y_down(offset_of(box));
    try {
      const std::string x = centre("x", "width"), y = centre("y", "height");
      builder_.placement().node_field("x", x);
      builder_.placement().node_field("y", y);
      builder_.placement().place_node(vertex, offset_of(box));
    } catch (const InputError& error) {
      builder_.placement().spoil(offset_of(box), std::string("the coordinate ") + error.what());
    }
  }

  Builder builder_;
  std::map<std::string_view, std::string> names_;
  std::map<std::string, std::string_view> defaults_;
  int edge_depth_ = INT_MAX;  ///< The depth of the <edge> that is being read, if one is.
  std::size_t graphs_ = 0;
};

}  // namespace

Document parse_graphml(const Input& input) {
  pugi::xml_document xml;
  const pugi::xml_parse_result result = xml.load_buffer(
      input.text.data(), input.text.size(), pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
  if (!result)
    throw ParseError(static_cast<std::size_t>(result.offset),
                     std::string("not XML: ") + result.description());
  pugi::xml_node root = xml.document_element();
  for (const pugi::xml_node top : xml.children()) {
    if (top.type() == pugi::node_doctype &&
        std::string_view(top.value()).find("<!ENTITY") != std::string_view::npos) {
      throw ParseError(offset_of(top), "XML entity declarations are not accepted");
    }
    if (top.type() == pugi::node_element && top != root)
      throw ParseError(offset_of(top), "not XML: a second root element");
  }
  if (local_name(root) != "graphml")
    throw ParseError(offset_of(root),
                     "the root element is " + quoted_for_message(root.name()) + ", not graphml");
  GraphmlParser parser(input);
  root.traverse(parser);
  return parser.finish();
}

}  // namespace outerdraw::formats
