// Standard error: messages, and progress where someone watches.
#pragma once

#include <string>

#include "cli/arguments.hpp"

namespace outerdraw::cli {

void say(std::string_view message);

/// Says what is going on. It shows only on a terminal, once the run has taken a second.
void show_progress(std::string_view text);
/// Says how many graphs of a stream are done, before that.
void show_count(std::size_t done);
/// Removes the line of progress, before anything else is printed.
void hide_progress();

/// The exit status that an exception stands for.
Status status_of(const std::exception& error);

}  // namespace outerdraw::cli
