#include "properties/crosscheck/parameters.hpp"

#include <bit>

#include "properties/generators/graph_edits.hpp"
#include "reference/theorem12/theorem12.hpp"
#include "reference/theorem15/theorem15.hpp"

namespace outerdraw::properties {
namespace {

reference::CircleGraph circle_of(const Graph& graph) {
  return reference::lay_on_circle(graph, identity_order(graph.vertex_count()));
}

Graph without_triangles(const Graph& graph) {
  if (graph.vertex_count() < 2) return graph;
  return with_sorted_edges(
      graph.vertex_count(),
      reference::remove_triangles(reference::biconnected_augmentation(circle_of(graph)), {}).edges);
}

bool takes_slopes(const Graph& graph) {
  const Vertex n = graph.vertex_count();
  return n >= 2 && n != 3 && without_triangles(graph) == with_sorted_edges(n, graph.edges());
}

/// The paper's ĝ and g̃: at each end of the path, one of the two outer edges that touch the internal one. A
/// lone face may have any two that share no vertex, of which `shift` picks a few.
std::vector<Parameters> choices_of_gates(const Graph& graph, Vertex shift) {
  const Vertex n = graph.vertex_count();
  if (n < 4 || !belongs(graph, GraphClass::outerpath)) return {};
  const reference::CircleGraph path = reference::rooted_at_an_end(circle_of(graph));
  const std::vector<Edge> rungs = reference::rungs(path);
  // An outer edge goes by the position at which it starts.
  std::vector<std::pair<Vertex, Vertex>> ends;
  if (rungs.size() == 1) {
    for (Vertex i = 0; i < std::min(n - 3, 8U); ++i)
      ends.emplace_back(n - 1, 1 + (shift % (n - 3) + i) % (n - 3));
  } else {
    for (const Vertex near : {(rungs[1].u + n - 1) % n, rungs[1].v}) {
      for (const Vertex far : {rungs.back().u, rungs.back().v - 1})
        ends.insert(ends.end(), {{near, far}, {far, near}});
    }
  }
  std::vector<Parameters> choices;
  for (const auto& [first, second] : ends) {
    if (!reference::can_end_at(reference::rotated(path, (first + 1) % n), (second + n - first - 1) % n))
      continue;
    Parameters& choice = choices.emplace_back();
    const Edge root = path.original({(first + 1) % n, first});
    choice.root = root;
    choice.gates = {root, path.original({second, (second + 1) % n})};
  }
  return choices;
}

Parameters with_slopes(const Graph& graph, std::int64_t a, std::vector<std::int64_t> sigma) {
  Parameters parameters;
  parameters.root = {graph.vertex_count() - 1, 0};
  parameters.a = a;
  parameters.b = a + std::ssize(graph.edges()) - 1;
  parameters.sigma = std::move(sigma);
  return parameters;
}

/// A random number from `low` to `high`: often one of these two, and else with each order of magnitude
/// equally likely.
std::int64_t at_any_scale(std::int64_t low, std::int64_t high, Random& random) {
  if (high <= low || random.percent(25)) return low;
  const auto span = static_cast<std::uint64_t>(high - low);
  if (random.percent(15)) return high;
  return low + static_cast<std::int64_t>(random.next() % (span + 1) >>
                                         random.below(static_cast<std::size_t>(std::bit_width(span))));
}

/// For a port of the whole theorem: a case with neither gates nor slopes. Theorem 12 needs its root at an
/// end.
std::vector<Parameters> of_whole_theorem(const Graph& graph, const CrosscheckOptions& options) {
  if (options.port == nullptr) return {};
  Parameters parameters;
  if (options.sends_gates() && graph.vertex_count() >= 3 && belongs(graph, GraphClass::outerpath)) {
    const Order order = reference::rooted_at_an_end(circle_of(graph)).order;
    parameters.root = {order.front(), order.back()};
  }
  return {parameters};
}

}  // namespace

Graph fitted_to_parameters(const Graph& graph, const CrosscheckOptions& options) {
  if (options.port != nullptr && Random(graph.vertex_count(), graph.edges().size()).percent(50)) return graph;
  if (options.sends_slopes()) return without_triangles(graph);
  Graph fitted = graph;
  // Two faces at an end become one, until there is room for the gate.
  while (options.sends_gates() && fitted.vertex_count() >= 4 && belongs(fitted, GraphClass::outerpath) &&
         choices_of_gates(fitted, 0).empty()) {
    reference::CircleGraph path = reference::rooted_at_an_end(circle_of(fitted));
    std::erase(path.edges, reference::rungs(path).back());
    for (Edge& edge : path.edges) edge = path.original(edge);
    fitted = with_sorted_edges(path.size(), std::move(path.edges));
  }
  return fitted;
}

std::optional<Parameters> random_parameters(const Graph& graph, const CrosscheckOptions& options,
                                            Random& random) {
  using enum Property;
  if (!options.sends_gates() && !options.sends_slopes()) return Parameters();
  if (options.sends_gates() || !takes_slopes(graph)) {
    std::vector<Parameters> choices = options.sends_gates()
                                          ? choices_of_gates(graph, random.below(max_vertices))
                                          : std::vector<Parameters>();
    std::ranges::move(of_whole_theorem(graph, options), std::back_inserter(choices));
    return choices.empty() ? std::nullopt : std::optional(choices[random.below(choices.size())]);
  }
  const bool is_side =
      options.requires_any({S1, S2}) && (!options.requires_any({T1, T2}) || random.percent(50));
  const std::int64_t segments = is_side ? random.between(1, 2) : 0;
  // The largest a for which the drawing keeps to --max-coordinate. By the width property, no x exceeds 2nb.
  const std::int64_t most =
      options.max_coordinate / (2 * std::int64_t{graph.vertex_count()}) - std::ssize(graph.edges());
  const std::int64_t a = at_any_scale(
      segments + 1, options.is_thorough && random.percent(50) ? most : std::min<std::int64_t>(most, 1000),
      random);
  std::vector<std::int64_t> sigma;
  for (std::int64_t left = segments; left > 0; --left)
    sigma.push_back(at_any_scale(sigma.empty() ? 1 : sigma.back() + 1, a - left, random));
  return with_slopes(graph, a, std::move(sigma));
}

std::vector<Parameters> parameters_like(const Parameters& model, const Graph& graph,
                                        const CrosscheckOptions& options) {
  if (!options.sends_gates() && !options.sends_slopes()) return {Parameters()};
  std::vector<Parameters> choices;
  if (options.sends_gates()) choices = choices_of_gates(graph, 0);
  if (options.sends_slopes() && takes_slopes(graph))
    choices = {with_slopes(graph, model.a.value_or(1), model.sigma)};
  std::ranges::move(of_whole_theorem(graph, options), std::back_inserter(choices));
  return choices;
}

std::vector<Parameters> smaller_slopes(const Parameters& parameters) {
  std::vector<Parameters> all;
  if (!parameters.a || !parameters.b) return all;
  std::vector<std::int64_t> rising = parameters.sigma;
  rising.push_back(*parameters.a);
  const std::int64_t spread = *parameters.b - *parameters.a;
  const auto offer = [&](std::vector<std::int64_t> numbers) {
    for (std::size_t i = 0; i < numbers.size(); ++i)
      numbers[i] = std::max(numbers[i], i == 0 ? 1 : numbers[i - 1] + 1);
    if (numbers == rising) return;
    Parameters& smaller = all.emplace_back(parameters);
    smaller.a = numbers.back();
    smaller.b = numbers.back() + spread;
    smaller.sigma.assign(numbers.begin(), numbers.end() - 1);
  };
  offer(std::vector<std::int64_t>(rising.size()));
  if (rising.size() == 3) offer({rising[0], rising[2]});
  for (std::size_t i = 0; i < rising.size(); ++i) {
    for (const std::int64_t step : {rising[i], rising[i] / 2, std::max<std::int64_t>(rising[i] / 16, 1)}) {
      std::vector<std::int64_t> numbers = rising;
      numbers[i] -= step;
      offer(std::move(numbers));
    }
  }
  return all;
}

Properties applicable(const Parameters& sent, const CrosscheckOptions& options) {
  // Without --port and without slopes, the answer states its own parameters.
  return sent.a || options.port != nullptr ? applicable(options.required, sent) : options.required;
}

}  // namespace outerdraw::properties
