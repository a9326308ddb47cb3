#include "properties/claim.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "properties/audit/shares.hpp"

namespace outerdraw::properties {
namespace {

std::span<const std::string_view> claim_names() {
  static const std::vector<std::string_view> names = [] {
    std::vector<std::string_view> all;
    std::ranges::transform(all_claims(), std::back_inserter(all), &Claim::name);
    return all;
  }();
  return names;
}

using checkers::verdict_names;

}  // namespace

const Claims& all_claims() {
  static const Claims table = [] {
    Claims all;
    for (const auto part :
         {theorem2_claims, theorem12_claims, theorem15_claims, theorem18_claims, lower_bound_claims,
          recognition_claims, checker_claims, extension_claims, proved_claims})
      std::ranges::move(part(), std::back_inserter(all));
    return all;
  }();
  return table;
}

std::size_t claim_named(std::string_view name) {
  if (!find_property(claim_names(), name) && find_property(verdict_names(), name)) {
    throw InputError(
        fmt::format("{} is a property of one drawing, which `check --require` judges. A campaign runs "
                    "statements on many graphs, and `campaign --list` has their names",
                    name));
  }
  return index_of_property(claim_names(), name);
}

Property verdict_named(std::string_view name) {
  if (!find_property(verdict_names(), name) && find_property(claim_names(), name)) {
    throw InputError(
        fmt::format("{} is a statement on many graphs, which `campaign --property` runs. --require takes "
                    "the properties of one drawing: {}",
                    name, fmt::join(verdict_names(), " ")));
  }
  return property_named(name);
}

std::function<void(Audit&)> has(const Properties& properties) {
  return [properties](Audit& audit) { audit.require_each(properties); };
}

Clause on_result_of(std::string_view theorem, const std::function<void(Audit&)>& check) {
  return {{the_result}, [=](Audit& audit) {
            if (checkers::bound_name(checkers::bound_of(audit.drawing().parameters)) == theorem) check(audit);
          }};
}

void require_drawing_of_given(Audit& audit, const Properties& properties) {
  const Document& given = audit.given();
  audit.require(
      "the graph and its order are those that were given",
      audit.drawing().graph == given.graph && (!given.order || audit.drawing().order == given.order));
  audit.require(Property::grid);
  audit.require_each(properties);
}

void require_area(Audit& audit) {
  audit.require(Property::area);
  if (!audit.measures()) return;
  for (const Measure& each : shares_of(audit.drawing(), {Property::area}))
    audit.measure(each.of, each.value, each.limit);
}

}  // namespace outerdraw::properties
