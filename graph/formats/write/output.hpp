// Buffered text output, and the escapes that keep a user's text text.
#pragma once

#include <charconv>
#include <concepts>
#include <ostream>
#include <utility>

#include "graph/basics.hpp"

namespace outerdraw::formats {

class Output {
 public:
  explicit Output(std::ostream& stream) : stream_(stream) {}

  Output& operator<<(std::string_view text) {
    if (text.size() > buffer_.size() - used_) flush();
    if (text.size() > buffer_.size()) {
      stream_.write(text.data(), static_cast<std::streamsize>(text.size()));
    } else {
      used_ += text.copy(buffer_.data() + used_, text.size());
    }
    return *this;
  }
  Output& operator<<(char c) { return *this << std::string_view(&c, 1); }
  template <std::integral Number>
  Output& operator<<(Number number) {
    if (buffer_.size() - used_ < 24) flush();
    used_ = static_cast<std::size_t>(
        std::to_chars(buffer_.data() + used_, buffer_.data() + buffer_.size(), number).ptr - buffer_.data());
    return *this;
  }

  /// Hands the text to the stream. The destructor does not, so that an error is never swallowed.
  void flush() {
    stream_.write(buffer_.data(), static_cast<std::streamsize>(used_));
    used_ = 0;
  }

 private:
  std::ostream& stream_;
  std::array<char, 1U << 16U> buffer_;
  std::size_t used_ = 0;
};

// A volatile read, since GCC drops a loop that only prefetches.
inline void fetch_label(const Labels& labels, Vertex vertex) {
  if (vertex >= labels.size()) return;
  [[maybe_unused]] const char first = *static_cast<const volatile char*>(labels.view(vertex).data());
}
inline void fetch_label(const Labels& labels, Edge edge) {
  fetch_label(labels, edge.u);
  fetch_label(labels, edge.v);
}
/// Call it before writing item `next`. It fetches the labels of 64 items at once, so that their cache misses
/// overlap.
template <class Item>
void fetch_labels(const Labels& labels, std::span<const Item> items, std::size_t next) {
  constexpr std::size_t batch_size = 64;
  if (next % batch_size != 0 || labels.size() == 0) return;
  for (const Item item : items.subspan(next, std::min(batch_size, items.size() - next)))
    fetch_label(labels, item);
}

/// The text as a JSON string, with its quotes. It is safe inside an HTML script element too.
std::string json_string(std::string_view text);

/// The text as XML content or an attribute's value. A character that XML cannot hold becomes U+FFFD.
std::string xml_text(std::string_view text);
bool fits_xml(std::string_view text);
/// The text for any TeX engine. An engine that lacks a character shows its code.
std::string tex_text(std::string_view text);
bool fits_pdflatex(std::string_view text);

}  // namespace outerdraw::formats
