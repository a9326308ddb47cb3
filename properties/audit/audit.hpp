// What a claim is shown, one step or one result at a time, and how it says what it requires.
#pragma once

#include <outerdraw/draw.hpp>

#include "checkers/judged.hpp"
#include "properties/audit/calls.hpp"
#include "properties/search/measure.hpp"

namespace outerdraw::properties {

struct Invariant {
  std::string name;
  bool holds = true;
  std::string detail{};
  /// If it does not hold: the drawing that shows it, where there is one, and what to mark there.
  std::optional<Document> drawing{};
  std::vector<Violation> violations{};
};

struct Ledger {
  /// A trace lists every invariant, and calls a step's vertices by their places. Else only the broken ones
  /// are listed, and vertices have the graph's numbers.
  bool is_for_trace = false;
  std::uint64_t checks = 0;
  bool bites = false;
  std::vector<Invariant> invariants{};
  std::vector<Measure> measures{};
};

/// Of a drawing, in grid lines.
Point size_of(const std::vector<Point>& points);

/// All claims on one drawing share it, and so they share the checkers' sweep.
class Audit {
 public:
  /// Smaller graphs meet many bounds exactly, which says little.
  static constexpr Vertex least_measured = 10;

  Audit(const Step& step, const Calls& calls, Ledger& ledger);
  Audit(const Document& given, const Document& result, Ledger& ledger);
  Audit(const Audit&) = delete;
  Audit& operator=(const Audit&) = delete;

  /// Only at a step.
  [[nodiscard]] const Step& step() const { return *step_; }
  [[nodiscard]] std::int64_t value(const char* name) const { return step_->values.at(name); }
  /// Only at a step of Theorem 2: the recursive call that it is in.
  [[nodiscard]] const Call& call() const { return calls_->current(); }
  /// Only at the result.
  [[nodiscard]] const Document& given() const { return *given_; }

  /// The result; or the step's subgraph in the order 0..n-1, with its points and the parameters that it
  /// names.
  const Document& drawing();
  [[nodiscard]] const std::vector<Point>& points() const;
  /// The bounded faces, counter-clockwise; none if the drawing is not 1-planar.
  std::vector<std::vector<Vertex>> faces();

  void require(std::string_view name, bool holds) {
    require(name, holds, [] { return std::string(); });
  }
  template <class Detail>
  void require(std::string_view name, bool holds, const Detail& detail) {
    if (is_listed(holds)) list({std::string(name), holds, detail()});
  }
  /// The checkers' verdict on drawing().
  void require(Property property);
  void require_each(const Properties& properties);
  /// One invariant for all the properties, on another drawing, or on other points for the same graph.
  void require_of(std::string_view name, const Document& other, const Properties& properties);
  void require_of(std::string_view name, std::vector<Point> points, const Properties& properties);

  /// For a claim that follows from others on small graphs: on this one it does not.
  void bite_if(bool bites) { ledger_.bites = ledger_.bites || bites; }

  /// Whether measure() would be heard.
  [[nodiscard]] bool measures() const;
  void measure(std::string_view of, std::int64_t value, std::int64_t limit);

 private:
  bool is_listed(bool holds) {
    ++ledger_.checks;
    return !holds || ledger_.is_for_trace;
  }
  void list(Invariant invariant);
  void list_verdict(std::string_view name, Document drawing, const Properties& properties);
  [[nodiscard]] Document with_own_numbers(Document drawing) const;
  const checkers::Judged& judged();

  Ledger& ledger_;
  const Step* step_ = nullptr;
  const Calls* calls_ = nullptr;
  const Document* given_ = nullptr;
  const Document* result_ = nullptr;
  std::optional<Document> of_step_;
  std::optional<checkers::Judged> judged_;
};

}  // namespace outerdraw::properties
