// The paper's constructions. To certify a result, pass it to check() in <outerdraw/check.hpp>.
#pragma once

#include <outerdraw/recognize.hpp>
#include <outerdraw/step.hpp>

namespace outerdraw {

enum class Algorithm : std::uint8_t {
  convex,     ///< Theorem 2.
  outerpath,  ///< Theorem 12; with crossings, Corollary 13.
  diameter,   ///< Theorem 15; with crossings, Theorem 18.
  strict,     ///< The smaller of the two above, of those that apply.
  polygon,    ///< All vertices in strictly convex position.
};

/// A step that fails as the paper prints it; see docs/errata.md.
enum class Erratum : std::uint8_t {
  repaired,
  step3,
  last_level,
  small_level,
  side_index,
  side_sigma,
  lone_triangle
};

/// Both throw InputError, with the known names, if there is no such name.
Algorithm algorithm_named(std::string_view name);
Erratum erratum_named(std::string_view name);

/// Hears how the searches of `polish` and `least` go.
class PolishListener {
 public:
  virtual ~PolishListener() = default;
  virtual void on_progress(unsigned /*percent*/) {}
  /// The graph is too large to gain at this effort, so the result is that of `best`.
  virtual void on_too_large() {}
  /// `least` has ruled out every smaller area, with so much of its budget.
  virtual void on_area(std::int64_t /*area*/, unsigned /*percent*/) {}
  /// If so, `least` ends with what it has.
  virtual bool wants_to_stop() { return false; }
};

struct PolishOptions {
  std::uint32_t effort = 100;  ///< In percent of the usual, from 1 to 100,000.
  std::uint64_t seed = 1;
  PolishListener* listener = nullptr;
};

struct DrawOptions {
  std::optional<Algorithm> algorithm{};  ///< By default convex, or strict with `crossings`.
  std::optional<Edge> root{};            ///< Overrides the document's.
  bool crossings = false;                ///< Admits outer-1-planar graphs.
  bool best = false;                     ///< Tries constructions beyond the paper and keeps the smallest.
  Erratum as_printed = Erratum::repaired;
  Observer* observer = nullptr;
  /// As `best`, and then searches for short edges in a small box: that of `best`, or one of 2n points.
  bool polish = false;
  PolishOptions polishing{};
  /// As `best`, and then searches for the smallest box of all, with the effort and the listener of
  /// `polishing`. The result has Parameters::area_at_least.
  bool least = false;
  /// With `least`, the four ends of each crossing can be joined into an empty quadrilateral, as the proved
  /// checker needs it. The bound is still on all drawings.
  bool frames_crossings = false;
  bool names_flags = true;  ///< Advice names the command's options, and else Python's arguments.
};

/// The graph is outside the class that the algorithm draws.
class NotDrawable : public std::runtime_error {
 public:
  explicit NotDrawable(const std::string& message, std::shared_ptr<const Subdivision> witness = nullptr)
      : std::runtime_error(message), witness_(std::move(witness)) {}
  /// Null unless the reason is that the graph is not outerplanar.
  [[nodiscard]] const Subdivision* witness() const { return witness_.get(); }

 private:
  std::shared_ptr<const Subdivision> witness_;
};

/// A step cannot be carried out: it ran as printed, or outerdraw has a bug.
class ConstructionError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  ConstructionError(const std::string& message, const char* step)
      : std::runtime_error(message), step_(step) {}
  /// The name that the step has in a trace; empty if it is not known.
  [[nodiscard]] std::string_view step() const { return step_; }

 private:
  const char* step_ = "";
};

/// Returns the graph with coordinates, an order and the parameters of its properties.
/// `outerpath` takes the graph's gates, and `diameter` its a, b and Σ, if they are legal and neither `best`
/// nor a crossing is in the way. The result has the parameters that were used. Throws InputError if the given
/// order is no embedding or the root is not on the outer cycle.
Document draw(Document graph, const DrawOptions& options = {});

}  // namespace outerdraw
