// DOT, through Graphviz's own parser.
#include <graphviz/cgraph.h>

#include <charconv>
#include <cstdio>
#include <mutex>
#include <unordered_map>

#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/lines.hpp"

namespace outerdraw::formats {
namespace {

using GraphHandle = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

/// cgraph keeps its parser's state, and the hook for its messages, in globals.
struct Cgraph {
  std::mutex mutex;
  std::string messages;
};
Cgraph& cgraph() {
  static Cgraph state;
  return state;
}

/// cgraph's first message, at the line that it names.
ParseError complaint(std::string_view text, std::string_view messages) {
  std::size_t line = 1;
  if (const std::size_t at = messages.find("line "); at != std::string_view::npos)
    std::from_chars(messages.data() + at + 5, messages.data() + messages.size(), line);
  std::size_t offset = 0;
  for (; line > 1 && offset < text.size(); --line)
    offset = std::min(text.find('\n', offset), text.size() - 1) + 1;
  std::string cause(messages.substr(0, std::min<std::size_t>(messages.find('\n'), 200)));
  std::erase_if(cause, [](char c) { return c < ' ' || c == '\x7F'; });
  return {offset, "not DOT: " + (cause.empty() ? "there is no graph" : cause)};
}

GraphHandle parse_with_cgraph(std::string_view text) {
  if (text.empty()) throw complaint(text, "");
  // Before Graphviz 13, lines are counted on from the last text unless a directive says otherwise.
  std::string numbered = "#line 1\n" + std::string(text);
  const auto close_file = [](std::FILE* file) { return std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close_file)> file(
      fmemopen(numbered.data(), numbered.size(), "r"));
  if (!file) throw std::bad_alloc();
  cgraph().messages.clear();
  const agusererrf previous = agseterrf([](char* message) {
    cgraph().messages += message;
    return 0;
  });
  GraphHandle graph(agread(file.get(), nullptr), agclose);
  // Reading to the end empties the lexer's buffer for the next text. Only comments are left.
  if (graph) const GraphHandle rest(agread(file.get(), nullptr), agclose);
  agseterrf(previous);
  agreseterrors();
  // A warning is refused too: cgraph gives one when it splits `1a` into two ids, which is a guess.
  if (!graph || !cgraph().messages.empty()) throw complaint(text, cgraph().messages);
  return graph;
}

/// Graphviz shows \\ in a name as one backslash.
std::string shown_name(std::string_view name) {
  std::string result;
  for (std::size_t i = 0; i < name.size(); ++i) {
    result += name[i];
    if (name.substr(i).starts_with("\\\\")) ++i;
  }
  return result;
}

}  // namespace

Document parse_dot(const Input& input) {
  require_modest_dot(input.text);
  const std::scoped_lock lock(cgraph().mutex);
  const GraphHandle graph = parse_with_cgraph(input.text);
  Builder builder(input);
  std::unordered_map<std::string_view, Vertex> vertices;
  for (Agnode_t* node = agfstnode(graph.get()); node != nullptr; node = agnxtnode(graph.get(), node)) {
    if (*agnameof(node) == '%') {
      throw ParseError(
          std::min(input.text.find("\"%"), input.text.size()),
          "Graphviz renames an id that starts with %, so it would be lost; rename it, or use another format");
    }
    // From Graphviz 14 on, <a> and a are two nodes of one name. They stay one vertex.
    const auto [known, is_new] = vertices.try_emplace(agnameof(node));
    const Vertex vertex =
        is_new ? known->second = builder.declare(Id::untyped(shown_name(known->first)), 0) : known->second;
    for (Agsym_t* field = nullptr; (field = agnxtattr(graph.get(), AGNODE, field)) != nullptr;) {
      remember(builder.placement().unread_fields, field->name);
      if (field->name == std::string_view("pos"))
        builder.placement().place(vertex, words_of(trimmed(agxget(node, field)), ",!"), 0);
    }
  }
  std::vector<Agedge_t*> edges;
  for (Agnode_t* node = agfstnode(graph.get()); node != nullptr; node = agnxtnode(graph.get(), node)) {
    for (Agedge_t* edge = agfstout(graph.get(), node); edge != nullptr; edge = agnxtout(graph.get(), edge))
      edges.push_back(edge);
  }
  std::ranges::sort(edges, {},
                    [](Agedge_t* edge) { return static_cast<unsigned>(AGSEQ(edge)); });  // As in the file.
  for (Agedge_t* edge : edges) {
    for (Agsym_t* field = nullptr; (field = agnxtattr(graph.get(), AGEDGE, field)) != nullptr;)
      builder.placement().edge_field(field->name, agxget(edge, field), 0);
    const std::string tail = shown_name(agnameof(agtail(edge)));
    builder.connect(Id::untyped(tail), Id::untyped(shown_name(agnameof(aghead(edge)))), 0);
  }
  return builder.finish(true);
}

}  // namespace outerdraw::formats
