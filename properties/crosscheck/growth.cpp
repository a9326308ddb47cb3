#include "properties/crosscheck/growth.hpp"

namespace outerdraw::properties {
namespace {

/// The sizes through which an extreme shape grows. They are where counters overflow: with 2^k + 1 vertices
/// the highest id and degree no longer fit k bits, and with 2^k the count does not.
std::vector<Vertex> growing_sizes(Vertex least, Vertex most) {
  std::vector<Vertex> sizes{least, most, 256, 65'536};
  for (std::uint64_t power = 16; power < most; power *= 2) sizes.push_back(static_cast<Vertex>(power + 1));
  std::erase_if(sizes, [&](Vertex n) { return n < least || n > most; });
  std::ranges::sort(sizes);
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  return sizes;
}

/// Where batches and buffers end: the powers of two, 1, 2, 3 and 5 times those of ten, and the numbers beside
/// them.
std::vector<Vertex> round_sizes(Vertex most) {
  std::vector<Vertex> round;
  for (Vertex power = 32; power <= most; power *= 2) round.push_back(power);
  for (Vertex power = 10; power <= most; power *= 10) {
    for (const Vertex factor : {1U, 2U, 3U, 5U}) {
      if (factor == 1 || power < 10'000) round.push_back(factor * power);
    }
  }
  std::vector<Vertex> sizes;
  for (const Vertex n : round) sizes.insert(sizes.end(), {n - 1, n, n + 1});
  std::ranges::sort(sizes);
  return sizes;
}

/// Returns the time of a right answer.
std::optional<Duration> send(Job& job, const Series& series, Vertex n) {
  std::optional<Document> graph = series.at(n);
  if (!graph) return std::nullopt;
  const Outcome outcome = job.run({.document = std::move(*graph), .shape = series.name}, [at = series.at, n] {
    return Case{.document = at(n).value_or(Document())};
  });
  if (std::optional<Finding>& found = job.finding()) found->series = series;
  return outcome.passes() ? std::optional(outcome.time) : std::nullopt;
}

}  // namespace

std::optional<Vertex> forgive_if_slow(Job& job, const Series& series, Vertex quick, Duration timeout) {
  std::optional<Finding>& found = job.finding();
  if (!found || found->failure.code != timeout_code) return std::nullopt;
  for (Vertex stuck = found->given.size(); quick + std::max(quick / 16, 1U) < stuck;) {
    const Vertex n = quick + (stuck - quick) / 2;
    std::optional<Finding> earlier = std::exchange(found, std::nullopt);
    const std::optional<Duration> time = send(job, series, n);
    if (time && *time >= timeout / 4) return n;
    if (found && found->failure.code != timeout_code) break;
    (found ? stuck : quick) = n;
    if (!found) found = std::move(earlier);
  }
  return std::nullopt;
}

std::optional<Reach> grow(Job& job, const Series& series, const CrosscheckOptions& options,
                          Clock::time_point deadline) {
  const Duration timeout = options.search.patience;
  const Vertex least = series.min_n;
  Reach reach{series.name};
  Duration last{};
  Duration expected{};  // Of the next doubling, by the growth in the one before.
  const std::vector<Vertex> round = round_sizes(options.max_n);
  for (const Vertex n : growing_sizes(least, options.max_n)) {
    reach.is_slow = expected > timeout / 2 || (reach.n > 0 && Clock::now() + expected > deadline);
    if (reach.is_slow) break;
    const std::optional<Duration> time = send(job, series, n);
    if (!time) {
      const std::optional<Vertex> slow = forgive_if_slow(job, series, std::max(reach.n, least), timeout);
      reach = {series.name, slow.value_or(reach.n), slow.has_value()};
      break;
    }
    if (n > reach.n + 1)
      expected = last.count() == 0
                     ? *time
                     : *time * std::clamp(8 * *time / last, Duration::rep{8}, Duration::rep{128}) / 8;
    last = *time;
    const Vertex before = std::exchange(reach.n, n);
    const bool is_cheap = series.has_n_edges || (n <= 16'385 && last < timeout / 50);
    for (const Vertex size : round) {
      if (is_cheap && size > before && size >= least && size < n && !job.finding() &&
          Clock::now() + last < deadline)
        send(job, series, size);
    }
    if (job.finding()) break;
  }
  // After the largest graph a small one, and then the same again, for what a process keeps.
  for (int again = 0; again < 2 && options.is_persistent && !job.finding() && reach.n > 0; ++again)
    send(job, series, std::clamp(6U, least, reach.n));
  return !job.finding() && reach.n > 0 ? std::optional(reach) : std::nullopt;
}

}  // namespace outerdraw::properties
