#include <outerdraw/picture.hpp>

#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/trace.hpp"
#include "graph/formats/kinds.hpp"
#include "properties/proving/proved.hpp"
#include "properties/system/stop.hpp"

namespace outerdraw::cli {
namespace {

constexpr std::size_t trace_limit = 20'000'000;

Document traced_drawing(Document& graph, const DrawOptions& options, const DrawArguments& arguments) {
  OutputFile file(arguments.trace);
  Traced traced = draw_with_trace(graph, options, arguments, file.stream(), trace_limit);
  file.commit();
  if (!traced.error.empty()) throw ConstructionError(traced.error);
  return std::move(traced.drawing);
}

void require_proof(const std::string& program, const Document& drawing, bool is_quiet) {
  show_progress("proving");
  const Proof proof = properties::ProvedChecker(program).prove(drawing, promised_properties(drawing));
  if (!proof.doubt.empty()) throw ConstructionError(properties::summary(proof));
  if (!is_quiet) say(properties::summary(proof));
}

}  // namespace

Status run_draw(const DrawArguments& arguments) {
  const DrawOptions options = draw_options(arguments);
  const Format format = output_format(arguments.output).value_or(Format::json);
  note_misleading_name(arguments.output, formats::format_name(format), arguments.input.quiet);
  require_own_trace_file(arguments);
  const auto checker =
      arguments.proved ? std::optional(properties::ProvedChecker::find(arguments.called_as)) : std::nullopt;
  require_own_file("-o", arguments.output.path, {arguments.input.order_file});
  OutputFile output(arguments.output.path);
  Batch batch(arguments.input, output, format == Format::json || format == Format::jsonl);
  return batch.run(!holds_many(format), [&](Document& graph) {
    if (!holds_many(format)) batch.require_single("this output format holds one; JSON holds many");
    if (!arguments.trace.empty()) batch.require_single("--trace follows one");
    std::optional<system::Interruption> interruption;  // Ctrl-C then leaves the best drawing so far.
    if (options.least) interruption.emplace();
    const Document drawing = arguments.trace.empty() ? certified_drawing(graph, options, arguments)
                                                     : traced_drawing(graph, options, arguments);
    if (checker) require_proof(*checker, drawing, arguments.input.quiet);
    show_progress("writing");
    write(output.stream(), drawing, format,
          formats::is_picture(format) ? styled(picture_of(drawing), arguments.output) : Picture());
    if (!arguments.input.quiet) say_writing_notes(drawing, format);
    if (system::Interruption::has_come()) output.commit();
    return Status::yes;
  });
}

}  // namespace outerdraw::cli
