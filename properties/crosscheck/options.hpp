// What a cross-check is asked to do.
#pragma once

#include <algorithm>
#include <chrono>
#include <outerdraw/check.hpp>
#include <outerdraw/draw.hpp>
#include <outerdraw/formats.hpp>
#include <outerdraw/generate.hpp>

namespace outerdraw::properties {

/// What the program under test does.
enum class TaskKind : std::uint8_t { draw, check, recognize };

inline constexpr Vertex default_max_n = 200;
inline constexpr Vertex thorough_max_n = Vertex{1} << 17U;

struct CrosscheckOptions {
  std::vector<std::string> command;
  TaskKind task = TaskKind::draw;
  Properties required;
  CheckOptions check;
  std::string bound;

  std::vector<std::string> families;
  std::optional<std::vector<Document>> graphs;  ///< In place of generated ones.
  std::size_t repeats = 1;                      ///< Of `graphs`.
  std::size_t cases = 1000;
  Vertex min_n = 1;
  Vertex max_n = default_max_n;
  std::uint64_t seed = 1;
  bool shuffles = false;
  bool is_thorough = false;
  std::int64_t max_coordinate = max_machine_coordinate;  ///< Of the drawings that a checker gets.
  bool sends_contacts = true;                            ///< Likewise.

  Format send = Format::json;
  Format receive = Format::json;
  bool flips_y = false;
  bool stays = false;
  std::chrono::milliseconds timeout{10'000};
  std::size_t max_output = std::size_t{64} << 20U;

  std::optional<Algorithm> algorithm;  ///< Ours, for comparison.
  bool demands_equal = false;
  std::size_t max_shrinks = 0;  ///< Runs of the program.
  unsigned jobs = 1;

  [[nodiscard]] bool requires_any(std::initializer_list<Property> properties) const {
    return std::ranges::find_first_of(required, properties) != required.end();
  }
  [[nodiscard]] bool admits_crossings() const;
  /// The graphs that have drawings of the required kind.
  [[nodiscard]] GraphClass widest_class() const;
  /// How outerdraw makes such drawings.
  [[nodiscard]] DrawOptions our_way() const;
  /// In a thorough run, only the extreme shapes go beyond this.
  [[nodiscard]] Vertex max_random_n() const {
    return is_thorough ? std::min(max_n, std::max(min_n, default_max_n)) : max_n;
  }
};

}  // namespace outerdraw::properties
