// What the subcommands that search have in common: where the report goes, and how a finding is run again.
#pragma once

#include "cli/output.hpp"
#include "properties/search/report.hpp"

namespace outerdraw::cli {

/// That of -o. Throws InputError if the report or a saved finding would replace --graphs or another input.
std::string report_path(const SearchArguments& arguments, std::vector<std::string> inputs);

/// Those of a command's words that name files.
std::vector<std::string> files_among(std::vector<std::string> words);

properties::CrosscheckOptions crosscheck_options(const CrosscheckArguments& arguments);
std::vector<std::string> crosscheck_replay(const CrosscheckArguments& arguments,
                                           const properties::Finding& found);

/// `replay` gives the words that judge a finding's graphs as they were judged.
Status deliver(properties::SearchReport report, const SearchArguments& arguments,
               const std::function<std::vector<std::string>(const properties::Finding&)>& replay,
               OutputFile& output);

}  // namespace outerdraw::cli
