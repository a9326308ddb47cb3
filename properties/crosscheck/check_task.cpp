// --task check: the program gets a drawing, and says whether it has the property.
#include <fmt/format.h>

#include <bit>

#include "checkers/arrangement.hpp"
#include "properties/crosscheck/verdict_task.hpp"
#include "properties/generators/drawing_edits.hpp"
#include "properties/generators/hard_cases.hpp"
#include "properties/generators/samples.hpp"

namespace outerdraw::properties {
namespace {

/// Whether a vertex lies on another one, or inside an edge.
bool has_contact(const Graph& graph, const Coordinates& coordinates) {
  using Kind = checkers::Defect::Kind;
  std::optional<checkers::Defect> defect = checkers::arrange(graph, coordinates).contacts.defect;
  if (defect && defect->kind == Kind::crossed_twice) {  // The sweep stopped there.
    if (graph.vertex_count() > default_max_n) return true;
    defect = checkers::contacts_of_all_pairs(graph, coordinates).defect;
  }
  return defect && defect->kind != Kind::crossed_twice;
}

class CheckTask : public VerdictTask {
  using enum Property;

 public:
  explicit CheckTask(const CrosscheckOptions& given)
      : VerdictTask(given,
                    {grid, planar, outerplanar, outer_1_planar, embedding, internally_convex,
                     internally_strictly_convex, convex, strictly_convex, P1, P2, P2_faces, P3, P4, W, H}) {
    for (std::size_t index = 0; given.graphs && index < given.graphs->size(); ++index) {
      try {
        check((*given.graphs)[index], given.required);
      } catch (const InputError& error) {
        throw InputError(fmt::format("graph {} of --graphs: {}", index + 1, error.what()));
      }
    }
  }

  [[nodiscard]] std::vector<Series> extremes() const override {
    return on_both_sides(
        [this](Graph graph) {
          return stripped(draw(embedded(std::move(graph)), options().reference_options()));
        },
        " with two vertices swapped",
        [this](Document& drawing) {
          Draft draft(drawing);
          std::swap(draft.points[draft.points.size() / 3], draft.points[draft.points.size() - 2]);
          drawing = stripped(draft.document());
        });
  }

  [[nodiscard]] std::vector<std::string> not_tried() const override {
    std::vector<std::string> gaps;
    gaps.push_back(options().is_thorough ? fmt::format("coordinates beyond {}", options().max_coordinate)
                                         : "large coordinates");
    if (property() != grid) gaps.emplace_back("coordinates that are no integers");
    if (!options().sends_contacts) gaps.emplace_back("a vertex on another one, or inside an edge");
    return gaps;
  }

 private:
  [[nodiscard]] std::vector<Violation> faults(const Document& sent) const override {
    return check(sent, {property()}, options().check).violations;
  }

  [[nodiscard]] bool needs_root() const { return options().requires_any({P1, P2, P2_faces, P3, P4}); }

  [[nodiscard]] Document stripped(const Document& document) const override {
    Document bare{.graph = document.graph, .labels = document.labels, .coordinates = document.coordinates};
    if (needs_root()) bare.parameters.root = document.parameters.root;
    if (property() == embedding || (needs_root() && !bare.parameters.root)) bare.order = document.order;
    return bare;
  }

  [[nodiscard]] bool may_send(const Document& drawing) const override {
    if (!VerdictTask::may_send(drawing) || !drawing.coordinates) return false;
    if ((needs_root() && !drawing.parameters.root) || !is_of_the_families(drawing.graph)) return false;
    if (drawing.order && check_order(drawing.graph, *drawing.order, true)) return false;
    if (drawing.coordinates->is_machine() && Draft(drawing).reach() > options().max_coordinate) return false;
    return options().sends_contacts || !has_contact(drawing.graph, *drawing.coordinates);
  }

  /// With --family or -k, only the points of a drawing are changed, and its graph shrinks within its class.
  [[nodiscard]] bool keeps_graph() const { return !options().families.empty() || options().k; }
  [[nodiscard]] bool is_of_the_families(const Graph& graph) const {
    if (!keeps_graph()) return true;
    const std::optional<Order> order = recognize(graph, options().admits_crossings()).order;
    if (!order) return false;
    const Graph embedded_graph = along_order({graph, {}, order});
    return families().has_class_of(embedded_graph) && has_small_faces(embedded_graph, options().k);
  }
  void change(Draft& draft, Random& random) const {
    const Draft before = keeps_graph() ? draft : Draft(Document());
    for (edit(draft, random); keeps_graph() && !before.points.empty() &&
                              (draft.edges != before.edges || draft.order != before.order);
         edit(draft, random))
      draft = before;
  }

  [[nodiscard]] bool holds(const Draft& draft) const {
    const Document drawing = stripped(draft.document());
    return may_send(drawing) && faults(drawing).empty();
  }

  /// A drawing that has the property: one of ours, after edits that keep it. The edits bring in what our
  /// constructions never draw, such as inner vertices.
  [[nodiscard]] Draft valid_draft(Random& random) const {
    const Graph graph = random_member(random);
    DrawOptions way = options().reference_options();
    const bool has_our_form = needs_root() || property() == W || property() == H;
    way.best = !has_our_form && graph.vertex_count() <= 12 && random.percent(50);
    if (!has_our_form && !way.best && random.percent(40)) way.algorithm = Algorithm::polygon;
    Draft draft(draw(embedded(graph), way));
    for (Vertex edits = random.below(12); edits > 0; --edits) {
      Draft edited = draft;
      edits == 1 ? reposition(edited, random) : change(edited, random);
      if (holds(edited)) draft = std::move(edited);
    }
    return draft;
  }

  /// The largest coordinate for this case. It grows with the index, so that an overflow is first met near the
  /// least coordinates that show it.
  [[nodiscard]] std::int64_t magnitude(std::size_t index, Random& random) const {
    const auto all_bits =
        static_cast<std::size_t>(std::bit_width(static_cast<std::uint64_t>(options().max_coordinate)));
    const std::size_t bits = std::min(all_bits, 8 + 2 * all_bits * (index % size()) / size());
    return options().max_coordinate >>
           (all_bits - bits + (random.percent(50) ? 0 : random.below(bits / 2 + 1)));
  }

  [[nodiscard]] std::optional<Document> attempt(std::size_t index, bool wanted,
                                                Random& random) const override {
    // Hard drawings need no construction, and so are quick to make. They are a third of the numbered cases,
    // and nearly all of the further ones.
    if (options().is_thorough && !keeps_graph() && random.percent(index < size() ? 35 : 97) &&
        (property() != grid || wanted)) {
      const Vertex most = std::min(random.between(4, 12), options().max_random_n());
      const Graph graph = families().random_graph(random.next(), most);
      return stripped(with_root(hard_drawing(graph, options().max_coordinate, random)));
    }
    const Draft valid = valid_draft(random);
    // Most edits break planarity, which would hide what else the property asks.
    const bool keeps_planar = !wanted && property() != planar && random.percent(50);
    const bool is_large = options().is_thorough && random.percent(60);
    std::optional<Document> drawing;
    for (int tries = 0; tries < 40; ++tries) {
      Draft draft = valid;
      for (Vertex edits = random.percent(70) ? 1 : 2; edits > 0; --edits) change(draft, random);
      if (random.percent(20)) reposition(draft, random);
      if (is_large) magnify(draft, magnitude(index, random), random);
      drawing = stripped(draft.document());
      if (property() == grid && !wanted) leave_grid(*drawing, draft, random);
      if (!may_send(*drawing) || faults(*drawing).empty() != wanted) continue;
      if (!keeps_planar || check(*drawing, {planar}).ok()) break;
    }
    return drawing;
  }

  static Document with_root(Document drawing) {
    const Order order = drawing.order.value_or(Order());
    if (order.size() >= 2) drawing.parameters.root = {order.front(), order.back()};
    return drawing;
  }

  [[nodiscard]] std::vector<Document> tiny_cases() const override {
    if (!std::ranges::all_of(families().all(), &Family::is_whole_class) && !options().families.empty())
      return {};
    std::vector<Document> all = all_tiny_drawings();
    std::ranges::transform(all, all.begin(), with_root);
    return all;
  }

  [[nodiscard]] Document varied(const Document& tiny, Random& random) const override {
    Draft draft(tiny);
    const Vertex symmetry = random.below(8);
    for (Point& p : draft.points) {
      p = {symmetry % 2 == 0 ? p.x : -p.x, symmetry / 2 % 2 == 0 ? p.y : -p.y};
      if (symmetry >= 4) std::swap(p.x, p.y);
    }
    return stripped(draft.document());
  }

  /// Moves the vertex that was edited last to a point that is not on the grid.
  static void leave_grid(Document& drawing, const Draft& draft, Random& random) {
    if (!drawing.coordinates) return;
    const Point point = draft.points[draft.last_edited];
    std::array<std::string, 2> texts{std::to_string(point.x), std::to_string(point.y)};
    const std::string fraction = random.percent(50) ? ".5" : ".000000001";
    texts.at(random.below(2)) += fraction;
    drawing.coordinates->set(draft.last_edited, texts[0], texts[1]);
  }

  bool offer_simpler(const Document& drawing, const Fails& accept) const override {
    return offer_smaller_points(drawing, accept);
  }
};

}  // namespace

std::unique_ptr<Task> check_task(const CrosscheckOptions& options) {
  auto task = std::make_unique<CheckTask>(options);
  task->list_cases();
  return task;
}

}  // namespace outerdraw::properties
