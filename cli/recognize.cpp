#include <outerdraw/certify.hpp>

#include "cli/input.hpp"
#include "cli/json_parts.hpp"
#include "cli/terminal.hpp"

namespace outerdraw::cli {
namespace {

Recognition answer_for(const Graph& graph, const RecognizeArguments& arguments) {
  Recognition answer = recognize(graph, arguments.crossings);
  if (answer.obstruction && arguments.minimal)
    answer.obstruction =
        recognize_outer_1_planar(Graph(graph.vertex_count(), minimal_obstruction(graph))).obstruction;
  return answer;
}

void put_json(formats::Output& out, const Recognition& answer, const Document& document, bool crossings) {
  out << R"({"n": )" << document.graph.vertex_count() << R"(, "m": )" << document.graph.edges().size()
      << R"(, "outerplanar": )" << json_boolean(!answer.witness);
  if (answer.witness) put_witness(out, *answer.witness, document.labels);
  if (crossings) out << R"(, "outer_1_planar": )" << json_boolean(answer.order.has_value());
  if (answer.order) put_json_ids(out << R"(, "outer_order": )", document.labels, *answer.order);
  if (answer.obstruction) {
    out << R"(, "obstruction": {"reason": )" << formats::json_string(answer.obstruction->reason);
    put_json_ids(out << R"(, "vertices": )", document.labels, answer.obstruction->vertices);
    put_json_edges(out << R"(, "edges": )", document.labels, answer.obstruction->edges);
    out << R"(, "confirmed": )" << json_boolean(answer.obstruction->confirmed);
    put_json_edges(out << R"(, "refuted": )", document.labels, answer.obstruction->refuted);
    out << '}';
  }
  out << "}\n";
}

void put_text(formats::Output& out, const Recognition& answer, const Document& document) {
  const auto put_all = [&](const auto& items) {
    for (const auto& item : items) out << ' ' << name(document.labels, item);
    out << '\n';
  };
  out << document.graph.vertex_count() << " vertices, " << document.graph.edges().size() << " edges\n";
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
    formats::Output out(output.stream());
    writes_json || batch.is_stream() ? put_json(out, answer, document, arguments.crossings)
                                     : put_text(out, answer, document);
    out.flush();
    return answer.order ? Status::yes : Status::no;
  });
}

}  // namespace outerdraw::cli
