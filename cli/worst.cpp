#include "cli/worst.hpp"

#include <fmt/format.h>

#include <atomic>
#include <outerdraw/certify.hpp>

#include "checkers/recurrence.hpp"
#include "cli/construction.hpp"
#include "cli/search.hpp"
#include "graph/formats/kinds.hpp"
#include "graph/formats/text.hpp"
#include "properties/audit/audit.hpp"
#include "properties/audit/shares.hpp"
#include "properties/crosscheck/climbs.hpp"
#include "properties/crosscheck/program.hpp"
#include "properties/generators/graph_edits.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::cli {
namespace {

using namespace properties;

/// Our own drawings are measured directly, and only the worst of each size is checked.
struct NoSubject : Subject {
  Outcome run(const Case& /*given*/, Duration /*limit*/) override { return {}; }
};

struct StopListener : PolishListener {
  bool wants_to_stop() override { return Interruption::has_come(); }
};

const Family& family_for(const WorstArguments& arguments, const DrawOptions& way) {
  const bool is_path = way.algorithm == Algorithm::outerpath;
  const GraphClass widest = way.crossings ? (is_path ? GraphClass::outer_1_path : GraphClass::outer_1_planar)
                            : is_path     ? GraphClass::outerpath
                                          : GraphClass::outerplanar;
  const Family& family = family_named(!arguments.family.empty() ? arguments.family
                                      : way.crossings ? (is_path ? "outer-1-path" : "outer-1-planar")
                                      : is_path       ? "outerpath"
                                                      : "dissection");
  if (!is_within(family.graph_class, widest))
    throw InputError(fmt::format("the family {} has graphs that {}", family.name,
                                 is_path ? "are no outerpaths" : "need --crossings"));
  if (arguments.exhaustive && !family.is_whole_class)
    throw InputError(fmt::format("{} cannot be enumerated", family.name));
  return family;
}

class WorstSearch {
 public:
  explicit WorstSearch(const WorstArguments& arguments) : arguments_(arguments), sizes_(arguments.sizes) {
    if (!arguments.algorithm.empty()) way_.algorithm = algorithm_named(arguments.algorithm);
    draw({}, way_);  // Refuses bad options.
    if (way_.least && (quantity_ != 2 || !arguments.options.command.empty()))
      throw InputError("--least is about the area that a graph needs, so it takes `area` and no program");
    family_ = family_for(arguments, way_);
    std::ranges::sort(sizes_);
    sizes_.erase(std::unique(sizes_.begin(), sizes_.end()), sizes_.end());
    for (const Vertex n : sizes_) require_possible({family_, n, arguments.options.k});
    if (arguments.exhaustive && sizes_.back() > 16)
      throw InputError("--exhaustive takes at most 16 vertices");
    summits_.resize(sizes_.size());
    if (arguments.options.command.empty()) return;
    CrosscheckOptions& options = program_.emplace(crosscheck_options(arguments));
    if (arguments.required.empty())
      options.required = {Property::grid, way_.crossings ? Property::outer_1_planar : Property::planar};
    if (!options.requires_any({Property::grid}))
      options.required.push_back(Property::grid);  // Or a size means nothing.
    options.families = {std::string(family_.name)};
    options.max_n = sizes_.back();
    options.measures_all = true;
    task_ = draw_task(options);
  }

  SearchResult run() {
    const auto subject = [this]() -> std::unique_ptr<Subject> {
      if (program_) return std::make_unique<Program>(*program_, *task_, summary_);
      return std::make_unique<NoSubject>();
    };
    return search(
        [this](const Offer& offer) { arguments_.exhaustive ? offer_all(offer) : offer_climbs(offer); },
        subject, program_ ? program_->search : arguments_.search);
  }

  /// With --least, the graphs of which only a lower bound is known.
  [[nodiscard]] std::uint64_t unsettled() const { return unsettled_; }

  /// A graph of a smaller size counts for a larger one too.
  [[nodiscard]] WorstCases cases() const {
    WorstCases all;
    Summit best;
    for (std::size_t i = 0; i < sizes_.size(); ++i) {
      const Summit& summit = summits_[i];
      if (!summit.score) continue;
      best.offer(*summit.score, summit.graph);
      all.push_back(case_of(sizes_[i], best));
    }
    return all;
  }

  [[nodiscard]] const Family& family() const { return family_; }
  [[nodiscard]] std::vector<std::string> replay_words(const Finding& found) const {
    std::vector<std::string> words;
    for (const Property property : program_ ? program_->required : Properties())
      words.insert(words.end(), {"--require", std::string(property_name(property))});
    std::ranges::copy(crosscheck_replay(arguments_, found), std::back_inserter(words));
    return words;
  }

 private:
  std::optional<std::int64_t> value_of(Job& job, const Graph& graph) const {
    if (program_) {
      const std::vector<Measure> all = measured(job, *task_, graph);
      const auto found = std::ranges::find(all, sizes_over_ours.at(quantity_), &Measure::of);
      return found == all.end() ? std::nullopt : std::optional(found->value);
    }
    if (graph.vertex_count() == 0) return std::nullopt;
    const Document drawing = draw(embedded(graph), way_);
    const Point size = size_of(coordinates_of(drawing).points());
    if (way_.least) {
      stop_if_asked();
      if (drawing.parameters.area_at_least != size.x * size.y) ++unsettled_;
      return drawing.parameters.area_at_least;
    }
    return std::array{size.x, size.y, size.x * size.y}.at(quantity_);
  }

  /// It takes one core about a minute, but less for a few vertices, and more beyond 400,000.
  [[nodiscard]] std::uint64_t work_for(std::uint64_t n) const {
    if (way_.least) return (n + work_of_a_graph) * 20 * effort_;
    const std::uint64_t literal =
        n < 30 ? 300 * n * n * n * n
               : std::max<std::uint64_t>(n < 2000 ? 250'000'000 : 400'000'000, 1000 * n);
    return std::max(literal / (program_    ? 150
                               : way_.best ? 30
                                           : 1),
                    200 * (n + work_of_a_graph)) *
           effort_ / 100;
  }

  void offer_climbs(const Offer& offer) {
    for (std::size_t i = 0; i < sizes_.size(); ++i) {
      offer([this, &summit = summits_[i], n = sizes_[i]](Job& job) {
        const std::uint64_t work = work_for(n);
        std::uint64_t done = 0;
        climb(
            {family_, n, arguments_.options.k, arguments_.options.seed, work, [&] { return !job.finding(); }},
            [&](const Graph& graph) {
              const std::optional<std::int64_t> value = value_of(job, graph);
              const std::uint64_t before = std::exchange(done, done + graph.vertex_count() + work_of_a_graph);
              if ((value && summit.offer(*value, graph)) || 100 * done / work > 100 * before / work)
                show_progress(fmt::format("n = {}: {} {} so far, at {}%", n, arguments_.quantity,
                                          summit.score.value_or(0),
                                          std::min<std::uint64_t>(125 * done / work, 99)));
              return value;
            });
      });
    }
  }

  void offer_all(const Offer& offer) {
    std::vector<Graph> batch;
    const auto offer_batch = [&](Summit& summit) {
      offer([this, &summit, graphs = std::exchange(batch, {})](Job& job) {
        Summit best;
        for (const Graph& graph : graphs) {
          stop_if_asked();
          if (const std::optional<std::int64_t> value = job.finding() ? std::nullopt : value_of(job, graph))
            best.offer(*value, graph);
        }
        if (best.score) job.in_turn([&summit, best] { summit.offer(best.score.value_or(0), best.graph); });
      });
    };
    Vertex n = family_.min_vertices;
    for (std::size_t i = 0; i < sizes_.size(); offer_batch(summits_[i++])) {
      for (; n <= sizes_[i]; ++n) {
        enumerate(family_.graph_class, n, [&](const Graph& graph) {
          if (has_small_faces(graph, arguments_.options.k) && (!way_.least || is_first_of_its_images(graph)))
            batch.push_back(graph);
          if (batch.size() == 64) offer_batch(summits_[i]);
          return true;
        });
      }
    }
  }

  /// With --best, only the area has a bound.
  [[nodiscard]] WorstCase case_of(Vertex n, const Summit& summit) const {
    WorstCase found{n, summit.score.value_or(0), embedded(summit.graph)};
    const Document drawing = draw(found.graph, way_);
    certify(drawing);
    if (way_.least) found.drawn = drawing;
    if (program_) found.graph = task_->plain_case(summit.graph).value_or(found.graph);
    const checkers::SizeLimit limit = size_limit_of(drawing);
    if (!way_.best || quantity_ == 2)
      found.bound = std::array<Integer, 3>{limit.width, limit.height, Integer(limit.width) * limit.height}.at(
          quantity_);
    if (!way_.best && quantity_ == 1 && drawing.parameters.bound == "theorem2")
      found.recurrence =
          checkers::recurrence_height(summit.graph, identity_order(summit.graph.vertex_count()));
    return found;
  }

  const WorstArguments& arguments_;
  const std::size_t quantity_ = index_of_name(std::to_array<std::string_view>({"width", "height", "area"}),
                                              arguments_.quantity, "quantity");
  const std::uint32_t effort_ = percent_of_effort(arguments_.effort);
  StopListener listener_;
  /// With --least, each graph gets a tenth of the usual budget.
  DrawOptions way_{.crossings = arguments_.crossings,
                   .best = arguments_.best || arguments_.least,
                   .polishing = {.effort = 10, .listener = &listener_},
                   .least = arguments_.least};
  Family family_{};
  std::vector<Vertex> sizes_;
  std::vector<Summit> summits_;
  std::optional<CrosscheckOptions> program_;
  std::unique_ptr<Task> task_;
  Summary summary_;
  mutable std::atomic<std::uint64_t> unsettled_ = 0;
};

}  // namespace

Status run_worst(WorstArguments arguments) {
  const std::string extension = formats::extension_of(arguments.output.path);
  const std::string figure =
      extension == "csv" || extension == "svg" ? std::exchange(arguments.output.path, "-") : "";
  if (extension == "json") arguments.delivery.format = "json";
  WorstSearch search(arguments);
  require_own_file("-o", figure, files_among(arguments.options.command));
  const std::string path = report_path(arguments, files_among(arguments.options.command));
  leave_earlier_children();
  OutputFile output(path);
  std::optional<OutputFile> figure_file;
  if (!figure.empty()) figure_file.emplace(figure);
  const Supervision supervision;
  SearchReport report{search.run()};
  const WorstCases cases = search.cases();
  report.summary = worst_table(cases, arguments.quantity);
  report.not_tried = {arguments.exhaustive && !report.result.is_interrupted
                          ? "larger graphs"
                          : "most graphs, so there may be worse ones",
                      fmt::format("any family but {}", search.family().name)};
  if (search.unsettled() > 0)
    report.not_tried.push_back("some boxes for " + counted(search.unsettled(), "graph") +
                               ", which may need more area");
  if (cases.empty() && report.ok()) report.shortcomings = {"the program drew no graph"};
  report.closing = figure.empty() ? "--json or -o FILE.csv gives the graphs\n" : "";
  report.members = [&](formats::Json& json) {
    json.members("quantity", arguments.quantity, "family", search.family().name, "k", arguments.options.k,
                 "seed", arguments.options.seed, "exhaustive", arguments.exhaustive);
    put_worst(json, cases);
  };
  std::exception_ptr& error = report.result.error;
  try {
    if (figure_file && extension == "csv") figure_file->stream() << worst_csv(cases, arguments.quantity);
    if (figure_file && extension == "svg") write_worst_plot(figure_file->stream(), cases, arguments.quantity);
    if (figure_file) figure_file->commit();
  } catch (const OutputError&) {
    error = std::current_exception();  // The table is still worth having.
  }
  return deliver(
      std::move(report), arguments, [&](const Finding& found) { return search.replay_words(found); }, output);
}

}  // namespace outerdraw::cli
