#include "options.hpp"

namespace outerdraw::properties {

bool CrosscheckOptions::admits_crossings() const {
  using enum Property;
  return requires_any({outer_1_planar}) &&
         !requires_any(
             {planar, outerplanar, internally_convex, internally_strictly_convex, convex, strictly_convex});
}

GraphClass CrosscheckOptions::widest_class() const {
  using enum Property;
  if (bound == "corollary13" || (algorithm == Algorithm::outerpath && admits_crossings()))
    return GraphClass::outer_1_path;
  if (requires_any({B1, B2, B3}) || bound == "theorem12" || algorithm == Algorithm::outerpath)
    return GraphClass::outerpath;
  if (requires_any({convex, strictly_convex})) return GraphClass::biconnected;
  return admits_crossings() ? GraphClass::outer_1_planar : GraphClass::outerplanar;
}

DrawOptions CrosscheckOptions::our_way() const {
  using enum Property;
  Algorithm ours = Algorithm::convex;
  if (requires_any({internally_strictly_convex}) || admits_crossings()) ours = Algorithm::strict;
  if (requires_any({T1, T2})) ours = Algorithm::diameter;
  if (requires_any({convex, strictly_convex})) ours = Algorithm::polygon;
  return {.algorithm = algorithm.value_or(ours), .crossings = admits_crossings()};
}

}  // namespace outerdraw::properties
