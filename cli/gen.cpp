#include <outerdraw/generate.hpp>

#include "cli/output.hpp"
#include "graph/formats/kinds.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::cli {

Status run_gen(const GenArguments& arguments) {
  const Family& family = family_named(arguments.family);
  const Format format = output_format(arguments.output).value_or(Format::json);
  if ((arguments.all || arguments.count != 1) && !holds_many(format))
    throw InputError("this output format holds one graph; JSON, graph6 and sparse6 hold many");
  if (arguments.all && (!family.is_whole_class || arguments.d))
    throw InputError("--all takes no -d, and one of the families that `gen --help` marks");
  properties::require_takes(family, arguments.k);
  note_misleading_name(arguments.output, formats::format_name(format));
  OutputFile output(arguments.output.path);
  std::uint64_t seed = arguments.seed;
  const auto emit = [&](const Graph& graph) {
    write(output.stream(), arguments.shuffle ? shuffled(graph, seed) : embedded(graph), format);
    ++seed;
    return true;
  };
  if (arguments.all) {
    enumerate(family.graph_class, arguments.n, [&](const Graph& graph) {
      return !properties::has_small_faces(graph, arguments.k) || emit(graph);
    });
  } else {
    for (std::uint64_t i = 0; i < arguments.count; ++i)
      emit(generate(family.name, {arguments.n, arguments.k, arguments.d, seed}));
  }
  output.commit();
  return Status::yes;
}

}  // namespace outerdraw::cli
