// The schedule. First a soft wall gathers the drawing around a square. Then its own box becomes a hard wall,
// whose sides are pressed inwards in turn, so that the area only falls. Last it cools.
#include "reference/extensions/polish/polish.hpp"

#include "reference/extensions/candidates.hpp"
#include "reference/extensions/polish/pusher.hpp"

namespace outerdraw::reference {
namespace {

// The work is counted as Pusher counts it, and is for an effort of 100%. 10^8 take about a second.
constexpr std::int64_t usual_work_per_vertex = 1'000'000;
constexpr std::int64_t most_work = 1'500'000'000;
constexpr std::int64_t least_work_per_vertex = 100'000;
/// A component with fewer vertices has few drawings, and needs less than its share.
constexpr std::int64_t few_vertices = 24;
/// Products of two differences then fit 64 bits.
constexpr std::int64_t widest_start = std::int64_t{1} << 29;

// The stages, in rounds. All of these numbers were found by trial.
constexpr std::int64_t gathered = 110;
constexpr std::int64_t pressed = 160;
constexpr std::int64_t cooling = 190;
constexpr std::int64_t rounds = 200;
constexpr std::int64_t first_temperature = cost_unit;
constexpr std::int64_t last_temperature = cost_unit / 4;
constexpr std::int64_t gathering_pressure = cost_unit / 3;
constexpr std::int64_t pressing_pressure = 5 * cost_unit / 2;

Rectangle square_around(const std::vector<Point>& points, std::int64_t area) {
  Point sum{0, 0};
  for (const Point p : points) sum = {sum.x + p.x, sum.y + p.y};
  const std::int64_t side = whole_root(area);
  const Point low{sum.x / std::ssize(points) - side / 2, sum.y / std::ssize(points) - side / 2};
  return {low, {low.x + side - 1, low.y + side - 1}};
}

/// The box without one of its outer rows or columns: the emptier of two, and three times in four so that the
/// longer side shrinks.
Rectangle narrowed(Rectangle box, const std::vector<Point>& points, std::int64_t round) {
  const auto axis = (box.width() > box.height()) != (round % 4 == 3) ? &Point::x : &Point::y;
  if (box.low.*axis == box.high.*axis) return box;
  if (std::ranges::count(points, box.low.*axis, axis) < std::ranges::count(points, box.high.*axis, axis)) {
    ++(box.low.*axis);
  } else {
    --(box.high.*axis);
  }
  return box;
}

AnnealingStage stage_in(std::int64_t round, const std::vector<Point>& at, const Rectangle& room) {
  const std::int64_t n = std::ssize(at);
  std::int64_t temperature = first_temperature + (last_temperature - first_temperature) * round / rounds;
  if (round < gathered) return {room, square_around(at, 3 * n / 2), gathering_pressure, temperature};
  if (round >= cooling) temperature = temperature * (rounds - 1 - round) / (rounds - cooling);
  const Rectangle box = Rectangle::around(at);
  // A box that is fuller than this only makes slivers.
  const bool presses = round < cooling && 4 * box.area() > 7 * n;
  return {box, narrowed(box, at, round), presses ? pressing_pressure : 0, temperature};
}

/// Where edges cross, --best may leave a face of the frame reflex, as long as the graph lacks one of its
/// sides.
std::vector<Point> with_convex_frame(const CircleGraph& component) {
  std::vector<Point> points;
  draw_on_bent_rows(Needs(component, true, true), 2, Int128{1} << 120, [&](const Candidate& candidate) {
    points = candidate.points;
    return area(points);
  });
  return points;
}

/// Moves the points to the origin. Returns whether they are near enough to it for the search.
bool normalise(std::vector<Point>& points) {
  if (points.empty()) return false;
  const Rectangle box = Rectangle::around(points);
  for (Point& p : points) p = {p.x - box.low.x, p.y - box.low.y};
  return std::max(box.width(), box.height()) < widest_start;
}

}  // namespace

Polisher::Polisher(const CircleGraph& whole, const Request& request)
    : request_(request),
      vertices_(whole.size()),
      work_per_vertex_(std::min(usual_work_per_vertex, most_work / vertices_) * request.polish.effort / 100) {
}

bool Polisher::is_worthwhile() const {
  return work_per_vertex_ >= least_work_per_vertex || vertices_ <= most_work / usual_work_per_vertex;
}

std::vector<Point> Polisher::polished(const CircleGraph& component, std::vector<Point> start,
                                      std::int64_t allowed_area) {
  const std::int64_t n = component.size();
  done_ += component.size();
  if (!normalise(start)) return start;
  const Mesh mesh(component, request_.algorithm != Algorithm::convex, request_.triangulates);
  std::vector<Point> valid = mesh.has_convex_faces(start) ? start : with_convex_frame(component);
  if (!normalise(valid)) return start;
  allowed_area = std::max(allowed_area, Rectangle::around(start).area());

  const Rectangle room = Rectangle::around(valid).with(square_around(valid, 8 * n));
  const std::int64_t work = work_per_vertex_ * n / rounds * std::min(n, few_vertices) / few_vertices;
  std::vector<Point> at = valid;
  Random random(request_.polish.seed);
  std::optional<Pusher> pusher(std::in_place, mesh, at, room, random);
  for (std::int64_t round = 0; round < rounds; ++round) {
    // If gathering has done harm, the rest is spent within the box of the start.
    if (round == pressed &&
        Rectangle::around(at).area() > std::max(allowed_area, Rectangle::around(valid).area())) {
      at = valid;
      pusher.emplace(mesh, at, room, random);
    }
    if (pusher) pusher->anneal(stage_in(round, at, room), work);
    if (request_.polish.listener != nullptr)
      request_.polish.listener->on_progress(
          static_cast<unsigned>(100 * ((done_ - n) * rounds + n * (round + 1)) / (rounds * vertices_)));
  }
  return Rectangle::around(at).area() <= allowed_area ? at : start;
}

Int128 total_length(const CircleGraph& circle, const std::vector<Point>& points) {
  Int128 sum = 0;
  for (const auto [u, v] : circle.edges) sum += edge_length(points[u], points[v]);
  return sum;
}

}  // namespace outerdraw::reference
