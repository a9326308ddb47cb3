// What a program's right answers and its skips add up to, and what a report says of them.
#pragma once

#include "graph/exact.hpp"
#include "properties/crosscheck/task.hpp"
#include "properties/search/report.hpp"

namespace outerdraw::properties {

/// How far an extreme shape grew.
struct Reach {
  std::string shape;
  Vertex n = 0;
  bool is_slow = false;  ///< Whether the program's time is what stopped it.
};

class Summary {
 public:
  std::size_t exhaustive = 0;  ///< Passed cases from the list of all small ones.
  std::size_t unsent = 0;      ///< Given graphs that the options rule out.
  std::size_t too_slow = 0;    ///< Cases left out, as the program is slow at their size.
  std::size_t proved = 0;  ///< Passed drawings that the proved checker accepted, and those that it did not.
  std::size_t unproved = 0;
  std::string first_doubt;
  bool is_budget_spent = false;
  bool is_climb_cut = false;  ///< The program was too slow for all of a climb.
  std::vector<Reach> reached;
  std::vector<std::string> gaps;          ///< The task's own.
  std::optional<std::string> idle_bound;  ///< Says so if a required bound could not have failed.

  /// A function that counts the case.
  std::function<void()> entry(const Case& given, const Answer& answer,
                              const std::optional<std::string>& skip);
  [[nodiscard]] std::size_t declined() const { return groups_[all].skipped; }
  /// The summary and the options must outlive it.
  [[nodiscard]] SearchReport report(SearchResult result, const CrosscheckOptions& options) const;

 private:
  /// A program that answers only a few cases of one of these, and skips nearly all, has not been tested.
  enum Group : std::uint8_t { all, with_edge, sizeable, right, wrong };
  struct Counts {
    std::size_t passed = 0;
    std::size_t skipped = 0;
  };

  struct Worst {
    Measure measure;
    Document graph;
  };

  void keep_if_worst(const Measure& measure, const Document& graph);
  [[nodiscard]] std::string worst_text() const;
  [[nodiscard]] std::string text(const CrosscheckOptions& options) const;
  [[nodiscard]] std::vector<std::string> not_tried(const CrosscheckOptions& options) const;
  [[nodiscard]] std::vector<std::string> shortcomings(const CrosscheckOptions& options) const;
  void put_members(formats::Json& json, const CrosscheckOptions& options) const;

  std::array<Counts, 5> groups_{};
  std::map<std::string, std::size_t> skips_;  ///< By the program's reason.
  std::map<std::string, std::string>
      assumptions_;           ///< On each topic, the note of the first case that had one.
  std::vector<Worst> worst_;  ///< For each measure.
  Vertex largest_ = 0;
  std::size_t compared_ = 0;  ///< Cases on which the areas were compared.
  Rational their_areas_;
  Rational our_areas_;
  Rational largest_ratio_;
};

}  // namespace outerdraw::properties
