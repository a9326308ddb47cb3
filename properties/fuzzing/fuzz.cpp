#include <fcntl.h>
#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <outerdraw/formats.hpp>
#include <outerdraw/fuzz.hpp>

namespace outerdraw {
namespace {

constexpr unsigned seconds_for_a_graph = 2;

[[noreturn]] void stop(int status, const std::string& message) {
  fmt::print(stderr, "outerdraw: {}\n", message);
  _exit(status);  // libFuzzer would take exit() for a finding.
}

Document numbered(const Graph& graph, std::uint8_t numbering) {
  return numbering == 0 ? embedded(graph) : shuffled(graph, numbering);
}

bool fails_in_child(const Document& graph, const LayoutTest& test) {
  const pid_t child = fork();
  if (child < 0) stop(2, "cannot start a process");
  if (child == 0) {
    for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) dup2(open("/dev/null", O_WRONLY), stream);
    for (const int signal : {SIGALRM, SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL}) std::signal(signal, SIG_DFL);
    alarm(seconds_for_a_graph);
    try {
      _exit(test(graph).empty() ? 0 : 1);
    } catch (...) {
      _exit(1);
    }
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) stop(2, "cannot wait for a process");
  }
  return status != 0;
}

[[noreturn]] void save_shrunk(const Graph& graph, GraphClass graph_class, std::uint8_t numbering,
                              const LayoutTest& test, const std::string& path) {
  if (fails_in_child(numbered(graph, 0), test)) numbering = 0;
  const auto fails = [&](const Graph& each) { return fails_in_child(numbered(each, numbering), test); };
  if (!fails(graph)) stop(2, "this input passes, so there is nothing to shrink; give the file of a finding");
  const Graph least = minimised(graph, graph_class, fails);
  const std::string unfinished = fmt::format("{}.{}", path, getpid());
  std::ofstream file(unfinished);
  file << to_text(numbered(least, numbering), Format::json);
  file.close();
  if (!file || std::rename(unfinished.c_str(), path.c_str()) != 0) {
    std::remove(unfinished.c_str());
    stop(2, "cannot write " + path);
  }
  stop(0, fmt::format("shrunk from {} vertices to {}, with {} edges: {}", graph.vertex_count(),
                      least.vertex_count(), least.edges().size(), path));
}

}  // namespace

void fuzz(const std::uint8_t* data, std::size_t size, GraphClass graph_class, const LayoutTest& test) {
  const std::uint8_t numbering = size == 0 ? 0 : *data++;
  const Graph graph =
      graph_from_bytes({reinterpret_cast<const char*>(data), size == 0 ? 0 : size - 1}, graph_class);
  static const char* const shrunk_path = std::getenv("OUTERDRAW_SHRINK");
  if (shrunk_path != nullptr) save_shrunk(graph, graph_class, numbering, test, shrunk_path);
  const std::string fault = test(numbered(graph, numbering));
  if (fault.empty()) return;
  fmt::print(
      stderr,
      "outerdraw: FAILED on {} vertices: {}\nouterdraw: to shrink it, run the fuzzer on the file of this "
      "finding, with OUTERDRAW_SHRINK=small.json\n",
      graph.vertex_count(), fault);
  std::abort();
}

}  // namespace outerdraw
