#include "reference/extensions/least/least.hpp"

#include "reference/extensions/least/box_search.hpp"

namespace outerdraw::reference {
namespace {

// The work is counted as PartialDrawing counts it, and is for an effort of 100%. 10^9 take about four
// seconds.
constexpr std::int64_t usual_work = 12'000'000'000;
constexpr std::int64_t work_of_a_turn = 100'000;
/// A larger graph is seldom settled unless that is easy, so it gets a tenth of the work.
constexpr Vertex most_with_full_work = 64;

}  // namespace

LeastSearch::LeastSearch(const CircleGraph& circle, FaceShape shape, const PolishOptions& options,
                         std::int64_t at_least)
    : demands_(circle, shape),
      listener_(options.listener),
      work_(usual_work / (circle.size() > most_with_full_work ? 1000 : 100) * options.effort),
      at_least_(std::max(at_least, demands_.least_area())) {}

LeastSearch::Found LeastSearch::in_area(std::int64_t area, std::int64_t& budget, bool& is_settled) {
  std::vector<std::unique_ptr<BoxSearch>> open;
  // A quarter turn keeps the embedding, so no box need be higher than wide. The squarest goes first.
  for (std::int64_t height = area; height > 0; --height) {
    if (height * height <= area && area % height == 0 && demands_.may_fit(area / height, height))
      open.push_back(BoxSearch::make(demands_, area / height, height));
  }
  is_settled = false;
  for (std::size_t turn = 0; !open.empty();) {
    if (budget <= 0 || (listener_ != nullptr && listener_->wants_to_stop())) return std::nullopt;
    turn %= open.size();
    const BoxSearch::Answer answer = open[turn]->go_on(work_of_a_turn, budget);
    if (answer == BoxSearch::Answer::fits) return open[turn]->drawing();
    if (answer == BoxSearch::Answer::open) {
      ++turn;
    } else {
      open.erase(open.begin() + static_cast<std::ptrdiff_t>(turn));
    }
    if (listener_ != nullptr && area == at_least_)
      listener_->on_area(area,
                         static_cast<unsigned>(100 * (work_ - std::max<std::int64_t>(budget, 0)) / work_));
  }
  is_settled = true;
  return std::nullopt;
}

LeastSearch::Found LeastSearch::smallest_below(std::int64_t known) {
  for (std::int64_t budget = work_; at_least_ < known && at_least_ <= BoxSearch::most_points; ++at_least_) {
    bool is_settled = false;
    Found found = in_area(at_least_, budget, is_settled);
    if (!is_settled) return found;
  }
  return std::nullopt;
}

LeastSearch::Found LeastSearch::any_below(std::int64_t known) {
  const std::int64_t last = std::min(known - 1, BoxSearch::most_points);
  for (std::int64_t area = at_least_ + 1, left = work_ / 5; area <= last && left > 0; ++area) {
    const std::int64_t share = std::max(work_ / 100, left / (last - area + 1));
    std::int64_t budget = share;
    bool is_settled = false;
    if (Found found = in_area(area, budget, is_settled)) return found;
    if (listener_ != nullptr && listener_->wants_to_stop()) break;
    left -= share - budget;
  }
  return std::nullopt;
}

}  // namespace outerdraw::reference
