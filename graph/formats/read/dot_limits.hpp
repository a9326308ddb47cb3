// A look at DOT text before cgraph gets it.
#pragma once

#include "parsers.hpp"

namespace outerdraw::formats {

/// Throws on what cgraph would not survive or would pass over in silence: deep nesting, products of
/// subgraphs that expand past the limit on edges, strings or comments that never end, and, as
/// std::bad_alloc, more than the memory that is left.
void require_modest_dot(std::string_view text);

}  // namespace outerdraw::formats
