// A task knows what to send, what a right answer is, and how to make a case smaller.
#pragma once

#include "properties/crosscheck/options.hpp"
#include "properties/system/process.hpp"

namespace outerdraw::properties {

/// What the program did with one case, and what the task makes of that.
struct Answer {
  system::Reply reply{};
  bool is_understood = false;  ///< If false, the process may be out of step, and is ended.
  /// A layout's answer: the graph that was sent, with the program's coordinates.
  std::optional<Document> drawing{};
  std::vector<Violation> violations{};
  std::optional<bool> truth{};  ///< As Task::truth_of().
  /// The program's area and ours, if both drawings are on the grid.
  std::optional<std::pair<std::string, std::string>> areas{};
  /// What a passing verdict rests on: the parameters that the program chose, and the bound on the area.
  std::vector<Note> assumptions{};
  std::optional<std::string> idle_bound{};
  /// Where the search climbs: the shares of the required bounds, and the sizes over those of our drawing.
  std::vector<Measure> measures{};
};

inline constexpr std::array<std::string_view, 3> sizes_over_ours{"width over ours", "height over ours",
                                                                 "area over ours"};

/// The program's answer is wrong.
class Rejection : public std::runtime_error {
 public:
  Rejection(std::string_view code, const std::string& message) : std::runtime_error(message), code_(code) {}
  [[nodiscard]] std::string_view code() const { return code_; }

 private:
  std::string_view code_;
};

/// Runs the program on a smaller case. If that fails as the last one did, it is the counterexample now.
using Fails = std::function<bool(const Document&)>;

class Task {
 public:
  virtual ~Task() = default;

  /// How many numbered cases there are.
  [[nodiscard]] virtual std::size_t size() const = 0;
  /// Visits the first cases, which are made only in turn, until `visit` returns false. It comes before all
  /// that follows.
  virtual void list_small_cases(const std::function<bool(const Document&)>& /*visit*/) {}
  /// A later case by its index. From size() on, it is one of the further cases: the options' `more_cases`.
  [[nodiscard]] virtual Document operator[](std::size_t index) const = 0;
  /// Whether such a case is from the list of all tiny graphs or drawings.
  [[nodiscard]] virtual bool is_exhaustive(std::size_t /*index*/) const { return false; }
  /// How many graphs of --graphs cannot be sent.
  [[nodiscard]] virtual std::size_t skipped() const { return 0; }
  /// The same kind of case at other sizes, if there is any.
  [[nodiscard]] virtual std::optional<Series> series_of(std::size_t /*index*/) const { return std::nullopt; }
  [[nodiscard]] virtual std::vector<Series> extremes() const = 0;
  /// For a layout: the graph as it is sent, in its plainest form. Nothing if the options rule it out.
  [[nodiscard]] virtual std::optional<Document> plain_case(const Graph& /*graph*/) const {
    return std::nullopt;
  }
  /// What no case has, beyond sizes; each completes "not tried: ".
  [[nodiscard]] virtual std::vector<std::string> not_tried() const = 0;

  /// Reads `answer.reply`, fills in the rest, and throws Rejection if it is wrong.
  virtual void judge(const Document& sent, Answer& answer) const = 0;
  /// The right answer of a checker or a recogniser.
  [[nodiscard]] virtual std::optional<bool> truth_of(const Document& /*sent*/) const { return std::nullopt; }
  /// Offers smaller cases until none of them fails.
  virtual void shrink(const Document& failing, const Fails& fails) const = 0;
};

/// The options must outlive the task.
std::unique_ptr<Task> draw_task(const CrosscheckOptions& options);
std::unique_ptr<Task> check_task(const CrosscheckOptions& options);
std::unique_ptr<Task> recognize_task(const CrosscheckOptions& options);

}  // namespace outerdraw::properties
