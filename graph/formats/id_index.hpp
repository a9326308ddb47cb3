// From the user's ids to vertex numbers.
#pragma once

#include <tsl/robin_set.h>

#include "graph/formats/text.hpp"

namespace outerdraw::formats {

/// In JSON the integer 1 and the string "1" are two ids.
struct Id {
  std::string_view text;
  bool is_integer = false;

  /// In the other formats, whatever is written as an integer is one.
  static Id untyped(std::string_view text) { return {text, is_plain_integer(text)}; }
  friend bool operator==(const Id&, const Id&) = default;
};

class IdIndex {
 public:
  /// Integers below `table_limit` are looked up in an array.
  explicit IdIndex(std::size_t table_limit)
      : table_limit_(table_limit), others_(0, Hash{&labels_}, Equal{&labels_}) {}
  explicit IdIndex(const Document& graph);
  IdIndex(const IdIndex&) = delete;
  IdIndex& operator=(const IdIndex&) = delete;

  /// The id's vertex; a new id gets the next number.
  Vertex intern(Id id);
  /// `none` if the id is unknown.
  [[nodiscard]] Vertex find(Id id) const;
  /// For text that a user typed: the integer if there is one, else the string.
  [[nodiscard]] Vertex find_typed(std::string_view text) const;
  /// As find_typed(), but throws InputError, with some of the ids that there are.
  [[nodiscard]] Vertex known(std::string_view text) const;
  /// The value of an id that is looked up in the array, else `none`.
  [[nodiscard]] std::uint32_t table_slot(Id id) const {
    if (!id.is_integer || id.text.size() > 9 || id.text.starts_with('-')) return none;
    std::uint32_t value = 0;
    for (const char digit : id.text) value = 10 * value + static_cast<std::uint32_t>(digit - '0');
    return value < table_limit_ ? value : none;
  }
  [[nodiscard]] Vertex in_table(std::uint32_t slot) const {
    return slot < table_.size() ? table_[slot] : none;
  }
  [[nodiscard]] const Labels& labels() const { return labels_; }
  Labels release() && { return std::move(labels_); }

 private:
  struct Hash {
    const Labels* labels;
    std::size_t operator()(Id id) const { return std::hash<std::string_view>()(id.text); }
    std::size_t operator()(Vertex vertex) const { return (*this)(Id{labels->view(vertex)}); }
  };
  struct Equal {
    using is_transparent = void;
    const Labels* labels;
    bool operator()(Vertex one, Vertex other) const { return one == other; }
    bool operator()(Vertex vertex, Id id) const {
      return id == Id{labels->view(vertex), labels->is_integer(vertex)};
    }
  };

  Labels labels_;
  std::size_t table_limit_;
  std::vector<Vertex> table_;
  tsl::robin_set<Vertex, Hash, Equal, std::allocator<Vertex>, true> others_;
};

}  // namespace outerdraw::formats
