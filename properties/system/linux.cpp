#include "properties/system/linux.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <thread>

#if defined(__linux__) && !defined(OUTERDRAW_POSIX_ONLY)

#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>

#include <cstdint>
#include <fstream>
#include <sstream>

namespace outerdraw::system {

void end_with_parent(int signal) { prctl(PR_SET_PDEATHSIG, signal); }

void adopt_orphans() { prctl(PR_SET_CHILD_SUBREAPER, 1); }

std::vector<pid_t> own_children() {
  std::vector<pid_t> children;
  std::error_code error;
  for (std::filesystem::directory_iterator entry("/proc", error), end; !error && entry != end;
       entry.increment(error)) {
    std::string line;
    std::getline(std::ifstream(entry->path() / "stat"), line);
    pid_t pid = 0;
    pid_t parent = 0;
    char state = 0;
    std::istringstream(line) >> pid;
    std::istringstream(line.substr(line.rfind(')') + 1)) >> state >> parent;
    if (pid > 0 && parent == getpid()) children.push_back(pid);
  }
  return children;
}

unsigned usable_cores() {
  std::array<cpu_set_t, 16> allowed{};  // One set holds 1,024 cores.
  if (sched_getaffinity(0, sizeof allowed, allowed.data()) != 0)
    return std::max(std::thread::hardware_concurrency(), 1U);
  return static_cast<unsigned>(CPU_COUNT_S(sizeof allowed, allowed.data()));
}

bool open_pipe(std::array<int, 2>& ends) { return pipe2(ends.data(), O_CLOEXEC) == 0; }

void wait_for(std::span<pollfd> watched, std::chrono::microseconds pause) {
  const timespec span{0, std::chrono::nanoseconds(pause).count()};
  ppoll(watched.data(), watched.size(), &span, nullptr);
}

void advise_huge_pages(char* memory, std::size_t size) {
  constexpr std::size_t huge_page = std::size_t{1} << 21U;
  if (size < 2 * huge_page) return;
  const std::size_t skipped = huge_page - reinterpret_cast<std::uintptr_t>(memory) % huge_page;
  madvise(memory + skipped, (size - skipped) / huge_page * huge_page, MADV_HUGEPAGE);
}

std::string own_program(const std::string& called_as) {
  std::error_code error;
  const std::filesystem::path path = std::filesystem::read_symlink("/proc/self/exe", error);
  return error ? called_as : path.string();
}

}  // namespace outerdraw::system

#else

namespace outerdraw::system {

void end_with_parent(int /*signal*/) {}

void adopt_orphans() {}

unsigned usable_cores() { return std::max(std::thread::hardware_concurrency(), 1U); }

std::vector<pid_t> own_children() { return {}; }

bool open_pipe(std::array<int, 2>& ends) {
  if (pipe(ends.data()) != 0) return false;
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  return true;
}

void wait_for(std::span<pollfd> watched, std::chrono::microseconds pause) {
  poll(watched.data(), static_cast<nfds_t>(watched.size()),
       static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(pause).count()));
}

void advise_huge_pages(char* /*memory*/, std::size_t /*size*/) {}

std::string own_program(const std::string& called_as) {
  return called_as.find('/') == std::string::npos ? called_as : std::filesystem::absolute(called_as).string();
}

}  // namespace outerdraw::system

#endif
