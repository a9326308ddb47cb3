#include "crosscheck_report.hpp"

#include <fmt/format.h>

#include <sstream>

#include "formats/write/writers.hpp"
#include "json_parts.hpp"

namespace outerdraw::cli {
namespace {

std::string one_line_json(const Document& document) {
  std::string text = to_text(document, Format::json);
  text.pop_back();
  return text;
}

/// The program's last words, without the control characters that would steer a terminal.
std::string printable(std::string text) {
  std::erase_if(text, [](char c) { return (c >= 0 && c < ' ' && c != '\n' && c != '\t') || c == '\x7F'; });
  return text.ends_with('\n') ? text : text + '\n';
}

}  // namespace

std::string text_report(const properties::CrosscheckResult& result) {
  std::string text =
      fmt::format("{} cases passed ({} of them exhaustive)\n", result.passed, result.exhaustive);
  if (result.skipped > 0)
    text += fmt::format("{} graphs skipped: they have no embedding of the required kind\n", result.skipped);
  if (result.compared > 0) {
    text += fmt::format("area over outerdraw's, on {} cases: {} in total, {} at most\n", result.compared,
                        result.total_area_ratio, result.largest_area_ratio);
  }
  for (const Note& note : result.assumptions) text += note.message + '\n';
  if (!result.counterexample) return text;
  const auto& [number, vertices, graph, outcome] = *result.counterexample;
  text += fmt::format(
      "case {} FAILED: {}: {}\ncounterexample: {} vertices and {} edges, from a graph of {} vertices\n{}",
      number, outcome.failure, outcome.message, graph.graph.vertex_count(), graph.graph.edges().size(),
      vertices, to_text(graph, Format::json));
  return outcome.reply.errors.empty() ? text
                                      : text + "its standard error:\n" + printable(outcome.reply.errors);
}

std::string json_report(const properties::CrosscheckResult& result) {
  std::ostringstream text;
  formats::Output out(text);
  out << R"({"ok": )" << json_boolean(!result.counterexample) << R"(, "passed": )" << result.passed
      << R"(, "exhaustive": )" << result.exhaustive << R"(, "skipped": )" << result.skipped;
  if (result.compared > 0) {
    out << R"(, "area": {"cases": )" << result.compared << R"(, "total_ratio": )" << result.total_area_ratio
        << R"(, "largest_ratio": )" << result.largest_area_ratio << '}';
  }
  put_assumptions(out, result.assumptions);
  if (result.counterexample) {
    const auto& [number, vertices, graph, outcome] = *result.counterexample;
    out << R"(, "failure": {"kind": ")" << outcome.failure << R"(", "message": )"
        << formats::json_string(outcome.message) << R"(, "case": )" << number << R"(, "original_n": )"
        << vertices << R"(, "stderr": )" << formats::json_string(outcome.reply.errors);
    put_violations(out, outcome.violations, graph.labels);
    out << R"(, "graph": )" << one_line_json(graph);
    if (outcome.drawing) out << R"(, "drawing": )" << one_line_json(*outcome.drawing);
    out << '}';
  }
  out << "}\n";
  out.flush();
  return std::move(text).str();
}

std::string junit_report(const properties::CrosscheckResult& result) {
  const std::string summary = formats::xml_text(text_report(result));
  std::string body = "<system-out>" + summary + "</system-out>";
  if (result.counterexample) {
    const properties::Outcome& outcome = result.counterexample->outcome;
    body = fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", outcome.failure,
                       formats::xml_text(outcome.message), summary);
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="outerdraw crosscheck" tests="1" failures="{}" errors="0">
    <testcase classname="outerdraw" name="crosscheck">{}</testcase>
  </testsuite>
</testsuites>
)",
                     result.counterexample ? 1 : 0, body);
}

}  // namespace outerdraw::cli
