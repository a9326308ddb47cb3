// Each benchmark is named WHAT/FAMILY/N. speed.py runs them and divides the times.
#include <benchmark/benchmark.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <outerdraw/check.hpp>
#include <outerdraw/draw.hpp>
#include <outerdraw/formats.hpp>
#include <outerdraw/generate.hpp>

#include "bench/peers.hpp"
#include "examples/adapters/chrobak_payne.hpp"

namespace {

using namespace outerdraw;
using Work = std::function<bool()>;

/// `prepare` is not timed. The work that it returns says whether its answer was the right one.
void measure(const std::string& what, const std::string& family, Vertex n,
             const std::function<Work()>& prepare) {
  const bool takes_seconds = what == "cgal" || what == "chrobak-payne";
  // These ratios are near 1, where the machine's noise could turn them round.
  const bool is_close = what.starts_with("recognize") || what.starts_with("boyer");
  benchmark::RegisterBenchmark((what + '/' + family + '/' + std::to_string(n)).c_str(),
                               [prepare](benchmark::State& state) {
                                 const Work work = prepare();
                                 for ([[maybe_unused]] auto iteration : state) {
                                   if (!work()) state.SkipWithError("wrong answer");
                                 }
                               })
      ->Unit(benchmark::kMillisecond)
      ->UseRealTime()
      ->Repetitions(takes_seconds ? 1
                    : is_close    ? 7
                                  : 3);
}

/// --best beside the literal drawing, with convex faces or with what --crossings gives.
void measure_best(const std::string& family, Vertex n, bool is_strict) {
  for (const bool best : {false, true}) {
    measure(std::string(is_strict ? "strict-" : "convex-") + (best ? "best" : "literal"), family, n,
            [=]() -> Work {
              return [=, input = Document{shuffled(generate(family, {.n = n}), 1).graph}] {
                return draw(input, {.crossings = is_strict, .best = best}).coordinates.has_value();
              };
            });
  }
}

void measure_family(const std::string& family, Vertex n) {
  const auto graph = [=] { return Document{shuffled(generate(family, {.n = n}), 1).graph}; };
  const auto drawing = [=](const DrawOptions& options) {
    return [=]() -> Work {
      return [options, input = graph()] { return draw(input, options).coordinates.has_value(); };
    };
  };
  measure("literal", family, n, drawing({}));
  measure("chrobak-payne", family, n,
          [=]() -> Work { return [input = graph()] { return !chrobak_payne(input.graph).empty(); }; });
  measure("check", family, n, [=]() -> Work {
    return [drawn = draw(graph())] { return check(drawn, default_properties(drawn)).ok(); };
  });
  measure("cgal", family, n, [=]() -> Work {
    const Document drawn = draw(graph());
    return [intersects = bench::cgal_intersection_test(
                drawn.graph, drawn.coordinates.value_or(Coordinates()).points())] { return !intersects(); };
  });
  for (const char* format : {"edges", "json"}) {
    measure(std::string("read-") + format, family, n, [=]() -> Work {
      return
          [n, text = to_text(graph(), format_named(format))] { return read(text).graph.vertex_count() == n; };
    });
  }
  measure("write", family, n, [=]() -> Work {
    return [drawn = draw(read(to_text(graph(), Format::edges)))] {
      std::ofstream sink("/dev/null");
      write(sink, drawn, Format::json);
      return sink.good();
    };
  });
}

/// A stream of graph6, made by a shell command, in which `expected` graphs are outerplanar.
void measure_stream(const std::string& name, Vertex n, const std::string& maker, std::size_t expected) {
  const auto stream = [=] {
    if (std::system((maker + " >bench-stream.g6").c_str()) != 0) throw InputError("cannot run " + maker);
    return Reader::open("bench-stream.g6").text();
  };
  measure("recognize", name, n, [=]() -> Work {
    stream();
    return [expected] {
      std::size_t count = 0;
      Reader reader = Reader::open("bench-stream.g6");
      while (const std::optional<Document> next = reader.next())
        count += recognize_outerplanar(next->graph).order ? 1 : 0;
      return count == expected;
    };
  });
  measure("recognize-command", name, n, [=]() -> Work {
    stream();
    return [] {
      return WEXITSTATUS(std::system("'" OUTERDRAW_COMMAND "' recognize bench-stream.g6 >/dev/null")) <= 1;
    };
  });
  for (const bool verifies : {false, true}) {
    measure(verifies ? "boyer-verified" : "boyer", name, n, [=]() -> Work {
      return [=, lines = stream()] {
        return bench::count_by_boyer(lines.c_str(), static_cast<int>(n), verifies) == expected;
      };
    });
  }
}

}  // namespace

int main(int argc, char** argv) try {
  for (const char* family :
       {"triangulation", "dissection", "balanced", "strip", "fan", "outerpath", "spine"}) {
    for (const Vertex n : {100'000U, 1'000'000U}) measure_family(family, n);
  }
  for (const Vertex n : {1000U, 3000U, 10'000U, 100'000U}) {
    for (const char* family :
         {"triangulation", "dissection", "balanced", "outerpath", "spine", "spider", "turns", "tall"})
      measure_best(family, n, false);
    for (const char* family : {"dissection", "cactus", "outer-1-planar", "outerpath", "triangulation"})
      measure_best(family, n, true);
  }
  measure_stream("all-graphs", 9, "nauty-geng -q 9", 5291);
  measure_stream("sparse-graphs", 10, "nauty-geng -q 10 0:17", 26918);
  measure_stream("dissections", 50,
                 "'" OUTERDRAW_COMMAND "' gen dissection -n 50 --count 20000 --shuffle -T graph6", 20'000);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
  std::filesystem::remove("bench-stream.g6");
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
