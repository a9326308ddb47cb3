// Stands in for dot.cpp in a build without Graphviz.
#include "graph/formats/read/parsers.hpp"

namespace outerdraw::formats {

Document parse_dot(const Input& /*input*/) {
  throw ParseError(0,
                   "this is DOT, and outerdraw was built without Graphviz (OUTERDRAW_GRAPHVIZ=OFF); convert "
                   "it, as with gv2gml");
}

}  // namespace outerdraw::formats
