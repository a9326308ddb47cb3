// A program that computes in doubles prints the shortest decimal that stands for each, which is not its
// value.
#pragma once

#include <outerdraw/check.hpp>

namespace outerdraw::checkers {

/// Each number as the nearest double, and of two the even one. Throws InputError on one beyond all doubles.
Coordinates as_doubles(const Coordinates& coordinates);

/// Says so if a verdict of the report would be another with the coordinates read as doubles.
std::optional<std::string> doubt_on_doubles(const Document& drawing, const Report& report,
                                            CheckOptions options);

}  // namespace outerdraw::checkers
