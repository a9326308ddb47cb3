#include "graph/formats/read/json_values.hpp"

namespace outerdraw::formats {
namespace {

/// Calls visit(offset) for each character outside the strings; it returns how many to pass.
template <class Visit>
void outside_strings(std::string_view text, const Visit& visit) {
  for (std::size_t at = 0; at < text.size();) {
    if (text[at] != '"') {
      at += visit(at);
      continue;
    }
    const std::size_t start = at++;
    for (; at < text.size() && text[at] != '"'; at += text[at] == '\\' ? 2 : 1) {
      if (static_cast<unsigned char>(text[at]) < ' ') break;
    }
    if (at >= text.size() || text[at++] != '"')
      throw ParseError(start, "not JSON: a string is never closed, or holds a control character");
  }
}

/// A copy with spaces in place of the comments, so that offsets stay as they are. Empty if there is no
/// comment.
std::string with_comments_blanked(std::string_view text) {
  std::string blanked;
  if (!contains(text, "/")) return blanked;
  outside_strings(text, [&](std::size_t at) -> std::size_t {
    const std::string_view start = text.substr(at, 2);
    if (start != "//" && start != "/*") return 1;
    const std::size_t end =
        start == "//" ? std::min(text.find('\n', at), text.size()) : text.find("*/", at + 2);
    if (end == std::string_view::npos) throw ParseError(at, "not JSON: a comment is never closed");
    if (blanked.empty()) blanked = text;
    const std::size_t length = end - at + (start == "//" ? 0 : 2);
    std::fill_n(blanked.begin() + static_cast<std::ptrdiff_t>(at), length, ' ');
    return length;
  });
  return blanked;
}

bool is_json_number(std::string_view text) {
  const auto digits = [&] {
    const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
    text.remove_prefix(count);
    return count > 0;
  };
  const auto take = [&](std::string_view any_of) {
    const bool is_there = !text.empty() && contains(any_of, text.substr(0, 1));
    text.remove_prefix(is_there ? 1 : 0);
    return is_there;
  };
  take("-");
  if ((!take("0") && !digits()) || (take(".") && !digits())) return false;
  if (!take("eE")) return text.empty();
  take("+-");
  return digits() && text.empty();
}

}  // namespace

JsonValues::JsonValues(const Input& input) : copy_(with_comments_blanked(input.text)), text_(input.text) {
  if (!copy_.empty() || input.slack < simdjson::SIMDJSON_PADDING) {
    if (copy_.empty()) copy_ = input.text;
    copy_.append(simdjson::SIMDJSON_PADDING, ' ');
    text_ = {copy_.data(), input.text.size()};
  }
  document_ = checked(parser_.iterate(text_.data(), text_.size(), text_.size() + simdjson::SIMDJSON_PADDING));
  is_indexed_ = true;
}

JsonValues::Value JsonValues::root() {
  const std::string_view text = trimmed(text_);
  const bool is_list = text.starts_with('[');
  if (!is_list && !text.starts_with('{'))
    throw ParseError(
        0, R"(not JSON for a graph: expected an object with "nodes" and "edges", or a list of pairs)");
  if (!text.ends_with(is_list ? ']' : '}')) {
    is_indexed_ = false;  // The place to name is the end.
    fail(simdjson::INCOMPLETE_ARRAY_OR_OBJECT);
  }
  document_.rewind();
  return checked(document_.get_value());
}

void JsonValues::require_end() {
  const char* rest = nullptr;
  if (document_.current_location().get(rest) == simdjson::SUCCESS)
    throw ParseError(static_cast<std::size_t>(rest - text_.data()),
                     "not JSON: text follows the graph; -f jsonl reads one from each line");
}

std::string_view JsonValues::string(Value& value) {
  const std::size_t start = offset(value);
  std::string_view text;
  if (value.get_string().get(text) != simdjson::SUCCESS || first_invalid_utf8(text) != std::string_view::npos)
    throw ParseError(start,
                     "a string is not valid Unicode: it has a bad escape, or half of a surrogate pair");
  return text;
}

bool JsonValues::skip(Value& value, std::size_t depth, const Visitor& visit, std::string_view key) {
  bool has_list = false;
  std::string_view text = token(value);
  if (is_list(value) || is_object(value)) Input::require_shallow(depth + 1, offset(value));
  if (is_list(value)) {
    for_items(value, [&](Value& item) {
      skip(item, depth + 1, visit, key);
      has_list = true;
    });
  } else if (is_object(value)) {
    for_fields(value, [&](std::string_view inner, Value& item) {
      has_list = skip(item, depth + 1, visit, inner) || has_list;
    });
  } else if (is_string(value)) {
    if (!visit) checked(value.get_raw_json_string());
    if (visit) visit(key, value.get_string().get(text) == simdjson::SUCCESS ? text : "");
  } else if (is_json_number(text) ||
             is_one_of(text, {"true", "false", "null", "NaN", "Infinity", "-Infinity"})) {
    if (visit) visit(key, text);
  } else {
    throw ParseError(offset(value), "not JSON: {} is no value", quoted_for_message(text));
  }
  return has_list;
}

void JsonValues::fail(simdjson::error_code error) {
  if (error == simdjson::MEMALLOC) throw std::bad_alloc();
  // simdjson does not say where a string or a nesting goes wrong.
  std::size_t depth = 0;
  outside_strings(text_, [&](std::size_t at) {
    if (text_[at] == '[' || text_[at] == '{') Input::require_shallow(++depth, at);
    if ((text_[at] == ']' || text_[at] == '}') && depth > 0) --depth;
    return std::size_t{1};
  });
  const char* place = nullptr;
  const bool has_place = is_indexed_ && document_.current_location().get(place) == simdjson::SUCCESS;
  throw ParseError(
      has_place ? static_cast<std::size_t>(place - text_.data()) : text_.find_last_not_of(" \t\r\n") + 1,
      depth > 0 && !has_place ? "not JSON: it ends before its brackets close"
                              : "not JSON: a comma, colon, quote or bracket is missing or out of place");
}

}  // namespace outerdraw::formats
