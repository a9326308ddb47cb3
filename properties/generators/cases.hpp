// properties/generators/ makes all test inputs: families of graphs, hard cases for checkers, and the decoders
// of a fuzzer's bytes. The same seed gives the same input everywhere.
//
// The kinds of case, how an embedded graph gives rise to others, and how each kind shrinks.
#pragma once

#include <outerdraw/generate.hpp>

#include "graph/random.hpp"

namespace outerdraw::properties {

enum class CaseKind : std::uint8_t {
  embedded_graph,  ///< Outer-1-plane, with the order 0..n-1.
  any_graph,
  any_drawing,  ///< With an order, which need not suit it.
  any_file,     ///< Bytes, for a reader.
};
inline constexpr std::array case_kinds{CaseKind::embedded_graph, CaseKind::any_graph, CaseKind::any_drawing};

struct Case {
  CaseKind kind = CaseKind::embedded_graph;
  Document document{};
  std::string origin{};                ///< The arguments of `gen` that make its graph, if any do.
  std::string shape{};                 ///< Such as "a star", if it is one of a series.
  std::optional<std::string> bytes{};  ///< The file; or the fuzzer's input that led to the case.

  /// In vertices, or in bytes.
  [[nodiscard]] Vertex size() const {
    return kind == CaseKind::any_file && bytes ? static_cast<Vertex>(bytes->size())
                                               : document.graph.vertex_count();
  }
  [[nodiscard]] std::pair<Vertex, std::size_t> weight() const {
    return {size(), document.graph.edges().size()};
  }
};

/// A few segments between random points, on a grid so small that they often touch. In one drawing of eight,
/// the grid is spread out to the ends of the machine range.
Document sparse_drawing(Random& random);

/// One of our drawings of the graph, after a few edits. Now and then it is magnified to about
/// `max_coordinate`.
Document edited_drawing(const Graph& graph, std::int64_t max_coordinate, Random& random);

/// The graph itself; a graph that is a few edits from it, and renumbered; or a drawing that is a few edits
/// from one of it. A third of the drawings are at the boundary of some property instead. Of the
/// others half are sparse ones, and all for a large graph.
Case case_from(const Graph& graph, CaseKind kind, Random& random);

/// Offers smaller cases of the same kind, the boldest first, until one is accepted. An embedded graph that is
/// biconnected stays so.
bool offer_smaller(const Case& given, const std::function<bool(const Case&)>& accept);
/// Shrinks for as long as `fails` stays true.
Case minimised_case(Case given, const std::function<bool(const Case&)>& fails);

}  // namespace outerdraw::properties
