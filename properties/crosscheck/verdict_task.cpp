#include "properties/crosscheck/verdict_task.hpp"

#include <fmt/format.h>

#include "graph/basics.hpp"
#include "graph/formats/text.hpp"

namespace outerdraw::properties {
namespace {

/// Removes `count` vertices from `first` on, and numbers the ids of the others 0..n-1 again, in their order.
Document without_run_and_ids(const Document& document, Vertex first, Vertex count, Vertex heir) {
  Document rest = without_run(document, first, count, heir);
  if (document.labels.size() == 0) return rest;
  Order by_id;
  for (const Vertex v : order_of_ids(document)) {
    if (v < first || v >= first + count) by_id.push_back(v < first ? v : v - count);
  }
  name_in_order(rest, by_id, Format::json);
  return rest;
}

}  // namespace

std::optional<bool> verdict_in(std::string_view output) {
  constexpr std::string_view blanks = " \t\r\n";
  output.remove_prefix(std::min(output.find_first_not_of(blanks), output.size()));
  const std::string word = formats::lower_case(output.substr(0, output.find_last_not_of(blanks) + 1));
  return word == "true" || word == "false" ? std::optional(word == "true") : std::nullopt;
}

VerdictTask::VerdictTask(const CrosscheckOptions& options, const Properties& known)
    : options_(options), families_(options) {
  if (options.required.size() == 1 && std::ranges::count(known, property()) > 0) return;
  std::string message = "this task needs --require with one of:";
  for (const Property each : known) message += fmt::format(" {}", property_name(each));
  throw InputError(message);
}

void VerdictTask::list_cases() {
  if (!options_.graphs && (!options_.is_thorough || options_.more_cases == 0)) return;
  for (const Document& each : options_.graphs ? *options_.graphs : tiny_cases()) {
    const Document bare = stripped(each);
    const bool is_users = options_.graphs && !options_.are_graphs_saved;
    if (is_users ? options_.assumed.hold_of(bare.graph)
                 : may_send(bare) && bare.graph.vertex_count() <= options_.max_n)
      listed_.push_back(bare);
  }
  if (options_.graphs && listed_.empty() && !options_.graphs->empty())
    throw InputError("the options rule out all the given graphs");
}

std::optional<std::size_t> VerdictTask::tiny_index(std::size_t index) const {
  if (options_.graphs || index < size() || (index - size()) % 2 == 1 ||
      (index - size()) / 2 >= listed_.size())
    return std::nullopt;
  return (index - size()) / 2;
}

std::size_t VerdictTask::size() const {
  return options_.graphs ? listed_.size() * options_.repeats : options_.cases;
}

// Of each two cases one is true and one false, in a random order, so that no program passes by alternating.
Document VerdictTask::operator[](std::size_t index) const {
  if (options_.graphs) return listed_[index % listed_.size()];
  if (const std::optional<std::size_t> place = tiny_index(index)) {
    Random random(options_.seed, index);
    const std::uint64_t seed = random.next();
    return scrambled(varied(listed_[*place], random), seed, options_.send);
  }
  if (index == 0 && options_.min_n == 0) {
    if (Document empty = stripped({.order = Order(), .coordinates = Coordinates()}); may_send(empty))
      return empty;
  }
  const bool wanted = Random(options_.seed, index / 2).percent(50) == (index % 2 == 0);
  Random random(~options_.seed, index);
  std::optional<Document> found;
  for (int tries = 0; tries < (found ? 50 : 2000); ++tries) {
    const std::optional<Document> next = attempt(index, wanted, random);
    if (!next || !may_send(*next)) continue;
    found = next;
    if (faults(*next).empty() == wanted) break;
  }
  if (found) found = sendable(*found, index);
  if (!found) throw InputError("found no case within --min-n, --max-n, --max-coordinate and --assume");
  return *found;
}

void VerdictTask::judge(const Document& sent, Answer& answer) const {
  const std::optional<bool> verdict = verdict_in(answer.reply.output);
  if (!verdict)
    throw Rejection("unparsable-output",
                    "the output is " + quoted_for_message(answer.reply.output) + ", not true or false");
  answer.is_understood = true;
  answer.violations = faults(sent);
  answer.truth = answer.violations.empty();
  if (verdict == answer.truth) return;
  if (*verdict)
    throw Rejection("wrongly-true", "the program says true, but " + answer.violations.front().message);
  throw Rejection("wrongly-false",
                  fmt::format("the program says false, but {} holds", property_name(property())));
}

void VerdictTask::shrink(const Document& failing, const Fails& fails) const {
  Document current = failing;
  Document next = failing;
  const Fails accept = [&](const Document& smaller) {
    if (!may_send(smaller) || !fails(smaller)) return false;
    next = smaller;
    return true;
  };
  if (current.labels.size() > 0) {
    current.labels = {};
    accept(current);
  }
  do {
    current = next;
  } while (offer_parts(current, accept, without_run_and_ids) || offer_simpler(current, accept));
}

bool VerdictTask::may_send(const Document& document) const {
  return document.graph.vertex_count() >= options_.min_n &&
         (options_.graphs || document.graph.vertex_count() <= options_.max_n) &&
         options_.assumed.hold_of(document.graph);
}

Graph VerdictTask::random_member(Random& random) const {
  const Vertex ceiling =
      random.percent(75) ? random.between(4, 12) : random.between(12, options_.max_random_n() + 12);
  return families_.random_graph(random.next(), std::min(ceiling, options_.max_random_n()));
}

std::optional<Document> VerdictTask::sendable(const Document& document, std::uint64_t salt) const {
  if (!may_send(document)) return std::nullopt;
  const std::uint64_t seed = Random(options_.seed, salt).next();
  return options_.is_thorough ? scrambled(document, seed, options_.send) : relisted(document, seed);
}

std::vector<Series> VerdictTask::on_both_sides(const std::function<Document(Graph)>& as_case,
                                               const std::string& spoiled,
                                               const std::function<void(Document&)>& spoil) const {
  constexpr std::size_t spoiled_shapes = 4;
  std::vector<Series> all;
  for (const Extreme& shape : families_.extremes()) {
    all.push_back({shape.name, shape.min_n, [=, this](Vertex n) { return sendable(as_case(shape.at(n)), n); },
                   shape.has_n_edges});
    if (all.size() >= 2 * spoiled_shapes) continue;
    all.push_back({shape.name + spoiled, std::max(shape.min_n, 5U),
                   [=, this](Vertex n) {
                     Document document = as_case(shape.at(n));
                     spoil(document);
                     return sendable(document, n);
                   },
                   shape.has_n_edges});
  }
  return all;
}

}  // namespace outerdraw::properties
