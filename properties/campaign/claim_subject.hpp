// The paper's claims as the subject of a search. A failure's code is the name of its claim.
#pragma once

#include "properties/audit/trial.hpp"
#include "properties/search/subject.hpp"

namespace outerdraw::properties {

class ClaimSubject : public Subject {
 public:
  /// What the trial sees is added to `total`, if there is one. Where no move makes a counterexample smaller,
  /// so many random graphs are tried in its place. It keeps its faces within k.
  ClaimSubject(Trial trial, Tally* total, std::uint64_t substitutes, std::optional<Vertex> k = {})
      : trial_(std::move(trial)), total_(total), substitutes_(substitutes), k_(k) {}

  Outcome run(const Case& given, Duration limit) override;

  /// A smaller case counts if it breaks the same claim, or any quick one that this case breaks too.
  void focus(const Case& given, const Failure& failure) override;
  [[nodiscard]] bool is_like(const Failure& /*one*/, const Failure& /*other*/) const override { return true; }
  [[nodiscard]] bool may_fail_in_result(const Case& given) const override;
  void shrink(const Case& failing, const Accept& accept_any) const override;
  [[nodiscard]] std::optional<Substitutes> substitutes(const Case& given) const override;

 private:
  Trial trial_;
  std::optional<Trial> of_results_;  ///< The same without the steps, once there is a focus.
  Tally* total_;
  std::uint64_t substitutes_;
  std::optional<Vertex> k_;
};

}  // namespace outerdraw::properties
