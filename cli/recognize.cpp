#include <outerdraw/certify.hpp>

#include "cli/input.hpp"
#include "cli/output.hpp"

namespace outerdraw::cli {
namespace {

Recognition answer_for(const Graph& graph, const RecognizeArguments& arguments) {
  Recognition answer = recognize(graph, arguments.crossings);
  if (answer.obstruction && arguments.minimal)
    answer.obstruction =
        recognize_outer_1_planar(Graph(graph.vertex_count(), minimal_obstruction(graph))).obstruction;
  return answer;
}

void put_json(formats::Json& json, const Recognition& answer, const Document& document, bool crossings) {
  using formats::ids;
  const Labels& labels = document.labels;
  json.object(
      "n", document.graph.vertex_count(), "m", document.graph.edges().size(), "outerplanar", !answer.witness,
      [&] { put_witness(json, answer.witness ? &*answer.witness : nullptr, labels); }, "outer_1_planar",
      formats::only_if(crossings, answer.order.has_value()), "outer_order", ids(labels, answer.order),
      [&] {
        if (const std::optional<Obstruction>& found = answer.obstruction) {
          json.members("obstruction", [&] {
            json.object("reason", found->reason, "vertices", ids(labels, found->vertices), "edges",
                        ids(labels, found->edges), "confirmed", found->confirmed, "refuted",
                        ids(labels, found->refuted));
          });
        }
      });
}

void put_text(std::ostream& out, const Recognition& answer, const Document& document) {
  const auto put_all = [&](const auto& items) {
    for (const auto& item : items) out << ' ' << name(document.labels, item);
    out << '\n';
  };
  out << counted(document.graph.vertex_count(), "vertex") << ", "
      << counted(document.graph.edges().size(), "edge") << '\n';
  if (answer.witness) {
    out << "not outerplanar; a subdivision of " << answer.witness->kind << ':';
    put_all(answer.witness->edges);
  }
  if (answer.order) {
    out << (answer.witness ? "outer-1-planar" : "outerplanar") << ", in the order:";
    put_all(*answer.order);
  }
  if (answer.obstruction) {
    out << "not outer-1-planar; " << answer.obstruction->reason << ':';
    put_all(answer.obstruction->vertices);
    out << "these edges are to blame:";
    put_all(answer.obstruction->edges);
    if (answer.obstruction->confirmed) {
      out << "an independent search confirms it, on the edges:";
      put_all(answer.obstruction->refuted);
    }
  }
}

}  // namespace

Status run_recognize(const RecognizeArguments& arguments) {
  const bool writes_json = arguments.json || format_of_path(arguments.output.path) == Format::json;
  if (format_of_path(arguments.output.path) != Format::jsonl)  // That is what a stream gives.
    note_misleading_name(arguments.output, writes_json ? "json" : "text", arguments.input.quiet);
  require_own_file("-o", arguments.output.path, {arguments.input.path});
  OutputFile output(arguments.output.path);
  Batch batch(arguments.input, output, true);
  return batch.run(false, [&](Document& document) {
    show_progress("recognising");
    Recognition answer = answer_for(document.graph, arguments);
    if (!arguments.no_check) certify(answer, document.graph);
    if (answer.obstruction && !arguments.no_check) {
      show_progress("confirming");
      confirm(*answer.obstruction, document.graph);
      if (!answer.obstruction->confirmed && !arguments.input.quiet)
        say("note: " + batch.place() +
            ": \"not outer-1-planar\" is not confirmed, as no obstruction was found that is small enough");
    }
    if (writes_json || batch.is_stream()) {
      formats::write_json_line(output.stream(), [&](formats::Json& json) {
        put_json(json, answer, document, arguments.crossings);
      });
    } else {
      put_text(output.stream(), answer, document);
    }
    return answer.order ? Status::yes : Status::no;
  });
}

}  // namespace outerdraw::cli
