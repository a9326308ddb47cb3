#include "cli/input.hpp"

#include <outerdraw/draw.hpp>

#include "cli/output.hpp"
#include "properties/claim.hpp"

namespace outerdraw::cli {
namespace {

/// Ends the whole run, where any other error ends one graph of a stream.
class UsageError : public OutputError {
 public:
  using OutputError::OutputError;
};

}  // namespace

ReadOptions read_options(const InputArguments& arguments) {
  ReadOptions options{.encoding = arguments.encoding};
  if (!arguments.format.empty()) options.format = format_named(arguments.format);
  if (!arguments.header.empty()) options.header = arguments.header == "yes";
  if (arguments.delimiter == "tab" || arguments.delimiter == "\\t") {
    options.delimiter = '\t';
  } else if (arguments.delimiter == "space") {
    options.delimiter = ' ';
  } else if (arguments.delimiter.size() == 1) {
    options.delimiter = arguments.delimiter[0];
  } else if (!arguments.delimiter.empty()) {
    throw InputError("--delimiter takes one character, tab or space");
  }
  if (!arguments.columns.empty()) {
    if (arguments.columns.size() != 2)
      throw InputError("--columns takes two names or numbers, as in --columns from,to");
    options.columns = {arguments.columns[0], arguments.columns[1]};
  }
  if (!arguments.comments.empty()) options.comments = arguments.comments == "yes";
  options.counts = arguments.counts;
  options.gets_coordinates = arguments.gets_coordinates;
  if (!arguments.quiet) options.note = [](const std::string& note) { say("note: " + note); };
  return options;
}

void apply_order(const InputArguments& arguments, Document& graph) {
  if (!arguments.order_file.empty()) {
    from_other_file([&] {
      graph.order =
          read_vertices(Reader::open(arguments.order_file).text(), graph, {.name = arguments.order_file});
    });
  } else if (arguments.order == "any") {
    graph.order.reset();
  } else if (!arguments.order.empty()) {
    graph.order = arguments.order == "ids" ? order_of_ids(graph)
                                           : read_vertices(arguments.order, graph, {.name = "--order"});
  } else {
    return;
  }
  graph.is_rna = false;
  graph.parameters.root.reset();  // It belonged to the file's own order.
}

std::optional<Edge> edge_named(const std::vector<std::string>& ids, const Document& graph) {
  if (ids.empty()) return std::nullopt;
  const std::vector<Vertex> ends = vertices_named(ids, graph);
  return Edge{ends.at(0), ends.at(1)};
}

Properties properties_named(const std::vector<std::string>& names) {
  Properties all;
  std::ranges::transform(names, std::back_inserter(all), properties::verdict_named);
  return all;
}

void put_witness(formats::Json& json, const Subdivision* witness, const Labels& labels) {
  if (witness == nullptr) return;
  json.members("witness",
               [&] { json.object("kind", witness->kind, "edges", formats::ids(labels, witness->edges)); });
}

std::vector<Document> all_graphs(const std::string& path) {
  std::vector<Document> graphs;
  Reader reader = Reader::open(path, read_options({}));
  while (std::optional<Document> graph = reader.next()) graphs.push_back(std::move(*graph));
  return graphs;
}

Batch::Batch(const InputArguments& arguments, OutputFile& output, bool writes_json)
    : arguments_(arguments),
      output_(output),
      writes_json_(writes_json),
      // Whoever feeds a stream line by line gets each answer before the next line is awaited.
      reader_(Reader::open(arguments.path, read_options(arguments), [&output] { output.flush(); })) {}

void Batch::require_single(std::string_view why) {
  if (is_stream() && reader_.next())
    throw UsageError(reader_.place() + ": a second graph, but " + std::string(why));
}

Status Batch::report(const std::exception& error, const std::string& message, const Labels& labels) {
  say(message);
  if (!writes_json_ || !is_stream()) return status_of(error);
  const auto* refusal = dynamic_cast<const NotDrawable*>(&error);
  formats::write_json_line(output_.stream(), [&](formats::Json& json) {
    json.object("error", message,
                [&] { put_witness(json, refusal == nullptr ? nullptr : refusal->witness(), labels); });
  });
  return status_of(error);
}

Status Batch::run(bool needs_graph, const std::function<Status(Document&)>& handle) {
  Status worst = Status::yes;
  std::size_t answers = 0;
  std::size_t failures = 0;
  for (;;) {
    std::optional<Document> graph;
    try {
      show_count(answers + failures);
      show_progress("reading");
      graph = reader_.next();
      if (!graph) break;
      apply_order(arguments_, *graph);
      worst = std::max(worst, handle(*graph));
      ++answers;
    } catch (const OutputError&) {
      throw;
    } catch (const std::runtime_error& error) {
      const bool is_placed = !graph || dynamic_cast<const PlacedError*>(&error) != nullptr;
      worst = std::max(worst, report(error, (is_placed ? "" : reader_.place() + ": ") + error.what(),
                                     graph ? graph->labels : Labels()));
      ++failures;
    }
  }
  hide_progress();
  if (answers + failures == 0 && needs_graph) throw InputError(reader_.place() + ": there is no graph");
  if (answers > 0 || failures == 0 || (failures > 1 && writes_json_)) {
    output_.commit();
  } else {
    output_.flush();
  }
  return worst;
}

}  // namespace outerdraw::cli
