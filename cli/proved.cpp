#include "cli/proved.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "cli/output.hpp"
#include "graph/formats/text.hpp"
#include "properties/system/linux.hpp"
#include "properties/system/process.hpp"

namespace outerdraw::cli {
namespace {

Reply answer_of(const std::vector<std::string>& command, std::string_view input) {
  const std::chrono::hours patience(24);
  return Process(command).ask(input, false, {patience, patience, std::size_t{1} << 24U});
}

std::string program_to_try(const std::string& called_as) {
  const char* named = std::getenv("OUTERDRAW_COQ");
  if (named != nullptr && *named != '\0') return named;
  const auto beside = std::filesystem::path(system::own_program(called_as)).replace_filename("outerdraw-coq");
  std::error_code ignored;
  return beside.has_parent_path() && std::filesystem::exists(beside, ignored) ? beside.string()
                                                                              : "outerdraw-coq";
}

Order order_to_prove(const Document& drawing, bool allow_mirror) {
  Order order = drawing.order.value_or(Order());
  if (allow_mirror && !check(drawing, {Property::embedding}).ok()) std::ranges::reverse(order);
  return order;
}

}  // namespace

ProvedChecker::ProvedChecker(const std::string& called_as) : program_(program_to_try(called_as)) {
  try {
    if (!formats::contains(answer_of({program_, "--help"}, "").output, "--certificate"))
      throw InputError(quoted_for_message(program_) + " does not take certificates");
  } catch (const InputError& error) {
    throw InputError(
        fmt::format("--proved needs the program outerdraw-coq: {}. The package has it, and "
                    "`./run build-coq` builds it. Put it beside outerdraw or on the PATH, or name it in "
                    "OUTERDRAW_COQ",
                    error.what()));
  }
}

Proof ProvedChecker::prove(const Document& drawing, const Properties& required,
                           const checkers::Certificate& certificate, bool allow_mirror) const {
  show_progress("proving");
  std::vector<std::string> command = checkers::arguments_to_prove(certificate.claim);
  command.insert(command.begin(), program_);
  const bool keeps_order = std::ranges::count(required, Property::embedding) > 0;
  const Order order = keeps_order ? order_to_prove(drawing, allow_mirror) : certificate.order;
  const Reply reply = answer_of(command, checkers::numbered_lines(drawing, order) + certificate.text);

  if (reply.end != Reply::End::answered ||
      reply.output != checkers::acceptance(certificate.claim, drawing) + "\n") {
    std::string said(formats::trimmed(reply.output + reply.errors).substr(0, 200));
    std::ranges::replace_if(said, [](char c) { return c < ' ' || c > '~'; }, ' ');
    return {{}, fmt::format("outerdraw-coq ended with {}, and said \"{}\"", reply.status, said)};
  }
  Proof proof;
  for (Property property : required) {
    // The outer face is no part of any claim.
    if (property == Property::convex) property = Property::internally_convex;
    if (property == Property::strictly_convex) property = Property::internally_strictly_convex;
    if (checkers::follows(property, certificate.claim) && std::ranges::count(proof.proved, property) == 0)
      proof.proved.push_back(property);
  }
  return proof;
}

std::string summary(const Proof& proof) {
  if (!proof.doubt.empty()) return "not proved: " + proof.doubt;
  std::string text = "proved: ";
  for (const Property property : proof.proved) text += fmt::format("{}, ", property_name(property));
  return text + "the width and the height";
}

}  // namespace outerdraw::cli
