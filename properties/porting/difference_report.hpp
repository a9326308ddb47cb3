// A difference in words and in JSON.
#pragma once

#include "graph/formats/write/json.hpp"
#include "properties/porting/difference.hpp"

namespace outerdraw::properties {

/// Several lines, without a line break after the last.
std::string difference_text(const Difference& difference, const Document& drawing);
void put_difference(formats::Json& json, const Difference& difference, const Document& drawing);

}  // namespace outerdraw::properties
