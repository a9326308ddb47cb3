// A user's function as the subject of a search.
#include <fmt/format.h>

#include <bit>
#include <cmath>
#include <outerdraw/search.hpp>

#include "graph/basics.hpp"
#include "properties/generators/samples.hpp"
#include "properties/search/climber.hpp"
#include "properties/search/shrinker.hpp"

namespace outerdraw {
namespace properties {
namespace {

/// It rises with the score. Twenty binary places count, up to 2^40; from there on, the leading digits do.
std::int64_t as_integer(double score) {
  constexpr double large = 0x1p40;
  if (std::isnan(score)) throw InputError("the score is NaN");
  const double size = std::fabs(score);
  const std::int64_t number =
      size < large ? static_cast<std::int64_t>(size * 0x1p20)
                   : (std::int64_t{1} << 60) +
                         (std::bit_cast<std::int64_t>(size) - std::bit_cast<std::int64_t>(large)) / 2;
  return score < 0 ? -number : number;
}

Climb climb_of(const SearchSpace& space) {
  if (space.effort < 1 || space.effort > 100'000)
    throw InputError("the effort is from 0.01 to 1000 times the usual");
  const std::uint64_t n = space.max_n;
  const std::uint64_t graphs = std::clamp<std::uint64_t>(3'000'000 / (n + work_of_a_graph), 300, 15'000);
  Climb climb{family_named(space.family), space.max_n, space.k, space.seed,
              graphs * (n + work_of_a_graph) * space.effort / 100};
  require_possible(climb);
  return climb;
}

[[noreturn]] void blame(const Graph& graph, const std::optional<Graph>& found) {
  std::string what;
  try {
    throw;
  } catch (const std::exception& error) {
    what = error.what();
  } catch (...) {
    what = "something that is no std::exception";
  }
  throw CallbackError(
      fmt::format("on a graph of {}, the function threw: {}", counted(graph.vertex_count(), "vertex"), what),
      graph, found);
}

class Conjecture : public Subject {
 public:
  Conjecture(const GraphClaim& claim, const GraphScore& score, const SearchSpace& space)
      : claim_(claim), score_(score), space_(space), climb_(climb_of(space)), family_(climb_.family) {
    climb_.goes_on = [this] { return !has_found(); };
  }

  std::optional<Graph> counterexample() try {
    for (Vertex n = family_.min_vertices;
         family_.is_whole_class && n <= std::min(most_enumerated(), climb_.n) && !found_; ++n)
      enumerate(family_.graph_class, n,
                [&](const Graph& graph) { return !has_small_faces(graph, climb_.k) || holds(graph); });
    // Shrinking can get stuck, so the search then starts again among the smaller graphs.
    for (bool goes_on = !found_; goes_on && finds_one();) {
      Finding finding{.given = {.document = embedded(found_.value_or(Graph()))}};
      if (const std::exception_ptr error = properties::shrink(finding, *this, {}))
        std::rethrow_exception(error);
      found_ = finding.given.document.graph;
      goes_on = !finding.is_least && family_.is_whole_class && finding.given.size() > family_.min_vertices;
      climb_.work = climb_.work / (climb_.n + work_of_a_graph) * (finding.given.size() + work_of_a_graph);
      climb_.n = finding.given.size() - 1;
    }
    return found_;
  } catch (...) {
    blame(last_, found_);
  }

  Outcome run(const Case& given, Duration /*limit*/) override {
    return holds(given.document.graph) ? Outcome() : Outcome{Failure()};
  }

  void shrink(const Case& failing, const Accept& accept) const override {
    const auto fails = [&](const Graph& graph) {
      return has_small_faces(graph, climb_.k) && accept({.document = embedded(graph)});
    };
    if (family_.is_whole_class) return void(minimised(failing.document.graph, family_.graph_class, fails));
    Random random(climb_.seed);
    for (Family sized = family_; sized.min_vertices < failing.size();
         sized.min_vertices += 1 + sized.min_vertices / 200) {
      for (int tries = 0; tries < 30; ++tries) {
        if (fails(generate(sized.name, recipe_up_to(sized, 0, random, climb_.k)))) return;
      }
    }
  }

  [[nodiscard]] std::optional<Substitutes> substitutes(const Case& /*given*/) const override {
    if (!family_.is_whole_class) return std::nullopt;
    return Substitutes{family_.graph_class, family_.name, 60 * std::uint64_t{space_.effort},
                       most_enumerated(), climb_.k};
  }

 private:
  /// That is some thousand graphs.
  [[nodiscard]] Vertex most_enumerated() const {
    return is_within(family_.graph_class, GraphClass::biconnected) ? 8 : 5;
  }

  bool holds(const Graph& graph) {
    last_ = graph;
    if (claim_(graph)) return true;
    if (!found_ || graph.vertex_count() < found_->vertex_count()) found_ = graph;
    return false;
  }

  [[nodiscard]] bool has_found() const { return found_ && found_->vertex_count() <= climb_.n; }

  bool finds_one() {
    if (!score_) try_families();
    // Without a score all graphs are equal, so the climb is a walk.
    climb(climb_, [&](const Graph& graph) { return holds(graph) && score_ ? as_integer(score_(graph)) : 0; });
    if (score_) try_families();
    return has_found();
  }

  void try_families() {
    const std::uint64_t count = family_.is_whole_class ? climb_.work / (climb_.n + work_of_a_graph) / 4 : 0;
    for (std::uint64_t index = 0; index < count && !has_found(); ++index) {
      const Family& family = index % 4 == 0 ? family_ : family_in_turn(index / 2);
      const Graph graph =
          sample({&family, 1}, climb_.n, climb_.seed, index, family.takes_k ? climb_.k : std::nullopt);
      if (graph.vertex_count() <= climb_.n && belongs(graph, family_.graph_class) &&
          has_small_faces(graph, climb_.k))
        holds(graph);
    }
  }

  const GraphClaim& claim_;
  const GraphScore& score_;
  const SearchSpace& space_;
  Climb climb_;
  const Family& family_;
  Graph last_;
  std::optional<Graph> found_;
};

}  // namespace
}  // namespace properties

std::optional<Graph> find_counterexample(const GraphClaim& claim, const GraphScore& score,
                                         const SearchSpace& space) {
  return properties::Conjecture(claim, score, space).counterexample();
}

Graph worst(const GraphScore& score, const SearchSpace& space) {
  properties::Summit summit;
  properties::climb(properties::climb_of(space), [&](const Graph& graph) {
    try {
      const std::int64_t own = properties::as_integer(score(graph));
      summit.offer(own, graph);
      return own;
    } catch (...) {
      properties::blame(graph, summit.score ? std::optional(summit.graph) : std::nullopt);
    }
  });
  return std::move(summit.graph);
}

}  // namespace outerdraw
