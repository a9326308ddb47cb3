#include "proofs/least/solver.hpp"

#include <z3++.h>

#include <algorithm>
#include <bit>

namespace outerdraw::solver {
namespace {

/// Going round the circle from a, one meets b before c.
bool is_cyclic(Vertex a, Vertex b, Vertex c) {
  return (a < b && b < c) || (b < c && c < a) || (c < a && a < b);
}

/// The cycles that follow the order and have no chord.
std::vector<Order> faces_of(const Graph& graph) {
  const auto joins = [&](Vertex u, Vertex v) {
    return std::ranges::count(graph.edges(), Edge{u, v}) + std::ranges::count(graph.edges(), Edge{v, u}) > 0;
  };
  std::vector<Order> faces, paths;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) paths.push_back({v});
  while (!paths.empty()) {
    const Order path = paths.back();
    paths.pop_back();
    for (Vertex next = path.back() + 1; next < graph.vertex_count(); ++next) {
      const bool closes = path.size() > 1 && joins(path.front(), next);
      if (joins(path.back(), next) &&
          std::ranges::count_if(path, [&](Vertex v) { return joins(v, next); }) == (closes ? 2 : 1))
        (closes ? faces : paths).emplace_back(path).push_back(next);
    }
  }
  return faces;
}

class Question {
 public:
  Question(const Graph& graph, Property faces, int width, int height)
      : graph_(graph),
        faces_(faces),
        n_(graph.vertex_count()),
        bits_(static_cast<unsigned>(std::bit_width(static_cast<unsigned>(width * height))) + 1) {
    for (Vertex v = 0; v < n_; ++v) {
      x_.push_back(coordinate("x" + std::to_string(v), width));
      y_.push_back(coordinate("y" + std::to_string(v), height));
      for (Vertex w = 0; w < v; ++w) solver_.add(x_[v] != x_[w] || y_[v] != y_[w]);
    }
    require_edges();
    require_rotations();
    if (faces == Property::outer_1_planar) return;
    for (const Order& face : faces_of(graph)) require_convex_and_empty(face);
  }

  /// With faces of any shape, "each vertex is on the outer face" is left to the checkers. Their verdict
  /// depends only on the turns of all triples, and on the order along each line, so a wrong drawing is ruled
  /// out with all its like.
  bool has_answer() {
    for (;;) {
      const z3::check_result result = solver_.check();
      if (result == z3::unknown) throw std::runtime_error("Z3 gives no answer: " + solver_.reason_unknown());
      if (result == z3::unsat) return false;
      const z3::model model = solver_.get_model();
      std::vector<Point> points;
      for (Vertex v = 0; v < n_; ++v)
        points.push_back(
            {model.eval(x_[v], true).get_numeral_int(), model.eval(y_[v], true).get_numeral_int()});
      Document drawing = embedded(graph_);
      drawing.coordinates = Coordinates(points);
      const Report report = check(drawing, {Property::embedding, faces_});
      if (report.ok()) return true;
      if (faces_ != Property::outer_1_planar)
        throw std::runtime_error("Z3's drawing is wrong: " + report.violations[0].message);
      rule_out(model);
    }
  }

 private:
  z3::expr coordinate(const std::string& name, int lines) {
    const auto own_bits =
        static_cast<unsigned>(std::bit_width(static_cast<unsigned>(std::max(lines - 1, 1))));
    const z3::expr value = z3::zext(context_.bv_const(name.c_str(), own_bits), bits_ - own_bits);
    solver_.add(value < lines);
    return value;
  }

  /// Twice the area of a triangle in the box is less than the box's points, so the bits are enough.
  z3::expr turn(Vertex a, Vertex b, Vertex c) {
    if (a > b) return -turn(b, a, c);
    if (b > c) return -turn(a, c, b);
    return (x_[b] - x_[a]) * (y_[c] - y_[a]) - (y_[b] - y_[a]) * (x_[c] - x_[a]);
  }
  z3::expr is_left(Vertex a, Vertex b, Vertex c) { return turn(a, b, c) > 0; }
  z3::expr is_between(Vertex a, Vertex b, Vertex v) {
    const auto is_before = [&](Vertex p, Vertex q) {
      return x_[p] < x_[q] || (x_[p] == x_[q] && y_[p] < y_[q]);
    };
    return turn(a, b, v) == 0 && is_before(a, v) == is_before(v, b);
  }
  /// The edge cd crosses ab from its right to its left.
  z3::expr crosses(Vertex a, Vertex b, Vertex c, Vertex d) {
    return is_left(b, a, c) && is_left(a, b, d) && is_left(c, d, a) && is_left(d, c, b);
  }

  void require_edges() {
    for (const auto [a, b] : graph_.edges()) {
      for (Vertex v = 0; v < n_; ++v) {
        if (v != a && v != b) solver_.add(!is_between(a, b, v));
      }
      for (const auto [c, d] : graph_.edges()) {
        if (c == a || c == b || d == a || d == b) continue;
        solver_.add(crosses(a, b, c, d) == context_.bool_val(is_cyclic(a, c, b) && is_cyclic(b, d, a)));
        solver_.add(crosses(a, b, d, c) == context_.bool_val(is_cyclic(a, d, b) && is_cyclic(b, c, a)));
      }
    }
  }

  /// Three edges leave v counter-clockwise if two of the angles between them are less than a straight one.
  void require_rotations() {
    std::vector<Order> around(n_);
    for (const auto [u, v] : graph_.edges()) around[u].push_back(v), around[v].push_back(u);
    for (Vertex v = 0; v < n_; ++v) {
      std::ranges::sort(around[v]);
      for (std::size_t i = 2; i < around[v].size(); ++i) {
        const Vertex a = around[v][0], b = around[v][i - 1], c = around[v][i];
        solver_.add(z3::ite(is_left(v, a, b), is_left(v, b, c) || is_left(v, c, a),
                            is_left(v, b, c) && is_left(v, c, a)));
      }
    }
  }

  void require_convex_and_empty(const Order& face) {
    for (Vertex v = 0; v < n_; ++v) {
      const bool is_corner = std::ranges::count(face, v) > 0;
      z3::expr is_inside = context_.bool_val(!is_corner);
      for (std::size_t i = 0; i < face.size(); ++i) {
        const Vertex a = face[i], b = face[(i + 1) % face.size()];
        if (v == a || v == b) continue;
        is_inside = is_inside && is_left(a, b, v);
        if (is_corner)
          solver_.add(faces_ == Property::internally_convex ? !is_left(b, a, v) : is_left(a, b, v));
      }
      solver_.add(!is_inside);
    }
  }

  void rule_out(const z3::model& model) {
    z3::expr_vector differences(context_);
    for (Vertex a = 0; a < n_; ++a) {
      for (Vertex b = 0; b < n_; ++b) {
        for (Vertex c = 0; c < b; ++c) {
          if (a == b || a == c) continue;
          for (const z3::expr& fact : {is_left(a, b, c), is_between(b, c, a)})
            differences.push_back(fact != model.eval(fact, true));
        }
      }
    }
    solver_.add(z3::mk_or(differences));
  }

  const Graph& graph_;
  Property faces_;
  Vertex n_;
  unsigned bits_;
  z3::context context_;
  z3::solver solver_{context_, "QF_FD"};
  std::vector<z3::expr> x_;
  std::vector<z3::expr> y_;
};

}  // namespace

bool has_drawing(const Graph& graph, Property faces, int width, int height) {
  return Question(graph, faces, width, height).has_answer();
}

// A quarter turn keeps the embedding, so no box need be higher than wide.
int least_area(const Graph& graph, Property faces) {
  for (int area = static_cast<int>(graph.vertex_count());; ++area) {
    for (int height = area; height > 0; --height) {
      if (height * height <= area && area % height == 0 && has_drawing(graph, faces, area / height, height))
        return area;
    }
  }
}

}  // namespace outerdraw::solver
