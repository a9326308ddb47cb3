#include <algorithm>
#include <outerdraw/picture.hpp>

#include "checkers/doubles.hpp"
#include "cli/input.hpp"
#include "cli/output.hpp"
#include "graph/formats/kinds.hpp"
#include "properties/porting/difference_report.hpp"
#include "properties/porting/figures.hpp"
#include "properties/porting/port.hpp"
#include "properties/proving/proved.hpp"
#include "properties/search/report.hpp"

namespace outerdraw::cli {
namespace {

using properties::ProvedChecker;

void apply_parameters(const CheckArguments& arguments, Document& drawing) {
  Parameters& parameters = drawing.parameters;
  if (!arguments.root.empty()) parameters.root = edge_named(arguments.root, drawing);
  if (!arguments.gates.empty()) {
    const std::vector<Vertex> ends = vertices_named(arguments.gates, drawing);
    parameters.gates = {Edge{ends.at(0), ends.at(1)}, Edge{ends.at(2), ends.at(3)}};
  }
  if (!arguments.slopes.empty()) {
    parameters.a = arguments.slopes.at(0);
    parameters.b = arguments.slopes.at(1);
  }
  if (!arguments.sigma.empty()) parameters.sigma = arguments.sigma;
  if (!arguments.bound.empty()) {
    parameters.bound = arguments.bound;
    parameters.best.clear();
  }
}

/// Writes the certificate, or has it checked, as asked. There is no proof if neither was.
std::optional<Proof> attempt_proof(const CheckArguments& arguments, std::optional<ProvedChecker>& checker,
                                   const Document& drawing, const Properties& required) try {
  if (!arguments.certificate.empty())
    write_file(arguments.certificate, checkers::make_certificate(drawing, required).text);
  if (!checker) return std::nullopt;
  show_progress("proving");
  return checker->prove(drawing, required, arguments.allow_mirror);
} catch (const checkers::NoCertificate& error) {
  return Proof{{}, error.what()};
}

struct Judgement {
  Report report;
  std::optional<Proof> proof{};
  std::optional<Properties> disproved{};
  std::vector<Note> assumed{};
  Extent size{};
  std::optional<properties::Difference> difference{};
  bool is_unequal = false;
  [[nodiscard]] bool passes() const { return report.ok() && !is_unequal && (!proof || proof->doubt.empty()); }
};

/// Also sets the bound, where the options imply one.
Properties required_of(Document& drawing, const CheckArguments& arguments, const properties::Port* port) {
  Properties required = arguments.promised ? promised_properties(drawing) : Properties();
  std::ranges::copy(properties_named(arguments.required), std::back_inserter(required));
  Parameters& given = drawing.parameters;
  if (port != nullptr && arguments.bound.empty()) given.bound = port->name, given.best.clear();
  const properties::Port* const implied = properties::port_with_any_of(required);
  if (implied != nullptr && implied->algorithm != Algorithm::convex && given.bound.empty() &&
      given.algorithm.empty())
    given.bound = implied->name;
  if (!required.empty()) return required;
  return port != nullptr ? properties::applicable(port->required(), given) : default_properties(drawing);
}

void compare_with_ours(Judgement& judgement, const Document& drawing, const properties::Port& port,
                       bool demands_equal) {
  if (!drawing.order)
    throw InputError("--port needs the embedding that the program was given: \"outer_order\", or --order");
  if (demands_equal && drawing.coordinates)
    judgement.is_unequal =
        properties::first_off_translate(*drawing.coordinates, coordinates_of(draw(drawing, port.way())))
            .has_value();
  if (!judgement.passes()) judgement.difference = properties::first_difference(drawing, port.way());
}

void put_json(formats::Json& json, const Judgement& judgement, const Document& drawing) {
  using namespace formats;
  const Labels& labels = drawing.labels;
  const Report& report = judgement.report;
  const auto verdicts = [&] {
    for (const auto [property, holds] : report.verdicts) json.members(property_name(property), holds);
  };
  const auto crossings = [&] {
    if (const std::optional<DrawnCrossings>& found = report.crossings)
      json.members("crossings", [&] {
        json.object("count", found->count, "complete", found->is_complete, "pairs",
                    ids(labels, found->pairs));
      });
  };
  const auto proof = [&] {
    if (judgement.disproved)
      json.members("disproved",
                   each(*judgement.disproved, [&](Property one) { json.put(property_name(one)); }));
    if (!judgement.proof) return;
    json.members("proved",
                 each(judgement.proof->proved, [&](Property proved) { json.put(property_name(proved)); }),
                 "not_proved", unless_empty(judgement.proof->doubt));
  };
  const auto comparison = [&] {
    if (judgement.is_unequal) json.members("equal", false);
    if (const std::optional<properties::Difference>& first = judgement.difference)
      json.members("first_difference", [&] { put_difference(json, *first, drawing); });
  };
  json.object(
      "ok", judgement.passes(), "violations",
      [&] { properties::put_violations(json, report.violations, labels); }, "verdicts",
      [&] { json.object(verdicts); }, "width", Exact{judgement.size.width}, "height",
      Exact{judgement.size.height}, "area", Exact{judgement.size.area}, crossings, proof, comparison,
      "assumptions", only_if(!judgement.assumed.empty(), each(judgement.assumed, [&](const Note& note) {
        json.put(note.message);
      })));
}

void put_text(std::ostream& out, const Judgement& judgement, const Document& drawing) {
  const auto& [report, proof, disproved, assumed, size, difference, is_unequal] = judgement;
  for (const auto [property, holds] : report.verdicts)
    out << (holds ? "ok    " : "FAIL  ") << property_name(property) << '\n';
  if (is_unequal) out << "FAIL  the coordinates are ours, up to translation\n";
  for (const Violation& violation : report.violations)
    out << property_name(violation.property) << ": " << violation.message << '\n';
  if (report.crossings && report.crossings->count > 0) out << report.crossings->summary() << '\n';
  for (const Note& note : assumed) out << note.message << '\n';
  out << "width " << size.width << ", height " << size.height << ", area " << size.area << '\n';
  if (difference) out << difference_text(*difference, drawing) << '\n';
  if (proof) out << properties::summary(*proof) << '\n';
  if (disproved) out << properties::summary_of_disproof(*disproved) << '\n';
}

}  // namespace

Status run_check(const CheckArguments& arguments) {
  properties_named(arguments.required);  // Refuses unknown names before any input is read.
  const properties::Port* const port =
      arguments.port.empty() ? nullptr : &properties::port_named(arguments.port);
  const std::optional<Format> format = output_format(arguments.output);
  const bool draws = format && formats::is_picture(*format);
  const bool writes_json = arguments.json || format == Format::json || format == Format::jsonl;
  if (format && !draws && !writes_json)
    throw InputError("check writes a report, as text or JSON, or a picture: svg, tikz or ipe");
  if (arguments.graph == "-" && arguments.input.path == "-")
    throw InputError("the graph and its coordinates cannot both be standard input");
  if (!draws) note_misleading_name(arguments.output, writes_json ? "json" : "text", arguments.input.quiet);
  if (arguments.certificate == "-" && (draws || arguments.output.path == "-"))
    throw InputError("the certificate and the report cannot both go to standard output");
  require_own_file(
      "--certificate", arguments.certificate,
      {arguments.input.path, arguments.graph, arguments.input.order_file, arguments.output.path});
  require_own_file("-o", arguments.output.path,
                   {arguments.input.path, arguments.graph, arguments.input.order_file});
  std::optional<ProvedChecker> checker;
  if (arguments.proved) checker.emplace(ProvedChecker::find(arguments.called_as));
  OutputFile output(draws ? "-" : arguments.output.path);

  InputArguments input = arguments.input;
  if (!arguments.graph.empty()) input.path = arguments.graph;
  input.gets_coordinates = !arguments.graph.empty();
  Batch batch(input, output, !draws);
  bool warns_of_idle_bound = !input.quiet;
  return batch.run(true, [&](Document& drawing) {
    if (draws) batch.require_single("a picture shows one");
    if (!arguments.certificate.empty()) batch.require_single("a certificate is for one");
    if (drawing.graph.vertex_count() == 0 && !drawing.coordinates) throw InputError("there is no graph");
    if (!arguments.graph.empty()) {
      batch.require_single("the coordinates are for one");
      from_other_file([&] {
        const auto note = read_options(input).note;
        Reader points = Reader::open(arguments.input.path, {.encoding = input.encoding, .note = note});
        read_coordinates(points.text(), drawing, {.name = points.place(), .note = note});
      });
    }
    if (!drawing.coordinates_problem.empty()) throw PlacedError(drawing.coordinates_problem);
    if (arguments.doubles && drawing.coordinates)
      drawing.coordinates = checkers::as_doubles(*drawing.coordinates);
    apply_parameters(arguments, drawing);
    const Properties required = required_of(drawing, arguments, port);
    show_progress("checking");
    Judgement judgement{
        check(drawing, required, {.allow_mirror = arguments.allow_mirror, .counts_crossings = true})};
    if (const auto doubt = arguments.doubles || input.quiet
                               ? std::nullopt
                               : checkers::doubt_on_doubles(drawing, judgement.report,
                                                            {.allow_mirror = arguments.allow_mirror}))
      say(fmt::format("note: {}: {}", batch.place(), *doubt));
    if (judgement.report.ok()) judgement.proof = attempt_proof(arguments, checker, drawing, required);
    if (checker && !judgement.report.ok())
      judgement.disproved = checker->disprove(drawing, judgement.report, arguments.allow_mirror);
    if (port != nullptr) compare_with_ours(judgement, drawing, *port, arguments.equal);
    if (const auto idle = warns_of_idle_bound ? idle_bound(drawing, required) : std::nullopt) {
      say("note: " + *idle);
      warns_of_idle_bound = false;
    }
    const Status status = judgement.passes() ? Status::yes : Status::no;
    if (draws) {
      Document shown = drawing;
      shown.order.reset();  // A picture has no use for it, sound or not.
      const properties::Figure figure =
          judgement.difference ? figure_of(*judgement.difference, drawing)
                               : properties::Figure{shown, picture_of_report(shown, judgement.report)};
      write_file(arguments.output.path,
                 to_text(figure.drawing, *format, styled(figure.picture, arguments.output)));
      if (!input.quiet) say_writing_notes(shown, *format);
    }
    if (draws && arguments.output.path == "-") {
      if (judgement.proof) say(properties::summary(*judgement.proof));
      if (judgement.disproved) say(properties::summary_of_disproof(*judgement.disproved));
      return status;
    }

    judgement.size = drawing.coordinates ? extent(*drawing.coordinates) : Extent();
    judgement.assumed = assumptions(drawing, required);
    if (writes_json || batch.is_stream()) {
      formats::write_json_line(output.stream(),
                               [&](formats::Json& json) { put_json(json, judgement, drawing); });
    } else {
      put_text(output.stream(), judgement, drawing);
    }
    return status;
  });
}

}  // namespace outerdraw::cli
