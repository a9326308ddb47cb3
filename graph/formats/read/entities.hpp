// The character entities of HTML 4, with which GML writes what is not ASCII.
#pragma once

#include <string>

namespace outerdraw::formats {

/// What is no known entity stays as it is.
std::string unescaped(std::string_view text);

}  // namespace outerdraw::formats
