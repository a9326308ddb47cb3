// The one report: what a search did, left out and found, as text, JSON or JUnit.
#pragma once

#include "graph/formats/write/json.hpp"
#include "properties/search/loop.hpp"
#include "properties/system/output_file.hpp"

namespace outerdraw::properties {

/// Something that was checked on its own, and so is a test case in JUnit.
struct ReportRow {
  std::string name;
  std::string note;
  bool is_skipped = false;
  bool fails = false;
};

struct SearchReport {
  SearchResult result{};
  std::string summary{};                    ///< The lines on what was done.
  std::string coverage{};                   ///< Those that follow if nothing was found.
  std::vector<std::string> not_tried{};     ///< Each completes "not tried: ".
  std::vector<std::string> shortcomings{};  ///< Why it is no pass even if nothing was found.
  std::string closing{};                    ///< The last lines of a pass.
  std::vector<ReportRow> rows{};
  std::function<void(formats::Json&)> members = [](formats::Json&) {};  ///< The subject's own, in JSON.
  bool lists_all = false;  ///< The JSON has `failures` beside `failure`.

  [[nodiscard]] bool ok() const {
    return result.findings.empty() && shortcomings.empty() && !result.is_interrupted;
  }
};

/// What the user asked to get.
struct Delivery {
  std::string task{};      ///< Such as "campaign".
  std::string identity{};  ///< The options that tell this run from others, in JUnit.
  std::string format = "text";
  std::string save{};  ///< The folder.
  /// The last lines of replay.sh, which find the finding's files in "$saved".
  std::function<std::string(const Finding&)> replay{};
  Clock::time_point start = Clock::now();
};

/// Saves the findings, and writes the report. If saving fails, the report is still written, and then holds
/// them however large they are. Throws the search's error last. Returns whether it is a pass.
bool deliver(SearchReport report, const Delivery& delivery, system::OutputFile& output);

void put_violations(formats::Json& json, const std::vector<Violation>& violations, const Labels& labels);
void put_finding(formats::Json& json, const Finding& found);
/// Too large to print, so it is saved even if no folder is named.
bool is_large(const Finding& found);

}  // namespace outerdraw::properties
