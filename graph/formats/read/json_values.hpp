// JSON's syntax, through simdjson, which hands over a number's text: no coordinate passes through a double.
// Comments, NaN and Infinity are allowed, as the programs that write them expect.
#pragma once

#include <simdjson.h>

#include "graph/formats/id_index.hpp"
#include "graph/formats/read/parsers.hpp"

namespace outerdraw::formats {

class JsonValues {
 public:
  using Value = simdjson::ondemand::value;

  explicit JsonValues(const Input& input);

  /// The outermost object or list. Each call starts from the beginning.
  Value root();
  void require_end();

  static char first_of(Value& value) { return *value.raw_json_token().data(); }
  static bool is_list(Value& value) { return first_of(value) == '['; }
  static bool is_object(Value& value) { return first_of(value) == '{'; }
  static bool is_string(Value& value) { return first_of(value) == '"'; }
  static std::string_view token(Value& value) {
    std::string_view text = value.raw_json_token();
    while (!text.empty() && static_cast<unsigned char>(text.back()) <= ' ') text.remove_suffix(1);
    return text;
  }
  [[nodiscard]] std::size_t offset(Value& value) const {
    return static_cast<std::size_t>(value.raw_json_token().data() - text_.data());
  }

  template <class Visit>
  void for_items(Value& list, const Visit& visit) {
    for (auto item : checked(list.get_array())) {
      Value value = checked(std::move(item));
      visit(value);
    }
  }
  template <class Visit>
  void for_fields(Value& object, const Visit& visit) {
    for (auto result : checked(object.get_object())) {
      simdjson::ondemand::field field = checked(std::move(result));
      visit(key_of(field), field.value());
    }
  }

  /// Valid until root() is called again.
  std::string_view string(Value& value);
  /// Gets each number and string, under its innermost key.
  using Visitor = std::function<void(std::string_view key, std::string_view text)>;
  /// Checks the syntax of a value. Returns whether it holds a list that is not empty.
  bool skip(Value& value, std::size_t depth, const Visitor& visit = {}, std::string_view key = {});

 private:
  template <class Result>
  Result checked(simdjson::simdjson_result<Result>&& result) {
    if (result.error() != simdjson::SUCCESS) fail(result.error());
    return std::move(result).value_unsafe();
  }
  std::string_view key_of(simdjson::ondemand::field& field) {
    const char* start = field.key().raw();
    const char* end = start;
    while (*end != '"' && *end != '\\') ++end;
    if (*end == '"') return {start, end};
    std::string_view key;
    return field.unescaped_key().get(key) == simdjson::SUCCESS ? key : std::string_view();
  }
  [[noreturn]] void fail(simdjson::error_code error);

  std::string copy_;  ///< The text, if it had comments or lacked simdjson's padding.
  std::string_view text_;
  simdjson::ondemand::parser parser_;
  simdjson::ondemand::document document_;
  bool is_indexed_ = false;
};

}  // namespace outerdraw::formats
