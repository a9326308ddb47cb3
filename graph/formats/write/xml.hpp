// The one writer of XML. It streams, closes what it opens, and escapes all text.
#pragma once

#include "graph/formats/write/output.hpp"

namespace outerdraw::formats {

class Xml {
 public:
  using Attributes = std::vector<std::pair<std::string_view, std::string>>;

  /// Lines are indented by `indent` blanks for each element around them.
  Xml(Output& out, std::size_t indent) : out_(out), indent_(indent) {}

  void declare() { out_ << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"; }

  void leaf(std::string_view name, const Attributes& attributes) {
    start(name, attributes) << "/>" << line_break();
  }
  void text(std::string_view name, const Attributes& attributes, std::string_view content) {
    line(name, attributes, [&] { out_ << xml_text(content); });
  }
  /// An element on one line with all that `children` writes.
  template <class Children>
  void line(std::string_view name, const Attributes& attributes, const Children& children) {
    start(name, attributes) << '>';
    const bool was_in_line = std::exchange(is_in_line_, true);
    children();
    is_in_line_ = was_in_line;
    out_ << "</" << name << '>' << line_break();
  }
  /// An element with a line for each child.
  template <class Children>
  void block(std::string_view name, const Attributes& attributes, const Children& children) {
    start(name, attributes) << ">\n";
    margin_.append(indent_, ' ');
    children();
    margin_.resize(margin_.size() - indent_);
    out_ << margin_ << "</" << name << ">\n";
  }

 private:
  [[nodiscard]] std::string_view line_break() const { return is_in_line_ ? "" : "\n"; }
  Output& start(std::string_view name, const Attributes& attributes) {
    (is_in_line_ ? out_ : out_ << margin_) << '<' << name;
    for (const auto& [key, value] : attributes) out_ << ' ' << key << "=\"" << xml_text(value) << '"';
    return out_;
  }

  Output& out_;
  std::size_t indent_;
  std::string margin_;
  bool is_in_line_ = false;
};

}  // namespace outerdraw::formats
