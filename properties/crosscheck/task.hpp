// A task knows what to send, what a right answer is, and how to make a case smaller. The search and the
// shrinker know only this interface.
#pragma once

#include "properties/crosscheck/options.hpp"
#include "properties/system/process.hpp"

namespace outerdraw::properties {

/// What the program did with one case, and the verdict on that.
struct Outcome {
  std::string failure{};  ///< Its stable name; empty if the case passed.
  std::string message{};
  std::optional<std::string> skip{};  ///< The program's reason, if it declined the case.
  Reply reply{};
  bool is_understood = false;  ///< If false, the process may be out of step, and is ended.
  /// A layout's answer: the graph that was sent, with the program's coordinates.
  std::optional<Document> drawing{};
  std::vector<Violation> violations{};
  /// The right answer of a checker or a recogniser.
  std::optional<bool> truth{};
  /// The program's area and ours, if both drawings are on the grid.
  std::optional<std::pair<std::string, std::string>> areas{};
  /// What a passing verdict rests on: the parameters that the program chose, and the bound on the area.
  std::vector<Note> assumptions{};
  std::optional<std::string> idle_bound{};

  [[nodiscard]] bool fails_like(const Outcome& other) const {
    return failure == other.failure && (failure != "crash" || reply.status == other.reply.status);
  }
};

/// The program's answer is wrong.
class Rejection : public std::runtime_error {
 public:
  Rejection(const char* failure, const std::string& message)
      : std::runtime_error(message), failure_(failure) {}
  [[nodiscard]] const char* failure() const { return failure_; }

 private:
  const char* failure_;
};

/// Cases of one shape, by their number of vertices.
struct Series {
  std::string name;
  Vertex min_n;
  /// Empty if the options rule that case out.
  std::function<std::optional<Document>(Vertex)> at;
  /// Whether it has as many edges as vertices. Such a series is sent at every round size, which then tests
  /// round numbers of edges too.
  bool has_n_edges = false;
};

/// Runs the program on a smaller case. If that fails as the last one did, it is the counterexample now.
using Fails = std::function<bool(const Document&)>;

class Task {
 public:
  virtual ~Task() = default;

  /// How many numbered cases there are.
  [[nodiscard]] virtual std::size_t size() const = 0;
  /// A case by its index. From size() on, it is one of the further cases: the options' `more_cases`.
  [[nodiscard]] virtual Document operator[](std::size_t index) const = 0;
  /// Whether the case is from the list of all small graphs, or of all tiny drawings.
  [[nodiscard]] virtual bool is_exhaustive(std::size_t index) const = 0;
  /// How many graphs of --graphs cannot be sent.
  [[nodiscard]] virtual std::size_t skipped() const { return 0; }
  /// The same kind of case at other sizes, if there is any.
  [[nodiscard]] virtual std::optional<Series> series_of(std::size_t /*index*/) const { return std::nullopt; }
  [[nodiscard]] virtual std::vector<Series> extremes() const = 0;
  /// What no case has, beyond sizes; each completes "not tried: ".
  [[nodiscard]] virtual std::vector<std::string> not_tried() const = 0;

  /// Reads `outcome.reply`, and fills in the rest or throws Rejection.
  virtual void judge(const Document& sent, Outcome& outcome) const = 0;
  /// Offers smaller cases until none of them fails.
  virtual void shrink(const Document& failing, const Fails& fails) const = 0;
};

/// The options must outlive the task.
std::unique_ptr<Task> draw_task(const CrosscheckOptions& options);
std::unique_ptr<Task> check_task(const CrosscheckOptions& options);
std::unique_ptr<Task> recognize_task(const CrosscheckOptions& options);

}  // namespace outerdraw::properties
