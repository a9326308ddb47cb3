// Each form of text: what it gives, what it notes, and what it refuses.
#include <fstream>

#include "graph/formats/read/signs.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

using namespace std::string_literals;
using Cases = std::vector<std::pair<std::string, std::string>>;

void expect_graphs(const Cases& cases, const ReadOptions& options = {}) {
  for (const auto& [text, expected] : cases) {
    INFO(text);
    CHECK(summary(read(text, options)) == expected);
  }
}

void expect_refusals(const Cases& cases, const ReadOptions& options = {}) {
  for (const auto& [text, expected] : cases) {
    INFO(text);
    expect_part(refusal([&, &content = text] { read(content, options); }), expected);
  }
}

}  // namespace

TEST_CASE("the manual prints each sign with its reaction", "[forms]") {
  std::ifstream file(OUTERDRAW_CORPUS "/../../docs/formats.md");
  const std::string manual(std::istreambuf_iterator<char>(file), {});
  constexpr std::array reactions{"read", "note", "doubt", "refuse"};
  std::size_t at = 0;
  for (const formats::Sign& sign : formats::all_signs()) {
    const std::string seen(sign.message.substr(0, sign.message.find_first_of(";,{")));
    INFO(seen);
    at = manual.find("| "s + reactions.at(static_cast<std::size_t>(sign.reaction)) + " | " + seen, at);
    REQUIRE(at != std::string::npos);
  }
}

TEST_CASE("errors have codes", "[forms]") {
  const auto code_of = [](std::string_view text) -> std::optional<InputError::Code> {
    try {
      check(read(text), {Property::planar});
      return std::nullopt;
    } catch (const InputError& error) {
      return error.code();
    }
  };
  using enum InputError::Code;
  CHECK(code_of(R"({"nodes": [1], "edges": [[1, 2]]})") == undeclared_vertex);
  CHECK(code_of(R"({"nodes": [1], "edges": []})") == missing_coordinates);
  CHECK(code_of(R"({"nodes": [1, {"id": 2, "x": 0, "y": 0}], "edges": []})") == missing_coordinates);
  CHECK(code_of(R"({"nodes": [{"x": "has no coordinates", "y": 0}], "edges": []})") == bad_coordinates);
  CHECK(code_of(R"({"nodes": [": no node has the id ", ": no node has the id "], "edges": []})") == other);
}

TEST_CASE("tables with an index", "[forms]") {
  const std::string star = "a b c | a-b a-c";
  expect_graphs({{",u,v\n7,a,b\n3,a,c\n", star},
                 {",Unnamed: 0,p,q\n0,0,a,b\n1,1,a,c\n", star},
                 {"id,p,q\n1,a,b\n2,a,c\n", star},
                 {"0,a,b\n1,a,c\n", star},
                 {"My tags\nsource,target\n#a,b\nb,c\n", "#a b c | #a-b b-c"},
                 {"p q\nr1 a b\nr2 a c\n", star},
                 {"bond,atom1,atom2,order\n1,a,b,1\n2,a,c,2\n", star},
                 {"id,parent,weight\n1,0,5\n2,0,7\n", "1 0 2 | 1-0 2-0"},
                 {"0 1 5\n1 2 1\n2 3 2\n", "0 1 2 3 | 0-1 1-2 2-3"},
                 {"source target\n0 1 5\n1 2 1\n", "0 1 2 | 0-1 1-2"}});
  expect_graphs({{"title\nw,q,p\n1,b,a\n1,c,a\n", star}}, {.columns = {{"p", "q"}}});
  expect_graphs({{"1 2 3\n2 3 4\n", "2 3 4 | 2-3 3-4"}}, {.columns = {{"2", "3"}}});
  expect_refusals({{"p,r\na,b\n", "no column \"p\""}, {"a b\n", "no column"}}, {.columns = {{"p", "q"}}});
  expect_refusals({{"0,0,2\n1,0,3\n2,1,2\n", "--columns 2,3"},
                   {"id,name,boss\n1,Ann,2\n2,Bo,2\n", "table of vertices"},
                   {"source,target\na,b\nWashington, DC,b\n", ":3: this row has more columns"},
                   {",0,1,2,3\n0,1,1,0,0\n1,1,0,1,1\n2,0,1,1,0\n", "incidence"},
                   {"| a | b |\n| b | c |\n", "punctuation"},
                   {"a-b\nb-c\n", "not recognised"},
                   {"0 1.0\n1 2.0\n", "1.0 and 1"}});
}

TEST_CASE("a first line of counts", "[forms]") {
  expect_graphs({{"3 1\n0 1\n", "0 1 2 | 0-1"}, {"3\n1\n3 1\n", "1 2 3 | 3-1"}, {"2\na b\n", "a b | a-b"}},
                {.counts = true});
  expect_refusals(
      {{"3 2\n0 1\n", "2 edges are stated"}, {"2 1\n0 5\n", "2 vertices are stated"}, {"a b\n", "no number"}},
      {.counts = true});
}

TEST_CASE("matrices", "[forms]") {
  const std::string path = "a b c | a-b b-c";
  expect_graphs({{"3\n0 1 0\n1 0 1\n0 1 0\n", "0 1 2 | 0-1 1-2"},
                 {"0 1 0\n0 0 1\n0 0 0\n", "0 1 2 | 0-1 1-2"},
                 {"node;a;b;c\na;0;2,5;0\nb;2,5;0;1\nc;0;1;0\n", path},
                 {",c,b,a\na,,1,\nb,,,\nc,,1,\n", "a b c | a-b c-b"},
                 {"a,b,c\nFALSE,TRUE,FALSE\nTRUE,FALSE,TRUE\nFALSE,TRUE,FALSE\n", path},
                 {"a 0 1 0\nb 1 0 1\nc 0 1 0\n", path},
                 {"V1 V2 V3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n", "1 2 3 | 1-2 2-3"},
                 {"1 2 3\n2 3 3\n3 1 2\n", "1 2 3 | 1-2 2-3 3-1"}});
  expect_graphs({{"0 1\n1 0\n", "0 1 | 0-1"}}, {.format = Format::matrix});
  expect_refusals({{",p,q,r\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "different labels"},
                   {"[[0, 1, 1], [1, 0, 1], [1, 1, 0]]", "matrix"},
                   {",a,b,c\na,NaN,1,0\nb,1,0,1\nc,0,1,0\n", "too odd"},
                   {",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\nsum,1,2,1\n", "too odd"}});
  expect_refusals({{"0 1 1\n", "not a square"}}, {.format = Format::matrix});
}

TEST_CASE("adjacency lists", "[forms]") {
  expect_graphs({{"N=3\n1: 2 0\n2: 1 0\n3: 0\n", "1 2 3 | 1-2"},
                 {"a: b, c\nb:\n", "a b c | a-b a-c"},
                 {"0 : 1 2;\n1 : 0;\n2 : 0;\n", "0 1 2 | 0-1 0-2"},
                 {"0 1 3\n1 0 2\n2 1 3\n3 2 0\n", "0 1 3 2 | 0-1 0-3 1-2 3-2"}});
  expect_refusals({{"1: 2\n2: 1\n\n1: 2\n", ":4: \"1\" has a second list"},
                   {"N=3\n0: 1 -1\n", "3 vertices are stated"},
                   {"0: 1 -1\n", "end marks"}});
}

TEST_CASE("DIMACS and Matrix Market", "[forms]") {
  const std::string banner = "%%MatrixMarket matrix coordinate real general\n";
  expect_graphs({{"c x\np edge 3 1\ne 1 2\ne 2 1\n", "1 2 3 | 1-2"},
                 {"p tw 2 1\n1 2\n", "1 2 | 1-2"},
                 {"p sp 2 1\na 2 1 9\n", "1 2 | 2-1"},
                 {banner + "3 3 2\n1 2 0.5\n1 3 0.0\n", "1 2 3 | 1-2"}});
  expect_refusals({{"p edge 3 3\ne 1 2\n", "3 edges are stated"},
                   {"p edge 3 1\ne 0 2\n", ":2: \"0\" is not a vertex"},
                   {"My graph\np edge 2 1\ne 1 2\n", ":1: DIMACS begins"},
                   {"p cnf 2 1\n1 2 0\n", "formula"},
                   {banner + "2 3 0\n", "not square"},
                   {banner + "2 2 2\n1 2 1\n", "2 entries are stated"},
                   {"%%MatrixMarket matrix array real general\n", "coordinate form"}});
}

TEST_CASE("pasted pairs", "[forms]") {
  for (const char* text : {"edges = [('a', 'b'), ('b', 'c', {'w': ')'})]", "a -- b -- c [color=red];",
                           "a - b\nb - c\n", "{{a, b}, {b, c}}", "Graph[{a <-> b, b \\[UndirectedEdge] c}]",
                           "(a b)\n# note\n(b c)\n", "a->b, b->c"}) {
    expect_graphs({{text, "a b c | a-b b-c"}});
    expect_graphs({{text, "a b c | a-b b-c"}}, {.format = Format::edges});
  }
  expect_graphs({{"1-2,3-4\n3-4,5-6\n", "1-2 3-4 5-6 | 1-2-3-4 3-4-5-6"}});
  expect_refusals({{"(0,0),(0,1)\n(0,1),(1,1)\n", "unmatched bracket"}, {"a -> b, c\nb -> c, d\n", "arrow"}});
}

TEST_CASE("dot-bracket", "[forms]") {
  expect_graphs({{"(..)", "1 2 3 4 | 1-2 2-3 3-4 1-4"},
                 {">x\nGA&AC\n(.&.) (-1.0)\n", "1 2 3 4 | 1-2 3-4 1-4"},
                 {"GACCGC\n(A..\n)a\n", "1 2 3 4 5 6 | 1-2 2-3 3-4 4-5 1-5 5-6 2-6"}});
  expect_graphs({{"GA+AC\n(.+.)\n", "1 2 3 4 | 1-2 3-4 1-4"},
                 {"GAGC\n(+~)\n", "1 2 3 4 | 1-2 2-3 3-4 1-4"},
                 {"<<_>>", "1 2 3 4 5 | 1-2 2-3 3-4 2-4 4-5 1-5"}});
  expect_refusals({{"GGGAAACC\n<<<___>>>\n", "9 positions, and the sequence 8"},
                   {"GA&AC\n(...)\n", "breaks at position 3"},
                   {"GGACC\n((. ))\n", "expected a structure"}});
  CHECK(read("((...))").order == identity_order(7));
  expect_refusals({{"((..)", "base 1 is never closed"},
                   {"(..))", "base 5 closes nothing"},
                   {"GGAC\n(...)\n", "the sequence 4"},
                   {">a\n(..)\n>b\n(..)\n", ":3: more follows"}});
}

TEST_CASE("planar_code", "[forms]") {
  expect_graphs({{">>planar_code<<\2\2\0\1\0"s, "1 2 | 1-2"},
                 {">>planar_code le<<\0\2\0\2\0\0\0\1\0\0\0"s, "1 2 | 1-2"}});
  expect_refusals({{">>planar_code<<\2\2\0\1"s, "ends within"},
                   {">>planar_code<<\2\2\0\0"s, "only one of its ends"},
                   {">>planar_code<<\2\3\0\0"s, "vertex 3"}});
}

TEST_CASE("JSON as other programs write it", "[forms]") {
  expect_graphs({{R"([["a", "b", {"w": NaN}]])", "a b | a-b"},
                 {R"([{"from": "a", "to": "b"}])", "a b | a-b"},
                 {R"({"edges": [[1, 2]], "vertices": [3, 2, 1]})", "3 2 1 | 1-2"},
                 {R"({"vertices": [9], "nodes": [1], "edges": []})", "1 |"},
                 {"{ // one\n\"edges\": [[\"a/*\", /* two */ \"\\ud83d\\ude00\"]], \"x\": \"\\ud83d\"}",
                  "a/* 😀 | a/*-😀"}});
  expect_refusals({{R"({"edges": [["\udc00", "b"]]})", "surrogate"},
                   {"{\"edges\": [],\n\"x\": [1 2]}", ":2: not JSON"},
                   {"{\"edges\": [],\n\"x\": tru}", ":2: not JSON"},
                   {"{\"edges\": [],\n\"x\": \"a\n}", ":2: not JSON"},
                   {"{\"edges\":\n[]} {}", ":2: not JSON"},
                   {R"({"nodes": [{"id": 0, "next": [1]}, {"id": 1}]})", "no \"edges\""}});
  expect_part(read(R"({"nodes": [{"x": NaN, "y": 0}], "edges": []})").coordinates_problem, "NaN");
}

TEST_CASE("signs of a misreading get a note", "[forms]") {
  for (const auto& [text, expected] : Cases{{"0,1\n1,2\n2,3\n", "pandas"},
                                            {"0 1\n1 2\n0.5 2.5\n", ":3: the row \"0.5 2.5\" is unlike"},
                                            {"9\n0 1\n1 2\n", "with 4 vertices and 2 edges"},
                                            {"a b\nb NA\n", "NA is read as a vertex"},
                                            {"a b\nb #c\n", "--comments no"},
                                            {"1 Ann\n2 Bo\n", "no id occurs twice"},
                                            {"7 a\n007 a\n", "two vertices"},
                                            {"a\u200b b\nb a\n", "two vertices"},
                                            {"[(0, 1, 2), (1, 2, 3)]", "as a weight"}}) {
    std::string notes;
    read(text, {.note = [&](const std::string& note) { notes += note; }});
    expect_part(notes, expected);
  }
}

TEST_CASE("write refuses a document whose parts do not fit", "[forms]") {
  const auto why = [](const auto& change) {
    Document document = draw(embedded(polygon_with(3)));
    change(document);
    return refusal([&] { to_text(document, Format::json); });
  };
  const auto labelled = [&](std::initializer_list<const char*> ids, bool are_integers) {
    return why([&](Document& document) {
      for (const char* id : ids) document.labels.push_back(id, are_integers);
    });
  };
  expect_part(labelled({"a", "b"}, false), "2 labels for 3");
  expect_part(labelled({"a", "b", "a"}, false), "two vertices have the id");
  expect_part(labelled({"1", "2", "1"}, true), "two vertices have the id");
  expect_part(labelled({"1", "2", "x"}, true), "not an integer");
  expect_part(labelled({"1", "2", "\xFF"}, false), "not UTF-8");
  expect_part(why([](Document& document) { document.order = {0, 1, 1}; }), "twice");
  expect_part(why([](Document& document) { document.parameters.root = {0, 3}; }), "no vertex 3");
  const Document drawing = draw(embedded(polygon_with(3)));
  for (const Format format : {Format::json, Format::svg})
    expect_part(refusal([&] { to_text(drawing, format, {.faces = {{0, 1, 9}}}); }), "no vertex 9");
  expect_part(refusal([&] { to_svg(drawing, {.crossings = {{Edge{0, 1}, Edge{2, 7}}}}); }), "no vertex 7");
  expect_part(refusal([] { return Coordinates({{0, 0}}).x(1); }), "no vertex 1");
  expect_part(refusal([] { return Coordinates().y(0); }), "no vertex 0");
  expect_part(refusal([] { to_text({}, Format::dimacs); }), "does not write");
}

}  // namespace outerdraw::tests
