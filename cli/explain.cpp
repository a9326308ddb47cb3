#include <sstream>

#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/page.hpp"
#include "cli/trace.hpp"

namespace outerdraw::cli {
namespace {

/// Some 60 MB of page.
constexpr std::size_t page_limit = 1'500'000;

}  // namespace

Status run_explain(const DrawArguments& arguments) {
  const DrawOptions options = draw_options(arguments);
  note_misleading_name(arguments.output, "html", arguments.input.quiet);
  require_own_trace_file(arguments);
  require_own_file("-o", arguments.output.path, {arguments.input.path, arguments.input.order_file});
  OutputFile output(arguments.output.path);
  Batch batch(arguments.input, output, false);
  return batch.run(true, [&](Document& graph) {
    batch.require_single("a page explains one");
    std::ostringstream trace;
    const Traced traced = draw_with_trace(graph, options, arguments, trace, page_limit);
    // The JSON has every < escaped, so nothing in it can end its script element.
    output.stream() << page_before_trace << trace.view() << page_after_trace;
    if (!arguments.trace.empty()) write_file(arguments.trace, trace.view());
    if (traced.error.empty()) return Status::yes;
    say(traced.error + "; the page shows the steps up to there");
    return Status::own_fault;
  });
}

}  // namespace outerdraw::cli
