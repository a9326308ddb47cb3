// --task draw: the program gets an embedded graph, and answers with coordinates.
#include "graph/basics.hpp"
#include "graph/formats/kinds.hpp"
#include "properties/crosscheck/drawn_answer.hpp"
#include "properties/crosscheck/graphs.hpp"
#include "properties/crosscheck/parameters.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::properties {
namespace {

class DrawTask : public Task {
 public:
  explicit DrawTask(const CrosscheckOptions& options) : options_(options), families_(options) {
    if (options.graphs) list_given_graphs(*options.graphs);
  }

  [[nodiscard]] std::size_t size() const override {
    return options_.graphs ? listed_.size() * options_.repeats : options_.cases;
  }
  [[nodiscard]] std::size_t skipped() const override { return skipped_; }

  [[nodiscard]] Document operator[](std::size_t index) const override {
    if (options_.graphs) return listed_[index % listed_.size()];
    const std::size_t step = index - small_cases_;
    const Vertex largest = options_.max_random_n();
    const std::size_t round = size() - small_cases_;
    auto grown = static_cast<Vertex>(std::uint64_t{largest} * (step % round + 1) / round);
    // What a larger graph leaves behind in a process shows only on a smaller one.
    if (options_.is_thorough && Random(options_.seed, step + 1).percent(25)) grown = 0;
    const Vertex ceiling = std::clamp(grown, std::max(options_.min_n, std::min(largest, 16U)), largest);
    for (std::size_t tries = 0; tries < 1000; ++tries) {
      const Graph graph = families_.random_graph(step + tries * families_.all().size() * size(), ceiling);
      if (std::optional<Document> sent = case_of(fitted_to_parameters(graph, options_), index))
        return std::move(*sent);
    }
    throw InputError("the required properties apply to no graph between --min-n and --max-n");
  }

  [[nodiscard]] std::optional<Series> series_of(std::size_t index) const override {
    if (options_.graphs) return std::nullopt;
    const Family& family = families_.all()[(index - small_cases_) % families_.all().size()];
    const auto at = [this, family, index](Vertex n) {
      return case_of(fitted_to_parameters(families_.as_assumed(generate(
                                              family.name, recipe_for(family, n, index, options_.k))),
                                          options_),
                     index);
    };
    return Series{"the family " + std::string(family.name),
                  std::max({family.min_vertices, least_n(), options_.min_n}), at};
  }

  [[nodiscard]] std::vector<Series> extremes() const override {
    std::vector<Series> all;
    for (const Extreme& shape : families_.extremes())
      all.push_back(
          {shape.name, std::max(shape.min_n, least_n()),
           [this, shape](Vertex n) { return case_of(fitted_to_parameters(shape.at(n), options_), n); },
           shape.has_n_edges});
    return all;
  }

  [[nodiscard]] std::optional<Document> plain_case(const Graph& given) const override {
    const Graph assumed = families_.as_assumed(given);
    const Graph graph = sends_parameters() ? fitted_to_parameters(assumed, options_) : assumed;
    const std::vector<Parameters> choices = parameters_like({}, graph, options_);
    if (choices.empty() || graph.vertex_count() < options_.min_n || !may_send(graph)) return std::nullopt;
    return with_parameters(embedded(graph), choices.front());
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
    if (options_.port != nullptr && !options_.demands_equal)
      gaps.emplace_back("whether each step is the paper's, which --equal tests");
    if (options_.port != nullptr) return gaps;
    if (options_.sends_slopes()) {
      gaps.emplace_back("graphs with a triangle or without their outer cycle");
    } else if (options_.requires_any({Property::T1, Property::T2})) {
      gaps.emplace_back("slopes that the program does not choose itself");
    }
    if (options_.sends_gates()) gaps.emplace_back("outerpaths that need the added vertex");
    return gaps;
  }

  void judge(const Document& sent, Answer& answer) const override { judge_drawing(sent, options_, answer); }

  // Each smaller graph is first tried with the ids 0..n-1 in order, which are easiest to read. A fault may
  // depend on the numbering, so a small graph is then tried with a few random ones.
  void shrink(const Document& failing, const Fails& fails) const override {
    const bool mixes = options_.is_thorough || options_.shuffles;
    Document smallest = failing;
    const auto accept = [&](const Document& smaller) {
      if (!fails(smaller)) return false;
      smallest = smaller;
      return true;
    };
    const auto fails_as = [&](const Graph& graph, const Document& numbered) {
      return std::ranges::any_of(
          parameters_like(smallest.parameters, graph, options_),
          [&](const Parameters& parameters) { return accept(with_parameters(numbered, parameters)); });
    };
    const auto accept_slopes = [&](const Parameters& parameters) {
      Document smaller = smallest;
      smaller.parameters = parameters;
      return accept(smaller);
    };
    const auto shrink_slopes = [&] {
      while (std::ranges::any_of(smaller_slopes(smallest.parameters), accept_slopes)) {
      }
    };
    shrink_slopes();
    const Graph start = along_order(failing);
    bool may_be_plain = !mixes || fails_as(start, embedded(start));
    minimised(start, families_.class_of(start), [&](const Graph& graph) {
      if (graph.vertex_count() < options_.min_n || !may_send(graph)) return false;
      const bool is_small = graph.vertex_count() <= few_vertices;
      if ((may_be_plain || is_small) && fails_as(graph, embedded(graph))) return may_be_plain = true;
      const std::uint64_t tries = !mixes ? 0 : is_small ? 6 : may_be_plain ? 0 : 1;
      for (std::uint64_t salt = 0; salt < tries; ++salt) {
        if (!fails_as(graph, mixed(graph, Random(options_.seed, salt).next()))) continue;
        may_be_plain = false;
        return true;
      }
      return false;
    });
    shrink_slopes();
  }

 private:
  static constexpr Vertex few_vertices = 8;

  [[nodiscard]] bool may_send(const Graph& graph) const {
    return options_.assumed.hold_of(graph) && has_small_faces(graph, options_.k);
  }
  /// With every graph.
  [[nodiscard]] bool sends_parameters() const {
    return options_.port == nullptr && (options_.sends_gates() || options_.sends_slopes());
  }
  /// The size from which some graph of every size has the gates or the slopes that are sent.
  [[nodiscard]] Vertex least_n() const { return sends_parameters() ? 4 : 0; }
  /// Only JSON has a field for the order.
  [[nodiscard]] bool ids_are_the_order() const {
    return !formats::is_json(options_.send) && !options_.shuffles;
  }

  [[nodiscard]] std::vector<GraphClass> listed_classes() const {
    std::vector<GraphClass> open;
    for (const Family& family : families_.all()) {
      const bool is_wanted = !options_.families.empty() || family.graph_class == families_.first_class() ||
                             family.graph_class == GraphClass::biconnected;
      if (family.is_whole_class && is_wanted) open.push_back(family.graph_class);
    }
    if (options_.sends_slopes() && sends_parameters()) open = {GraphClass::biconnected};
    if (options_.assumed.is_biconnected && options_.families.empty() && !options_.admits_crossings() &&
        !open.empty() && open.front() == GraphClass::outerplanar)
      open = {GraphClass::biconnected};
    return open;
  }

  // Lists all the smallest graphs, in up to half of the cases. A class adds all its graphs of a size or none,
  // and then drops out. So the narrower classes reach further, such as dissections to 7 vertices.
  void list_small_cases(const std::function<bool(const Document&)>& visit) override {
    const std::size_t most = options_.graphs ? 0 : options_.cases / 2;
    bool goes_on = true;
    const auto list = [&](const Graph& graph) {
      const std::optional<Document> sent = case_of(graph, small_cases_);
      if (sent && small_cases_ < most) ++small_cases_, goes_on = visit(*sent);
      return goes_on;
    };
    if (options_.sends_slopes() && sends_parameters() && options_.min_n <= 2 && options_.max_n >= 2)
      list({2, {{0, 1}}});
    std::vector<GraphClass> open = listed_classes();
    for (Vertex n = options_.min_n; n <= std::min(options_.max_n, 10U) && goes_on; ++n) {
      std::vector<GraphClass> done;
      const auto is_passed_over = [&](const Graph& graph) {
        return std::ranges::any_of(done, [&](GraphClass other) { return belongs(graph, other); }) ||
               !may_send(graph) || parameters_like({}, graph, options_).empty();
      };
      for (const GraphClass graph_class : open) {
        const std::size_t allowed = (most - small_cases_) / (graph_class == open.front() ? 1 : 2);
        std::size_t count = 0;
        enumerate(graph_class, n,
                  [&](const Graph& graph) { return is_passed_over(graph) || ++count <= allowed; });
        if (count > allowed) continue;
        enumerate(graph_class, n, [&](const Graph& graph) { return is_passed_over(graph) || list(graph); });
        done.push_back(graph_class);
      }
      open = done;
    }
  }

  /// A graph of --graphs as a case. It keeps its own gates or slopes if it has them, and else gets random
  /// ones. Nothing if the options rule it out.
  [[nodiscard]] std::optional<Document> given_case(Document document, const Parameters& own) const {
    const Graph graph = along_order(document);
    const bool is_allowed = graph.vertex_count() >= options_.min_n &&
                            graph.vertex_count() <= options_.max_n &&
                            (options_.families.empty() || families_.has_class_of(graph));
    if (!may_send(graph) || (options_.are_graphs_saved && !is_allowed)) return std::nullopt;
    if (options_.sends_gates() && own.gates) {
      document.parameters.gates = own.gates;
      return rooted(std::move(document));
    }
    if (own.a && own.b &&
        (options_.sends_slopes() ||
         (own.algorithm.empty() && options_.requires_any({Property::T1, Property::T2})))) {
      document.parameters = {own.root, {}, own.a, own.b, own.sigma, "", "", ""};
      return applicable(document.parameters, options_).empty() ? std::nullopt
                                                               : std::optional(rooted(std::move(document)));
    }
    if (options_.port != nullptr && options_.sends_gates() &&
        !own.root)  // Theorem 12 needs its root at an end.
      return with_parameters(std::move(document), parameters_like({}, graph, options_).back());
    if (!sends_parameters()) return rooted(std::move(document));
    document.parameters.root.reset();
    Random random(options_.seed, listed_.size());
    const std::optional<Parameters> parameters = random_parameters(along_order(document), options_, random);
    return parameters ? std::optional(with_parameters(std::move(document), *parameters)) : std::nullopt;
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
      const bool is_embedded =
          document.order && !check_order(document.graph, *document.order, crossings, document.labels);
      if (std::optional<Document> sent =
              is_embedded ? given_case(document, given.parameters) : std::nullopt) {
        listed_.push_back(std::move(*sent));
      } else {
        ++skipped_;
      }
    }
    if (listed_.empty()) throw InputError("none of the given graphs has an embedding of the required kind");
  }

  /// Gives a document without a root the default one, which Theorem 15 takes the other way round.
  [[nodiscard]] Document rooted(Document document) const {
    using enum Property;
    if (document.parameters.root || !document.order || document.order->size() < 2) return document;
    const Edge ends{document.order->front(), document.order->back()};
    document.parameters.root = options_.requires_any({T1, T2, S1, S2, width_property, height_property})
                                   ? Edge{ends.v, ends.u}
                                   : ends;
    return document;
  }

  /// `parameters` call a vertex by its place in the order, and are translated to the document's vertices.
  [[nodiscard]] Document with_parameters(Document document, Parameters parameters) const {
    const Order order = document.order.value_or(Order());
    const auto by_vertex = [&](Edge edge) { return Edge{order.at(edge.u), order.at(edge.v)}; };
    if (parameters.root) parameters.root = by_vertex(*parameters.root);
    if (parameters.gates)
      parameters.gates = {by_vertex(parameters.gates->front()), by_vertex(parameters.gates->back())};
    document.parameters = std::move(parameters);
    return rooted(std::move(document));
  }

  /// The graph under a random numbering, as far as the format that is sent can carry its order.
  [[nodiscard]] Document mixed(const Graph& graph, std::uint64_t seed) const {
    if (!options_.is_thorough) return shuffled(graph, seed);
    if (!ids_are_the_order()) return scrambled(embedded(graph), seed, options_.send);
    Document document = shuffled(graph, seed);
    name_in_order(document, document.order.value_or(Order()), options_.send);
    return document.labels.size() > 0 ? std::move(document) : embedded(graph);
  }

  /// The graph as it is sent: numbered as the options ask, with random parameters that `salt` chooses.
  /// Nothing if the options rule it out.
  [[nodiscard]] std::optional<Document> case_of(const Graph& graph, std::uint64_t salt) const {
    Random random(options_.seed, salt);
    const std::uint64_t seed = options_.is_thorough ? random.next() : options_.seed;
    std::optional<Parameters> parameters = random_parameters(graph, options_, random);
    if (!parameters || !may_send(graph)) return std::nullopt;
    return with_parameters(options_.is_thorough || options_.shuffles ? mixed(graph, seed) : embedded(graph),
                           std::move(*parameters));
  }

  const CrosscheckOptions& options_;
  Families families_;
  std::vector<Document> listed_;  ///< The given graphs.
  std::size_t small_cases_ = 0;
  std::size_t skipped_ = 0;
};

}  // namespace

std::unique_ptr<Task> draw_task(const CrosscheckOptions& options) {
  return std::make_unique<DrawTask>(options);
}

}  // namespace outerdraw::properties
