// Every fault of a listed kind is disproved, and nothing that is right is, whatever the witness.
#include <fmt/format.h>

#include <map>
#include <outerdraw/formats.hpp>
#include <set>
#include <sstream>

#include "checkers/certificate.hpp"
#include "checkers/witness.hpp"
#include "graph/basics.hpp"
#include "proofs/tie/tie.hpp"

namespace outerdraw::properties {

void compare_rejections(const std::string& program) {
  using enum Property;
  Extracted disprover(program, {"disprove"});
  Extracted all_pairs(program, {"check", "--planar"});
  Extracted hosted(program, checkers::arguments_to_prove(checkers::Goodness::good_without_crossings));
  std::map<std::string, std::uint64_t> kinds;
  for (std::uint64_t index = 0; index < 2000; ++index) {
    const std::vector<Document> drawings = near_misses(index, false);
    const Order order = identity_order(drawings.front().graph.vertex_count());
    const std::string stale = checkers::make_certificate(drawings.front(), {outer_1_planar}).text;
    std::set<std::string> witnesses;  // Each is also tried on the drawings that come after its own.
    for (const Document& drawing : drawings) {
      const auto expect = [&](bool holds, std::string_view what) {
        if (!holds)
          throw std::runtime_error(
              fmt::format("the rejections differ: {}, on {}", what, to_text(drawing, Format::json)));
      };
      const std::string lines = checkers::numbered_lines(drawing, order);
      expect((all_pairs.ask(lines) == "planar") == check(drawing, {planar}).ok(), "planarity by all pairs");
      const bool is_outerplane = check(drawing, {outerplanar, embedding}).ok();
      const std::string host =
          is_outerplane ? checkers::make_certificate(drawing, {outer_1_planar}).text : stale;
      expect(hosted.ask(lines + host).starts_with("good") == is_outerplane, "planarity by a host");
      for (const Property property :
           {planar, outerplanar, internally_convex, internally_strictly_convex, embedding}) {
        const auto disproves = [&](const std::string& witness) {
          return (disprover.ask(lines + witness) + ' ').find(fmt::format(" {} ", property_name(property))) !=
                 std::string::npos;
        };
        if (check(drawing, {property}).ok()) {
          for (const std::string& other : witnesses) expect(!disproves(other), other);
          continue;
        }
        const std::optional<std::string> own = checkers::witness_against(drawing, property, order);
        expect(own ? disproves(*own) : property == embedding, own.value_or("no witness"));
        std::string kind = "none";
        if (own) std::istringstream(*witnesses.insert(*own).first) >> kind >> kind;
        ++kinds[kind];
      }
    }
  }
  for (const char* const kind : {"same-point", "in-edge", "crossing", "enclosed", "wide-angle", "rotation"}) {
    fmt::print("{:>7} verdicts are disproved by a witness {}\n", kinds[kind], kind);
    if (kinds[kind] < 50) throw std::runtime_error("those are too few");
  }
  fmt::print("{:>7} drawings break the embedding with all their rotations right\n", kinds["none"]);
}

}  // namespace outerdraw::properties
