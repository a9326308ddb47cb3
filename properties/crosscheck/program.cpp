#include "program.hpp"

#include <fmt/format.h>

#include "verdict_task.hpp"

namespace outerdraw::properties {

Outcome Program::run(const Document& sent, std::chrono::milliseconds timeout) {
  const std::string input = to_text(sent, options_.send);
  Process& process = process_ ? *process_ : process_.emplace(options_.command);
  Outcome outcome{.reply = process.ask(input, options_.stays, timeout, options_.max_output)};
  try {
    if (outcome.reply.end == Reply::End::timed_out)
      throw Rejection("timeout", fmt::format("no answer within {} ms", timeout.count()));
    if (outcome.reply.end == Reply::End::overflowed)
      throw Rejection("endless-output", fmt::format("more than {} bytes of output", options_.max_output));
    // A checker may end as `outerdraw check` does, with status 1 for false.
    const bool may_say_no = options_.task != TaskKind::draw && outcome.reply.status == "exit status 1" &&
                            verdict_in(outcome.reply.output) == false;
    if (outcome.reply.end == Reply::End::crashed && !may_say_no)
      throw Rejection("crash", "the program ended with " + outcome.reply.status);
    task_.judge(sent, outcome);
  } catch (const Rejection& rejection) {
    outcome.failure = rejection.failure();
    outcome.message = rejection.what();
  }
  if (!options_.stays || !outcome.is_understood) end();
  return outcome;
}

}  // namespace outerdraw::properties
