// The graphs that every task starts from, and the ways to hide their numbering.
#pragma once

#include "properties/crosscheck/options.hpp"
#include "properties/generators/graph_edits.hpp"

namespace outerdraw::properties {

/// A shape such as a path or a star, which has the greatest depth, degree or face that its size allows. Its
/// graphs have the embedding 0..n-1.
struct Extreme {
  std::string name;
  Vertex min_n;
  std::function<Graph(Vertex)> at;
  bool has_n_edges = false;
};

/// The families that the options name, or else all that can have the required properties.
class Families {
 public:
  explicit Families(const CrosscheckOptions& options);

  [[nodiscard]] const std::vector<Family>& all() const { return families_; }
  [[nodiscard]] GraphClass first_class() const { return classes_.front(); }
  [[nodiscard]] bool has_class_of(const Graph& graph) const {
    return std::ranges::any_of(classes_, [&](GraphClass each) { return belongs(graph, each); });
  }
  /// The class that a counterexample is shrunk in.
  [[nodiscard]] GraphClass class_of(const Graph& graph) const;
  [[nodiscard]] std::vector<Extreme> extremes() const;
  [[nodiscard]] const Family& for_climbing() const;
  /// A random graph with from half of `ceiling` vertices up to all of them. The families take turns by
  /// `step`.
  [[nodiscard]] Graph random_graph(std::uint64_t step, Vertex ceiling) const;

  /// Adds the outer edges that make the graph as connected as --assume asks.
  [[nodiscard]] Graph as_assumed(Graph graph) const;

 private:
  const CrosscheckOptions& options_;
  std::vector<Family> families_;
  std::vector<GraphClass> classes_;
};

/// Lists the nodes and the edges at random, and turns edges round.
Document relisted(const Document& document, std::uint64_t seed);
/// Gives vertex order[i] the id i, if the format can tell an id from a place in the list.
void name_in_order(Document& document, const Order& order, Format format);
/// relisted(), with ids that say nothing of a node's place in the list.
Document scrambled(const Document& document, std::uint64_t seed, Format format);

}  // namespace outerdraw::properties
