#include "cli/startup.hpp"

#include <fcntl.h>
#include <gmp.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>

#include "cli/output.hpp"
#include "properties/system/descriptors.hpp"

namespace outerdraw::cli {
namespace {

/// GMP can neither report that it is out of memory nor let an exception pass.
void* or_exit(void* memory) {
  if (memory != nullptr) return memory;
  remove_unfinished_files();
  write_all(STDERR_FILENO, "outerdraw: out of memory\n");
  _exit(static_cast<int>(Status::bad_input));
}

}  // namespace

void prepare_process() {
  // A file that took the number of a closed stream would receive its text. These still fail when used.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
  allow_progress();
  // A closed pipe and a file that is too large are then errors of the write, which get a message.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // If this is ignored, the status of a child is lost.
  std::signal(SIGCHLD, SIG_DFL);
  mp_set_memory_functions(
      [](std::size_t size) { return or_exit(std::malloc(size)); },
      [](void* memory, std::size_t, std::size_t size) { return or_exit(std::realloc(memory, size)); },
      nullptr);
}

}  // namespace outerdraw::cli
