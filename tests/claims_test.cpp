// Each claim as a RapidCheck property, and seeded campaigns that leave no claim and no branch out.
#include "tests/claims.hpp"

#include <outerdraw/rapidcheck.hpp>

#include "properties/campaign/campaign.hpp"
#include "properties/generators/samples.hpp"
#include "tests/support.hpp"

namespace outerdraw::properties {

// NOLINTNEXTLINE(readability-identifier-naming): how RapidCheck prints a counterexample.
void showValue(const Case& given, std::ostream& out) { out << to_text(given.document, Format::json); }

}  // namespace outerdraw::properties

namespace outerdraw::tests {
namespace {

using properties::all_claims;
using properties::Case;
using properties::CaseKind;

std::vector<Case> smaller_cases(const Case& given) {
  std::vector<Case> all;
  properties::offer_smaller(given, [&](const Case& smaller) {
    all.push_back(smaller);
    return false;
  });
  return all;
}

/// From the families of a default campaign.
rc::Gen<Case> cases_of(CaseKind kind) {
  return [kind](rc::Random source, int size) {
    Random random(source.next());
    const Family& family = properties::family_in_turn(random.next());
    const Graph graph = properties::sample({&family, 1}, static_cast<Vertex>(2 * size), random.next(), 0);
    return rc::shrinkable::shrinkRecur(properties::case_from(graph, kind, random), [](const Case& given) {
      return rc::seq::fromContainer(smaller_cases(given));
    });
  };
}

void test_the_claim_of_this_name() {
  const std::size_t index = properties::claim_named(Catch::getResultCapture().getCurrentTestName());
  const properties::Claim& claim = all_claims()[index];
  const properties::Trial trial({index});
  const rc::Gen<Case> cases = cases_of(properties::kind_of(claim.domains.front()));
  CHECK(rc::check(std::string(claim.statement), [&] {
    properties::Tally tally;
    const properties::Breaches failures = trial.run(*cases, tally);
    if (!failures.empty()) RC_FAIL(std::string(claim.name) + ": " + failures.front().message());
    RC_CLASSIFY(tally.checks() == 0, "of no use to it");
  }));
}

properties::CampaignResult campaign_of(std::string_view suite, std::uint64_t count, Vertex max_n) {
  properties::Plan plan{.claims = {}, .are_named = true, .count = count, .max_n = max_n};
  for (const std::size_t claim : properties::every_claim()) {
    if (all_claims()[claim].suite == suite) plan.claims.push_back(claim);
  }
  properties::CampaignResult result = properties::run_campaign({plan});
  for (const properties::Finding& found : result.search.findings)
    FAIL("gen " << found.origin << ": " << found.failure.message);
  CHECK(result.shortcomings() == std::vector<std::string>());
  return result;
}

std::uint64_t graphs_checked(const properties::CampaignResult& result, std::string_view claim) {
  return result.tally.claims[properties::claim_named(claim)].graphs;
}

}  // namespace

std::vector<const char*> with_claims_registered(std::vector<const char*> words) {
  for (const properties::Claim& claim : all_claims()) {
    const std::string name(claim.name);
    REGISTER_TEST_CASE(test_the_claim_of_this_name, name, needs_coq(claim) ? "[.coq]" : "[properties]");
  }
  for (const char*& word : words)
    refusal([&] { word = all_claims()[properties::claim_named(word)].name.data(); });
  return words;
}

TEST_CASE("random graphs check every statement of the paper, and reach every branch", "[invariants]") {
  CHECK(campaign_of("literal", 6000, 300).missed_branches() == std::vector<std::string_view>());
}

TEST_CASE("every small embedded graph passes every statement of the paper", "[invariants]") {
  for (const auto& [family, largest, graphs] :
       {std::tuple("outer-1-planar", 5U, 748U), {"dissection", 8U, 1160U}}) {
    properties::Plan plan{.claims = properties::every_claim(), .families = {family}, .exhaustive = largest};
    std::erase_if(plan.claims, [](std::size_t claim) { return all_claims()[claim].suite != "literal"; });
    const properties::CampaignResult result = properties::run_campaign({plan});
    CHECK((result.ok() && result.tally.graphs == graphs));
  }
}

TEST_CASE("the checkers agree with their definitions on many drawings", "[sweep]") {
  CHECK(graphs_checked(campaign_of("checkers", 20'000, 24), "enclosed-vertex") > 200);
  const properties::Plan plan{.claims = properties::claims_named({"sweep"}), .count = 60'000, .max_n = 24};
  CHECK(properties::run_campaign({plan}).ok());
}

TEST_CASE("recognition is right on many graphs near the boundary", "[recognition]") {
  CHECK(graphs_checked(campaign_of("recognition", 6000, 40), "order-search") > 3000);
}

TEST_CASE("--best is certified on random graphs", "[best]") { campaign_of("best", 2000, 200); }

TEST_CASE("a failure shrinks within RapidCheck too, and names its reason", "[claims]") {
  const properties::Trial trial(properties::claims_named({"P.4"}), {Erratum::step3});
  Vertex last_size = 0;
  std::string last_message;
  CHECK_FALSE(rc::check([&] {
    const Case given = *rc::gen::scale(2, cases_of(CaseKind::embedded_graph));
    const properties::Breaches failures = trial.run(given);
    if (failures.empty()) return true;
    last_size = given.document.graph.vertex_count();
    last_message = failures.front().message();
    return false;
  }));
  CHECK((last_size >= 7 && last_size <= 9));
  expect_part(last_message, "step case2-step3 breaks \"P4\": vertex ");
}

TEST_CASE("drawings and other graphs shrink as well", "[claims]") {
  Random random(1);
  const auto least = [&](CaseKind kind, const std::function<bool(const Case&)>& fails) {
    Case given;
    do {
      given = properties::case_from(generate("triangulation", {.n = 30}), kind, random);
    } while (!fails(given));
    return properties::minimised_case(given, fails).document;
  };
  const Document crossing = least(CaseKind::any_drawing, [](const Case& given) {
    return !checkers::arrange(given.document.graph, given.document.coordinates.value_or(Coordinates()))
                .contacts.crossings.empty();
  });
  CHECK((crossing.graph.vertex_count() == 4 && crossing.graph.edges().size() == 2));
  const Document obstruction = least(CaseKind::any_graph, [](const Case& given) {
    return !recognize_outerplanar(given.document.graph).order;
  });
  CHECK(obstruction.graph.edges().size() == 6);
}

TEST_CASE("sparse drawings are planar, crossed and degenerate in fair shares", "[claims]") {
  Random random(1);
  std::array<int, 3> kinds{};
  for (int i = 0; i < 4000; ++i) {
    const Report report =
        check(properties::sparse_drawing(random), {Property::planar, Property::outer_1_planar});
    ++kinds.at(report.verdicts[0].holds ? 0 : 2 - static_cast<std::size_t>(report.verdicts[1].holds));
  }
  CHECK(std::ranges::min(kinds) > 200);
}

TEST_CASE("a property may be spelt as in the paper", "[claims]") {
  CHECK((property_named("P.1") == Property::P1 && property_named("B.2") == Property::B2));
  CHECK(properties::claims_named({"I.4", "Lemma 6", "I4"}) == properties::claims_named({"lemma6", "I4"}));
  expect_part(refusal([] { properties::claim_named("P.5"); }),
              "unknown property \"P.5\"; there are: theorem2 P1");
}

}  // namespace outerdraw::tests
