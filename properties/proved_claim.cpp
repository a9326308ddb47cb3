// `campaign --proved`: the checker that is proved in Coq judges the same drawings as ours do.
#include "properties/claim.hpp"
#include "properties/proving/proved.hpp"

namespace outerdraw::properties {
namespace {

void result_is_proved(Audit& audit) {
  thread_local ProvedChecker checker(ProvedChecker::find(""), true);
  const Document& drawing = audit.drawing();
  if (drawing.graph.vertex_count() == 0) return;  // It has no certificate.
  Properties promised = promised_properties(drawing);
  std::erase_if(promised, [](Property property) { return !is_of_geometry(property); });
  const bool is_right = check(drawing, promised).ok();
  audit.require_of("it has the geometry that its algorithm promises", drawing, promised);
  if (!is_right) return;
  const Proof proof = checker.prove(drawing, promised);
  audit.require("the proved checker accepts it", proof.doubt.empty(), [&] { return proof.doubt; });
}

}  // namespace

Claims proved_claims() {
  return {{"proved",
           "The checker that is proved in Coq accepts the drawing of each construction",
           {Domain::diameter, Domain::convex, Domain::outerpath, Domain::corollary13, Domain::polygon},
           {{{the_result}, result_is_proved}},
           "proved",
           true}};
}

}  // namespace outerdraw::properties
