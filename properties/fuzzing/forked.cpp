#include "properties/fuzzing/forked.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>
#include <csignal>
#include <cstdio>
#include <memory>

#include "properties/generators/graph_edits.hpp"
#include "properties/system/stop.hpp"

namespace outerdraw::properties {
namespace {

using ScratchFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// Null without a sanitizer.
template <class Function>
Function* sanitizer_function(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_DEFAULT, name));
}

std::string last_output(int log) {
  std::string text(1U << 16U, '\0');
  const off_t start = std::max<off_t>(lseek(log, 0, SEEK_END) - std::ssize(text), 0);
  text.resize(static_cast<std::size_t>(std::max<ssize_t>(pread(log, text.data(), text.size(), start), 0)));
  return text;
}

/// The line in which a sanitizer or assert() names the place; empty if there is none.
std::string place_of_crash(const std::string& output) {
  for (const char* mark : {"SUMMARY: ", "Assertion "}) {
    const std::size_t found = output.rfind(mark);
    if (found != std::string::npos) return ": " + output.substr(found, output.find('\n', found) - found);
  }
  return {};
}

/// False also if a signal has come.
bool ends_within(int verdict, Duration limit) {
  pollfd watched{verdict, POLLIN, 0};
  for (const Clock::time_point end = Clock::now() + limit;
       Clock::now() < end && !system::Interruption::has_come();) {
    if (poll(&watched, 1, 20) > 0) return true;
  }
  return false;
}

}  // namespace

std::string words_of(std::string_view message) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
  const auto is_in_word = [&](char c) {
    return is_digit(c) || is_capital(c) || (c >= 'a' && c <= 'z') || (c & 0x80) != 0;
  };
  std::string words;
  for (auto start = message.begin();
       (start = std::find_if(start, message.end(), is_in_word)) != message.end();) {
    const auto end = std::find_if_not(start, message.end(), is_in_word);
    if (is_capital(*start) || std::none_of(start, end, is_digit)) words.append(start, end) += ' ';
    start = end;
  }
  return words;
}

// What the first run allocates for good may be a cache, so it is the second that counts.
bool Forked::leaks_again(const Case& given) const {
  auto* const allocated = sanitizer_function<std::size_t()>("__sanitizer_get_current_allocated_bytes");
  auto* const finds_leak = sanitizer_function<int()>("__lsan_do_recoverable_leak_check");
  if (leaks_ == LeakSearch::off || allocated == nullptr || finds_leak == nullptr) return false;
  const std::size_t before = allocated();
  test_(given);
  return allocated() > before && (leaks_ == LeakSearch::by_growth || finds_leak() != 0);
}

// The verdict is a code, a blank and a message.
void Forked::run_as_child(const Case& given, int verdict, int log) const {
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) dup2(log, stream);
  for (const int signal : {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGINT, SIGTERM}) std::signal(signal, SIG_DFL);
  // A sanitizer's handler says where it happened. The fuzzer's own would only say that it did.
  if (sanitizer_function<void()>("__asan_init") == nullptr) std::signal(SIGSEGV, SIG_DFL);
  std::string text;
  try {
    text = test_(given);
    text = !text.empty() ? "message " + text : leaks_again(given) ? "leak the test leaks memory" : " ";
  } catch (const std::exception& error) {
    text = std::string("exception ") + error.what();
  } catch (...) {
    text = "exception it is no std::exception";
  }
  _exit(::write(verdict, text.data(), std::min<std::size_t>(text.size(), PIPE_BUF)) > 0 ? 0 : 1);
}

Outcome Forked::run(const Case& given, Duration limit) {
  const ScratchFile log(std::tmpfile(), std::fclose);
  std::array<int, 2> verdict{};
  std::fflush(nullptr);
  const pid_t child = log && pipe(verdict.data()) == 0 ? fork() : -1;
  if (child < 0) throw std::runtime_error("cannot start a process");
  const int output = fileno(log.get());
  if (child == 0) run_as_child(given, verdict[1], output);
  close(verdict[1]);
  // A sanitizer may take long over its report, and that is no hang.
  const auto is_reporting = [&] {
    const std::string text = last_output(output);
    return text.find("Sanitizer") != std::string::npos || text.find("runtime error:") != std::string::npos;
  };
  const bool ends =
      ends_within(verdict[0], limit) || (is_reporting() && ends_within(verdict[0], std::chrono::minutes(1)));
  if (!ends) kill(child, SIGKILL);
  std::string text(PIPE_BUF, '\0');
  text.resize(static_cast<std::size_t>(
      std::max<ssize_t>(ends ? ::read(verdict[0], text.data(), text.size()) : 0, 0)));
  close(verdict[0]);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  system::stop_if_asked();
  if (text == " ") return {};
  Failure failure{.output = last_output(output)};
  if (!ends) {
    failure.code = timeout_code;
    failure.message =
        fmt::format("no end within {} ms", std::chrono::ceil<std::chrono::milliseconds>(limit).count());
  } else if (text.empty()) {
    failure.code = "crash";
    failure.signature = failure.message = fmt::format(
        "the test ended with {} {}{}", WIFSIGNALED(status) ? "signal" : "exit status",
        WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status), place_of_crash(*failure.output));
  } else {
    failure.code = text.substr(0, text.find(' '));
    failure.message = text.substr(failure.code.size() + 1);
    failure.signature = words_of(failure.message).substr(0, 500);
  }
  return {std::move(failure)};
}

void Forked::shrink(const Case& failing, const Accept& accept) const {
  if (failing.kind != CaseKind::embedded_graph) return Subject::shrink(failing, accept);
  const Graph start = with_sorted_edges(failing.size(), along_order(failing.document).edges());
  const bool is_plain = numbering_ == 0 || accept({.document = embedded(start)});
  minimised(start, class_, [&](const Graph& graph) {
    return accept({.document = is_plain ? embedded(graph) : shuffled(graph, numbering_)});
  });
}

}  // namespace outerdraw::properties
