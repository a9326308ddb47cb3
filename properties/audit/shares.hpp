// How close a drawing comes to the bounds on its size. No verdict rests on this.
#pragma once

#include "checkers/area.hpp"
#include "properties/search/measure.hpp"

namespace outerdraw::properties {

/// The limits of the bound that the drawing names. Above 5,000 vertices they are those of an upper bound on
/// the diameter.
checkers::SizeLimit size_limit_of(const Document& drawing);

/// Whether the property bounds a drawing's size.
bool bounds_size(Property property);
/// For a drawing in machine integers that has these properties. The measures are named "width" and "height"
/// for `area`, and else as their properties are.
std::vector<Measure> shares_of(const Document& drawing, const Properties& properties);

}  // namespace outerdraw::properties
