// Tests another layout program against the checkers. docs/crosscheck.md is the manual.
#pragma once

#include <atomic>
#include <outerdraw/check.hpp>
#include <outerdraw/draw.hpp>
#include <outerdraw/formats.hpp>
#include <outerdraw/generate.hpp>

#include "process.hpp"

namespace outerdraw::properties {

struct CrosscheckOptions {
  std::vector<std::string> command;
  Properties required;
  CheckOptions check;
  std::string bound;

  std::vector<std::string> families;
  std::optional<std::vector<Document>> graphs;  ///< In place of generated ones.
  std::size_t cases = 1000;
  Vertex min_n = 1;
  Vertex max_n = 200;
  std::uint64_t seed = 1;
  bool shuffles = false;

  Format send = Format::json;
  Format receive = Format::json;
  bool flips_y = false;
  bool stays = false;
  std::chrono::milliseconds timeout{10'000};
  std::size_t max_output = std::size_t{64} << 20U;

  std::optional<Algorithm> algorithm;  ///< Ours, for comparison.
  bool demands_equal = false;
  bool shrinks = true;
  unsigned jobs = 1;

  [[nodiscard]] bool requires_any(std::initializer_list<Property> properties) const;
  [[nodiscard]] bool admits_crossings() const;
};

// cases.cpp

/// The graphs to send, by number.
class Cases {
 public:
  explicit Cases(const CrosscheckOptions& options);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t exhaustive() const { return options_.graphs ? 0 : listed_.size(); }
  /// Given graphs that have no embedding of the required kind.
  [[nodiscard]] std::size_t skipped() const { return skipped_; }
  /// With an order and a root.
  [[nodiscard]] Document operator[](std::size_t index) const;
  [[nodiscard]] Document prepared(const Graph& graph) const;
  /// The class that a counterexample is shrunk in.
  [[nodiscard]] GraphClass class_of(const Graph& graph) const;

 private:
  void choose_families();
  void list_small_graphs();
  void list_given_graphs(const std::vector<Document>& graphs);
  [[nodiscard]] Document rooted(Document document) const;

  const CrosscheckOptions& options_;
  std::vector<Family> families_;
  std::vector<GraphClass> classes_;
  std::vector<Document> listed_;
  std::size_t size_ = 0;
  std::size_t skipped_ = 0;
};

// judge.cpp

struct Outcome {
  std::string failure{};  ///< Its stable name; empty if the case passed.
  std::string message{};
  Reply reply{};
  std::optional<Document> drawing{};  ///< The graph that was sent, with the program's coordinates.
  std::vector<Violation> violations{};
  /// The program's area and ours, if both drawings are on the grid.
  std::optional<std::pair<std::string, std::string>> areas{};
  /// Those that the program's answer decides, and the bound; the root is the one that was sent.
  std::vector<Note> assumptions{};
  std::optional<std::string> idle_bound{};

  [[nodiscard]] bool fails_like(const Outcome& other) const {
    return failure == other.failure && (failure != "crash" || reply.status == other.reply.status);
  }
};

/// Holds the program's process, for one thread.
class Judge {
 public:
  explicit Judge(const CrosscheckOptions& options) : options_(options) {}
  Outcome operator()(const Document& graph);

 private:
  const CrosscheckOptions& options_;
  std::optional<Process> process_;
};

// crosscheck.cpp

struct Counterexample {
  std::size_t case_number;  ///< From 1.
  Vertex original_vertices;
  Document graph;
  Outcome outcome;
};

struct CrosscheckResult {
  std::size_t passed = 0;
  std::size_t exhaustive = 0;  ///< Of those that passed.
  std::size_t skipped = 0;
  std::size_t compared = 0;
  /// The program's area over ours, to two places: of the sums, and the largest of one case.
  std::string total_area_ratio;
  std::string largest_area_ratio;
  /// On each topic, the note of the first case that passed with one.
  std::vector<Note> assumptions;
  std::optional<std::string> idle_bound;
  std::optional<Counterexample> counterexample;
};

/// `progress` gets a line of text now and then, from any thread.
CrosscheckResult crosscheck(const CrosscheckOptions& options,
                            const std::function<void(const std::string&)>& progress);

}  // namespace outerdraw::properties
