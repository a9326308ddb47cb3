// outerdraw._core: the public headers, on vertices that are numbered from 0. outerdraw/_core.pyi has the
// types.
#include <pybind11/functional.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <outerdraw/certify.hpp>
#include <outerdraw/decode.hpp>
#include <outerdraw/generate.hpp>
#include <outerdraw/picture.hpp>
#include <outerdraw/prove.hpp>
#include <outerdraw/search.hpp>

namespace py = pybind11;
using namespace outerdraw;

namespace pybind11::detail {

/// An edge or a point is a tuple of two integers.
template <class Pair, class Number>
struct PairCaster {
  PYBIND11_TYPE_CASTER(Pair, const_name("tuple[int, int]"));

  bool load(handle source, bool convert) {
    make_caster<std::pair<Number, Number>> both;
    if (!both.load(source, convert)) return false;
    const auto [first, second] = cast_op<std::pair<Number, Number>>(both);
    value = {first, second};
    return true;
  }
  static handle cast(const Pair& pair, return_value_policy /*policy*/, handle /*parent*/) {
    const auto& [first, second] = pair;
    return pybind11::make_tuple(first, second).release();
  }
};
template <>
struct type_caster<Edge> : PairCaster<Edge, Vertex> {};
template <>
struct type_caster<Point> : PairCaster<Point, std::int64_t> {};

}  // namespace pybind11::detail

namespace {

/// Arguments and results are converted outside it.
using WithoutGil = py::call_guard<py::gil_scoped_release>;

Document document_of(const Graph& graph, const std::vector<std::string>& names, std::optional<Order> order,
                     std::optional<Edge> root) {
  Document document{.graph = graph, .order = std::move(order)};
  // A name counts as an integer, so that a message shows it as Python wrote it.
  for (const std::string& name : names) document.labels.push_back(name, true);
  document.parameters.root = root;
  return document;
}

void place(Document& document, const std::vector<std::pair<std::string, std::string>>& points) {
  Coordinates& coordinates = document.coordinates.emplace();
  for (Vertex vertex = 0; const auto& [x, y] : points) coordinates.set_hexadecimal(vertex++, x, y);
}

void set_parameters(Document& document, std::optional<std::array<Edge, 2>> gates,
                    std::optional<std::pair<std::int64_t, std::int64_t>> slopes,
                    const std::vector<std::int64_t>& sigma, const std::string& bound) {
  Parameters& parameters = document.parameters;
  parameters.gates = gates;
  if (slopes) std::tie(parameters.a, parameters.b) = *slopes;
  parameters.sigma = sigma;
  parameters.bound = bound;
}

struct SearchListener : PolishListener {
  void on_too_large() override { is_too_large = true; }
  bool wants_to_stop() override {
    const py::gil_scoped_acquire gil;
    return PyErr_CheckSignals() == 0 ? false : throw py::error_already_set();
  }
  bool is_too_large = false;
};

/// Also whether the graph was too large to polish, and the bound of `least`.
std::tuple<std::vector<Point>, bool, std::optional<std::int64_t>> certified_points(
    const Document& graph, const std::optional<std::string>& algorithm, bool best, bool crossings,
    bool polish, bool least, std::uint32_t effort, bool proved) {
  SearchListener listener;
  DrawOptions options{.root = graph.parameters.root,
                      .crossings = crossings,
                      .best = best,
                      .polish = polish,
                      .polishing = {.effort = effort, .listener = &listener},
                      .least = least,
                      .frames_crossings = proved,
                      .names_flags = false};
  if (algorithm) options.algorithm = algorithm_named(*algorithm);
  const Document drawing = draw(graph, options);
  certify(drawing);
  if (const Proof proof = proved ? prove(drawing, promised_properties(drawing)) : Proof();
      !proof.doubt.empty())
    throw ConstructionError("not proved: " + proof.doubt);
  return {drawing.coordinates.value_or(Coordinates()).points(), listener.is_too_large,
          drawing.parameters.area_at_least};
}

std::pair<Report, std::vector<std::string>> judge(const Document& drawing,
                                                  const std::optional<std::vector<std::string>>& names,
                                                  bool allow_mirror) {
  Properties required = names ? Properties() : default_properties(drawing);
  for (const std::string& name : names.value_or(std::vector<std::string>()))
    required.push_back(property_named(name));
  Report report = check(drawing, required,
                        {.allow_mirror = allow_mirror, .counts_crossings = true, .names_flags = false});
  std::vector<std::string> notes;
  for (const Note& note : assumptions(drawing, required)) notes.push_back(note.message);
  return {std::move(report), notes};
}

/// What is proved, why not more, and what is disproved.
std::tuple<std::vector<std::string_view>, std::string, std::vector<std::string_view>> second_opinion(
    const Document& drawing, const Report& report, bool allow_mirror) {
  const auto names = [](const Properties& properties) {
    std::vector<std::string_view> all;
    std::ranges::transform(properties, std::back_inserter(all), property_name);
    return all;
  };
  if (!report.ok()) return {{}, "", names(disprove(drawing, report, allow_mirror))};
  Properties required;
  std::ranges::transform(report.verdicts, std::back_inserter(required), &Verdict::property);
  const Proof proof = prove(drawing, required, allow_mirror);
  return {names(proof.proved), proof.doubt, {}};
}

std::string picture(Document drawing, const Report& report, const std::vector<std::string>& shown) {
  for (Vertex vertex = 0; const std::string& label : shown) drawing.labels.show_as(vertex++, label);
  return to_svg(drawing, picture_of_report(drawing, report));
}

void bind_data(py::module_& core) {
  py::class_<Graph>(core, "Graph")
      .def(py::init<std::size_t, std::vector<Edge>>(), WithoutGil())
      .def_property_readonly("n", &Graph::vertex_count)
      .def_property_readonly("edges", &Graph::edges);
  py::class_<Document>(core, "Document")
      .def(py::init(&document_of))
      .def("place", place, WithoutGil())
      .def("set_parameters", set_parameters)
      .def("extent", [](const Document& drawing) {
        const Extent size = extent(drawing.coordinates.value_or(Coordinates()));
        return std::array{size.width, size.height, size.area};
      });
  const auto property = [](const auto& item) { return property_name(item.property); };
  py::class_<Violation>(core, "Violation")
      .def_property_readonly("property", [=](const Violation& violation) { return property(violation); })
      .def_readonly("message", &Violation::message)
      .def_readonly("vertices", &Violation::vertices)
      .def_readonly("edges", &Violation::edges);
  py::class_<Verdict>(core, "Verdict")
      .def_property_readonly("property", [=](const Verdict& verdict) { return property(verdict); })
      .def_readonly("holds", &Verdict::holds);
  py::class_<DrawnCrossings>(core, "Crossings")
      .def_readonly("count", &DrawnCrossings::count)
      .def_readonly("complete", &DrawnCrossings::is_complete)
      .def_readonly("pairs", &DrawnCrossings::pairs);
  py::class_<Report>(core, "Report")
      .def_readonly("crossings", &Report::crossings)
      .def_readonly("verdicts", &Report::verdicts)
      .def_readonly("violations", &Report::violations);
  py::class_<Subdivision>(core, "Subdivision")
      .def_readonly("kind", &Subdivision::kind)
      .def_readonly("edges", &Subdivision::edges);
  py::class_<Obstruction>(core, "Obstruction")
      .def_readonly("reason", &Obstruction::reason)
      .def_readonly("vertices", &Obstruction::vertices)
      .def_readonly("edges", &Obstruction::edges)
      .def_readonly("confirmed", &Obstruction::confirmed)
      .def_readonly("refuted", &Obstruction::refuted);
  py::class_<Recognition>(core, "Recognition")
      .def_readonly("order", &Recognition::order)
      .def_readonly("witness", &Recognition::witness)
      .def_readonly("obstruction", &Recognition::obstruction);
}

void bind_families(py::module_& core) {
  const auto make = [](std::string_view family, Vertex n, std::uint64_t seed, std::optional<Vertex> k,
                       std::optional<Vertex> d) { return generate(family, {n, k, d, seed}); };
  core.def("generate", make, WithoutGil());
  core.def("generate_drawing", [](Vertex n, std::uint64_t seed, std::int64_t max_coordinate) {
    const Document drawing = generate_drawing({.n = n, .seed = seed}, max_coordinate);
    return std::pair(drawing.graph, drawing.coordinates.value_or(Coordinates()).points());
  });
  core.def("generate_near_boundary", [](Vertex n, std::uint64_t seed, bool crossings) {
    return generate_near_boundary({.n = n, .seed = seed}, crossings);
  });
  core.def("min_vertices", [](std::string_view family) { return family_named(family).min_vertices; });
  core.def("belongs", [](const Graph& graph, std::string_view family) {
    return belongs(graph, family_named(family).graph_class);
  });
  core.def("largest_face", largest_face);
  core.def("grammar_graph", [](const std::string& rules, std::string_view family, Vertex most) {
    return grammar_graph_from_bytes(rules, family_named(family).graph_class, most);
  });
  core.def("is_whole_class", [](std::string_view family) { return family_named(family).is_whole_class; });
}

/// Also whether it came to its end. A callback that raises keeps its exception itself.
std::pair<std::optional<Graph>, bool> searched(const GraphClaim& claim, const GraphScore& score,
                                               const std::string& family, Vertex n, std::optional<Vertex> k,
                                               std::uint64_t seed, std::uint32_t effort) try {
  const SearchSpace space{family, n, k, seed, effort};
  return {claim ? find_counterexample(claim, score, space) : worst(score, space), true};
} catch (const CallbackError& error) {
  return {error.found(), false};
}

}  // namespace

PYBIND11_MODULE(_core, core) {
  py::register_exception<InputError>(core, "InputError", PyExc_ValueError);
  py::register_exception<NotDrawable>(core, "NotDrawable", PyExc_ValueError);
  bind_data(core);
  bind_families(core);
  core.def("certified_points", certified_points, WithoutGil());
  core.def("searched", searched);
  core.def("judge", judge, WithoutGil());
  core.def("second_opinion", second_opinion, WithoutGil());
  core.def("picture", picture, WithoutGil());
  core.def(
      "recognize",
      [](const Graph& graph, bool crossings) {
        Recognition answer = recognize(graph, crossings);
        certify(answer, graph);
        if (answer.obstruction) confirm(*answer.obstruction, graph);
        return answer;
      },
      WithoutGil());
}
