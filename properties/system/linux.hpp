// Everything that the command asks of Linux beyond POSIX. Elsewhere, or with OUTERDRAW_POSIX_ONLY, each does
// what POSIX allows.
#pragma once

#include <poll.h>
#include <sys/types.h>

#include <array>
#include <chrono>
#include <span>
#include <string>
#include <vector>

namespace outerdraw::system {

/// This process gets the signal when its parent ends. In POSIX it lives on.
void end_with_parent(int signal);

/// Descendants whose parent ends become this process's children, and own_children() lists them. In POSIX it
/// lists none, so only process groups can be ended.
void adopt_orphans();
std::vector<pid_t> own_children();

/// A pipe that exec closes. In POSIX that takes two steps, between which no thread may fork.
bool open_pipe(std::array<int, 2>& ends);

/// Less than a second. POSIX rounds it up to milliseconds.
void wait_for(std::span<pollfd> watched, std::chrono::microseconds pause);

/// Asks for huge pages, where there are any, under a large array that is visited in no order.
void advise_huge_pages(char* memory, std::size_t size);

/// How many cores this process may use. POSIX knows only how many there are.
unsigned usable_cores();

/// A name that starts this program from any folder, given argv[0].
std::string own_program(const std::string& called_as);

}  // namespace outerdraw::system
