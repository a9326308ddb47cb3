// What checkers and recognisers have in common: they answer true or false, and any case can be sent.
#pragma once

#include "graph/random.hpp"
#include "properties/crosscheck/graphs.hpp"
#include "properties/crosscheck/task.hpp"

namespace outerdraw::properties {

/// "true" or "false", in any case and between any blanks.
std::optional<bool> verdict_in(std::string_view output);

class VerdictTask : public Task {
 public:
  [[nodiscard]] std::size_t size() const final;
  [[nodiscard]] Document operator[](std::size_t index) const final;
  [[nodiscard]] bool is_exhaustive(std::size_t index) const final { return tiny_index(index).has_value(); }
  [[nodiscard]] std::size_t skipped() const final {
    return options_.graphs ? options_.graphs->size() - listed_.size() : 0;
  }
  /// Lists the given or the tiny cases. It needs the subclass's overrides, so the constructor cannot call it.
  void list_cases();
  void judge(const Document& sent, Answer& answer) const final;
  [[nodiscard]] std::optional<bool> truth_of(const Document& sent) const final {
    return faults(sent).empty();
  }
  void shrink(const Document& failing, const Fails& fails) const final;

 protected:
  /// Throws InputError unless exactly one property is required, and it is among these.
  VerdictTask(const CrosscheckOptions& options, const Properties& known);

  /// Why the right answer is false; none if it is true.
  [[nodiscard]] virtual std::vector<Violation> faults(const Document& sent) const = 0;
  /// Whether the options allow this case, and it has all that the property needs.
  [[nodiscard]] virtual bool may_send(const Document& document) const;
  /// The case without the fields that would give the answer away, or that have no bearing on it.
  [[nodiscard]] virtual Document stripped(const Document& document) const = 0;
  /// A case near the boundary of the property, if possible on the wanted side.
  [[nodiscard]] virtual std::optional<Document> attempt(std::size_t index, bool wanted,
                                                        Random& random) const = 0;
  /// All the smallest cases there are.
  [[nodiscard]] virtual std::vector<Document> tiny_cases() const = 0;
  /// Offers cases with the same graph that are simpler, until one is accepted.
  virtual bool offer_simpler(const Document& /*document*/, const Fails& /*accept*/) const { return false; }

  /// The tiny cases are listed up to symmetry. This is a random one of those that `tiny` stands for.
  [[nodiscard]] virtual Document varied(const Document& tiny, Random& /*random*/) const { return tiny; }

  /// A random graph of the class. It is mostly small, since a small one is nearest to the class's boundary.
  [[nodiscard]] Graph random_member(Random& random) const;
  /// The extreme shapes as true cases, which `as_case` makes. The first few also come after `spoil`, which
  /// makes them false, with `spoiled` added to their names.
  [[nodiscard]] std::vector<Series> on_both_sides(const std::function<Document(Graph)>& as_case,
                                                  const std::string& spoiled,
                                                  const std::function<void(Document&)>& spoil) const;
  /// The case in a random listing, or nothing if the options rule it out.
  [[nodiscard]] std::optional<Document> sendable(const Document& document, std::uint64_t salt) const;

  [[nodiscard]] const Families& families() const { return families_; }
  [[nodiscard]] const CrosscheckOptions& options() const { return options_; }
  [[nodiscard]] Property property() const { return options_.required.front(); }

 private:
  /// Which tiny case stands at this index, if any. They are every other one of the further cases, while they
  /// last.
  [[nodiscard]] std::optional<std::size_t> tiny_index(std::size_t index) const;

  const CrosscheckOptions& options_;
  Families families_;
  std::vector<Document> listed_;  ///< The given cases, or else the tiny ones.
};

}  // namespace outerdraw::properties
