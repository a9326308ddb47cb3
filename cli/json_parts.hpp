// Pieces of JSON that several subcommands write.
#pragma once

#include <outerdraw/check.hpp>
#include <outerdraw/formats.hpp>
#include <outerdraw/recognize.hpp>

#include "graph/formats/write/output.hpp"

namespace outerdraw::cli {

/// Without its line break.
inline std::string one_line(const Document& document, Format format = Format::json) {
  std::string text = to_text(document, format);
  text.pop_back();
  return text;
}

/// As further members of an object.
inline void put_witness(formats::Output& out, const Subdivision& witness, const Labels& labels) {
  put_json_edges(out << R"(, "witness": {"kind": ")" << witness.kind << R"(", "edges": )", labels,
                 witness.edges);
  out << '}';
}

inline void put_violations(formats::Output& out, const std::vector<Violation>& violations,
                           const Labels& labels) {
  out << R"(, "violations": [)";
  for (const Violation& violation : violations) {
    out << (&violation == violations.data() ? "" : ", ") << R"({"property": ")"
        << property_name(violation.property) << R"(", "message": )"
        << formats::json_string(violation.message);
    put_json_ids(out << R"(, "vertices": )", labels, violation.vertices);
    put_json_edges(out << R"(, "edges": )", labels, violation.edges);
    out << '}';
  }
  out << ']';
}

/// As a further member of an object, if there are any items.
template <class Item, class AsJson>
void put_list(formats::Output& out, std::string_view key, const std::vector<Item>& items,
              const AsJson& as_json) {
  if (items.empty()) return;
  out << ", \"" << key << "\": [";
  for (const Item& item : items) out << (&item == items.data() ? "" : ", ") << as_json(item);
  out << ']';
}

inline void put_assumptions(formats::Output& out, const std::vector<Note>& notes) {
  put_list(out, "assumptions", notes, [](const Note& note) { return formats::json_string(note.message); });
}

inline std::string_view json_boolean(bool value) { return value ? "true" : "false"; }

}  // namespace outerdraw::cli
