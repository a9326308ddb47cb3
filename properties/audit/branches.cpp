#include "properties/audit/branches.hpp"

#include <algorithm>

#include "checkers/area.hpp"
#include "properties/edge_changes.hpp"

namespace outerdraw::properties {
namespace {

/// The edges of the first level under a step's root, on either side of its transition edge.
struct FirstLevel {
  explicit FirstLevel(const Audit& audit) {
    const auto level = audit.step().marks.find("level");
    if (level == audit.step().marks.end()) return;
    const Edge transition = audit.step().marks.at("transition").at(1);
    for (const Edge edge : level->second) {
      if (edge.v <= transition.u) ++before;
      if (edge.u >= transition.v && ++after == 1) next = edge;
    }
  }
  [[nodiscard]] bool has_subgraph_next() const { return next.v > next.u + 1; }

  std::size_t before = 0;
  std::size_t after = 0;
  Edge next;  ///< The first one after it.
};

std::int64_t transition_count(const Audit& audit) { return std::ssize(audit.step().marks.at("transition")); }

bool adds_edges(const Audit& audit) { return has_mark(audit.step(), "added"); }

bool ends_at_last_vertex(const Audit& audit) { return audit.points().at(1).x > audit.points().at(2).x; }

}  // namespace

const std::vector<Branch>& all_branches() {
  using A = const Audit&;
  constexpr Domain two = Domain::convex;
  constexpr Domain twelve = Domain::outerpath;
  constexpr Domain fifteen = Domain::diameter;
  static const std::vector<Branch> table{
      {"augmentation adds edges", two, "augmentation", adds_edges},
      {"case 1", two, "case1"},
      {"case 1 ends without a transition edge", two, "levels",
       [](A a) { return a.call().t == 0 && a.call().k == transition_count(a); }},
      {"case 1 ends in an outer edge", two, "levels",
       [](A a) { return a.call().t == 0 && a.call().k != transition_count(a); }},
      {"case 2", two, "case2"},
      {"case 2 inside case 2", two, "case2", [](A a) { return a.call().has_turn_inside; }},
      {"case 2 at t = 2", two, "case2", [](A a) { return a.call().t == 2; }},
      {"case 2 at t > 2", two, "case2", [](A a) { return a.call().t > 2; }},
      {"case 2 at t = k", two, "case2", [](A a) { return a.call().t == a.call().k; }},
      {"erratum last-level", two, "levels", [](A a) { return a.call().t == transition_count(a); }},
      {"erratum small-level", two, "levels",
       [](A a) { return a.call().small_level_size > checkers::root_down(std::ssize(a.step().vertices)); }},
      {"erratum step3", two, "case2-step3", [](A a) { return FirstLevel(a).after == 0; }},
      {"step 1 with subgraphs below", two, "case2-step1",
       [](A a) { return std::ranges::min(a.points(), {}, &Point::y).y < a.points().front().y; }},
      {"step 1 with subgraphs above", two, "case2-step1",
       [](A a) { return std::ranges::max(a.points(), {}, &Point::y).y > a.points().front().y + 1; }},
      {"step 2 with s_t = 1", two, "case2-step2", [](A a) { return FirstLevel(a).before == 0; }},
      {"step 2 with s_t > 1", two, "case2-step2", [](A a) { return FirstLevel(a).before > 0; }},
      {"step 2 stacks nothing", two, "case2-step2", [](A a) { return FirstLevel(a).after == 0; }},
      {"step 2 stacks several", two, "case2-step2", [](A a) { return FirstLevel(a).after > 1; }},
      {"step 2 shifts a vertex down", two, "case2-step2",
       [](A a) {
         const FirstLevel level(a);
         return level.has_subgraph_next() && a.points()[level.next.u + 1].y > a.points()[level.next.u].y + 1;
       }},
      {"step 3 shifts a vertex left", two, "case2-step3",
       [](A a) { return FirstLevel(a).has_subgraph_next(); }},
      {"step 3 with s_t-1 > 1", two, "case2-step3", [](A a) { return FirstLevel(a).before > 0; }},

      {"fans add a vertex", twelve, "fans", [](A a) { return a.value("added_vertices") != 0; }},
      {"fans add no vertex", twelve, "fans", [](A a) { return a.value("added_vertices") == 0; }},
      {"lemma 9 ends at v_h", twelve, "slanted-face", ends_at_last_vertex},
      {"lemma 9 ends at v_h-1", twelve, "slanted-face", [](A a) { return !ends_at_last_vertex(a); }},
      {"lemma 10 with i = h-1", twelve, "gate-face", [](A a) { return a.value("i") == a.value("h") - 1; }},
      {"lemma 10 with i < h-1", twelve, "gate-face", [](A a) { return a.value("i") < a.value("h") - 1; }},
      {"block of one face", twelve, "block", [](A a) { return a.value("faces") == 1; }},
      {"block of two faces", twelve, "block", [](A a) { return a.value("faces") == 2; }},
      {"block of more faces", twelve, "block", [](A a) { return a.value("faces") > 2; }},
      {"block is flipped", twelve, "block", [](A a) { return a.value("flipped") != 0; }},
      {"block shifts its gate", twelve, "block", [](A a) { return a.value("shift") != 0; }},

      {"lemma 17 removes edges", fifteen, "no-triangles", [](A a) { return has_mark(a.step(), "removed"); }},
      {"erratum lone-triangle", fifteen, "lone-triangle"},
      {"top-even", fifteen, "top-even"},
      {"top-odd", fifteen, "top-odd"},
      {"side-even", fifteen, "side-even"},
      {"erratum side-sigma", fifteen, "side-even", [](A a) { return a.step().values.contains("z2"); }},
      {"side-odd-one", fifteen, "side-odd-one"},
      {"side-odd-two", fifteen, "side-odd-two"},

      {"frame adds edges", Domain::corollary13, "framed-augmentation", adds_edges},
      {"corollary 13 adds edges", Domain::corollary13, "triangulation", adds_edges},
  };
  return table;
}

}  // namespace outerdraw::properties
