// The parsers' property.
#pragma once

#include <outerdraw/formats.hpp>

namespace outerdraw::properties {

/// Any bytes are read or refused with an InputError, and what is read survives being written in
/// each format and read again. Returns what went wrong, or nothing.
std::string read_and_write(std::string_view bytes, std::optional<Format> format);

/// The same for `id x y` lines and lists of vertices.
std::string read_lists(std::string_view bytes);

}  // namespace outerdraw::properties
