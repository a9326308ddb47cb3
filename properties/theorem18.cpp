// Drawings with crossings: the outer frame of Section 2, Theorem 18 and Corollary 13.
#include <outerdraw/generate.hpp>

#include "properties/claim.hpp"
#include "properties/edge_changes.hpp"

namespace outerdraw::properties {
namespace {

void framed_augmentation(Audit& audit) {
  require_embedded(audit, true);
  audit.require("no edge lost", !has_mark(audit.step(), "removed"));
}

void outer_frame(Audit& audit) {
  require_embedded(audit);
  require_stretch(audit, 2);
}

void triangulated_frame(Audit& audit) {
  require_embedded(audit);
  audit.require("still an outerpath, with no edge lost",
                belongs(audit.drawing().graph, GraphClass::outerpath) && !has_mark(audit.step(), "removed"));
  audit.require("every face has at most 4 vertices", face_sizes(audit.step()).second <= 4);
}

void drawn_with_crossings(Audit& audit) {
  require_drawing_of_given(audit, {Property::outer_1_planar, Property::embedding});
}

}  // namespace

Claims theorem18_claims() {
  return {
      {"corollary13",
       "If the outer frame is an outerpath, it is drawn with faces of at most 4 vertices",
       {Domain::corollary13},
       {{{"triangulation"}, triangulated_frame}, {{the_result}, drawn_with_crossings}}},
      {"corollary13-area",
       "The width is at most 3n - 2, and the height at most 6",
       {Domain::corollary13},
       {{{the_result}, require_area}}},
      {"theorem18",
       "Every outer-1-plane graph gets a grid drawing that keeps its embedding",
       {Domain::diameter},
       {on_result_of("theorem18", drawn_with_crossings)}},
      {"outer-frame",
       "The outer frame is outerplane, and has at most twice the diameter",
       {Domain::diameter, Domain::corollary13},
       {{{"framed-augmentation"}, framed_augmentation}, {{"outer-frame"}, outer_frame}}},
      {"theorem18-area",
       "The width is at most 24nd, and the height at most 16d + 1",
       {Domain::diameter},
       {on_result_of("theorem18", require_area)}},
  };
}

}  // namespace outerdraw::properties
