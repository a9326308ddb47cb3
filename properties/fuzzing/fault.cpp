#include "properties/fuzzing/fault.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <memory>
#include <stdexcept>

namespace outerdraw::properties {
namespace {

using ScratchFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// Null without a sanitizer.
template <class Function>
Function* sanitizer_function(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_DEFAULT, name));
}

/// What the first run allocates for good may be a cache, so it is the second that counts.
bool leaks_again(const std::function<std::string()>& test, LeakSearch leaks) {
  auto* const allocated = sanitizer_function<std::size_t()>("__sanitizer_get_current_allocated_bytes");
  auto* const finds_leak = sanitizer_function<int()>("__lsan_do_recoverable_leak_check");
  if (leaks == LeakSearch::off || allocated == nullptr || finds_leak == nullptr) return false;
  const std::size_t before = allocated();
  test();
  return allocated() > before && (leaks == LeakSearch::by_growth || finds_leak() != 0);
}

[[noreturn]] void run_as_child(const std::function<std::string()>& test, LeakSearch leaks, int verdict,
                               int log) {
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) dup2(log, stream);
  for (const int signal : {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGINT, SIGTERM}) std::signal(signal, SIG_DFL);
  // A sanitizer's handler says where it happened. The fuzzer's own would only say that it did.
  if (sanitizer_function<void()>("__asan_init") == nullptr) std::signal(SIGSEGV, SIG_DFL);
  Fault fault;
  try {
    const std::string message = test();
    if (!message.empty()) fault = {Fault::Kind::message, words_of(message)};
    if (message.empty() && leaks_again(test, leaks)) fault.kind = Fault::Kind::leak;
  } catch (const std::exception& error) {
    fault = {Fault::Kind::exception, words_of(error.what())};
  } catch (...) {
    fault.kind = Fault::Kind::exception;
  }
  const std::string text =
      static_cast<char>(fault.kind) + fault.signature.substr(0, 500);  // A pipe holds that.
  _exit(::write(verdict, text.data(), text.size()) > 0 ? 0 : 1);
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
    if (found != std::string::npos) return output.substr(found, output.find('\n', found) - found);
  }
  return {};
}

bool ends_within(int verdict, std::chrono::milliseconds limit) {
  pollfd watched{verdict, POLLIN, 0};
  int ready = 0;
  while ((ready = poll(&watched, 1, static_cast<int>(limit.count()))) < 0 && errno == EINTR) {
  }
  return ready > 0;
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

Fault fault_of(const std::function<std::string()>& test, std::chrono::milliseconds limit, LeakSearch leaks) {
  const ScratchFile log(std::tmpfile(), std::fclose);
  std::array<int, 2> verdict{};
  std::fflush(nullptr);
  const pid_t child = log && pipe(verdict.data()) == 0 ? fork() : -1;
  if (child < 0) throw std::runtime_error("cannot start a process");
  const int output = fileno(log.get());
  if (child == 0) run_as_child(test, leaks, verdict[1], output);
  close(verdict[1]);
  // A sanitizer may take long over its report, and that is no hang.
  const auto is_reporting = [&] {
    const std::string text = last_output(output);
    return text.find("Sanitizer") != std::string::npos || text.find("runtime error:") != std::string::npos;
  };
  const bool ends =
      ends_within(verdict[0], limit) || (is_reporting() && ends_within(verdict[0], std::chrono::minutes(1)));
  if (!ends) kill(child, SIGKILL);
  std::array<char, 512> text{};
  const ssize_t size = ends ? ::read(verdict[0], text.data(), text.size()) : 0;
  close(verdict[0]);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (!ends) return {Fault::Kind::hang};
  if (size > 0)
    return {static_cast<Fault::Kind>(text[0]), std::string(text.begin() + 1, text.begin() + size)};
  return {Fault::Kind::crash, fmt::format("{} {}", status, place_of_crash(last_output(output)))};
}

}  // namespace outerdraw::properties
