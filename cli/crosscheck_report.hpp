// A cross-check's result, for people, for programs, and on disk.
#pragma once

#include "cli/arguments.hpp"
#include "properties/crosscheck/crosscheck.hpp"

namespace outerdraw::cli {

/// Too large to print, so it is saved even without --save.
bool is_large(const properties::Counterexample& found);

/// `folder` is where the counterexample was saved, if it was.
std::string text_report(const properties::CrosscheckResult& result,
                        const properties::CrosscheckOptions& options, const std::string& folder);
std::string junit_report(const properties::CrosscheckResult& result,
                         const properties::CrosscheckOptions& options, const std::string& folder);
std::string json_report(const properties::CrosscheckResult& result,
                        const properties::CrosscheckOptions& options);

/// Writes the folder that --save names, or a new one for a large counterexample that the report will not
/// hold. Returns its name, which is empty if there is none.
std::string save_counterexamples(const std::vector<properties::Counterexample>& all,
                                 const CrosscheckArguments& arguments, const Properties& required);
/// The first counterexample is in that folder itself, and each other in one inside it.
std::string folder_of(const std::vector<properties::Counterexample>& all, std::size_t index,
                      const std::string& folder);
/// The file with the cases that an earlier run saved there; empty if there is none.
std::string saved_cases(const std::string& folder);

}  // namespace outerdraw::cli
