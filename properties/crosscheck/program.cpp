#include "properties/crosscheck/program.hpp"

#include <fmt/format.h>
#include <simdjson.h>

#include "properties/crosscheck/parameters.hpp"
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

std::string Program::why_no_answer(const system::Reply& reply, std::chrono::milliseconds timeout) {
  if (!reply.has_read) {
    return fmt::format("it read nothing within {} ms; --startup allows a longer start",
                       std::max(options_.startup, timeout).count());
  }
  std::string message = fmt::format("no answer within {} ms", timeout.count());
  if (!options_.is_persistent) return message;
  if (!reply.output.empty())
    return message + "; with --persistent, an answer must end in a line break, and be flushed";
  if (timeout == options_.search.patience && process_ && process_->answers_at_end_of_input())
    return message +
           "; it came when the input ended, but with --persistent the program must answer each line and "
           "flush";
  return message;
}

std::optional<std::string> Program::judge(const Document& sent, std::chrono::milliseconds timeout,
                                          Answer& answer) {
  using enum system::Reply::End;
  const system::Reply& reply = answer.reply;
  if (reply.end == timed_out) throw Rejection(timeout_code, why_no_answer(reply, timeout));
  if (reply.end == overflowed)
    throw Rejection("endless-output", fmt::format("more than {} bytes of output", options_.max_output));
  // A checker may end as `outerdraw check` does, with status 1 for false.
  const bool may_say_no =
      options_.task != TaskKind::draw && reply.status == "exit status 1" && verdict_in(reply.output) == false;
  if (reply.end == crashed && !may_say_no) throw Rejection("crash", "the program ended with " + reply.status);
  std::optional<std::string> skip = field_in_place_of_answer(reply.output, "skip");
  const std::optional<std::string> error = field_in_place_of_answer(reply.output, "error");
  answer.is_understood = skip || error;
  if (error) throw Rejection("error", "the program says: " + *error);
  skip ? void(answer.truth = task_.truth_of(sent)) : task_.judge(sent, answer);
  return skip;
}

void Program::prove(const Document& drawing, const Document& sent, Outcome& outcome) {
  if (drawing.graph.vertex_count() == 0) return;
  const Proof proof =
      prover_.prove(drawing, applicable(sent.parameters, options_), options_.check.allow_mirror);
  outcome.count = [&summary = summary_, doubt = proof.doubt, count = std::move(outcome.count)] {
    count();
    ++(doubt.empty() ? summary.proved : summary.unproved);
    if (summary.first_doubt.empty()) summary.first_doubt = doubt;
  };
}

Outcome Program::run(const Case& given, Duration limit) {
  const auto timeout = std::chrono::ceil<std::chrono::milliseconds>(limit);
  const std::string input = to_text(given.document, options_.send);
  system::Process& process = process_ ? *process_ : process_.emplace(options_.command);
  Answer answer{process.ask(input, options_.is_persistent, {timeout, options_.startup, options_.max_output})};
  Outcome outcome{.time = answer.reply.time};
  try {
    outcome.skip = judge(given.document, timeout, answer);
    outcome.count = summary_.entry(given, answer, outcome.skip);
    outcome.measures = std::move(answer.measures);
    if (!options_.prover.empty() && options_.task == TaskKind::draw && answer.drawing &&
        !options_.difference_counts)
      prove(*answer.drawing, given.document, outcome);
  } catch (const Rejection& rejection) {
    Failure& failure = outcome.failure.emplace(Failure{std::string(rejection.code()), rejection.what()});
    if (failure.code == "crash") failure.signature = answer.reply.status;
    if (answer.truth == false) failure.caption = {"The program says true."};
    failure.output = answer.reply.output.substr(0, answer.drawing ? std::string::npos : 1U << 20U);
    failure.errors = std::move(answer.reply.errors);
    failure.drawing = std::move(answer.drawing);
    failure.violations = std::move(answer.violations);
  }
  if (!options_.is_persistent || !answer.is_understood) restart();
  return outcome;
}

}  // namespace outerdraw::properties
