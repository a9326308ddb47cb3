// The one writer of JSON. It streams, sets the commas, and escapes all text.
//
//   json.object("n", 3, "sizes", each(sizes, [&](Size s) { json.object("from", s.from); }), "note", maybe);
#pragma once

#include <map>
#include <ranges>

#include "graph/formats/write/output.hpp"

namespace outerdraw::formats {

/// An integer, a decimal or p/q, of any length. JSON has no fractions, so the last becomes a string.
struct Exact {
  std::string text;
};
/// A vertex, an edge, or a list of either or of such lists, which is written by its ids.
template <class Item>
struct Ids {
  const Labels& labels;
  const Item& item;
};
template <class Item>
Ids<Item> ids(const Labels& labels, const Item& item) {
  return {labels, item};
}
/// An array, whose items `put` writes.
template <class Items, class Put>
struct Each {
  const Items& items;
  Put put;
};
template <class Items, class Put>
Each<Items, Put> each(const Items& items, Put put) {
  return {items, put};
}
/// A member with this value is left out unless `is_there`, as one with an empty optional is.
template <class Value>
struct Perhaps {
  bool is_there;
  const Value& value;
};
template <class Value>
Perhaps<Value> only_if(bool is_there, const Value& value) {
  return {is_there, value};
}
template <class Value>
Perhaps<Value> unless_empty(const Value& value) {
  return {!value.empty(), value};
}

class Json {
 public:
  explicit Json(Output& out) : out_(out) {}

  /// Takes keys and values in turn. A function among the keys may write further members().
  template <class... Members>
  void object(const Members&... all) {
    open('{');
    members(all...);
    close('}');
  }
  void members() {}
  template <std::invocable More, class... Rest>
  void members(const More& more, const Rest&... rest) {
    more();
    members(rest...);
  }
  template <std::convertible_to<std::string_view> Key, class Value, class... Rest>
  void members(const Key& key, const Value& value, const Rest&... rest) {
    member(key, value);
    members(rest...);
  }

  template <class Value>
  void put(const Value& value) {
    if constexpr (std::same_as<Value, bool>) {
      next() << (value ? "true" : "false");
    } else if constexpr (std::same_as<Value, std::nullptr_t>) {
      next() << "null";
    } else if constexpr (std::integral<Value>) {
      next() << value;
    } else if constexpr (std::convertible_to<Value, std::string_view>) {
      next() << json_string(value);
    } else if constexpr (std::invocable<Value>) {
      value();
    } else {
      put(each(value, [&](const auto& item) { put(item); }));
    }
  }
  template <class Items, class Put>
  void put(const Each<Items, Put>& list) {
    open('[');
    for (const auto& item : list.items) list.put(item);
    close(']');
  }
  template <class Value>
  void put(const std::map<std::string, Value>& all) {
    object([&] {
      for (const auto& [key, value] : all) member(key, value);
    });
  }
  void put(const Exact& number) {
    number.text.find('/') == std::string::npos ? void(next() << number.text) : put(number.text);
  }
  void put(Edge edge) { put(std::array{edge.u, edge.v}); }
  void put(Point point) { put(std::array{point.x, point.y}); }
  /// In node-link form.
  void put(const Document& document);

  void put(Ids<Vertex> id) {
    if (id.item >= id.labels.size()) return put(id.item);
    id.labels.is_integer(id.item) ? void(next() << id.labels.view(id.item)) : put(id.labels.view(id.item));
  }
  void put(Ids<Edge> id) { put(ids(id.labels, std::array{id.item.u, id.item.v})); }
  template <std::ranges::range Items>
  void put(Ids<Items> list) {
    std::size_t place = 0;
    put(each(list.item, [&](const auto& item) {
      if constexpr (std::same_as<Items, std::vector<Vertex>>)
        fetch_labels(list.labels, std::span(list.item), place++);
      put(ids(list.labels, item));
    }));
  }

  void open(char bracket) {
    next() << bracket;
    needs_comma_ = false;
  }
  void close(char bracket) {
    out_ << bracket;
    needs_comma_ = true;
  }
  /// What comes next starts a line.
  void new_line() { out_ << (std::exchange(needs_comma_, false) ? ",\n" : "\n"); }

 private:
  Output& next() { return std::exchange(needs_comma_, true) ? out_ << ", " : out_; }

  template <class Key, class Value>
  void member(const Key& key, const Value& value) {
    if constexpr (std::is_array_v<Key>) {
      next() << '"' << std::string_view(key, sizeof key - 1) << "\": ";
    } else {
      next() << json_string(key) << ": ";
    }
    needs_comma_ = false;
    put(value);
  }
  template <class Key, class Value>
  void member(const Key& key, const std::optional<Value>& value) {
    if (value) member(key, *value);
  }
  template <class Key, class Value>
  void member(const Key& key, const Ids<std::optional<Value>>& value) {
    if (value.item) member(key, ids(value.labels, *value.item));
  }
  template <class Key, class Value>
  void member(const Key& key, const Perhaps<Value>& value) {
    if (value.is_there) member(key, value.value);
  }

  Output& out_;
  bool needs_comma_ = false;
};

/// One line with the value that `put` writes to the Json that it is given.
template <class Put>
void write_json_line(std::ostream& stream, const Put& put) {
  Output out(stream);
  Json json(out);
  put(json);
  (out << '\n').flush();
}

}  // namespace outerdraw::formats
