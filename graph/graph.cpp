#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "graph/basics.hpp"

namespace outerdraw {
namespace {

/// By their larger ends first, as graph6 lists edges, or by their smaller ones. Such a list has no loop and
/// no repeat.
bool is_in_order(const std::vector<Edge>& edges, bool by_larger_end) {
  std::uint64_t previous = 0;
  for (const auto [u, v] : edges) {
    const std::uint64_t place = by_larger_end ? std::uint64_t{v} << 32U | u : std::uint64_t{u} << 32U | v;
    if (u >= v || place <= previous) return false;
    previous = place;
  }
  return true;
}

}  // namespace

Graph::Graph(std::size_t vertex_count, std::vector<Edge> edges)
    : vertex_count_(static_cast<Vertex>(vertex_count)), edges_(std::move(edges)) {
  if (vertex_count > max_vertices)
    throw InputError(fmt::format("{} vertices exceed the limit of {}", vertex_count, max_vertices));
  if (edges_.size() > max_edges)
    throw InputError(fmt::format("{} edges exceed the limit of {}", edges_.size(), max_edges));
  for (const auto [u, v] : edges_) {
    if (std::max(u, v) >= vertex_count) {
      throw InputError(
          fmt::format("edge ({}, {}) leaves a graph of {}", u, v, counted(vertex_count, "vertex")));
    }
  }
  if (is_in_order(edges_, true) || is_in_order(edges_, false)) return;
  struct Entry {
    Vertex upper;
    std::uint32_t index;
  };
  const Buckets<Entry> by_lower(vertex_count, [&](const auto& add) {
    for (std::uint32_t i = 0; i < edges_.size(); ++i) {
      add(std::min(edges_[i].u, edges_[i].v), Entry{std::max(edges_[i].u, edges_[i].v), i});
    }
  });
  std::vector<Vertex> last_seen_from(vertex_count, none);
  for (Vertex lower = 0; lower < vertex_count; ++lower) {
    for (const auto [upper, index] : by_lower[lower]) {
      if (last_seen_from[upper] == lower) edges_[index] = {lower, lower};
      last_seen_from[upper] = lower;
    }
  }
  std::erase_if(edges_, [](Edge edge) { return edge.u == edge.v; });
}

Order identity_order(Vertex vertex_count) {
  Order order(vertex_count);
  std::iota(order.begin(), order.end(), Vertex{0});
  return order;
}

Document embedded(Graph graph) {
  Order order = identity_order(graph.vertex_count());
  return {.graph = std::move(graph), .order = std::move(order)};
}

void Labels::push_back(std::string_view text, bool is_integer) {
  if (starts_.empty()) starts_.push_back(0);
  characters_ += text;
  starts_.push_back(characters_.size());
  is_integer_.push_back(is_integer);
}

std::string Labels::text(Vertex vertex) const {
  return vertex < size() ? std::string(view(vertex)) : std::to_string(vertex);
}

std::string Labels::shown(Vertex vertex) const {
  return vertex < shown_.size() && !shown_[vertex].empty() ? shown_[vertex] : text(vertex);
}

void Labels::show_as(Vertex vertex, std::string label) {
  require_vertex(vertex, max_vertices);
  if (shown_.size() <= vertex) shown_.resize(std::size_t{vertex} + 1);
  shown_[vertex] = std::move(label);
}

void require_vertex(Vertex vertex, std::size_t count) {
  if (vertex >= count) throw InputError(fmt::format("there is no vertex {} among {}", vertex, count));
}

Buckets<Vertex> neighbours(const Graph& graph) {
  return {graph.vertex_count(), [&](const auto& add) {
            for (const auto [u, v] : graph.edges()) {
              add(u, v);
              add(v, u);
            }
          }};
}

std::vector<Vertex> positions(const Order& order, Vertex vertex_count, const Labels& labels) {
  std::vector<Vertex> position(vertex_count, none);
  for (Vertex i = 0; i < order.size(); ++i) {
    if (order[i] >= vertex_count)
      throw InputError(fmt::format("outer_order names the unknown vertex {}", order[i]));
    if (position[order[i]] != none)
      throw InputError(fmt::format("outer_order lists vertex {} twice", name(labels, order[i])));
    position[order[i]] = i;
  }
  if (order.size() < vertex_count) {
    const auto missing = static_cast<Vertex>(std::ranges::find(position, none) - position.begin());
    throw InputError(fmt::format("outer_order leaves out vertex {}", name(labels, missing)));
  }
  return position;
}

Graph compacted(std::span<const Edge> edges, std::vector<Vertex>& original) {
  original.clear();
  for (const auto [u, v] : edges) original.insert(original.end(), {u, v});
  std::ranges::sort(original);
  original.erase(std::unique(original.begin(), original.end()), original.end());
  const auto number = [&](Vertex v) {
    return static_cast<Vertex>(std::ranges::lower_bound(original, v) - original.begin());
  };
  std::vector<Edge> renumbered;
  renumbered.reserve(edges.size());
  for (const auto [u, v] : edges) renumbered.push_back({number(u), number(v)});
  return {original.size(), std::move(renumbered)};
}

std::string quoted_for_message(std::string_view text) {
  std::size_t shown = std::min<std::size_t>(text.size(), 60);
  while (shown > 0 && shown < text.size() && (text[shown] & 0xC0) == 0x80) --shown;  // Keep UTF-8 whole.
  std::string result = "\"";
  for (const char c : text.substr(0, shown)) {
    const auto byte = static_cast<unsigned char>(c);
    result += byte < 0x20 || byte == 0x7F ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
  }
  return result + (shown < text.size() ? "...\"" : "\"");
}

std::string found_instead(const std::vector<std::string>& found) {
  std::string text;
  for (const std::string& each : found)
    text += (text.empty() ? "; found instead: " : ", ") + quoted_for_message(each);
  return text;
}

const Coordinates& coordinates_of(const Document& drawing) {
  if (drawing.coordinates) return *drawing.coordinates;
  if (!drawing.coordinates_problem.empty())
    throw InputError(drawing.coordinates_problem, drawing.coordinates_code);
  throw InputError("the graph has no coordinates" +
                       std::string(drawing.unread_fields.empty() ? "" : " named x and y") +
                       found_instead(drawing.unread_fields),
                   InputError::Code::missing_coordinates);
}

std::string name(const Labels& labels, Vertex vertex) {
  return labels.is_integer(vertex) ? labels.text(vertex) : quoted_for_message(labels.view(vertex));
}

std::string name(const Labels& labels, Edge edge) {
  return fmt::format("({}, {})", name(labels, edge.u), name(labels, edge.v));
}

std::size_t index_of_name(std::span<const std::string_view> known, std::string_view name,
                          std::string_view kind) {
  const auto found = std::ranges::find(known, name);
  if (found != known.end()) return static_cast<std::size_t>(found - known.begin());
  std::string message = fmt::format("unknown {} {}; there are:", kind, quoted_for_message(name));
  for (const std::string_view each : known) message += fmt::format(" {}", each);
  throw InputError(message);
}

std::optional<std::size_t> find_property(std::span<const std::string_view> known, std::string_view name) {
  const auto letters = [](std::string_view text) {
    std::string kept;
    for (const char c : text) {
      if (c != '.' && c != ' ') kept += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return kept;
  };
  auto found = std::ranges::find(known, name);
  if (found == known.end()) found = std::ranges::find(known, letters(name), letters);
  return found == known.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - known.begin()));
}

std::size_t index_of_property(std::span<const std::string_view> known, std::string_view name) {
  const std::optional<std::size_t> found = find_property(known, name);
  return found ? *found : index_of_name(known, name, "property");
}

}  // namespace outerdraw
