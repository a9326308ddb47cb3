// --task recognize: the program gets a graph without its order, and says whether it is in the class.
#include <outerdraw/certify.hpp>
#include <utility>

#include "graph/basics.hpp"
#include "properties/crosscheck/verdict_task.hpp"
#include "properties/generators/hard_cases.hpp"

namespace outerdraw::properties {
namespace {

/// So many paths between two vertices, of about equal lengths.
Graph theta(Vertex n, Vertex paths) {
  std::vector<Edge> edges;
  for (Vertex v = 2; v < n; ++v) {
    edges.push_back({v < 2 + paths ? 0 : v - paths, v});
    if (v + paths >= n) edges.push_back({v, 1});
  }
  return {n, std::move(edges)};
}

class RecognizeTask : public VerdictTask {
 public:
  explicit RecognizeTask(const CrosscheckOptions& given)
      : VerdictTask(given, {Property::outerplanar, Property::outer_1_planar}) {}

  [[nodiscard]] std::vector<Series> extremes() const override {
    const Vertex clique = crossings() ? 5 : 4;
    std::vector<Series> all = on_both_sides(
        [](Graph graph) { return Document{std::move(graph)}; }, " and a K" + std::to_string(clique),
        [clique](Document& document) {
          const Vertex n = document.graph.vertex_count();
          std::vector<Edge> edges = document.graph.edges();
          for (Vertex i = 0; i < clique * clique; ++i)
            edges.push_back({n - 1 - i / clique * (n / clique), n - 1 - i % clique * (n / clique)});
          document.graph = Graph(n, std::move(edges));
        });
    const Vertex paths = crossings() ? 5 : 3;
    all.push_back({"a subdivided K2," + std::to_string(paths), std::max(2 + paths, options().min_n),
                   [this, paths](Vertex n) { return sendable({theta(n, paths)}, n); }});
    return all;
  }

  [[nodiscard]] std::vector<std::string> not_tried() const override {
    return {"graphs that are far from the class, such as dense ones"};
  }

 private:
  [[nodiscard]] bool crossings() const { return property() == Property::outer_1_planar; }

  [[nodiscard]] std::vector<Violation> faults(const Document& sent) const override {
    const Recognition answer = recognize(sent.graph, crossings());
    certify(answer, sent.graph);
    if (answer.order || !answer.witness) return {};
    const std::vector<Edge>& edges = answer.obstruction ? answer.obstruction->edges : answer.witness->edges;
    const std::string what =
        answer.obstruction ? "not outer-1-planar" : "a subdivision of " + answer.witness->kind;
    return {{property(), "the edges " + names(sent.labels, edges) + " are " + what, {}, edges}};
  }

  [[nodiscard]] Document stripped(const Document& document) const override {
    return {document.graph, document.labels};
  }

  [[nodiscard]] std::optional<Document> attempt(std::size_t /*index*/, bool wanted,
                                                Random& random) const override {
    Graph inside = random_member(random);
    return Document{near_boundary(std::move(inside), crossings(), wanted, options().max_random_n(), random)};
  }

  [[nodiscard]] std::vector<Document> tiny_cases() const override {
    std::vector<Document> all;
    for (Graph& graph : all_tiny_graphs()) all.push_back({std::move(graph)});
    return all;
  }
};

}  // namespace

std::unique_ptr<Task> recognize_task(const CrosscheckOptions& options) {
  auto task = std::make_unique<RecognizeTask>(options);
  task->list_cases();
  return task;
}

}  // namespace outerdraw::properties
