// The one loop: it spreads a source's pieces of work over the cores, keeps to a budget, and hears signals.
//
// What comes of the pieces is added up in their order, as far as the first failure. So a result does not
// depend on the number of jobs, unless the subject's answers depend on its past or its speed.
#pragma once

#include <atomic>
#include <memory>

#include "properties/search/shrinker.hpp"

namespace outerdraw::properties {

struct SearchOptions : ShrinkOptions {
  unsigned jobs = 1;                 ///< 0 takes all the cores that may be used.
  std::optional<Duration> budget{};  ///< No piece begins after it. Shrinking comes on top.
  bool keeps_going = false;          ///< Finds the smallest case of each kind of failure.
};

struct SearchResult {
  std::vector<Finding> findings{};
  bool is_interrupted = false;
  bool is_out_of_time = false;
  /// What was thrown once there was a finding. It is for the caller to throw, when that is safe.
  std::exception_ptr error{};
};

/// What a piece of work gets: its thread's subject, and a place for what comes of it.
class Job {
 public:
  /// The outcome is counted, and a failure becomes the `finding`. `remake` is for a subject that may
  /// remember.
  Outcome run(Case given, Remake remake = {});
  /// Calls the function when all earlier pieces have been counted, unless the search ends with one of them.
  void in_turn(std::function<void()> count) { record_.counts.push_back(std::move(count)); }
  /// The piece may drop it, or say more of it. Its `case_number` is by default the count of the cases so far.
  std::optional<Finding>& finding() { return record_.finding; }

 private:
  friend class Loop;
  struct Record {
    std::uint64_t cases = 0;
    std::vector<std::function<void()>> counts{};
    std::optional<Finding> finding{};
    std::exception_ptr error{};
  };
  /// The longest pass, by the bits of its case's size.
  using Slowest = std::array<std::atomic<Duration>, 33>;

  Job(Subject& subject, const SearchOptions& options, Slowest& slowest)
      : subject_(subject), options_(options), slowest_(slowest) {}

  Subject& subject_;
  const SearchOptions& options_;
  Slowest& slowest_;
  std::deque<Remake> history_;
  Record record_;
};

using Piece = std::function<void(Job&)>;
/// Waits while the jobs have enough to do, and throws system::Stopped once no more is wanted.
using Offer = std::function<void(Piece)>;
/// Offers its pieces one by one, so it may have any number of them.
using Source = std::function<void(const Offer&)>;

/// The shard's part of the pieces 0, 1, ..., count - 1.
Source numbered(std::uint64_t count, Shard shard, std::function<void(Job&, std::uint64_t)> piece);

/// Runs the pieces, and shrinks what they find. After a signal it returns what it has.
SearchResult search(const Source& source, const std::function<std::unique_ptr<Subject>()>& make_subject,
                    const SearchOptions& options);

}  // namespace outerdraw::properties
