#include "properties/crosscheck/diagnosis.hpp"

#include "properties/crosscheck/crosscheck.hpp"
#include "properties/crosscheck/drawn_answer.hpp"
#include "properties/porting/difference_report.hpp"
#include "properties/porting/figures.hpp"

namespace outerdraw::properties {
namespace {

/// What was sent, with the program's coordinates.
Document drawing_in(const Finding& found) {
  Document drawing = found.given.document;
  if (found.failure.drawing) drawing.coordinates = found.failure.drawing->coordinates;
  return drawing;
}

/// A short cross-check, in which a difference from our drawing is a failure only if it counts.
std::optional<Finding> search_for(CrosscheckOptions options, Vertex max_n,
                                  std::function<bool(const Difference&)> counts) {
  options.max_n = std::max(options.min_n, std::min(options.max_n, max_n));
  options.cases = 600;
  options.more_cases = 0;
  options.search.keeps_going = false;
  options.difference_counts = std::move(counts);
  Summary unheard;
  SearchResult result = crosscheck(options, unheard);
  if (result.findings.empty() || result.findings.front().failure.code != unequal_code) return std::nullopt;
  return std::move(result.findings.front());
}

/// Of the steps that are in doubt, one may be wrong on another graph, in a way that the named step cannot
/// cause.
void settle_doubt(Difference& difference, CrosscheckOptions options) {
  const auto doubts = [](const Difference& one, const Difference& other) {
    return std::ranges::count(one.doubts, other.step.name, &OtherStep::name) > 0;
  };
  const auto is_sure_of_a_doubt = [&](const Difference& other) {
    return (!other.is_legal_choice || other.is_poor_choice) && other.followed.empty() &&
           other.step.name != difference.step.name && doubts(difference, other) && !doubts(other, difference);
  };
  options.search.max_shrinks = 0;
  const std::optional<Finding> other = search_for(options, 40, is_sure_of_a_doubt);
  const std::optional<Difference> sure =
      other ? first_difference(drawing_in(*other), options.reference_options()) : std::nullopt;
  if (!sure) return;
  difference.doubts.push_back({difference.step.name, difference.step.statement});
  difference.explanation += fmt::format(
      "{}This graph shows the difference in step {}, but on other graphs the program first goes wrong in "
      "step {}.",
      difference.explanation.empty() ? "" : " ", difference.step.name, sure->step.name);
  difference.step.name = sure->step.name;
  difference.step.statement = sure->step.statement;
  difference.step.summary = sure->step.summary;
}

}  // namespace

void diagnose(Finding& found, const CrosscheckOptions& options, bool may_ask) {
  const bool follows_paper =
      options.port != nullptr || options.demands_equal || port_with_any_of(options.required) != nullptr;
  if (options.task != TaskKind::draw || !follows_paper || options.difference_counts) return;
  may_ask = may_ask && !options.graphs && options.search.max_shrinks > 0;
  std::optional<Difference> difference = first_difference(drawing_in(found), options.reference_options());
  // A wrong rule often makes a legal choice on the smallest graphs.
  if (may_ask && difference && difference->is_legal_choice && found.failure.code == unequal_code) {
    found = search_for(options, 100, [](const Difference& other) {
              return !other.is_legal_choice;
            }).value_or(found);
    difference = first_difference(drawing_in(found), options.reference_options());
  }
  if (!difference) return;
  if (may_ask && options.port != nullptr && !difference->doubts.empty()) settle_doubt(*difference, options);
  const Document drawing = drawing_in(found);
  found.advice += (found.advice.empty() ? "" : "\n") + difference_text(*difference, drawing);
  found.members = [drawing, first = *difference](formats::Json& json) {
    json.members("first_difference", [&] { put_difference(json, first, drawing); });
  };
  Figure figure = figure_of(*difference, drawing);
  figure.picture.caption.push_back((found.failure.code + ": " + found.failure.message).substr(0, 180));
  found.picture = to_svg(figure.drawing, figure.picture);
}

}  // namespace outerdraw::properties
