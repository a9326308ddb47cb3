#include <fmt/format.h>

#include <sstream>

#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/page.hpp"
#include "cli/trace.hpp"
#include "graph/formats/kinds.hpp"
#include "properties/porting/figures.hpp"

namespace outerdraw::cli {
namespace {

/// Some 60 MB of page.
constexpr std::size_t page_limit = 1'500'000;
constexpr std::size_t steps_limit = 20'000'000;

/// Keeps the step that --step names, or the last one, and a line on each.
struct StepPicker : Observer {
  explicit StepPicker(std::string name_or_number) : wanted(std::move(name_or_number)) {}

  void on_step(const Step& step) override {
    const std::string number = std::to_string(++count);
    const std::string values = properties::values_text(step);
    list += fmt::format("{:>4}  {:<14} {}: {}{}{}\n", number, step.name, step.statement,
                        counted(step.vertices.size(), "vertex"), values.empty() ? "" : ", ", values);
    if (wanted.empty() || wanted == number || wanted == step.name) picked = step;
  }

  std::string wanted;
  std::size_t count = 0;
  std::string list;
  std::optional<Step> picked;
};

std::string figure_text(const StepPicker& steps, const Document& graph, Format format,
                        const DrawArguments& arguments) {
  if (!steps.picked)
    throw InputError(
        fmt::format("the construction has {}{}; --list shows them", counted(steps.count, "step"),
                    steps.wanted.empty() ? "" : ", and none is " + quoted_for_message(steps.wanted)));
  const auto [drawing, picture] = properties::figure_of(*steps.picked, graph);
  if (!arguments.input.quiet) {
    if (steps.wanted.empty())
      say(fmt::format("note: this is the last of {}; --step takes another, and --list shows them",
                      counted(steps.count, "step")));
    say_writing_notes(drawing, format);
  }
  return to_text(drawing, format, styled(picture, arguments.output));
}

/// Nothing for the page or the list.
std::optional<Format> figure_format(const DrawArguments& arguments) {
  const OutputArguments& output = arguments.output;
  const std::optional<Format> by_name = format_of_path(output.path);
  const bool is_figure = !arguments.step.empty() || !output.format.empty() || output.tex_labels ||
                         (by_name && formats::is_picture(*by_name));
  if (!is_figure) return std::nullopt;
  const Format format = output_format(output).value_or(Format::svg);
  if (!formats::is_picture(format) || arguments.lists_steps)
    throw InputError(
        "explain writes a page, a list of the steps, or a figure of one step as svg, tikz or ipe");
  return format;
}

}  // namespace

Status run_explain(const DrawArguments& arguments) {
  DrawOptions options = draw_options(arguments);
  const std::optional<Format> format = figure_format(arguments);
  const bool is_page = !format && !arguments.lists_steps;
  if (!format) note_misleading_name(arguments.output, is_page ? "html" : "text", arguments.input.quiet);
  require_own_trace_file(arguments);
  require_own_file("-o", arguments.output.path, {arguments.input.path, arguments.input.order_file});
  OutputFile output(arguments.output.path);
  Batch batch(arguments.input, output, false);
  return batch.run(true, [&](Document& graph) {
    batch.require_single("a page explains one");
    const Document named{Graph(graph.graph.vertex_count(), {}), graph.labels};
    StepPicker steps(arguments.step);
    if (!is_page) options.observer = &steps;
    std::ostringstream trace;
    const Traced traced =
        draw_with_trace(graph, options, arguments, trace, is_page ? page_limit : steps_limit);
    if (!arguments.trace.empty()) write_file(arguments.trace, trace.view());
    if (is_page) {  // The JSON has every < escaped, so nothing in it can end its script element.
      output.stream() << page_before_trace << trace.view() << page_after_trace;
    } else {
      output.stream() << (format ? figure_text(steps, named, *format, arguments) : steps.list);
    }
    if (traced.error.empty()) return Status::yes;
    say(traced.error + (is_page ? "; the page shows the steps up to there" : "; the steps end there"));
    return Status::own_fault;
  });
}

}  // namespace outerdraw::cli
