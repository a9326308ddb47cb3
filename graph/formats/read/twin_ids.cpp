#include <utf8proc.h>

#include <cstdlib>
#include <unordered_map>

#include "graph/exact.hpp"
#include "graph/formats/read/builder.hpp"

namespace outerdraw::formats {
namespace {

/// NFKC, without the characters that are invisible.
std::string normalised(std::string_view text) {
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &result,
                   static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_IGNORE));
  const std::unique_ptr<void, void (*)(void*)> owner(result, [](void* memory) { std::free(memory); });
  if (size < 0) throw std::bad_alloc();  // The text is valid.
  return {reinterpret_cast<const char*>(result), static_cast<std::size_t>(size)};
}

/// Whether the id is worth giving to parse_number(), which would throw, slowly, for each date or range.
bool is_short_decimal(std::string_view text) {
  const std::size_t exponent = std::min(text.find_first_of("eE"), text.size());
  const std::string_view digits =
      text.substr(0, exponent).substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
  return text.size() <= 40 && is_numeric(text) && consists_of(digits, "0123456789.") &&
         std::ranges::count(digits, '.') <= 1;
}

std::string plain_form(std::string_view id) {
  const bool is_ascii = std::ranges::all_of(id, [](char c) { return (c & 0x80) == 0; });
  std::string text(trimmed(is_ascii ? std::string(id) : normalised(id)));
  try {
    return !text.empty() && is_short_decimal(text) ? number_text(parse_number(text)) : text;
  } catch (const InputError&) {
    return text;
  }
}

}  // namespace

std::optional<Edge> find_twin_ids(const IdIndex& index) {
  const Labels& labels = index.labels();
  std::unordered_map<std::string, Vertex> respelled;
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    if (labels.is_integer(vertex)) continue;
    const std::string plain = plain_form(labels.view(vertex));
    if (plain == labels.view(vertex) && !is_plain_integer(plain)) continue;
    Vertex twin = index.find_typed(plain);
    if (twin == none) twin = respelled.try_emplace(plain, vertex).first->second;
    if (twin != vertex) return Edge{twin, vertex};
  }
  return std::nullopt;
}

}  // namespace outerdraw::formats
