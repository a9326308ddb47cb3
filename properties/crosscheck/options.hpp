// What a cross-check is asked to do.
#pragma once

#include <algorithm>
#include <chrono>
#include <outerdraw/check.hpp>
#include <outerdraw/draw.hpp>
#include <outerdraw/formats.hpp>

#include "properties/porting/difference.hpp"
#include "properties/porting/port.hpp"
#include "properties/search/loop.hpp"

namespace outerdraw::properties {

/// What the program under test does.
enum class TaskKind : std::uint8_t { draw, check, recognize };

/// What the program takes for granted of its graphs.
struct Assumptions {
  bool is_connected = false;
  bool is_biconnected = false;  ///< And of at least three vertices.
  bool has_no_lone_vertex = false;

  [[nodiscard]] Vertex least_n() const {
    return is_biconnected ? 3 : has_no_lone_vertex ? 2 : is_connected ? 1 : 0;
  }
  [[nodiscard]] bool hold_of(const Graph& graph) const;
};

inline constexpr Vertex default_max_n = 200;
inline constexpr Vertex thorough_max_n = Vertex{1} << 17U;

struct CrosscheckOptions {
  std::vector<std::string> command;
  TaskKind task = TaskKind::draw;
  Properties required;
  CheckOptions check{.names_flags = false};
  std::string bound;
  /// The program is a port of this whole theorem, so it also gets the graphs that take no gates or slopes.
  const Port* port = nullptr;

  std::vector<std::string> families;
  std::optional<std::vector<Document>> graphs;  ///< In place of generated ones.
  std::size_t repeats = 1;                      ///< How often each of `graphs` is sent.
  bool are_graphs_saved = false;  ///< They are an earlier run's, so the options may rule them out.
  std::size_t cases = 1000;
  /// The further cases of a thorough run. They follow the extreme shapes, for as long as the budget lasts.
  std::size_t more_cases = 0;
  SearchOptions search;  ///< Its patience is the timeout.
  Assumptions assumed;
  std::optional<Vertex> k;  ///< No face has more vertices.
  Vertex min_n = 1;
  Vertex max_n = default_max_n;
  std::uint64_t seed = 1;
  bool shuffles = false;
  bool is_thorough = false;
  /// Bounds the coordinates that a checker is sent, and those that a port's slopes can lead to.
  std::int64_t max_coordinate = max_machine_coordinate;
  bool sends_contacts = true;  ///< A checker may get a vertex on another one, or inside an edge.

  Format send = Format::json;
  Format receive = Format::json;
  bool flips_y = false;
  bool has_doubles = false;
  bool is_persistent = false;                 ///< One process answers many lines.
  std::chrono::milliseconds startup{20'000};  ///< Until a process first reads.
  std::size_t max_output = std::size_t{64} << 20U;

  std::optional<Algorithm> algorithm;  ///< Ours, for comparison.
  std::string prover;                  ///< outerdraw-coq, if verdicts are to be proved.
  bool demands_equal = false;
  /// If it is set, a drawing is judged by nothing but its first difference from ours.
  std::function<bool(const Difference&)> difference_counts;
  bool measures_all = false;  ///< Every answer is measured, also if it is large.

  [[nodiscard]] bool requires_any(std::initializer_list<Property> properties) const {
    return std::ranges::find_first_of(required, properties) != required.end();
  }
  /// Whether the search climbs towards a bound on the size.
  [[nodiscard]] bool climbs() const;
  [[nodiscard]] bool admits_crossings() const;
  /// Whether a layout is sent gates; or slopes, and perhaps a Σ.
  [[nodiscard]] bool sends_gates() const;
  [[nodiscard]] bool sends_slopes() const;
  /// The graphs that have drawings of the required kind.
  [[nodiscard]] GraphClass widest_class() const;
  /// How outerdraw makes such drawings.
  [[nodiscard]] DrawOptions reference_options() const;
  /// The bound for an answer that names none: that of the theorem whose drawings have the required
  /// properties.
  [[nodiscard]] std::string implied_bound() const;
  /// The largest size of a random case. In a thorough run, only the extreme shapes grow to `max_n`.
  [[nodiscard]] Vertex max_random_n() const {
    return is_thorough ? std::min(max_n, std::max(min_n, default_max_n)) : max_n;
  }
};

}  // namespace outerdraw::properties
