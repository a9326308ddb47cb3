#include "properties/crosscheck/program.hpp"

#include <fmt/format.h>
#include <simdjson.h>

#include "properties/crosscheck/verdict_task.hpp"

namespace outerdraw::properties {

namespace {

/// The text of {"skip": ...} or {"error": ...}, if the output is that and no drawing.
std::optional<std::string> field_in_place_of_answer(const std::string& output, const std::string& key) {
  if (output.find('"' + key + '"') == std::string::npos) return std::nullopt;
  simdjson::dom::parser parser;
  simdjson::dom::object answer;
  simdjson::dom::element value;
  if (parser.parse(output).get(answer) != simdjson::SUCCESS || answer[key].get(value) != simdjson::SUCCESS ||
      answer["nodes"].error() == simdjson::SUCCESS || value.is_null() || simdjson::minify(value) == "false")
    return std::nullopt;
  std::string text =
      value.is_string() ? std::string(value.get_string().value_unsafe()) : simdjson::minify(value);
  std::erase_if(text, [](char c) { return (c >= 0 && c < ' ') || c == '\x7F'; });
  std::size_t size = std::min<std::size_t>(text.size(), 300);
  while (size < text.size() && (text[size] & 0xC0) == 0x80) ++size;
  return text.substr(0, size);
}

}  // namespace

std::string Program::why_no_answer(const Reply& reply, std::chrono::milliseconds timeout) {
  if (!reply.has_read) {
    return fmt::format("it read nothing within {} ms; --startup allows a longer start",
                       std::max(options_.startup, timeout).count());
  }
  std::string message = fmt::format("no answer within {} ms", timeout.count());
  if (!options_.is_persistent) return message;
  if (!reply.output.empty())
    return message + "; with --persistent, an answer must end in a line break, and be flushed";
  if (timeout == options_.timeout && process_ && process_->answers_at_end_of_input())
    return message +
           "; it came when the input ended, but with --persistent the program must answer each line and "
           "flush";
  return message;
}

Outcome Program::run(const Document& sent, std::chrono::milliseconds timeout) {
  const std::string input = to_text(sent, options_.send);
  Process& process = process_ ? *process_ : process_.emplace(options_.command);
  Outcome outcome{
      .reply = process.ask(input, options_.is_persistent, {timeout, options_.startup, options_.max_output})};
  try {
    if (outcome.reply.end == Reply::End::timed_out)
      throw Rejection("timeout", why_no_answer(outcome.reply, timeout));
    if (outcome.reply.end == Reply::End::overflowed)
      throw Rejection("endless-output", fmt::format("more than {} bytes of output", options_.max_output));
    // A checker may end as `outerdraw check` does, with status 1 for false.
    const bool may_say_no = options_.task != TaskKind::draw && outcome.reply.status == "exit status 1" &&
                            verdict_in(outcome.reply.output) == false;
    if (outcome.reply.end == Reply::End::crashed && !may_say_no)
      throw Rejection("crash", "the program ended with " + outcome.reply.status);
    outcome.skip = field_in_place_of_answer(outcome.reply.output, "skip");
    const std::optional<std::string> error = field_in_place_of_answer(outcome.reply.output, "error");
    outcome.is_understood = outcome.skip || error;
    if (error) throw Rejection("error", "the program says: " + *error);
    if (!outcome.skip) task_.judge(sent, outcome);
  } catch (const Rejection& rejection) {
    outcome.failure = rejection.failure();
    outcome.message = rejection.what();
  }
  if (!options_.is_persistent || !outcome.is_understood) end();
  return outcome;
}

}  // namespace outerdraw::properties
