// Standard error: messages, and progress where someone watches.
#pragma once

#include <string>

namespace outerdraw::system {

void say(std::string_view message);

/// The command calls this. In a user's program, show_progress() does nothing.
void allow_progress();
/// Says what is going on. It shows only on a terminal, once the run has taken a second.
void show_progress(std::string_view text);
/// Says how many graphs of a stream are done, before that.
void show_count(std::size_t done);
/// Removes the line of progress, before anything else is printed.
void hide_progress();

}  // namespace outerdraw::system
