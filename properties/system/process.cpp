#include "properties/system/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstring>
#include <mutex>

#include "graph/basics.hpp"
#include "properties/system/linux.hpp"

namespace outerdraw::system {
namespace {

constexpr std::size_t kept_errors = 2000;
std::atomic<pid_t> successor = 0;

}  // namespace

void leave_earlier_children() {
  siginfo_t info{};
  if (waitid(P_ALL, 0, &info, WEXITED | WNOHANG | WNOWAIT) != 0) return;  // There are none.
  successor = fork();
  if (successor < 0) throw InputError(fmt::format("cannot start a process: {}", std::strerror(errno)));
  if (successor == 0) {
    end_with_parent(SIGTERM);
    return;
  }
  for (const int signal : ending_signals)
    handle_unless_ignored(signal, [](int received) { kill(successor, received); });
  int status = 0;
  while (waitpid(successor, &status, 0) < 0 && errno == EINTR) {
  }
  if (WIFSIGNALED(status)) {
    std::signal(WTERMSIG(status), SIG_DFL);
    std::raise(WTERMSIG(status));
  }
  _exit(WEXITSTATUS(status));
}

Supervision::Supervision() { adopt_orphans(); }

Supervision::~Supervision() {
  for (std::vector<pid_t> children = own_children(); !children.empty(); children = own_children()) {
    for (const pid_t child : children) kill(child, SIGKILL);
    for (const pid_t child : children) waitpid(child, nullptr, 0);
  }
}

void Process::Descriptor::reset(int number) {
  if (number_ >= 0) close(number_);
  number_ = number;
}

void Process::open_pipe(Descriptor& read_end, Descriptor& write_end) {
  std::array<int, 2> ends{};
  if (!system::open_pipe(ends)) throw InputError(fmt::format("cannot open a pipe: {}", std::strerror(errno)));
  read_end.reset(ends[0]);
  write_end.reset(ends[1]);
}

Process::Process(const std::vector<std::string>& command) {
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (const std::string& argument : command) arguments.push_back(const_cast<char*>(argument.c_str()));
  arguments.push_back(nullptr);
  std::array<Descriptor, 3> standard;
  Descriptor verdict;
  Descriptor verdict_writer;  // Carries errno if exec fails, and closes if it does not.
  static std::mutex forking;
  std::unique_lock lock(forking);
  open_pipe(standard[0], input_);
  open_pipe(output_, standard[1]);
  open_pipe(errors_, standard[2]);
  open_pipe(verdict, verdict_writer);

  pid_ = fork();
  int error = errno;
  if (pid_ == 0) {
    setpgid(0, 0);
    end_with_parent(SIGKILL);
    for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_DFL);
    for (std::size_t i = 0; i < standard.size(); ++i) dup2(standard[i].get(), static_cast<int>(i));
    execvp(arguments[0], arguments.data());
    error = errno;
    _exit(::write(verdict_writer.get(), &error, sizeof error) > 0 ? 127 : 126);
  }
  lock.unlock();
  verdict_writer.reset();
  unread_.reset(fcntl(standard[0].get(), F_DUPFD_CLOEXEC, 3));
  if (pid_ < 0 || ::read(verdict.get(), &error, sizeof error) > 0) {
    if (pid_ > 0) waitpid(pid_, nullptr, 0);
    throw InputError(
        fmt::format("cannot start {}: {}", quoted_for_message(command[0]), std::strerror(error)));
  }
  for (const Descriptor* end : {&input_, &output_, &errors_}) fcntl(end->get(), F_SETFL, O_NONBLOCK);
}

Process::~Process() {
  kill(-pid_, SIGKILL);
  kill(pid_, SIGKILL);
  waitpid(pid_, nullptr, 0);
  while (waitpid(-pid_, nullptr, 0) > 0) {
  }
}

bool Process::drain(Descriptor& from, std::string& text) {
  if (from.get() < 0) return false;
  std::array<char, 1U << 16U> chunk;
  const ssize_t count = ::read(from.get(), chunk.data(), chunk.size());
  if (count == 0) from.reset();
  if (count > 0) text.append(chunk.data(), static_cast<std::size_t>(count));
  return count > 0;
}

void Process::send(std::string_view& input) {
  const ssize_t count = input.empty() ? 0 : ::write(input_.get(), input.data(), input.size());
  if (count > 0) input.remove_prefix(static_cast<std::size_t>(count));
  if (count < 0 && errno != EAGAIN) input = {};  // It does not want the rest.
}

bool Process::has_ended(Reply& reply) const {
  siginfo_t info{};
  if (waitid(P_PID, static_cast<id_t>(pid_), &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == 0)
    return false;
  reply.status = fmt::format("{} {}", info.si_code == CLD_EXITED ? "exit status" : "signal", info.si_status);
  if (info.si_code != CLD_EXITED || info.si_status != 0) reply.end = Reply::End::crashed;
  return true;
}

bool Process::has_read(std::size_t sent) const {
  int waiting = 0;
  return sent == 0 || ioctl(unread_.get(), FIONREAD, &waiting) != 0 ||
         static_cast<std::size_t>(waiting) < sent;
}

Reply Process::ask(std::string_view input, bool is_persistent, const Limits& limits) {
  using namespace std::chrono_literals;
  using Clock = std::chrono::steady_clock;
  const std::size_t size = input.size();
  Clock::time_point start = Clock::now();
  Clock::time_point last_sign = start;  // When it last ran, or a child of it last wrote.
  Reply reply;
  for (;;) {
    stop_if_asked();
    const bool ended = has_ended(reply);  // Before reading, so that none of its output is missed.
    send(input);
    if (input.empty() && !is_persistent) input_.reset();
    const std::size_t known = reply.output.size();
    const bool wrote = drain(output_, reply.output);
    const bool complained = drain(errors_, reply.errors);
    if (reply.errors.size() > kept_errors) reply.errors.erase(0, reply.errors.size() - kept_errors);

    const Clock::time_point now = Clock::now();
    if (!has_started_ && (ended || has_read(size - input.size()))) {
      has_started_ = true;
      unread_.reset();
      start = now;
    }
    if (!ended || wrote) last_sign = now;
    reply.time = now - start;
    // A wrapper's `tee` may still be passing the answer on. A child that only holds the pipe is not waited
    // for long.
    const bool is_over = ended && !wrote &&
                         (output_.get() < 0 || now - last_sign > (reply.output.ends_with('\n') ? 100ms : 1s));
    if (reply.output.size() > limits.max_output) {
      reply.end = Reply::End::overflowed;
    } else if (is_persistent && reply.output.find('\n', known) != std::string::npos) {
      reply.end = Reply::End::answered;
    } else if (is_over) {
      if (is_persistent) reply.end = Reply::End::crashed;
    } else if ((!ended || wrote) &&
               reply.time > (has_started_ ? limits.timeout : std::max(limits.startup, limits.timeout))) {
      reply.end = Reply::End::timed_out;
      reply.has_read = has_started_;
    } else {
      std::array<pollfd, 3> watched{{{input.empty() ? -1 : input_.get(), POLLOUT, 0},
                                     {output_.get(), POLLIN, 0},
                                     {errors_.get(), POLLIN, 0}}};
      // The wait is short, since poll() tells of neither the process's end nor its first read.
      if (!wrote && !complained) wait_for(watched, output_.get() < 0 ? 200us : has_started_ ? 20ms : 5ms);
      continue;
    }
    return reply;
  }
}

bool Process::answers_at_end_of_input() {
  input_.reset();
  std::array<pollfd, 1> watched{{{output_.get(), POLLIN, 0}}};
  wait_for(watched, std::chrono::milliseconds(500));
  std::string text;
  return drain(output_, text);
}

}  // namespace outerdraw::system
