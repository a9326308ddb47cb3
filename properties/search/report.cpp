#include "properties/search/report.hpp"

#include <fmt/ranges.h>

#include <outerdraw/formats.hpp>

#include "graph/formats/write/xml.hpp"
#include "properties/search/near_contacts.hpp"
#include "properties/search/saver.hpp"
#include "properties/search/text_picture.hpp"
#include "properties/system/terminal.hpp"

namespace outerdraw::properties {
namespace {

/// Without the control characters that would steer a terminal, and with a line break at its end.
std::string printable(std::string text) {
  std::erase_if(text, [](char c) { return (c >= 0 && c < ' ' && c != '\n' && c != '\t') || c == '\x7F'; });
  return text.ends_with('\n') ? text : text + '\n';
}

/// "a path, with 998 vertices, 997 edges and degrees up to 2".
std::string description(const Case& given) {
  if (given.kind == CaseKind::any_file) return fmt::format("a file of {}", counted(given.size(), "byte"));
  const Buckets<Vertex> around = neighbours(given.document.graph);
  std::size_t degree = 0;
  for (Vertex v = 0; v < given.size(); ++v) degree = std::max(degree, around[v].size());
  return fmt::format("{}, with {}, {} and degrees up to {}", given.shape.empty() ? "a graph" : given.shape,
                     counted(given.size(), "vertex"), counted(given.document.graph.edges().size(), "edge"),
                     degree);
}

std::string caveats(const Finding& found) {
  std::string text;
  for (const std::string& fact : near_contacts(found.failure.drawing.value_or(found.given.document)))
    text += fact + '\n';
  if (found.count > 1) text += fmt::format("{} failed in this way\n", counted(found.count, "case"));
  if (!found.advice.empty()) text += printable(found.advice);
  if (found.shrinking == Shrinking::out_of_runs)
    text += "shrinking used up its runs; --max-shrinks allows more\n";
  if (found.shrinking == Shrinking::interrupted)
    text += "interrupted: this is the smallest so far, and it was not run again\n";
  if (found.cause == Cause::chance) {
    text += fmt::format(
        "the fault depends on chance, or on something outside the process: it showed in {} of {} fresh "
        "runs\n",
        found.failed_reruns, found.reruns);
  } else if (found.cause == Cause::earlier_cases) {
    text += fmt::format(
        "the fault depends on earlier graphs: this one {} in a fresh process, and fails as above after {}\n",
        found.code_alone.empty() ? "passes" : "fails with " + found.code_alone,
        found.earlier.size() == 1 ? "one other" : std::to_string(found.earlier.size()) + " others");
  }
  return text;
}

std::string finding_text(const Finding& found) {
  const Failure& failure = found.failure;
  const Document& graph = found.given.document;
  std::string text =
      printable(fmt::format("case {} FAILED: {}: {}", found.case_number, failure.code, failure.message));
  if (found.given.kind == CaseKind::any_file)
    return text + fmt::format("counterexample: {}, from a file of {}\n", counted(found.given.size(), "byte"),
                              found.original_n);
  text +=
      fmt::format("counterexample: {} and {}, from a graph of {}{}\n", counted(found.given.size(), "vertex"),
                  counted(graph.graph.edges().size(), "edge"), counted(found.original_n, "vertex"),
                  found.is_least ? "; no smaller dissection would do" : "");
  if (is_large(found) && !found.folder.empty()) {
    text += fmt::format("it is {}, and is saved in {}\n{}", description(found.given), found.folder,
                        caveats(found));
  } else {
    text += to_text(graph, Format::json) + caveats(found);
    for (const Case& each : found.earlier) text += "earlier: " + to_text(each.document, Format::json);
    const std::string picture =
        text_picture(drawn_somehow(failure.drawing.value_or(graph)), failure.violations);
    if (!picture.empty()) text += '\n' + printable(picture) + '\n';
  }
  return failure.errors.empty() ? text : text + "its standard error:\n" + printable(failure.errors);
}

std::string text_of(const SearchReport& report) {
  std::string text = report.summary;
  for (const Finding& found : report.result.findings) text += finding_text(found);
  if (report.result.findings.empty())
    text += fmt::format("{}not tried: {}\n", report.coverage, fmt::join(report.not_tried, "; "));
  for (const std::string& shortcoming : report.shortcomings) text += "NO PASS: " + shortcoming + '\n';
  return report.ok() ? text + report.closing : text;
}

void write_json(const SearchReport& report, std::ostream& stream) {
  formats::write_json_line(stream, [&](formats::Json& json) {
    const std::vector<Finding>& all = report.result.findings;
    json.object(
        "ok", report.ok(), "interrupted", report.result.is_interrupted, [&] { report.members(json); },
        "not_tried", formats::unless_empty(report.not_tried), "shortcomings",
        formats::unless_empty(report.shortcomings), "failure",
        formats::only_if(!all.empty(), [&] { put_finding(json, all.front()); }), "failures",
        formats::only_if(report.lists_all && !all.empty(),
                         formats::each(all, [&](const Finding& one) { put_finding(json, one); })));
  });
}

/// A test case for each row and for each other finding, and one for the run as a whole, which has all the
/// time.
void write_junit(const SearchReport& report, const Delivery& delivery, std::ostream& stream) {
  const std::vector<Finding>& findings = report.result.findings;
  const auto milliseconds =
      std::chrono::ceil<std::chrono::milliseconds>(Clock::now() - delivery.start).count();
  const std::string time = fmt::format("{}.{:03}", milliseconds / 1000, milliseconds % 1000);
  const std::string run = "outerdraw " + delivery.task + delivery.identity;
  const auto code_of = [](const Finding& found) { return found.failure.code; };
  const auto unlisted = std::ranges::find_if(findings, [&](const Finding& found) {
    return std::ranges::count(report.rows, found.failure.code, &ReportRow::name) == 0;
  });
  const bool fails_as_a_whole = unlisted != findings.end() || !report.shortcomings.empty();

  formats::Output out(stream);
  formats::Xml xml(out, 2);
  const auto test_cases = [&] {
    for (const ReportRow& row : report.rows) {
      xml.line("testcase", {{"classname", run}, {"name", row.name}, {"time", "0"}}, [&] {
        const auto found = std::ranges::find(findings, row.name, code_of);
        if (found != findings.end())
          return xml.text("failure", {{"type", row.name}, {"message", found->failure.message}},
                          finding_text(*found));
        if (row.fails)
          return xml.leaf("failure",
                          {{"type", row.name}, {"message", "it fails too, on the graph as that was found"}});
        row.is_skipped ? xml.leaf("skipped", {{"message", row.note}}) : xml.text("system-out", {}, row.note);
      });
    }
    xml.line("testcase", {{"classname", run}, {"name", delivery.task + delivery.identity}, {"time", time}},
             [&] {
               const Failure failure =
                   unlisted != findings.end()
                       ? unlisted->failure
                       : Failure{"incomplete", fmt::format("{}", fmt::join(report.shortcomings, "; "))};
               if (fails_as_a_whole)
                 xml.text("failure", {{"type", failure.code}, {"message", failure.message}}, text_of(report));
               xml.text("system-out", {}, text_of(report));
             });
  };
  const auto count = [&](bool ReportRow::* flag) { return std::ranges::count(report.rows, true, flag); };
  xml.declare();
  xml.block("testsuites", {}, [&] {
    xml.block("testsuite",
              {{"name", run},
               {"tests", fmt::to_string(report.rows.size() + 1)},
               {"failures", fmt::to_string(count(&ReportRow::fails) + (fails_as_a_whole ? 1 : 0))},
               {"errors", "0"},
               {"skipped", fmt::to_string(count(&ReportRow::is_skipped))},
               {"time", time}},
              test_cases);
  });
  out.flush();
}

}  // namespace

bool is_large(const Finding& found) {
  std::size_t vertices = found.given.size();
  for (const Case& each : found.earlier) vertices += each.size() + 10;
  return vertices > most_vertices_of_small_case;
}

void put_violations(formats::Json& json, const std::vector<Violation>& violations, const Labels& labels) {
  json.put(formats::each(violations, [&](const Violation& one) {
    json.object("property", property_name(one.property), "message", one.message, "vertices",
                formats::ids(labels, one.vertices), "edges", formats::ids(labels, one.edges));
  }));
}

void put_finding(formats::Json& json, const Finding& found) {
  using namespace formats;
  const Failure& failure = found.failure;
  const Document& graph = found.given.document;
  const auto fields = [&] {
    for (const auto& [key, value] : failure.fields) json.members(key, value);
    found.members(json);
  };
  json.object(
      "kind", failure.code, "message", failure.message, fields, "case", found.case_number, "count",
      found.count, "gen", found.origin, "original_n", found.original_n, "stderr", failure.errors,
      "description", description(found.given), "depends_on",
      cause_names.at(static_cast<std::size_t>(found.cause)), "kind_alone", unless_empty(found.code_alone),
      "shrinking", shrinking_names.at(static_cast<std::size_t>(found.shrinking)), "least", found.is_least,
      "violations",
      [&] { put_violations(json, failure.violations, (failure.drawing ? *failure.drawing : graph).labels); },
      "graph", only_if(found.given.kind != CaseKind::any_file, graph), "drawing", failure.drawing, "earlier",
      only_if(!found.earlier.empty(), each(found.earlier, [&](const Case& one) { json.put(one.document); })));
}

bool deliver(SearchReport report, const Delivery& delivery, system::OutputFile& output) {
  std::vector<Finding>& findings = report.result.findings;
  std::exception_ptr error = report.result.error;
  system::hide_progress();
  if (report.result.is_interrupted) report.shortcomings.emplace_back("the run was interrupted");
  try {
    if (!delivery.save.empty() || (delivery.format != "json" && std::ranges::any_of(findings, is_large)))
      save(findings, delivery);
  } catch (const std::exception&) {
    error = std::current_exception();
  }
  if (delivery.format == "text") output.stream() << text_of(report);
  if (delivery.format == "json") write_json(report, output.stream());
  if (delivery.format == "junit") write_junit(report, delivery, output.stream());
  output.commit();
  if (!findings.empty() && !findings.front().folder.empty())
    system::say("saved in " + findings.front().folder + "; replay.sh there runs it again");
  if (error) std::rethrow_exception(error);
  return report.ok();
}

}  // namespace outerdraw::properties
