#include "properties/search/loop.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "graph/basics.hpp"
#include "properties/system/linux.hpp"
#include "properties/system/stop.hpp"
#include "properties/system/terminal.hpp"

namespace outerdraw::properties {
namespace {

std::size_t size_bits(const Case& given) { return static_cast<std::size_t>(std::bit_width(given.size())); }

}  // namespace

Outcome Job::run(Case given, Remake remake) {
  constexpr std::size_t max_history = 100'000;
  if (subject_.is_fresh()) history_.clear();
  Outcome outcome = subject_.run(given, options_.patience);
  if (outcome.count) in_turn(std::move(outcome.count));
  if (outcome.failure) {
    // A search that keeps going spares the subject a new start, and forgets what came before.
    if (!options_.keeps_going) subject_.restart();
    record_.finding = {.given = given,
                       .failure = *outcome.failure,
                       .original_n = given.size(),
                       .origin = given.origin,
                       .history = std::exchange(history_, {})};
    return outcome;
  }
  ++record_.cases;
  std::atomic<Duration>& slowest = slowest_.at(size_bits(given));
  if (outcome.time > slowest.load()) slowest = outcome.time;
  if (!subject_.is_fresh())
    history_.push_back(remake ? std::move(remake) : [kept = std::move(given)] { return kept; });
  if (history_.size() > max_history) history_.pop_front();
  return outcome;
}

/// The caller's thread runs the source, and each job has a thread of its own.
class Loop {
 public:
  Loop(const std::function<std::unique_ptr<Subject>()>& make_subject, const SearchOptions& options)
      : make_subject_(make_subject), options_(options), subject_(make_subject()) {}

  SearchResult run(const Source& source) && {
    std::vector<std::thread> threads;
    const auto outer = std::exchange(system::is_work_needless, [this] { return is_over(); });
    try {
      while (threads.size() < (options_.jobs != 0 ? options_.jobs : system::usable_cores()))
        threads.emplace_back([this] { work(); });
      source([this](Piece piece) { offer(std::move(piece)); });
    } catch (const system::Stopped&) {  // What has been begun is still counted.
    } catch (...) {
      const std::scoped_lock lock(mutex_);
      slots_.push_back({[error = std::current_exception()](Job&) { std::rethrow_exception(error); }});
    }
    system::is_work_needless = outer;
    std::unique_lock lock(mutex_);
    is_closed_ = true;
    lock.unlock();
    has_work_.notify_all();
    for (std::thread& thread : threads) thread.join();
    // A signal leaves gaps, and a finding after one must not be lost.
    for (Slot& slot : slots_) {
      if (slot.record && slot.record->finding) count(*slot.record);
    }
    result_.is_interrupted =
        system::Interruption::has_come() && (result_.findings.empty() || options_.keeps_going);
    result_.is_out_of_time = is_out_of_time_;
    if (threads.empty()) throw InputError("cannot start a thread");
    if (result_.error && result_.findings.empty()) std::rethrow_exception(result_.error);
    for (Finding& found : result_.findings) {
      for (std::size_t bits = 0; bits <= size_bits(found.given); ++bits)
        found.usual_time = std::max(found.usual_time, slowest_.at(bits).load());
      if (const std::exception_ptr error = shrink(found, *make_subject_(), options_)) result_.error = error;
    }
    return std::move(result_);
  }

 private:
  /// So many pieces may be under way, or wait to be counted. It bounds the memory.
  static constexpr std::size_t window = 4096;
  static constexpr std::uint64_t endless = UINT64_MAX;
  struct Slot {
    Piece piece;
    std::unique_ptr<Job::Record> record{};  ///< Once it is done.
  };

  /// Whether no further piece should begin. The first one is always given its chance.
  bool is_over() {
    if (options_.budget && begun_ > 0 && Clock::now() - start_ >= *options_.budget) is_out_of_time_ = true;
    return is_out_of_time_ || last_ != endless || system::Interruption::has_come();
  }

  void offer(Piece piece) {
    std::unique_lock lock(mutex_);
    if (slots_.size() >= window)
      has_room_.wait(lock, [this] { return slots_.size() <= window / 2 || is_over(); });
    system::stop_if_asked();
    slots_.push_back({std::move(piece)});
    has_work_.notify_one();
  }

  void work() {
    std::unique_ptr<Subject> subject = make_subject_();
    Job job(*subject, options_, slowest_);
    std::uint64_t number = 0;
    system::is_work_needless = [&] { return number > last_; };
    std::unique_lock lock(mutex_);
    for (;;) {
      const auto is_waiting = [this] { return begun_ < counted_ + slots_.size(); };
      has_work_.wait(lock, [&] { return is_waiting() || is_closed_; });
      if (!is_waiting() || is_over()) break;
      number = begun_++;
      Slot& slot = slots_[number - counted_];
      lock.unlock();
      bool is_done = true;
      try {
        slot.piece(job);
      } catch (const system::Stopped&) {
        is_done =
            job.finding() && job.finding()->failure.code != timeout_code;  // The piece might have excused it.
      } catch (...) {
        job.record_.error = std::current_exception();
      }
      auto record = std::make_unique<Job::Record>(std::exchange(job.record_, {}));
      lock.lock();
      if (!is_done) break;
      if (record->error || (record->finding && !options_.keeps_going))
        last_ = std::min<std::uint64_t>(last_, number);
      slot.record = std::move(record);
      for (; !slots_.empty() && slots_.front().record; slots_.pop_front(), ++counted_)
        count(*slots_.front().record);
      if (slots_.size() <= window / 2) has_room_.notify_one();
    }
    has_room_.notify_one();
  }

  void count(Job::Record& record) {
    if (result_.error || (!result_.findings.empty() && !options_.keeps_going)) return;
    for (const std::function<void()>& add : record.counts) add();
    cases_ += record.cases;
    result_.error = record.error;
    if (record.finding) keep(std::move(*record.finding));
    system::show_progress(fmt::format("{}, {}", counted(cases_, "case"),
                                      result_.findings.empty() ? "no failure" : "with failures"));
  }

  /// Counts a failure, and keeps it if it is the smallest of its kind.
  void keep(Finding found) {
    ++cases_;
    if (found.case_number == 0) found.case_number = cases_;
    const auto known = std::ranges::find_if(result_.findings, [&](const Finding& each) {
      return subject_->is_like(each.failure, found.failure);
    });
    if (known == result_.findings.end()) return result_.findings.push_back(std::move(found));
    found.count = ++known->count;
    if (found.given.weight() < known->given.weight()) *known = std::move(found);
  }

  const std::function<std::unique_ptr<Subject>()>& make_subject_;
  const SearchOptions& options_;
  const std::unique_ptr<const Subject> subject_;  ///< It only compares failures.
  const Clock::time_point start_ = Clock::now();
  Job::Slowest slowest_{};
  std::atomic<std::uint64_t> begun_ = 0;
  std::atomic<std::uint64_t> last_ = endless;  ///< The search ends with this piece.
  std::atomic<bool> is_out_of_time_ = false;

  std::mutex mutex_;  ///< For all that follows.
  std::condition_variable has_work_;
  std::condition_variable has_room_;
  std::deque<Slot> slots_;  ///< From the first piece that is not counted.
  std::uint64_t counted_ = 0;
  std::uint64_t cases_ = 0;
  bool is_closed_ = false;
  SearchResult result_;
};

Source numbered(std::uint64_t count, Shard shard, std::function<void(Job&, std::uint64_t)> piece) {
  return [=, run = std::move(piece)](const Offer& offer) {
    for (std::uint64_t i = shard.index; i < count; i += shard.count)
      offer([&run, i](Job& job) { run(job, i); });
  };
}

SearchResult search(const Source& source, const std::function<std::unique_ptr<Subject>()>& make_subject,
                    const SearchOptions& options) {
  return Loop(make_subject, options).run(source);
}

}  // namespace outerdraw::properties
