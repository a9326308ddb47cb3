#include "cli/trace.hpp"

#include <utility>

#include "cli/json_parts.hpp"
#include "graph/formats/write/writers.hpp"
#include "properties/audit/trial.hpp"

namespace outerdraw::cli {
namespace {

using formats::json_string;
using formats::Output;

class TraceWriter : public Observer {
 public:
  TraceWriter(Output& out, const Labels& labels, Vertex vertex_count, std::size_t limit)
      : out_(out), labels_(labels), vertex_count_(vertex_count), limit_(limit) {}

  void on_step(const Step& step) override {
    out_ << (size_ == 0 ? "\n" : ",\n") << R"({"name": ")" << step.name << R"(", "statement": ")"
         << step.statement << R"(", "summary": )" << json_string(step.summary);
    size_ += step.vertices.size();
    if (size_ > limit_)
      throw InputError("the steps hold more than " + std::to_string(limit_) +
                       " vertices in all, which is the limit; take a smaller graph");
    put_list(R"(, "vertices": [)", step.vertices, "]", [&](Vertex vertex) {
      vertex < vertex_count_ ? put_json_id(out_, labels_, vertex) : void(out_ << "null");
    });
    put_json_edges(out_ << R"(, "edges": )", {}, step.edges);
    put_list(R"(, "points": [)", step.points, "]",
             [&](Point point) { out_ << '[' << point.x << ", " << point.y << ']'; });
    put_list(R"(, "values": {)", step.values, "}",
             [&](const auto& value) { out_ << '"' << value.first << "\": " << value.second; });
    put_list(R"(, "marks": {)", step.marks, "}",
             [&](const auto& mark) { put_json_edges(out_ << '"' << mark.first << "\": ", {}, mark.second); });
    put_list(R"(, "invariants": [)", auditor_.invariants_of(step), "]}",
             [&](const properties::Invariant& invariant) {
               out_ << R"({"name": )" << json_string(invariant.name) << R"(, "holds": )"
                    << json_boolean(invariant.holds);
               if (!invariant.detail.empty()) out_ << R"(, "detail": )" << json_string(invariant.detail);
               out_ << '}';
             });
  }

 private:
  template <class Items, class Put>
  void put_list(std::string_view open, const Items& items, std::string_view close, const Put& put) {
    out_ << open;
    std::string_view separator;
    for (const auto& item : items) {
      out_ << std::exchange(separator, ", ");
      put(item);
    }
    out_ << close;
  }

  Output& out_;
  const Labels& labels_;
  Vertex vertex_count_;
  std::size_t limit_;
  std::size_t size_ = 0;
  properties::StepAuditor auditor_;
};

}  // namespace

Traced draw_with_trace(Document& graph, DrawOptions options, const DrawArguments& arguments,
                       std::ostream& stream, std::size_t limit) {
  Output out(stream);
  TraceWriter writer(out, graph.labels, graph.graph.vertex_count(), limit);
  options.observer = &writer;
  out << R"({"format_version": )" << formats::json_format_version << R"(, "steps": [)";
  Traced traced;
  try {
    traced.drawing = certified_drawing(graph, options, arguments);
    formats::write_json(out << "\n], \"drawing\": ", traced.drawing);
  } catch (const ConstructionError& error) {
    traced.error = error.what();
    out << "\n], \"error\": " << json_string(traced.error);
  }
  out << "}\n";
  out.flush();
  return traced;
}

}  // namespace outerdraw::cli
