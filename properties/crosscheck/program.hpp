// Another program as the subject of a search.
#pragma once

#include "properties/crosscheck/summary.hpp"
#include "properties/proving/proved.hpp"

namespace outerdraw::properties {

class Program : public Subject {
 public:
  Program(const CrosscheckOptions& options, const Task& task, Summary& summary)
      : options_(options), task_(task), summary_(summary) {}

  Outcome run(const Case& given, Duration limit) override;
  [[nodiscard]] bool is_fresh() const override { return !process_; }
  void restart() override { process_.reset(); }

  void shrink(const Case& failing, const Accept& accept) const override {
    task_.shrink(failing.document, [&](const Document& smaller) { return accept({.document = smaller}); });
  }
  [[nodiscard]] std::vector<Series> series() const override { return task_.extremes(); }

 private:
  std::string why_no_answer(const system::Reply& reply, std::chrono::milliseconds timeout);
  /// Returns the program's reason if it declines the case. Throws Rejection.
  std::optional<std::string> judge(const Document& sent, std::chrono::milliseconds timeout, Answer& answer);

  /// Has a right drawing proved, and adds that to what the outcome counts.
  void prove(const Document& drawing, const Document& sent, Outcome& outcome);

  const CrosscheckOptions& options_;
  const Task& task_;
  Summary& summary_;
  std::optional<system::Process> process_;
  ProvedChecker prover_{options_.prover, true};
};

}  // namespace outerdraw::properties
