// The entry points that every fuzzing engine calls. One program holds all targets, and runs the one whose
// name it has, or that --target=NAME names. With --show, it prints each input's graph as JSON instead of
// testing it.
#include <algorithm>
#include <filesystem>
#include <outerdraw/formats.hpp>

#include "fuzz/targets.hpp"
#include "graph/wide.hpp"
#include "properties/campaign/claim_subject.hpp"
#include "properties/fuzzing/harness.hpp"

namespace {

using namespace outerdraw;
using namespace outerdraw::properties;

constexpr std::size_t branch_counters = 256;
constexpr std::size_t closeness_steps = 96;
constexpr std::size_t measures_of_a_claim = 2;

// libFuzzer keeps an input that lights a new one of these, as if it had reached new code.
#ifdef __linux__
[[gnu::used, gnu::section("__libfuzzer_extra_counters")]]
#endif
std::array<std::uint8_t, 16384> extra_counters;

/// A small limit is soon met, so there each pair of a value and a limit is a step of its own.
std::size_t closeness_step(const Closest& closest) {
  constexpr std::int64_t small = 8;
  const std::int64_t value = std::clamp<std::int64_t>(closest.value, 1, closest.limit);
  return static_cast<std::size_t>(
      closest.limit <= small ? small * (closest.limit - 1) + value - 1
                             : small * small + static_cast<std::int64_t>(Int128{31} * value / closest.limit));
}

/// One counter for each branch of a construction, and one for each step towards each bound.
void report_progress(const Tally& tally) {
  for (std::size_t branch = 0; branch < tally.branches.size(); ++branch)
    extra_counters.at(branch) = tally.branches[branch] > 0 ? 1 : 0;
  for (std::size_t claim = 0; claim < tally.claims.size(); ++claim) {
    std::size_t row = claim * measures_of_a_claim;
    for (const Closest& each : tally.claims[claim].closest)
      extra_counters.at(branch_counters + closeness_steps * row++ + closeness_step(each)) = 1;
  }
}

struct Session {
  const FuzzTarget* target = nullptr;
  std::optional<Trial> trial{};
  OwnTarget own{};
  bool shows = false;
};
Session session;

void start_session(std::span<char*> words) {
  std::string name = std::filesystem::path(words.front()).filename();
  const char* const setting = std::getenv("OUTERDRAW_AS_PRINTED");
  std::string erratum = setting == nullptr || *setting == '\0' ? "none" : setting;
  for (const std::string_view word : words) {
    if (word == "--show") session.shows = true;
    if (word.starts_with("--target=")) name = word.substr(word.find('=') + 1);
    if (word.starts_with("--as-printed=")) erratum = word.substr(word.find('=') + 1);
  }
  std::vector<std::string_view> known;
  std::ranges::transform(fuzz_targets(), std::back_inserter(known), &FuzzTarget::name);
  if (name == "outerdraw-fuzz") throw InputError("give --target=NAME, the name of a folder in fuzz/corpus");
  session.target = &fuzz_targets()[index_of_name(known, name, "target")];
  const Trial& trial = session.trial.emplace(session.target->trial(erratum_named(erratum)));
  session.own.options = fmt::format(" --target={} --as-printed={}", name, erratum);
  // Under the sanitizers, a campaign's number of substitutes would take minutes.
  if (session.target->decode)
    session.own.subject = [&trial] { return std::make_unique<ClaimSubject>(trial, nullptr, 5000); };
}

std::string fault_in(const Case& given) {
  if (given.bytes) {
    const std::vector<char> exact(given.bytes->begin(),
                                  given.bytes->end());  // So that a read past its end shows.
    return session.target->read({exact.data(), exact.size()});
  }
  Tally tally;
  const Breaches breaches = session.trial ? session.trial->run(given, tally) : Breaches();
  report_progress(tally);
  return breaches.empty()
             ? ""
             : fmt::format("property {}: {}", breaches.front().property(), breaches.front().message());
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): the interfaces of the engines and of the sanitizers.

// One input frees far less than this, and a larger quarantine only keeps the caches cold.
extern "C" const char* __asan_default_options() { return "quarantine_size_mb=10"; }

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) try {
  start_session({*argv, static_cast<std::size_t>(*argc)});
  return 0;
} catch (const InputError& error) {
  stop_fuzzer(2, error.what());
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const FuzzTarget& target = *session.target;
  Case given =
      target.decode ? target.decode(bytes) : Case{.kind = CaseKind::any_file, .bytes = std::string(bytes)};
  if (!session.shows)
    test_or_shrink({bytes, std::move(given)}, fault_in, session.own);
  else if (target.decode)
    fmt::print("{}", to_text(given.document, Format::json));
  return 0;
}
// NOLINTEND(readability-identifier-naming)
