#include "graph/exact.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

using namespace std::string_literals;

std::string place_of(const Document& document, Vertex vertex) {
  return document.coordinates ? document.coordinates->x(vertex) + ' ' + document.coordinates->y(vertex)
                              : document.coordinates_problem;
}

std::string why(const std::string& text, std::optional<Format> format = {}) {
  return refusal([&] { read(text, {.format = format, .name = "f"}); });
}

}  // namespace

TEST_CASE("numbers are read and written exactly", "[formats]") {
  for (const auto& [text, value] : {std::pair("010", "10"),
                                    {"-0", "0"},
                                    {"+1.50", "1.5"},
                                    {"-.25", "-0.25"},
                                    {"1e3", "1000"},
                                    {"12E-3", "0.012"},
                                    {"-2/6", "-1/3"},
                                    {"3/8", "0.375"},
                                    {"123456789012345678901234567890", "123456789012345678901234567890"}}) {
    CHECK(number_text(parse_number(text)) == value);
  }
  for (const char* text :
       {"", ".", "1e", "1/0", "1/2/3", "0x10", "nan", "1,5", "1e1001", "1e999999999999999999999"})
    CHECK_FALSE(refusal([&] { parse_number(text); }).empty());
  Coordinates first;
  first.set(0, "4611686018427387903", "2.0");
  CHECK(first.is_machine());
  first.set(0, "4611686018427387904", "2");
  Coordinates second = first;
  second.set(0, "1", "1");
  CHECK((!first.is_machine() && first.x(0) == "4611686018427387904"));
  CHECK(extent(Coordinates({{0, 0}, {max_machine_coordinate, 99}})).area == "461168601842738790400");
}

TEST_CASE("a graph drops loops and repeats, even from a sorted list", "[formats]") {
  const Edges simple{{0, 1}, {0, 2}};
  for (const Edges& edges :
       {simple, Edges{{0, 1}, {0, 1}, {0, 2}}, Edges{{0, 1}, {1, 1}, {0, 2}}, Edges{{0, 1}, {0, 2}, {2, 0}}})
    CHECK(Graph(3, edges).edges() == simple);
}

TEST_CASE("an edge list, as people save it", "[formats]") {
  for (const std::string& text : {"a b\nb c\n"s,
                                  "a b\r\nb c"s,
                                  "a b\rb c\r"s,
                                  "\xEF\xBB\xBF"
                                  "a\tb\n\n  b   c  \n"s,
                                  "# note\n% note\n// note\na b # note\nb c\n"s,
                                  "a,b\nb,c\n,\n"s,
                                  "a;b;1,5\nb;c;2\n"s,
                                  "a b 1,5\nb c 2,0\n"s,
                                  "a b 1.5\nb c\n"s,
                                  "a b {'w': 1, 'c': 2}\nb c {}\n"s,
                                  "\"a\", \"b\"\n'b','c'\n"s,
                                  "Source,Target\na,b\nb,c\n"s,
                                  "sep=;\nfrom;to\na;b\nb;c\n"s,
                                  "My graph\n\n,weight,target,source\n0,1,b,a\n1,1,c,b\n"s,
                                  "Edges of my graph\na b\nb c\n"s,
                                  "one,two,length\na,b,3\nb,c,4\n"s,
                                  "a -- b\nb -> c\n"s,
                                  "```csv\na,b,x\nb,c,&amp;\n```\n"s,
                                  "a b\nb a\nc c\nb c\n"s,
                                  "\xFF\xFE"
                                  "a\0 \0b\0\n\0b\0 \0c\0"s,
                                  "\0a\0 \0b\0\n\0b\0 \0c"s}) {
    INFO(text);
    CHECK(summary(read(text)) == "a b c | a-b b-c");
  }
  CHECK(summary(read("a \"b,c\"\n")) == "a b,c | a-b,c");
  CHECK(summary(read("a,\"b;c\"\n")) == "a b;c | a-b;c");
  CHECK(summary(read("u v\n1 2\n2 3\n")) == "1 2 3 | 1-2 2-3");
  CHECK(summary(read("u v\n1 2\n", {.header = false})) == "u v 1 2 | u-v 1-2");
  CHECK(summary(read("u,v\na,b\n", {.header = true})) == "a b | a-b");
  CHECK(summary(read("source target\ntarget x\n")) == "source target x | source-target target-x");
  CHECK(summary(read("New York,Zo\xEB\nlone\n")) == "New York Zoë lone | New York-Zoë");
  CHECK(summary(read("\xE4 \xE1\n", {.encoding = "KOI8-R"})) == "Д А | Д-А");
  CHECK(summary(read("a b,1\nc d,2\n", {.delimiter = ','})) == "a b 1 c d 2 | a b-1 c d-2");
  CHECK(read("", {.format = Format::edges}).graph.vertex_count() == 0);
  const Document numbered = read("7 007\n");
  CHECK((numbered.labels.is_integer(0) && !numbered.labels.is_integer(1)));
}

TEST_CASE("what is dropped or assumed gets a note", "[formats]") {
  const auto notes = [](const std::string& text) {
    std::string all;
    read(text, {.name = "f", .note = [&](const std::string& note) { all += note; }});
    return all;
  };
  CHECK(notes("a b\nb c\n").empty());
  expect_part(notes("a b\nb a\na a\n"), "1 loop(s) and 1 repeated");
  expect_part(notes("a b\nb \xE9\n"), "f:2: not UTF-8");
  expect_part(notes("Person,Friend\na,b\nb,c\n"), "--header yes");
  expect_part(notes("4 2\n1 2\n2 3\n") + notes("3 2\n0 1\n1 2\n"), "--header yes");
  expect_part(notes("u v\n1 2\n"), "--header no");
}

TEST_CASE("malformed input names its line and its cause", "[formats]") {
  const std::string deep(2000, '[');
  for (const auto& [text, expected] : std::vector<std::pair<std::string, std::string>>{
           {"a b\n\"c d\n", "f:2: a quote is never closed"},
           {"a,b\n,c\n", "f:2: column 1 is empty"},
           {"0 1 2 3\n1 2 3\n", "f:2: the number of columns varies"},
           {"a,b\nb,c\nc d\n", "f:3: \"c d\" is not split"},
           {"a b,1\nc d,2\n", "--delimiter"},
           {"a b\nc\0d\n"s, "f:2: a NUL byte"},
           {"B0\n", "not recognised"},
           {"Zoë a\nb \xE9\n", "f:2: UTF-8 up to here"},
           {"\x1F\x8B", "compressed"},
           {"{\"nodes\": [\n{\"id\": 1},\n{\"id\": 1}]}", "f:3: two nodes have the id 1"},
           {"{\"nodes\": [],\n\"edges\": [[1, 2]]}", "f:2: no node has the id 1"},
           {"{\"nodes\": [{\"id\": 1.5}]}", "string or an integer"},
           {"{\"edges\": [{\"source\": 1}]}", "\"target\""},
           {"{\"nodes\": [\n", "f:1: not JSON"},
           {"[1]", "expected an object"},
           {"{\"edges\": [], \"links\": []}", "given twice"},
           {"{\"nodes\": [], \"format_version\": 2}", "newer outerdraw"},
           {"{\"x\": " + deep, "nesting"},
           {"{\"edges\": [[1, 2]], \"root\": [1]}", "two ids"},
           {"graph {\na -- ;\n}", "f:2: not DOT"},
           {"graph { a }\ngraph { b }", "second graph"},
           {"graph { a } graph { b }", "second graph"},
           {"graph { a } b -- c", "not DOT"},
           {"graph { a } }", "not DOT"},
           {"graph { \"a }", "never closed"},
           {"graph " + std::string(2000, '{'), "nesting"},
           {"graph [\nnode [ id 1 ]\nedge [ source 1 ] ]", "f:3: an edge needs"},
           {"graph [ node [ id 1 ]", "never closed"},
           {"graph [ node [ id 1 2 ] ]", "expected a key"},
           {"node [ id 1 ]", "no `graph"},
           {"<graphml>\n<graph>\n<node/></graph></graphml>", "f:3: <node> has no id"},
           {"<graphml><graph></graphml>", "not XML"},
           {"<svg/>", "not graphml"},
           {"<!DOCTYPE a [<!ENTITY b \"c\">]><graphml/>", "entity"},
           {"<graphml><graph><hyperedge/></graph></graphml>", "hyperedge"},
           {":~~_?????", "exceed the limit"}}) {
    expect_part(why(text), expected);
  }
  expect_part(why("C", Format::graph6), "needs 1 byte(s)");
  expect_part(why("B0", Format::graph6), "byte 48");
  expect_part(why("Bx", Format::graph6), "padded");
  std::string many = "{";
  for (int i = 0; i < 3000; ++i) many += " v" + std::to_string(i);
  expect_part(why("graph {" + many + "} -- " + many + "} }"), "expand past the limit");
  expect_part(refusal([] { Graph(2, {{0, 2}}); }), "leaves a graph");
}

TEST_CASE("each format's own ways", "[formats]") {
  CHECK(
      summary(read(
          R"({"links": [{"target": "a", "source": 1}], "graph": {"nodes": 3}, "nodes": [{"id": "1"}, {"id": 1}, {"id": "a"}]})")) ==
      "1 1 a | 1-a");
  CHECK(summary(read(R"({"nodes": [{"name": "x"}, {}], "links": [{"source": 0, "target": 1}]})")) ==
        "0 1 | 0-1");
  CHECK(place_of(read(R"({"nodes": [{"id": 0, "x": 1e400, "y": "1/3"}], "edges": []})"), 0) ==
        "1" + std::string(400, '0') + " 1/3");
  CHECK(place_of(read(R"({"nodes": [{"id": 0, "pos": [0.1, 2]}], "edges": []})"), 0) == "0.1 2");
  expect_part(place_of(read(R"({"nodes": [{"id": 0, "x": 1, "y": 1}, {"id": 1}], "edges": []})"), 0),
              "vertex 1 has no coordinates");
  expect_part(place_of(read(R"({"nodes": [{"id": 0, "x": 1e999999999, "y": 1}], "edges": []})"), 0),
              "limit of 1000");
  CHECK(summary(read(">>graph6<<Bw\n")) == "0 1 2 | 0-1 0-2 1-2");
  CHECK(summary(read(":Fa@x^\n")) == "0 1 2 3 4 5 6 | 0-1 0-2 1-2 5-6");
  CHECK(summary(read("/* c */ strict digraph G { a -> { b c }; subgraph s { d } }")) == "a b c d | a-b a-c");
  CHECK(summary(read("graph { <a> -- b; a -- c }")) == "a b c | a-b a-c");
  CHECK(summary(read(R"(graph [ node [ id 1 label "C:\" ] node [ id 2 label "b" ] ])")) == "C:\\ b |");
  CHECK(summary(read(R"(graph [ node [ id 1 label "3\" nail" ] ])")) == "3\" nail |");
  CHECK(place_of(read("graph { a [pos=\"1.5,-2!\"] }"), 0) == "1.5 -2");
  CHECK(summary(read("Creator \"x\" graph [ node [ id 4 label \"p&#233;\" ] node [ id 9 label \"q\" ] edge [ "
                     "source 4 target 9 ] ]")) == "pé q | pé-q");
  CHECK(summary(read("graph [ node [ id 4 label \"p\" ] node [ id 9 label \"p\" ] ]")) == "4 9 |");
  const Document yed = read(
      R"(<g:graphml xmlns:g="u"><g:graph><g:node id="box"><g:data><y:N><y:Geometry x="1" y="2" width="3" height="4"/></y:N></g:data>
      <g:graph><g:node id="in"><g:data><y:Geometry x="0" y="0"/></g:data></g:node></g:graph></g:node><g:edge source="in" target="box"/></g:graph></g:graphml>)");
  CHECK(summary(yed) + ' ' + place_of(yed, 0) == "box in | in-box 2.5 -4");
}

TEST_CASE("a stream goes on after a bad line", "[formats]") {
  std::string_view text = "Bw\r\n\nB\nA_";
  Reader reader(
      [&](char* buffer, std::size_t) {  // One byte at a time.
        const std::size_t count = text.copy(buffer, 1);
        text.remove_prefix(count);
        return count;
      },
      {.name = "f"});
  CHECK(reader.next().value_or(Document()).graph.edges().size() == 3);
  CHECK(text == "\nB\nA_");
  expect_part(refusal([&] { reader.next(); }), "f:3:");
  CHECK(reader.next().value_or(Document()).graph.edges().size() == 1);
  CHECK((reader.is_stream() && reader.place() == "f:4" && !reader.next()));
}

TEST_CASE("lists of coordinates and of vertices", "[formats]") {
  Document graph = read("b a\na 10\n10 9\n9 -2\n");
  CHECK(order_of_ids(graph) == Order{4, 3, 2, 1, 0});
  CHECK(read_vertices("a, 10\n\"b\"", graph) == Vertices{1, 2, 0});
  read_coordinates("id,x,y\na,1,2\nb,3,4\n10,0,0\n9,1/2,1\n-2,5,5\n", graph);
  CHECK(place_of(graph, 3) == "0.5 1");
  expect_part(refusal([&] { read_coordinates("a 1 2\na 1 2\n", graph, {.name = "f"}); }),
              "f:2: vertex \"a\" is placed twice");
  expect_part(refusal([&] { read_coordinates("z 1 2\n", graph); }), "no vertex \"z\"");
  expect_part(refusal([&] { vertices_named({"z"}, graph); }), "no vertex");
}

TEST_CASE("what is written is read back", "[formats]") {
  Document awkward = draw(embedded(polygon_with(11, {{1, 5}})), {Algorithm::diameter});
  for (const char* id : {"</text><script>", "\\input{x}", "\"];", "ends\\", "a,b;c\td", "line\rbreak",
                         "Zoë&amp;", "# x", "", "source", " "})
    awkward.labels.push_back(id, false);
  CHECK(to_text(read(to_text(awkward, Format::json)), Format::json) == to_text(awkward, Format::json));
  for (const Format format : {Format::dot, Format::graphml, Format::gml}) {
    const Document back = read(to_text(awkward, format));
    CHECK((summary(back) == summary(awkward) && points_of(back) == points_of(awkward)));
  }
  for (const Format format : {Format::edges, Format::csv, Format::tsv})
    CHECK(to_text(read(to_text(awkward, format)), format) == to_text(awkward, format));
  for (Vertex n = 0; n < 70; ++n) {
    const Graph graph = generate("outerplanar", {.n = n, .seed = n});
    for (const Format format : {Format::graph6, Format::sparse6})
      CHECK(plain(read(to_text({graph}, format)).graph.edges()) == graph.edges());
  }
  CHECK(to_text({Graph(4, {{0, 2}, {1, 2}})}, Format::sparse6) ==
        ":CoJ\n");  // The padding must not read as a loop.
  CHECK(read(to_text({Graph(300'000, {{5, 299'999}})}, Format::sparse6)).graph ==
        Graph(300'000, {{5, 299'999}}));
  for (const Format format : {Format::svg, Format::tikz, Format::ipe}) {
    const std::string picture = to_text(awkward, format);
    CHECK((picture.find("<script") == std::string::npos &&
           (format == Format::svg || picture.find("\\input") == std::string::npos)));
  }
  expect_part(refusal([] { to_text(read(R"({"edges": [[1, "1"]]})"), Format::dot); }), "cannot tell");
  expect_part(refusal([] { to_text(read("a b"), Format::svg); }), "no coordinates");
  expect_part(refusal([] { to_text(read("a \"\n\""), Format::dot); }), "DOT cannot hold");
  const Document broken_line = read(R"({"edges": [["line\nbreak", "b"]]})");
  for (const Format format :
       {Format::json, Format::edges, Format::csv, Format::tsv, Format::graphml, Format::gml})
    CHECK(summary(read(to_text(broken_line, format), {.format = format})) == summary(broken_line));
  CHECK((format_of_path("A.GraphML") == Format::graphml && !format_of_path("a.txt") &&
         format_named("g6") == Format::graph6));
}

}  // namespace outerdraw::tests
