#include "crosscheck_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "formats/write/writers.hpp"
#include "json_parts.hpp"

namespace outerdraw::cli {
namespace {

/// The program's last words, without the control characters that would steer a terminal.
std::string printable(std::string text) {
  std::erase_if(text, [](char c) { return (c >= 0 && c < ' ' && c != '\n' && c != '\t') || c == '\x7F'; });
  return text.ends_with('\n') ? text : text + '\n';
}

using properties::Cause;
using properties::Shrinking;

/// "a path, with 998 vertices, 997 edges and degrees up to 2".
std::string description(const properties::Counterexample& found) {
  const Graph& graph = found.graph.graph;
  const Buckets<Vertex> around = neighbours(graph);
  std::size_t degree = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) degree = std::max(degree, around[v].size());
  return fmt::format("{}, with {} vertices, {} edges and degrees up to {}",
                     found.shape.empty() ? "a graph" : found.shape, graph.vertex_count(),
                     graph.edges().size(), degree);
}

std::string caveats(const properties::Counterexample& found) {
  std::string text;
  if (found.shrinking == Shrinking::out_of_runs)
    text += "shrinking used up its runs; --max-shrinks allows more\n";
  if (found.shrinking == Shrinking::interrupted)
    text += "interrupted: this is the smallest so far, and it was not run again\n";
  if (found.cause == Cause::chance) {
    text += fmt::format(
        "the fault depends on chance, or on something outside the process: it showed in {} of {} fresh "
        "runs\n",
        found.failed_reruns, found.reruns);
  } else if (!found.earlier.empty()) {
    text += fmt::format(
        "the fault depends on earlier graphs: this one passes in a fresh process, and fails after {}\n",
        found.earlier.size() == 1 ? "one other" : std::to_string(found.earlier.size()) + " others");
  }
  return text;
}

std::string failure_text(const properties::Counterexample& found, const std::string& folder) {
  const Graph& graph = found.graph.graph;
  std::string text = fmt::format(
      "case {} FAILED: {}: {}\ncounterexample: {} vertices and {} edges, from a graph of {} vertices\n",
      found.case_number, found.outcome.failure, found.outcome.message, graph.vertex_count(),
      graph.edges().size(), found.original_vertices);
  const bool is_printed = !is_large(found) || folder.empty();
  text += is_printed ? to_text(found.graph, Format::json)
                     : fmt::format("it is {}, and is saved in {}\n", description(found), folder);
  text += caveats(found);
  for (std::size_t i = 0; is_printed && i < found.earlier.size(); ++i)
    text += "earlier: " + to_text(found.earlier[i], Format::json);
  const std::string& errors = found.outcome.reply.errors;
  return errors.empty() ? text : text + "its standard error:\n" + printable(errors);
}

/// The shapes that reached the same size share a line.
std::string reach_text(const std::vector<properties::Reach>& reached) {
  std::map<std::pair<Vertex, bool>, std::vector<std::string>, std::greater<>> shapes;
  for (const properties::Reach& reach : reached) shapes[{reach.n, reach.is_slow}].push_back(reach.shape);
  std::string text;
  for (const auto& [size, names] : shapes) {
    text += fmt::format("reached {} vertices{}: {}\n", size.first,
                        size.second ? ", as more would near --timeout" : "", fmt::join(names, "; "));
  }
  return text;
}

void put_failure(formats::Output& out, const properties::Counterexample& found) {
  constexpr std::array causes{"unknown", "graph", "earlier-graphs", "chance"};
  const properties::Outcome& outcome = found.outcome;
  out << R"(, "failure": {"kind": ")" << outcome.failure << R"(", "message": )"
      << formats::json_string(outcome.message) << R"(, "case": )" << found.case_number
      << R"(, "original_n": )" << found.original_vertices << R"(, "stderr": )"
      << formats::json_string(outcome.reply.errors) << R"(, "description": )"
      << formats::json_string(description(found)) << R"(, "depends_on": ")"
      << causes.at(static_cast<std::size_t>(found.cause)) << R"(", "shrinking": ")"
      << properties::shrinking_names.at(static_cast<std::size_t>(found.shrinking)) << '"';
  put_violations(out, outcome.violations, found.graph.labels);
  out << R"(, "graph": )" << one_line(found.graph);
  if (outcome.drawing) out << R"(, "drawing": )" << one_line(*outcome.drawing);
  put_list(out, "earlier", found.earlier, [](const Document& each) { return one_line(each); });
  out << '}';
}

}  // namespace

bool is_large(const properties::Counterexample& found) {
  std::size_t vertices = found.graph.graph.vertex_count();
  for (const Document& each : found.earlier) vertices += each.graph.vertex_count() + 10;
  return vertices > properties::default_max_n;
}

std::string text_report(const properties::CrosscheckResult& result,
                        const properties::CrosscheckOptions& options, const std::string& folder) {
  std::string text = result.true_cases ? fmt::format("{} cases passed ({} true, {} false)\n", result.passed,
                                                     *result.true_cases, result.passed - *result.true_cases)
                                       : fmt::format("{} cases passed ({} of them exhaustive)\n",
                                                     result.passed, result.exhaustive);
  if (result.skipped > 0)
    text += fmt::format("{} graphs skipped: they have no embedding of the required kind\n", result.skipped);
  if (result.compared > 0) {
    text += fmt::format("area over outerdraw's, on {} cases: {} in total, {} at most\n", result.compared,
                        result.total_area_ratio, result.largest_area_ratio);
  }
  for (const Note& note : result.assumptions) text += note.message + '\n';
  if (result.counterexample) return text + failure_text(*result.counterexample, folder);
  text += fmt::format("{}not tried: {}\n", reach_text(result.reached), fmt::join(result.not_tried, "; "));
  return options.is_thorough || options.graphs ? text : text + "--thorough tries more\n";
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
  if (result.true_cases) out << R"(, "true_cases": )" << *result.true_cases;
  put_list(out, "reached", result.reached, [](const properties::Reach& reach) {
    return fmt::format(R"({{"shape": {}, "n": {}, "slow": {}}})", formats::json_string(reach.shape), reach.n,
                       reach.is_slow);
  });
  put_list(out, "not_tried", result.not_tried, formats::json_string);
  if (result.counterexample) put_failure(out, *result.counterexample);
  out << "}\n";
  out.flush();
  return std::move(text).str();
}

std::string junit_report(const properties::CrosscheckResult& result,
                         const properties::CrosscheckOptions& options, const std::string& folder) {
  const std::string summary = formats::xml_text(text_report(result, options, folder));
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
