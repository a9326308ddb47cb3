// Holds each step of a construction to what the paper claims of it.
#pragma once

#include <outerdraw/check.hpp>
#include <outerdraw/draw.hpp>

namespace outerdraw::properties {

struct Invariant {
  std::string name;
  bool holds = true;
  std::string detail{};  ///< Why not, with the step's own vertex numbers.
};

/// The verdicts on one step, and the branches of the construction that it shows.
class Findings {
 public:
  explicit Findings(const Step& step) : step_(step) {}

  void require(std::string name, bool holds, std::string detail = {}) {
    invariants.push_back({std::move(name), holds, std::move(detail)});
  }
  /// One invariant for each property, on the step's own drawing.
  void require_each(const Properties& properties, const Parameters& parameters = {});
  /// One invariant for all the properties, on other points for the step's graph.
  void require_of(std::string name, std::vector<Point> points, const Properties& properties);
  void reach(std::string_view branch, bool reached = true) {
    if (reached) branches.push_back(branch);
  }

  std::vector<Invariant> invariants;
  std::vector<std::string_view> branches;

 private:
  [[nodiscard]] Document drawing(std::vector<Point> points) const;
  const Step& step_;
};

/// Of a drawing, in grid lines.
Point size_of(const std::vector<Point>& points);

/// Theorem 2's claims relate a recursive call to the calls inside it.
class Theorem2Audit {
 public:
  /// Returns false if the step is not one of Theorem 2's.
  bool audit(const Step& step, Findings& findings);

 private:
  struct Call {
    std::vector<Vertex> left_of_path;  ///< Sorted.
    std::int64_t alpha = 0;
    std::int64_t beta = 0;
    std::int64_t k = 0;
    std::int64_t t = 0;
    std::int64_t small_level_size = 0;
    std::int64_t highest_left = 1;  ///< Of the drawings of the calls inside; an edge has height 1.
    std::int64_t highest_right = 1;
    bool has_turn_inside = false;
  };
  void begin_call(const Step& step, Findings& findings);
  void audit_levels(const Step& step, Findings& findings);
  void end_call(const Step& step, Findings& findings);

  std::vector<Call> calls_;
};

/// Each returns false if the step is not of its kind.
bool audit_strict_drawing(const Step& step, Findings& findings);
bool audit_edge_changes(const Step& step, Findings& findings);

/// Takes the steps of one construction, in order.
class Auditor {
 public:
  Findings audit(const Step& step);

 private:
  Theorem2Audit theorem2_;
};

/// Every branch that the audits can report.
std::vector<std::string_view> all_branches();
/// Those of Theorem 2, 12 or 15 alone.
std::vector<std::string_view> branches_of(Algorithm algorithm);

}  // namespace outerdraw::properties
