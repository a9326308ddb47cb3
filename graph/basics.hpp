// Bookkeeping on the plain data. Nothing here knows of faces or geometry.
#pragma once

#include <algorithm>
#include <outerdraw/graph.hpp>
#include <span>

#include "graph/buckets.hpp"

namespace outerdraw {

/// Stands for "no vertex", "no edge" and the like.
inline constexpr std::uint32_t none = UINT32_MAX;

template <class Value>
constexpr bool is_among(Value value, std::initializer_list<Value> choices) {
  return std::ranges::find(choices, value) != choices.end();
}

/// Throws InputError unless vertex < count.
void require_vertex(Vertex vertex, std::size_t count);

/// Throws InputError, with what the file has instead, if there are none.
const Coordinates& coordinates_of(const Document& drawing);

Buckets<Vertex> neighbours(const Graph& graph);

/// Each vertex's place in the order. Throws InputError unless it lists every vertex once.
std::vector<Vertex> positions(const Order& order, Vertex vertex_count, const Labels& labels = {});

/// The edges on their own vertices, which `original` lists by their new numbers.
Graph compacted(std::span<const Edge> edges, std::vector<Vertex>& original);

/// "1 vertex", "2 vertices", "0 edges".
inline std::string counted(std::uint64_t count, std::string_view noun) {
  const std::string plural = noun == "vertex" ? "vertices" : std::string(noun) + 's';
  return std::to_string(count) + ' ' + (count == 1 ? std::string(noun) : plural);
}

/// An id, or any text of the user's, made fit for one line of a message.
std::string quoted_for_message(std::string_view text);
/// Keeps the first few names, for found_instead().
inline void remember(std::vector<std::string>& names, std::string_view name) {
  if (names.size() < 8 && std::ranges::count(names, name) == 0) names.emplace_back(name);
}
/// The end of a message about something that is missing; empty if nothing was found.
std::string found_instead(const std::vector<std::string>& found);
std::string name(const Labels& labels, Vertex vertex);
std::string name(const Labels& labels, Edge edge);

/// The first few names, and how many are left out.
template <class Item>
std::string names(const Labels& labels, const std::vector<Item>& items) {
  constexpr std::size_t shown = 16;
  std::string text;
  for (std::size_t i = 0; i < items.size() && i < shown; ++i)
    text += (i == 0 ? "" : " ") + name(labels, items[i]);
  return items.size() > shown ? text + " and " + std::to_string(items.size() - shown) + " more" : text;
}

/// Where a name stands in a list. Throws InputError, with the list, if it is not there.
std::size_t index_of_name(std::span<const std::string_view> known, std::string_view name,
                          std::string_view kind);

/// As index_of_name(), for the name of a property, which may be spelt as in the paper: "P.1", or "Lemma 6".
std::size_t index_of_property(std::span<const std::string_view> known, std::string_view name);
std::optional<std::size_t> find_property(std::span<const std::string_view> known, std::string_view name);

}  // namespace outerdraw
