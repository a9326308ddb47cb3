// A cross-check's result, for people, for programs, and on disk.
#pragma once

#include "arguments.hpp"
#include "crosscheck/crosscheck.hpp"

namespace outerdraw::cli {

std::string text_report(const properties::CrosscheckResult& result);
std::string json_report(const properties::CrosscheckResult& result);
std::string junit_report(const properties::CrosscheckResult& result);

/// Writes the folder that --save names.
void save_counterexample(const properties::Counterexample& found, const CrosscheckArguments& arguments,
                         const Properties& required);

}  // namespace outerdraw::cli
