// A fuzzer's bytes, as a sequence of choices.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw {

/// Gives zeros once the bytes are used up.
class Choices {
 public:
  explicit Choices(std::string_view bytes) : bytes_(bytes) {}
  Vertex below(std::size_t bound) {
    if (bytes_.empty()) return 0;
    const auto byte = static_cast<unsigned char>(bytes_.front());
    bytes_.remove_prefix(1);
    return static_cast<Vertex>(byte % bound);
  }
  [[nodiscard]] bool has_more() const { return !bytes_.empty(); }
  [[nodiscard]] std::string_view rest() const { return bytes_; }

 private:
  std::string_view bytes_;
};

}  // namespace outerdraw
