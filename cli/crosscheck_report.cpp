#include "cli/crosscheck_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "cli/json_parts.hpp"
#include "cli/near_contacts.hpp"
#include "graph/formats/write/writers.hpp"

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
  for (const std::string& fact : near_contacts(found.outcome.drawing.value_or(found.graph)))
    text += fact + '\n';
  if (found.count > 1) text += fmt::format("{} cases failed in this way\n", found.count);
  if (found.is_always_mirrored)
    text +=
        "the program's other drawings pass as mirror images too; --flip-y or --allow-mirror accepts that\n";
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
                        size.second ? ", as more would take too long" : "", fmt::join(names, "; "));
  }
  return text;
}

std::string failure_json(const properties::Counterexample& found) {
  std::ostringstream text;
  formats::Output out(text);
  constexpr std::array causes{"unknown", "graph", "earlier-graphs", "chance"};
  const properties::Outcome& outcome = found.outcome;
  out << R"({"kind": ")" << outcome.failure << R"(", "message": )" << formats::json_string(outcome.message)
      << R"(, "case": )" << found.case_number << R"(, "count": )" << found.count << R"(, "original_n": )"
      << found.original_vertices << R"(, "stderr": )" << formats::json_string(outcome.reply.errors)
      << R"(, "description": )" << formats::json_string(description(found)) << R"(, "depends_on": ")"
      << causes.at(static_cast<std::size_t>(found.cause)) << R"(", "shrinking": ")"
      << properties::shrinking_names.at(static_cast<std::size_t>(found.shrinking)) << '"';
  put_violations(out, outcome.violations, found.graph.labels);
  out << R"(, "graph": )" << one_line(found.graph);
  if (outcome.drawing) out << R"(, "drawing": )" << one_line(*outcome.drawing);
  put_list(out, "earlier", found.earlier, [](const Document& each) { return one_line(each); });
  out << '}';
  out.flush();
  return std::move(text).str();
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
  if (result.true_cases && result.exhaustive > 0)
    text += fmt::format("{} of them are exhaustive\n", result.exhaustive);
  if (result.unsent > 0)
    text += fmt::format(
        "{} graphs skipped: they have no embedding of the required kind, or the options rule them out\n",
        result.unsent);
  for (const auto& [reason, count] : result.skips)
    text += fmt::format("{} cases skipped by the program: {}\n", count, reason);
  if (result.compared > 0) {
    text += fmt::format("area over outerdraw's, on {} cases: {} in total, {} at most\n", result.compared,
                        result.total_area_ratio, result.largest_area_ratio);
  }
  for (const Note& note : result.assumptions) text += note.message + '\n';
  const std::vector<properties::Counterexample>& all = result.counterexamples;
  for (std::size_t i = 0; i < all.size(); ++i)
    text += (i == 0 ? "" : "\n") + failure_text(all[i], folder_of(all, i, folder));
  if (!all.empty()) return text;
  if (result.has_only_skips()) return text + "NO PASS: the program skipped every case\n";
  text += fmt::format("{}not tried: {}\n", reach_text(result.reached), fmt::join(result.not_tried, "; "));
  return options.is_thorough || options.graphs ? text : text + "--thorough tries more\n";
}

std::string json_report(const properties::CrosscheckResult& result,
                        const properties::CrosscheckOptions& options) {
  std::ostringstream text;
  formats::Output out(text);
  out << R"({"ok": )" << json_boolean(result.ok()) << R"(, "seed": )" << options.seed << R"(, "passed": )"
      << result.passed << R"(, "exhaustive": )" << result.exhaustive << R"(, "skipped": )"
      << result.unsent + result.declined();
  put_list(out, "skips",
           std::vector<std::pair<std::string, std::size_t>>(result.skips.begin(), result.skips.end()),
           [](const auto& skip) {
             return fmt::format(R"({{"reason": {}, "cases": {}}})", formats::json_string(skip.first),
                                skip.second);
           });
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
  if (!result.counterexamples.empty())
    out << R"(, "failure": )" << failure_json(result.counterexamples.front());
  if (options.keeps_going) put_list(out, "failures", result.counterexamples, failure_json);
  out << "}\n";
  out.flush();
  return std::move(text).str();
}

std::string junit_report(const properties::CrosscheckResult& result,
                         const properties::CrosscheckOptions& options, const std::string& folder) {
  const std::string summary = formats::xml_text(text_report(result, options, folder));
  std::string body = "<system-out>" + summary + "</system-out>";
  if (!result.ok()) {
    const properties::Outcome outcome = result.has_only_skips()
                                            ? properties::Outcome{"skipped", "the program skipped every case"}
                                            : result.counterexamples.front().outcome;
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
                     result.ok() ? 0 : 1, body);
}

}  // namespace outerdraw::cli
