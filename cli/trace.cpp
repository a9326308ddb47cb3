#include "cli/trace.hpp"

#include "graph/formats/write/json.hpp"
#include "graph/formats/write/writers.hpp"
#include "properties/audit/trial.hpp"

namespace outerdraw::cli {
namespace {

class TraceWriter : public Observer {
 public:
  TraceWriter(formats::Json& json, const Document& graph, std::size_t limit, Observer* next)
      : next_(next),
        json_(json),
        labels_(graph.labels),
        vertex_count_(graph.graph.vertex_count()),
        limit_(limit) {}

  void on_step(const Step& step) override {
    using formats::each;
    size_ += step.vertices.size();
    if (size_ > limit_)
      throw InputError("the steps hold more than " + std::to_string(limit_) +
                       " vertices in all, which is the limit; take a smaller graph");
    if (next_ != nullptr) next_->on_step(step);
    const auto vertex = [&](Vertex v) {
      v < vertex_count_ ? json_.put(formats::ids(labels_, v)) : json_.put(nullptr);
    };
    const auto invariant = [&](const properties::Invariant& one) {
      json_.object("name", one.name, "holds", one.holds, "detail", formats::unless_empty(one.detail));
    };
    json_.new_line();
    json_.object("name", step.name, "statement", step.statement, "summary", step.summary, "vertices",
                 each(step.vertices, vertex), "edges", step.edges, "points", step.points, "values",
                 step.values, "marks", step.marks, "invariants",
                 each(auditor_.invariants_of(step), invariant));
  }

 private:
  Observer* next_;
  formats::Json& json_;
  const Labels& labels_;
  Vertex vertex_count_;
  std::size_t limit_;
  std::size_t size_ = 0;
  properties::StepAuditor auditor_;
};

}  // namespace

Traced draw_with_trace(Document& graph, DrawOptions options, const DrawArguments& arguments,
                       std::ostream& stream, std::size_t limit) {
  formats::Output out(stream);
  formats::Json json(out);
  TraceWriter writer(json, graph, limit, options.observer);
  options.observer = &writer;
  Traced traced;
  const auto steps = [&] {
    json.open('[');
    try {
      traced.drawing = certified_drawing(graph, options, arguments);
    } catch (const ConstructionError& error) {
      traced.error = error.what();
    }
    out << '\n';
    json.close(']');
  };
  json.object("format_version", formats::json_format_version, "steps", steps, [&] {
    traced.error.empty() ? json.members("drawing", traced.drawing) : json.members("error", traced.error);
  });
  (out << '\n').flush();
  return traced;
}

}  // namespace outerdraw::cli
