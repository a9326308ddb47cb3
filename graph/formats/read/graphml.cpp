// GraphML, through pugixml. Nested graphs are flattened, and a node that holds one stays a vertex.
#include <pugixml.hpp>
#include <set>

#include "builder.hpp"
#include "exact.hpp"
#include "formats/text.hpp"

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
    if (name == "Point" && local_name(element.parent()) == "Path") builder_.ignore_bends(offset_of(element));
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
  /// networkx declares one key for each type that an attribute has.
  struct Attribute {
    std::set<std::string, std::less<>> keys;
    std::optional<std::string> fallback;
  };

  static Id id_in(pugi::xml_node element, const char* attribute) {
    const pugi::xml_attribute found = element.attribute(attribute);
    if (!found)
      throw ParseError(offset_of(element), std::string("<") + element.name() + "> has no " + attribute);
    return Id::untyped(found.value());
  }

  void read_key(pugi::xml_node key) {
    const std::string name = lower_case(key.attribute("attr.name").as_string(key.attribute("id").value()));
    const std::string_view domain = key.attribute("for").as_string("all");
    if (!is_one_of(name, {"x", "y", "label"}) || (domain != "node" && domain != "all")) return;
    Attribute& attribute = name == "x" ? x_ : name == "y" ? y_ : label_;
    attribute.keys.emplace(key.attribute("id").value());
    for (const pugi::xml_node child : key.children()) {
      if (local_name(child) == "default") attribute.fallback = child.text().get();
    }
  }

  void read_node(pugi::xml_node node) {
    const Vertex vertex = builder_.declare(id_in(node, "id"), offset_of(node));
    std::optional<std::string> x = x_.fallback;
    std::optional<std::string> y = y_.fallback;
    for (const pugi::xml_node data : node.children()) {
      if (local_name(data) != "data") continue;
      const std::string_view key = data.attribute("key").value();
      if (x_.keys.contains(key)) x = data.text().get();
      if (y_.keys.contains(key)) y = data.text().get();
      if (label_.keys.contains(key)) builder_.show_as(vertex, data.text().get());
      const auto inside = [&](std::string_view name) {
        return data.find_node([&](pugi::xml_node inner) { return local_name(inner) == name; });
      };
      builder_.show_as(vertex, inside("NodeLabel").text().get());
      if (const pugi::xml_node box = inside("Geometry")) return place_at_centre(vertex, box);
    }
    if (x && y) builder_.placement().place(vertex, *x, *y, offset_of(node));
  }

  /// yEd stores the upper left corner of a node's box.
  void place_at_centre(Vertex vertex, pugi::xml_node box) {
    const auto centre = [&](const char* corner, const char* size) {
      return number_text(parse_number(trimmed(box.attribute(corner).value())) +
                         parse_number(trimmed(box.attribute(size).as_string("0"))) / 2);
    };
    builder_.placement().point_y_down(offset_of(box));
    try {
      builder_.placement().place(vertex, centre("x", "width"), centre("y", "height"), offset_of(box));
    } catch (const InputError& error) {
      builder_.placement().spoil(offset_of(box), std::string("the coordinate ") + error.what());
    }
  }

  Builder builder_;
  Attribute x_;
  Attribute y_;
  Attribute label_;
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
