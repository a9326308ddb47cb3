#include "properties/proving/proved.hpp"

#include <fmt/ranges.h>

#include <filesystem>

#include "checkers/witness.hpp"
#include "graph/basics.hpp"
#include "graph/formats/text.hpp"
#include "properties/system/linux.hpp"

namespace outerdraw::properties {
namespace {

constexpr system::Limits proving_limits{std::chrono::hours(24), std::chrono::hours(24),
                                        std::size_t{1} << 24U};
/// The checkers without a certificate take no more.
constexpr Vertex most_vertices_without_certificate = 20'000;

/// What the property asks of the internal faces.
Property without_outer_face(Property property) {
  if (property == Property::convex) return Property::internally_convex;
  return property == Property::strictly_convex ? Property::internally_strictly_convex : property;
}

bool fits_plain_checkers(const Document& drawing) {
  const Vertex n = drawing.graph.vertex_count();
  return n > 0 && n <= most_vertices_without_certificate && check(drawing, {Property::grid}).ok();
}

std::string names_of(const Properties& properties) {
  std::vector<std::string_view> names;
  std::ranges::transform(properties, std::back_inserter(names), property_name);
  return fmt::format("{}", fmt::join(names, ", "));
}

std::string on_one_line(std::string text) {
  std::ranges::replace_if(text, [](char c) { return c < ' ' || c > '~'; }, ' ');
  return text;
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

std::string ProvedChecker::find(const std::string& called_as) try {
  std::string program = program_to_try(called_as);
  if (!formats::contains(ProvedChecker(program).ask({"--help"}, "").output, "--certificate"))
    throw InputError(quoted_for_message(program) + " does not take certificates");
  return program;
} catch (const InputError& error) {
  throw InputError(
      fmt::format("a proof needs the program outerdraw-coq: {}. The package has it, and "
                  "`./run build-coq` builds it. Put it beside outerdraw or on the PATH, or name it in "
                  "OUTERDRAW_COQ",
                  error.what()));
}

system::Reply ProvedChecker::ask(std::vector<std::string> words, std::string lines) {
  if (!stays_) {
    words.insert(words.begin(), program_);
    return system::Process(words).ask(lines, false, proving_limits);
  }
  std::ranges::replace(lines, '\n', ';');
  system::Process& process =
      process_ ? *process_ : process_.emplace(std::vector<std::string>{program_, "--lines", "any"});
  system::Reply reply =
      process.ask(fmt::format("{};{}\n", fmt::join(words, " "), lines), true, proving_limits);
  if (reply.end != system::Reply::End::answered) process_.reset();
  return reply;
}

std::string ProvedChecker::doubt_unless(const std::string& answer, const std::vector<std::string>& words,
                                        std::string lines) {
  const system::Reply reply = ask(words, std::move(lines));
  if (reply.end == system::Reply::End::answered && reply.output == answer + '\n') return "";
  std::string said = on_one_line((reply.output + reply.errors).substr(0, 200));
  said.erase(said.find_last_not_of(' ') + 1);
  return fmt::format("outerdraw-coq {}said \"{}\"",
                     reply.status.empty() ? "" : "ended with " + reply.status + ", and ", said);
}

// The cycle through all the vertices is drawn as a convex polygon, and the graph has its edges.
std::string ProvedChecker::doubt_on_outer_face(const Document& drawing, const Order& order,
                                               checkers::Goodness claim) {
  const std::size_t n = order.size();
  if (n < 3) return "";
  std::vector<Edge> cycle;
  for (std::size_t i = 0; i < n; ++i) cycle.push_back({order[i], order[(i + 1) % n]});
  const Document boundary{.graph = Graph(n, cycle), .coordinates = drawing.coordinates};
  std::ranges::copy(drawing.graph.edges(), std::back_inserter(cycle));
  if (Graph(n, cycle).edges().size() > drawing.graph.edges().size())
    return "the graph lacks an edge of the outer cycle";
  const Property convexity =
      claim == checkers::Goodness::good ? Property::internally_convex : Property::internally_strictly_convex;
  return doubt_unless(
      acceptance(claim, boundary), arguments_to_prove(claim),
      checkers::numbered_lines(boundary, order) + checkers::make_certificate(boundary, {convexity}).text);
}

Proof ProvedChecker::by_certificate(const Document& drawing, const Properties& required, bool allow_mirror) {
  const checkers::Certificate certificate = checkers::make_certificate(drawing, required);
  const bool keeps_order = std::ranges::count(required, Property::embedding) > 0;
  const Order order = keeps_order ? order_to_prove(drawing, allow_mirror) : certificate.order;
  Proof proof{{},
              doubt_unless(acceptance(certificate.claim, drawing), arguments_to_prove(certificate.claim),
                           checkers::numbered_lines(drawing, order) + certificate.text)};
  if (!proof.doubt.empty()) return proof;
  proof.has_size = true;
  for (const Property property : required) {
    const Property inner = without_outer_face(property);
    if (!follows(inner, certificate.claim)) continue;
    proof.proved.push_back(inner);
    if (inner == property) continue;
    proof.doubt += doubt_on_outer_face(
        drawing, order, inner == Property::internally_convex ? checkers::Goodness::good : certificate.claim);
    if (proof.doubt.empty()) proof.proved.push_back(property);
  }
  return proof;
}

Proof ProvedChecker::by_all_pairs(const Document& drawing) {
  const std::string doubt =
      doubt_unless("planar", {"check", "--planar"},
                   checkers::numbered_lines(drawing, identity_order(drawing.graph.vertex_count())));
  return {doubt.empty() ? Properties{Property::grid, Property::planar} : Properties(), doubt};
}

Proof ProvedChecker::prove(const Document& drawing, const Properties& required, bool allow_mirror) {
  Proof proof;
  try {
    proof = by_certificate(drawing, required, allow_mirror);
  } catch (const checkers::NoCertificate& error) {
    if (std::ranges::count(required, Property::planar) == 0 || !fits_plain_checkers(drawing))
      return {{}, error.what()};
    proof = by_all_pairs(drawing);
  }
  Properties proved;
  for (const Property property : required) {
    for (const Property each : {without_outer_face(property), property}) {
      if (std::ranges::count(proof.proved, each) > 0 && std::ranges::count(proved, each) == 0)
        proved.push_back(each);
    }
    if (proof.doubt.empty() && is_of_geometry(property) && std::ranges::count(proved, property) == 0)
      proof.doubt = fmt::format("no proved checker establishes {} for this drawing", property_name(property));
  }
  proof.proved = std::move(proved);
  return proof;
}

Properties ProvedChecker::disprove(const Document& drawing, const Properties& failed, bool allow_mirror) {
  const auto is_fault = [&](Property property, const Order& order) {
    const std::optional<std::string> witness = checkers::witness_against(drawing, property, order);
    if (!witness) return false;
    const system::Reply reply = ask({"disprove"}, checkers::numbered_lines(drawing, order) + *witness);
    return reply.end == system::Reply::End::answered && reply.output.starts_with("disproved: ") &&
           formats::contains(on_one_line(reply.output),
                             fmt::format(" {} ", property_name(without_outer_face(property))));
  };
  Properties disproved;
  for (const Property property : fits_plain_checkers(drawing) ? failed : Properties()) {
    const bool is_of_order = property == Property::embedding;
    const Order order =
        is_of_order ? drawing.order.value_or(Order()) : identity_order(drawing.graph.vertex_count());
    if (is_fault(property, order) &&
        (!is_of_order || !allow_mirror || is_fault(property, {order.rbegin(), order.rend()})))
      disproved.push_back(property);
  }
  return disproved;
}

Properties ProvedChecker::disprove(const Document& drawing, const Report& report, bool allow_mirror) {
  Properties failed;
  for (const auto [property, holds] : report.verdicts) {
    if (!holds) failed.push_back(property);
  }
  return disprove(drawing, failed, allow_mirror);
}

bool is_of_geometry(Property property) {
  using enum Property;
  return is_among(property, {grid, planar, outerplanar, outer_1_planar, embedding, internally_convex,
                             internally_strictly_convex, convex, strictly_convex});
}

std::string summary(const Proof& proof) {
  if (!proof.doubt.empty()) return "not proved: " + proof.doubt;
  return fmt::format("proved: {}{}{}", names_of(proof.proved),
                     proof.has_size && !proof.proved.empty() ? ", " : "",
                     proof.has_size ? "the width and the height" : "");
}

std::string summary_of_disproof(const Properties& disproved) {
  return disproved.empty() ? "disproved: nothing, so this failure rests on the C++ alone"
                           : "disproved: " + names_of(disproved);
}

}  // namespace outerdraw::properties

using outerdraw::properties::ProvedChecker;

outerdraw::Proof outerdraw::prove(const Document& drawing, const Properties& required, bool allow_mirror) {
  return ProvedChecker(ProvedChecker::find("")).prove(drawing, required, allow_mirror);
}

outerdraw::Properties outerdraw::disprove(const Document& drawing, const Report& report, bool allow_mirror) {
  return ProvedChecker(ProvedChecker::find("")).disprove(drawing, report, allow_mirror);
}
