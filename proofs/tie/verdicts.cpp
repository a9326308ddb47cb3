// The proved checker and the product's agree on drawings that are valid, or one small change away from that.
#include <fmt/format.h>

#include <map>
#include <outerdraw/check.hpp>
#include <outerdraw/formats.hpp>

#include "proofs/tie/tie.hpp"

namespace outerdraw::properties {

void compare_verdicts(const std::string& program, bool is_strict) {
  Extracted extracted(
      program, is_strict ? std::vector<std::string>{"check", "--strict"} : std::vector<std::string>{"check"});
  const Property convexity = is_strict ? Property::internally_strictly_convex : Property::internally_convex;
  const Properties required{Property::outerplanar, Property::embedding, convexity};
  std::map<std::string_view, std::uint64_t> causes;
  for (std::uint64_t index = 0; index < 10'000; ++index) {
    for (const Document& drawing : near_misses(index, false)) {
      const Report report = check(drawing, required);
      if (extracted.ask(drawing) != (report.ok() ? "good" : "not good"))
        throw std::runtime_error("the verdicts differ on " + to_text(drawing, Format::json));
      ++causes[report.ok() ? "nothing" : property_name(report.violations.front().property)];
    }
  }
  for (const std::string_view cause : std::array<std::string_view, 5>{
           "nothing", "planar", "outerplanar", "embedding", property_name(convexity)}) {
    fmt::print("{:>7} drawings agree that first fail {}\n", causes[cause], cause);
    if (causes[cause] < 200) throw std::runtime_error("those are too few");
  }
}

}  // namespace outerdraw::properties
