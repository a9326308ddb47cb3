// What a verdict rests on beside the graph and its points, and where a pass says little.
#include <algorithm>

#include "checkers/area.hpp"
#include "checkers/distances.hpp"
#include "checkers/judged.hpp"

namespace outerdraw {
namespace {

using namespace checkers;
using enum Property;

class Notebook {
 public:
  Notebook(const Document& drawing, const Properties& required)
      : subject_(drawing, {}), required_(required) {}

  std::vector<Note> assumptions() && {
    note_bound();
    if (subject_.graph().vertex_count() >= 2) {
      note_root({P1, P2, P2_faces, P3, P4, height_recurrence}, "root");
      note_root({T1, T2, S1, S2, width_property, height_property}, "wedge-root");
      note_wedge();
    }
    if (const auto& gates = subject_.parameters().gates) {
      note({B1, B2, B3}, "gates",
           fmt::format("the gates are {} and {}", subject_.name(gates->front()),
                       subject_.name(gates->back())));
    }
    if (!first_of({grid}) && check_grid(subject_, grid)) {
      note({W, H, width_property, height_property, area}, "off-grid",
           "the drawing is not on the grid, so its scale is arbitrary; require grid too");
    }
    return std::move(notes_);
  }

 private:
  [[nodiscard]] std::optional<Property> first_of(const Properties& among) const {
    const auto found = std::ranges::find_first_of(required_, among);
    return found == required_.end() ? std::nullopt : std::optional(*found);
  }

  /// A note for those of `among` that are required, if any is.
  void note(const Properties& among, std::string topic, const std::string& fact) {
    std::string names;
    for (const Property property : among) {
      if (first_of({property})) names += (names.empty() ? "" : ", ") + std::string(property_name(property));
    }
    if (!names.empty()) notes_.push_back({std::move(topic), fmt::format("for {}: {}", names, fact)});
  }

  void note_root(const Properties& among, std::string topic) {
    const std::optional<Property> property = first_of(among);
    if (!property) return;
    note(among, std::move(topic),
         fmt::format("the root (u, v) is {}{}", subject_.name(subject_.root(*property)),
                     subject_.parameters().root ? "" : ", the ends of the order, as none is given"));
  }

  void note_bound() {
    if (!first_of({area})) return;
    const Parameters& given = subject_.parameters();
    std::string fact = fmt::format("the bound is {}", bound_name(bound_of(given)));
    if (given.bound.empty()) {
      fact += given.algorithm.empty() ? ", as none is named"
                                      : ", going by \"algorithm\": " + quoted_for_message(given.algorithm);
    }
    note({area}, fmt::format("bound-{}", bound_name(bound_of(given))), fact);
    if (given.best.empty()) return;
    note({area}, "best",
         fmt::format("the drawing says \"best\": {}, so only the product of width and height is bounded; "
                     "--bound bounds each",
                     quoted_for_message(given.best)));
  }

  void note_wedge() {
    const Parameters& given = subject_.parameters();
    if (!given.a || !given.b) return;
    note({T1, T2, S1, S2, width_property}, "slopes", fmt::format("a = {} and b = {}", *given.a, *given.b));
    if (!given.sigma.empty()) {
      note({S1}, "sigma",
           given.sigma.size() == 1
               ? fmt::format("sigma has the width {}", given.sigma.front())
               : fmt::format("sigma has the widths {} and {}", given.sigma.front(), given.sigma.back()));
    }
    const Properties by_distance{width_property, height_property};
    const std::optional<Property> property = first_of(by_distance);
    if (!property) return;
    const Edge root = subject_.root(*property);
    const Vertex source = given.sigma.empty() ? root.u : root.v;
    const std::size_t unreached =
        subject_.graph().vertex_count() - Distances(subject_.graph()).search_from(source).size();
    note(by_distance, "source",
         fmt::format("distances are from {}, as sigma is {}given", subject_.name(source),
                     given.sigma.empty() ? "not " : ""));
    if (unreached > 0) {
      note(by_distance, "unreached",
           fmt::format("{} of the vertices have no path from there, and are not bounded", unreached));
    }
  }

  Judged subject_;
  const Properties& required_;
  std::vector<Note> notes_;
};

}  // namespace

std::vector<Note> assumptions(const Document& drawing, const Properties& required) {
  return Notebook(drawing, required).assumptions();
}

std::optional<std::string> idle_bound(const Document& drawing, const Properties& required) {
  const auto has = [&](Property property) { return std::ranges::count(required, property) > 0; };
  const Vertex n = drawing.graph.vertex_count();
  if (n < 2 || has(height_recurrence)) return std::nullopt;
  // No drawing with a vertex on every row is higher than n.
  const bool in_lines = has(H) && lemma4_height(dual_tree_size(drawing.graph, drawing.order)) >= n;
  const bool in_area = has(area) && bound_of(drawing.parameters) == Bound::theorem2 &&
                       size_limit(Bound::theorem2, n, 0).height >= n;
  if (!in_lines && !in_area) return std::nullopt;
  return fmt::format(
      "at this size the O(sqrt(n)) bound on the height in {}{}{} cannot fail on a drawing with a vertex on "
      "every row; height-recurrence is the sharper property",
      in_lines ? "H" : "", in_lines && in_area ? " and " : "", in_area ? "area" : "");
}

}  // namespace outerdraw
