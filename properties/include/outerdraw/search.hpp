// Your own conjectures, under the search and the shrinker of `outerdraw campaign` and `outerdraw worst`.
//
//   const auto is_low = [](const Graph& graph) { return height_of(draw(embedded(graph))) <= 10; };
//   if (const std::optional<Graph> found = find_counterexample(is_low)) ...
//
// Every graph has the embedding 0..n-1. Your functions run on the calling thread. The same options give the
// same result.
#pragma once

#include <exception>
#include <outerdraw/generate.hpp>

namespace outerdraw {

using GraphClaim = std::function<bool(const Graph&)>;
/// Higher is worse for the claim. Any number will do but NaN.
using GraphScore = std::function<double(const Graph&)>;

struct SearchSpace {
  std::string family = "dissection";
  Vertex max_n = 100;
  std::optional<Vertex> k{};  ///< No face has more vertices.
  std::uint64_t seed = 1;
  std::uint32_t effort = 100;  ///< In percent of the usual, which is some 30,000 calls. From 1 to 100,000.
};

/// One of your functions threw, and rethrow_nested() throws that again.
class CallbackError : public std::runtime_error, public std::nested_exception {
 public:
  CallbackError(const std::string& message, Graph graph, std::optional<Graph> found)
      : std::runtime_error(message),
        graphs_(std::make_shared<const Graphs>(Graphs{std::move(graph), std::move(found)})) {}
  /// What the function was given.
  [[nodiscard]] const Graph& graph() const { return graphs_->given; }
  /// The smallest counterexample so far, or the worst graph so far.
  [[nodiscard]] const std::optional<Graph>& found() const { return graphs_->found; }

 private:
  struct Graphs {
    Graph given;
    std::optional<Graph> found;
  };
  std::shared_ptr<const Graphs> graphs_;
};

/// The smallest graph that can be found on which the claim is false. With a score, the search climbs on that.
/// Nothing found is no proof. Throws InputError if the family has no such member, or takes no k.
std::optional<Graph> find_counterexample(const GraphClaim& claim, const GraphScore& score = {},
                                         const SearchSpace& space = {});

/// The graph with the highest score that can be found, and of equals one of the smallest.
Graph worst(const GraphScore& score, const SearchSpace& space = {});

}  // namespace outerdraw
