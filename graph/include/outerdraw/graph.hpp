// Plain data shared by every part of outerdraw.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace outerdraw {

/// The input is malformed, contradicts itself or is past a limit.
class InputError : public std::runtime_error {
 public:
  /// For programs to branch on; the wording of a message may change. Later releases may add codes.
  enum class Code : std::uint8_t {
    other,
    undeclared_vertex,    ///< An edge or a parameter names an id that the list of nodes lacks.
    missing_coordinates,  ///< Of one vertex, or of all.
    bad_coordinates,      ///< They are no numbers, or not in one plane.
  };

  using std::runtime_error::runtime_error;
  InputError(const std::string& message, Code code) : std::runtime_error(message), code_(code) {}
  [[nodiscard]] Code code() const { return code_; }

 private:
  Code code_ = Code::other;
};

using Vertex = std::uint32_t;
inline constexpr Vertex max_vertices = 20'000'000;
inline constexpr std::size_t max_edges = 100'000'000;

struct Edge {
  Vertex u = 0;
  Vertex v = 0;
  friend auto operator<=>(const Edge&, const Edge&) = default;
};

/// A simple undirected graph on the vertices 0..n-1.
class Graph {
 public:
  Graph() = default;
  /// Drops loops and repeats, and keeps the other edges as given. Throws InputError on a bad end.
  Graph(std::size_t vertex_count, std::vector<Edge> edges);

  [[nodiscard]] Vertex vertex_count() const { return vertex_count_; }
  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  friend bool operator==(const Graph&, const Graph&) = default;

 private:
  Vertex vertex_count_ = 0;
  std::vector<Edge> edges_;
};

/// Every vertex once, counter-clockwise around a circle: an embedding.
using Order = std::vector<Vertex>;
Order identity_order(Vertex vertex_count);

template <class Number>
struct BasicPoint {
  Number x;
  Number y;
  friend bool operator==(const BasicPoint&, const BasicPoint&) = default;
};
using Point = BasicPoint<std::int64_t>;

/// Integers up to this size are judged in machine arithmetic, which is proved not to overflow.
inline constexpr std::int64_t max_machine_coordinate = (std::int64_t{1} << 62) - 1;

struct ExactPoints;

/// One exact point per vertex; y points up.
class Coordinates {
 public:
  Coordinates() = default;
  explicit Coordinates(std::vector<Point> points);

  /// Reads integers, decimals, exponents and fractions p/q exactly. Grows to hold `vertex`.
  void set(Vertex vertex, std::string_view x, std::string_view y);
  /// For programs: integers or fractions p/q in hexadecimal, of any length.
  void set_hexadecimal(Vertex vertex, const std::string& x, const std::string& y);

  [[nodiscard]] std::size_t size() const;
  /// An integer, else a finite decimal, else p/q. Throws InputError if the vertex has no point.
  [[nodiscard]] std::string x(Vertex vertex) const;
  [[nodiscard]] std::string y(Vertex vertex) const;

  /// True if the points are held as integers within max_machine_coordinate.
  [[nodiscard]] bool is_machine() const { return exact_ == nullptr; }
  /// Throws std::logic_error unless is_machine().
  [[nodiscard]] const std::vector<Point>& points() const;

 private:
  friend struct ExactPoints;
  std::vector<Point> points_;
  std::shared_ptr<ExactPoints> exact_;
};

/// Width and height count grid lines. They are text because an area may exceed 64 bits.
struct Extent {
  std::string width;
  std::string height;
  std::string area;
};
Extent extent(const Coordinates& coordinates);

/// The user's ids. While there are none, each vertex is called by its number.
class Labels {
 public:
  void push_back(std::string_view text, bool is_integer);
  [[nodiscard]] std::size_t size() const { return is_integer_.size(); }
  [[nodiscard]] std::string text(Vertex vertex) const;
  [[nodiscard]] bool is_integer(Vertex vertex) const { return vertex >= size() || is_integer_[vertex]; }
  /// What a picture shows for the vertex: its id, unless the file gave it a label too.
  [[nodiscard]] std::string shown(Vertex vertex) const;
  void show_as(Vertex vertex, std::string label);
  /// Requires vertex < size().
  [[nodiscard]] std::string_view view(Vertex vertex) const {
    return {characters_.data() + starts_[vertex], starts_[vertex + 1] - starts_[vertex]};
  }

 private:
  std::string characters_;
  std::vector<std::size_t> starts_;
  std::vector<bool> is_integer_;
  std::vector<std::string> shown_;
};

/// What the paper's properties refer to, beside the graph and the coordinates.
struct Parameters {
  std::optional<Edge> root;                  ///< The paper's (u, v).
  std::optional<std::array<Edge, 2>> gates;  ///< (u_i, v_i) and (u_i+1, v_i+1), for B.1 to B.3.
  std::optional<std::int64_t> a;             ///< The slopes 1/a and 1/b of T1, T2, S1 and S2.
  std::optional<std::int64_t> b;
  std::vector<std::int64_t> sigma;  ///< The widths of the one or two segments in Σ.
  std::string algorithm;            ///< Who made the drawing.
  std::string bound;                ///< Whose area bound applies: "theorem2", "theorem12", ...
  std::string best;                 ///< The winning candidate, if several were tried.
  /// No drawing of this embedding, with such faces, has a smaller box. It is never read from a file.
  std::optional<std::int64_t> area_at_least{};
};

/// The content of one file, or one line of a stream: a graph and perhaps its drawing.
struct Document {
  Graph graph{};
  Labels labels{};
  std::optional<Order> order{};
  std::optional<Coordinates> coordinates{};
  Parameters parameters{};
  /// Why `coordinates` is empty, when the file gave some that were incomplete or unreadable.
  std::string coordinates_problem{};
  /// `order` is the backbone of an RNA structure, so a crossing in it is a pseudoknot and not a mistake.
  bool is_rna = false;
  InputError::Code coordinates_code = InputError::Code::missing_coordinates;  ///< Of that problem.
  /// Some fields of the file that were not read, if it has no coordinates; they may be among them.
  std::vector<std::string> unread_fields{};
};

/// The graph with the embedding 0..n-1.
Document embedded(Graph graph);

}  // namespace outerdraw
