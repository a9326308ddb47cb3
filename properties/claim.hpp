// The paper's statements as properties that run, in a file for each theorem.
//
// A claim is one such property; the name Property belongs to the checkers' verdicts, of which claims are
// made. all_claims() is the one table behind `outerdraw campaign`, the Catch2 tests, the fuzz targets and the
// invariants of a trace. audit/ runs claims, generators/ makes their graphs, and campaign/ does both at
// length.
#pragma once

#include <functional>
#include <span>

#include "properties/audit/audit.hpp"

namespace outerdraw::properties {

/// What a claim speaks of: a construction, on every graph that it can draw, or a case as it is.
enum class Domain : std::uint8_t {
  convex,       ///< Theorem 2.
  outerpath,    ///< Theorem 12.
  corollary13,  ///< Theorem 12 on the triangulated outer frame.
  diameter,     ///< Theorem 15, and Theorem 18 where edges cross.
  polygon,
  embedded_graph,  ///< An outer-1-plane graph with the order 0..n-1.
  any_graph,
  any_drawing,
};
inline constexpr std::size_t domain_count = 8;

/// The names of steps, as in docs/trace.md.
using Steps = std::vector<std::string_view>;
/// Stands among them for the finished drawing; or for the case itself, where there is no construction.
inline constexpr std::string_view the_result = "result";

struct Clause {
  Steps steps;
  std::function<void(Audit&)> check;
};

struct Claim {
  std::string_view name;
  std::string_view statement;
  std::vector<Domain> domains;
  std::vector<Clause> clauses;
  std::string_view suite = "literal";
  bool is_slow = false;  ///< It then runs only when it is asked for.
  /// Why it cannot fail alone, unless a clause finds a graph on which it bites.
  std::string_view idle{};
};
using Claims = std::vector<Claim>;

/// The claim, with that reason.
inline Claim idle_as(std::string_view reason, Claim claim) {
  claim.idle = reason;
  return claim;
}

const Claims& all_claims();
/// Its place in all_claims(). Takes the paper's spelling too, and throws InputError on an unknown name.
std::size_t claim_named(std::string_view name);
/// As property_named(). Each of the two explains the names that only the other knows.
Property verdict_named(std::string_view name);

/// The check that the checkers find these properties in the drawing.
std::function<void(Audit&)> has(const Properties& properties);
/// A construction can serve two theorems. This clause is on the results that have the bound of the named one.
Clause on_result_of(std::string_view theorem, const std::function<void(Audit&)>& check);
/// The result is a grid drawing of the given graph, in its order, with these properties.
void require_drawing_of_given(Audit& audit, const Properties& properties);
/// The result is within the bound on the area that it names.
void require_area(Audit& audit);

Claims theorem2_claims();     // With Theorem 3, Lemmas 4 to 7 and Property 1.
Claims theorem12_claims();    // With Lemmas 9 to 11, and Properties 2 and 3.
Claims theorem15_claims();    // With Observation 16 and Lemma 17.
Claims theorem18_claims();    // With the outer frame and Corollary 13.
Claims lower_bound_claims();  // Theorems 1, 8 and 14.
Claims recognition_claims();
Claims checker_claims();
Claims extension_claims();
Claims proved_claims();

}  // namespace outerdraw::properties
