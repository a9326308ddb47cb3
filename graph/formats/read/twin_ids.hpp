// Ids that a person would take for one.
#pragma once

#include "formats/id_index.hpp"

namespace outerdraw::formats {

/// Two vertices whose ids are equal as numbers, or as text once it is normalised and trimmed.
std::optional<Edge> find_twin_ids(const IdIndex& index);

}  // namespace outerdraw::formats
