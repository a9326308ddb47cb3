// Where a subcommand writes, in which format, and how it ends.
#pragma once

#include <outerdraw/formats.hpp>

#include "cli/arguments.hpp"
#include "properties/system/output_file.hpp"
#include "properties/system/terminal.hpp"

namespace outerdraw::cli {

using namespace system;

Status status_of(const std::exception& error);

/// Throws InputError if the option's path is one of the call's other files, so that one of them would be
/// lost.
void require_own_file(std::string_view option, const std::string& path,
                      const std::vector<std::string>& others);
inline void require_own_trace_file(const DrawArguments& arguments) {
  require_own_file("--trace", arguments.trace,
                   {arguments.input.path, arguments.input.order_file, arguments.output.path});
}

void say_writing_notes(const Document& document, Format format);

/// The format that -T or the extension of -o names, if either does.
std::optional<Format> output_format(const OutputArguments& arguments);

inline Picture styled(Picture picture, const OutputArguments& arguments) {
  picture.equal_axes = arguments.equal_axes;
  picture.has_caption = !arguments.no_caption;
  picture.has_grid = picture.has_grid && !arguments.no_grid;
  picture.has_labels = !arguments.no_labels;
  picture.has_tex_labels = arguments.tex_labels;
  return picture;
}

/// Says so if -o has the extension of another format than the one that is written, and -T did not ask for
/// that.
void note_misleading_name(const OutputArguments& arguments, std::string_view written, bool is_quiet = false);

}  // namespace outerdraw::cli
