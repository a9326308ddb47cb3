// The graphs that a subcommand is given.
#pragma once

#include <outerdraw/check.hpp>
#include <outerdraw/recognize.hpp>

#include "cli/output.hpp"
#include "graph/formats/write/json.hpp"

namespace outerdraw::cli {

/// Its message begins with its file, so the name of the graph's file would only mislead.
class PlacedError : public InputError {
 public:
  using InputError::InputError;
};

template <class Action>
void from_other_file(const Action& action) try {
  action();
} catch (const InputError& error) {
  throw PlacedError(error.what());
}

ReadOptions read_options(const InputArguments& arguments);
/// Gives the graph the embedding of --order or --order-file.
void apply_order(const InputArguments& arguments, Document& graph);
std::optional<Edge> edge_named(const std::vector<std::string>& ids, const Document& graph);
Properties properties_named(const std::vector<std::string>& names);
/// As a further member of an object, if there is one.
void put_witness(formats::Json& json, const Subdivision* witness, const Labels& labels);
/// Those of --graphs.
std::vector<Document> all_graphs(const std::string& path);

class Batch {
 public:
  /// In a stream, a graph that fails gives a line with "error" if `writes_json`, and the rest goes on.
  Batch(const InputArguments& arguments, OutputFile& output, bool writes_json);

  /// Runs `handle` on each graph and commits the output, unless the only graph failed.
  /// Without `needs_graph`, a stream may be empty.
  Status run(bool needs_graph, const std::function<Status(Document&)>& handle);
  [[nodiscard]] std::string place() const { return reader_.place(); }
  bool is_stream() { return reader_.is_stream(); }
  /// Throws if the input has more than the graph in hand, for outputs that hold one.
  void require_single(std::string_view why);

 private:
  Status report(const std::exception& error, const std::string& message, const Labels& labels);

  const InputArguments& arguments_;
  OutputFile& output_;
  bool writes_json_;
  Reader reader_;
};

}  // namespace outerdraw::cli
