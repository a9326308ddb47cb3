// --task draw: the program gets an embedded graph, and answers with coordinates.
#include "basics.hpp"
#include "drawn_answer.hpp"
#include "formats/kinds.hpp"
#include "graphs.hpp"
#include "random.hpp"

namespace outerdraw::properties {
namespace {

class DrawTask : public Task {
 public:
  explicit DrawTask(const CrosscheckOptions& options) : options_(options), families_(options) {
    if (options.graphs) {
      list_given_graphs(*options.graphs);
    } else {
      list_small_graphs();
    }
  }

  [[nodiscard]] std::size_t size() const override {
    return options_.graphs ? listed_.size() * options_.repeats : options_.cases;
  }
  [[nodiscard]] std::size_t exhaustive() const override { return options_.graphs ? 0 : listed_.size(); }
  [[nodiscard]] std::size_t skipped() const override { return skipped_; }

  [[nodiscard]] Document operator[](std::size_t index) const override {
    if (is_listed(index)) return listed_[index % listed_.size()];
    const std::size_t step = index - listed_.size();
    const Vertex largest = options_.max_random_n();
    auto grown = static_cast<Vertex>(std::uint64_t{largest} * (step + 1) / (size() - listed_.size()));
    // What a larger graph leaves behind in a process shows only on a smaller one.
    if (options_.is_thorough && Random(options_.seed, step + 1).percent(25)) grown = 0;
    const Vertex ceiling = std::clamp(grown, std::max(options_.min_n, std::min(largest, 16U)), largest);
    return prepared(families_.random_graph(step, ceiling), index);
  }

  [[nodiscard]] std::optional<Series> series_of(std::size_t index) const override {
    if (is_listed(index)) return std::nullopt;
    const Family& family = families_.all()[(index - listed_.size()) % families_.all().size()];
    const auto at = [this, family, index](Vertex n) {
      return prepared(generate(family.name, {.n = n, .seed = index}), index);
    };
    return Series{"the family " + std::string(family.name), family.min_vertices, at};
  }

  [[nodiscard]] std::vector<Series> extremes() const override {
    std::vector<Series> all;
    for (const Extreme& shape : families_.extremes())
      all.push_back({shape.name, shape.min_n, [this, shape](Vertex n) { return prepared(shape.at(n), n); }});
    return all;
  }

  [[nodiscard]] std::vector<std::string> not_tried() const override {
    std::vector<std::string> gaps;
    if (!options_.is_thorough) {
      gaps.emplace_back(options_.shuffles ? "nodes that are not listed by id"
                                          : "ids, nodes and edges in any order but the embedding's");
    } else if (ids_are_the_order()) {
      gaps.emplace_back("ids in any order but the embedding's, which --shuffle sends");
    }
    if (!options_.requires_any({Property::embedding})) gaps.emplace_back("whether the embedding is kept");
    return gaps;
  }

  void judge(const Document& sent, Outcome& outcome) const override {
    judge_drawing(sent, options_, outcome);
  }

  // The plain numbering is easiest to read, so it goes first. A fault may also need luck with the numbering.
  void shrink(const Document& failing, const Fails& fails) const override {
    const bool mixes = options_.is_thorough || options_.shuffles;
    const Graph start = along_order(failing);
    bool may_be_plain = !mixes || fails(rooted(embedded(start)));
    minimised(start, families_.class_of(start), [&](const Graph& graph) {
      if (graph.vertex_count() < options_.min_n) return false;
      if (may_be_plain || graph.vertex_count() <= few_vertices) {
        if (fails(rooted(embedded(graph)))) return may_be_plain = true;
      }
      const std::uint64_t tries = !mixes                                 ? 0
                                  : graph.vertex_count() <= few_vertices ? 6
                                  : may_be_plain                         ? 0
                                                                         : 1;
      for (std::uint64_t salt = 0; salt < tries; ++salt) {
        if (!fails(mixed(graph, Random(options_.seed, salt).next()))) continue;
        may_be_plain = false;
        return true;
      }
      return false;
    });
  }

 private:
  static constexpr Vertex few_vertices = 8;

  [[nodiscard]] bool is_listed(std::size_t index) const { return options_.graphs || index < listed_.size(); }
  /// Only JSON has a field for the order.
  [[nodiscard]] bool ids_are_the_order() const {
    return !formats::is_json(options_.send) && !options_.shuffles;
  }

  // Up to half of the cases. A class joins with all its graphs of a size, or stops; the smaller
  // classes reach further, so that dissections of 7 vertices come before random graphs do.
  void list_small_graphs() {
    std::vector<GraphClass> open;
    for (const Family& family : families_.all()) {
      const bool is_wanted = !options_.families.empty() || family.graph_class == families_.first_class() ||
                             family.graph_class == GraphClass::biconnected;
      if (family.is_whole_class && is_wanted) open.push_back(family.graph_class);
    }
    for (Vertex n = options_.min_n; n <= std::min(options_.max_n, 10U) && !open.empty(); ++n) {
      std::vector<GraphClass> done;
      for (const GraphClass graph_class : open) {
        const std::size_t left = options_.cases / 2 - listed_.size();
        const std::size_t allowed = graph_class == open.front() ? left : left / 2;
        std::vector<Graph> graphs;
        enumerate(graph_class, n, [&](const Graph& graph) {
          if (std::ranges::none_of(done, [&](GraphClass other) { return belongs(graph, other); }))
            graphs.push_back(graph);
          return graphs.size() <= allowed;
        });
        if (graphs.size() > allowed) continue;
        for (const Graph& graph : graphs) listed_.push_back(prepared(graph, listed_.size()));
        done.push_back(graph_class);
      }
      open = done;
    }
  }

  void list_given_graphs(const std::vector<Document>& graphs) {
    const bool crossings = options_.admits_crossings();
    for (const Document& given : graphs) {
      Document document{given.graph, given.labels, given.order};
      document.parameters.root = given.parameters.root;
      try {
        if (!document.order)
          document.order = draw(document, {.algorithm = Algorithm::polygon, .crossings = crossings}).order;
      } catch (const NotDrawable&) {
        document.order.reset();
      }
      if (document.order && !check_order(document.graph, *document.order, crossings, document.labels)) {
        listed_.push_back(rooted(std::move(document)));
      } else {
        ++skipped_;
      }
    }
    if (listed_.empty()) throw InputError("none of the given graphs has an embedding of the required kind");
  }

  [[nodiscard]] Document rooted(Document document) const {
    using enum Property;
    if (document.parameters.root || !document.order || document.order->size() < 2) return document;
    const Edge ends{document.order->front(), document.order->back()};
    document.parameters.root = options_.requires_any({T1, T2, S1, S2, width_property, height_property})
                                   ? Edge{ends.v, ends.u}
                                   : ends;
    return document;
  }

  [[nodiscard]] Document mixed(const Graph& graph, std::uint64_t seed) const {
    if (!options_.is_thorough) return rooted(shuffled(graph, seed));
    if (!ids_are_the_order()) return rooted(scrambled(embedded(graph), seed, options_.send));
    Document document = shuffled(graph, seed);
    name_in_order(document, document.order.value_or(Order()), options_.send);
    return rooted(document.labels.size() > 0 ? std::move(document) : embedded(graph));
  }

  [[nodiscard]] Document prepared(const Graph& graph, std::uint64_t salt) const {
    if (options_.is_thorough) return mixed(graph, Random(options_.seed, salt).next());
    return options_.shuffles ? mixed(graph, options_.seed) : rooted(embedded(graph));
  }

  const CrosscheckOptions& options_;
  Families families_;
  std::vector<Document> listed_;
  std::size_t skipped_ = 0;
};

}  // namespace

std::unique_ptr<Task> draw_task(const CrosscheckOptions& options) {
  return std::make_unique<DrawTask>(options);
}

}  // namespace outerdraw::properties
