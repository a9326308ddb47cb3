// Reads the JSON that outerdraw's own reports hold.
#pragma once

#include <fmt/format.h>
#include <simdjson.h>

#include <outerdraw/formats.hpp>

namespace outerdraw::cli {

/// A value of a report that is being read. One that is absent or of another type is an InputError.
class Field {
 public:
  Field(simdjson::dom::element value, std::string_view name) : value_(value), name_(name) {}

  Field operator[](std::string_view key) const {
    if (!has(key)) throw InputError(fmt::format("it has no \"{}\"", key));
    return {value_[key].value_unsafe(), key};
  }
  [[nodiscard]] bool has(std::string_view key) const { return value_[key].error() == simdjson::SUCCESS; }

  template <class Type>
  [[nodiscard]] Type as() const {
    Type result{};
    if (value_.get(result) != simdjson::SUCCESS) throw misfit();
    return result;
  }
  [[nodiscard]] std::uint64_t count() const { return as<std::uint64_t>(); }
  [[nodiscard]] Vertex size() const {
    return count() <= max_vertices ? static_cast<Vertex>(count()) : throw misfit();
  }
  [[nodiscard]] std::string text() const { return std::string(as<std::string_view>()); }
  [[nodiscard]] std::string json() const { return simdjson::minify(value_); }
  [[nodiscard]] Document document() const {
    return read(json(), {.format = Format::json, .name = std::string(name_)});
  }
  [[nodiscard]] std::vector<Field> items() const {
    std::vector<Field> all;
    for (const simdjson::dom::element item : as<simdjson::dom::array>()) all.emplace_back(item, name_);
    return all;
  }
  [[nodiscard]] std::vector<Field> pair() const { return items().size() == 2 ? items() : throw misfit(); }
  [[nodiscard]] InputError misfit() const {
    return InputError{fmt::format("its \"{}\" is not as a report has it", name_)};
  }

 private:
  simdjson::dom::element value_;
  std::string_view name_;
};

/// It lives as long as the parser.
inline Field report_in(const std::string& path, simdjson::dom::parser& parser) {
  const std::string text = Reader::open(path).text();
  if (text.find_first_not_of(" \t\r\n") == std::string::npos) throw InputError("it is empty");
  simdjson::dom::element root;
  if (parser.parse(text).get(root) != simdjson::SUCCESS)
    throw InputError("it is not one whole value of JSON");
  return {root, "report"};
}

}  // namespace outerdraw::cli
