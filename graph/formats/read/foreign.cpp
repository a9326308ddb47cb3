// Forms that are not read. Each would pass for an edge list of another graph, so it is refused by name.
#include "graph/formats/kinds.hpp"
#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/lines.hpp"

namespace outerdraw::formats {
namespace {

using namespace std::string_view_literals;
constexpr std::string_view export_it = "export GraphML, GML or an edge list from the program that wrote it";

/// A form, the marks that begin it, the extensions that it has, and the way out. `|` separates alternatives.
struct Foreign {
  std::string_view form;
  std::string_view marks;
  std::string_view extensions{};
  std::string_view way_out = export_it;
};

constexpr auto foreign_texts = std::to_array<Foreign>({
    {"Pajek", "*vertices|*network|*edges|*arcs", "", "igraph and networkx convert it to GraphML"},
    {"GUESS's GDF", "nodedef>|edgedef>"},
    {"a LEDA graph", "leda.graph"},
    {"UCINET's DL", "dl n=|dl n =|dl\n"},
    {"Tulip's TLP", "(tlp"},
    {"YAML", "---\n|%yaml|!!python"},
    {"TSPLIB or a mesh", "name:|name :|off\n|ply\n"},
    {"the output of nauty's showg", "graph 1, order ", "", "give the graph6 that it was made from"},
    {"Graphviz's plain output", "", "plain", "run Graphviz with -Tdot"},
    {"a tree in Newick", "[&r]|[&u]", "nwk|newick|tre", "ape and Biopython convert newick to an edge list"},
    {"RNA as BPSEQ or CT", "", "bpseq|ct", "convert it to dot-bracket"},
    {"an alignment in Stockholm or Clustal", "# stockholm|clustal w|clustal o", "sto|stk",
     "give its structure as dot-bracket"},
    {"a molecule", "", "smi|smiles", "write its bonds as an edge list"},
    {"Cytoscape's SIF", "", "sif", "give --columns 1,3 if each row has one target"},
});

constexpr auto binaries = std::to_array<Foreign>({
    {"a spreadsheet or a compressed zip archive", "PK\x03\x04", "", "save it as CSV, or unpack it"},
    {"an Excel workbook", "\xD0\xCF\x11\xE0", "", "save it as CSV"},
    {"a file compressed by xz or zstd", "\xFD\x37zX|\x28\xB5\x2F\xFD", "", "unpack it; only gzip is read"},
    {"a file that was compressed twice", "\x1F\x8B", "", "unpack it once"},
    {"a Python pickle", "\x80\x02|\x80\x03|\x80\x04|\x80\x05"},
    {"a numpy array", "\x93NUM", "", "write it with savetxt"},
    {"a picture or a PDF", "\x89PNG|%PDF"},
});

bool begins(std::string_view text, const Foreign& form) {
  return std::ranges::any_of(words_of(form.marks, "|"),
                             [&](std::string_view mark) { return text.starts_with(mark); });
}

void refuse_if(bool is_it, std::string_view form, std::string_view way_out = export_it) {
  if (is_it) throw ForeignForm(0, "this looks like {}; {}", form, way_out);
}

/// The Trivial Graph Format: vertices with their labels, a line with only #, and edges between those
/// vertices.
bool is_tgf(std::string_view text) {
  if (!contains(text, "#")) return false;
  IdIndex declared(text.size());
  Lines lines(text);
  while (lines.next() && lines.line() != "#") {
    const std::size_t count = declared.labels().size();
    if (lines.line().starts_with('#') || declared.intern(Id::untyped(words_of(lines.line())[0])) < count)
      return false;
  }
  if (!lines.next()) return false;
  const std::vector<std::string_view> edge = words_of(lines.line());
  return edge.size() >= 2 && declared.find_typed(edge[0]) != none && declared.find_typed(edge[1]) != none;
}

/// igraph's LGL: `# vertex`, and then its neighbours one a line, perhaps with weights.
bool is_lgl(std::string_view text) {
  Lines lines(text);
  if (!lines.next() || !lines.line().starts_with("# ") || words_of(lines.line()).size() != 2) return false;
  const bool is_numbered = is_plain_integer(words_of(lines.line())[1]);
  std::size_t neighbours = 0;
  std::size_t heads = 1;
  bool has_integer_weights = false;
  while (lines.next()) {
    const std::vector<std::string_view> words = words_of(lines.line(), " \t,;");
    const bool is_head = lines.line().starts_with("# ");
    if (words.size() > 2 || (words.size() == 2 && !is_head && !is_numeric(words[1]))) return false;
    has_integer_weights =
        has_integer_weights || (!is_head && words.size() == 2 && is_plain_integer(words[1]));
    ++(is_head ? heads : neighbours);
  }
  return neighbours > 0 && (!has_integer_weights || (is_numbered && heads > 1));
}

/// METIS: `n m`, and then a line of neighbours for each vertex from 1. The digits of a third number say
/// whether the line starts with a size, whether weights follow that, and whether each neighbour has a weight.
bool is_metis(std::string_view text) {
  Lines lines(text, "%");
  lines.next();
  const std::vector<std::string_view> counts = words_of(lines.line());
  if (counts.size() < 2 || counts.size() > 4) return false;
  const auto stated = [&](std::size_t i, std::uint64_t otherwise) {
    return i < counts.size() ? whole_number(counts[i]).value_or(0) : otherwise;
  };
  const std::uint64_t n = stated(0, 0), m = stated(1, 0), kind = stated(2, 0);
  if (m == 0 || m > text.size() / 4) return false;
  const std::uint64_t first =
      kind / 100 % 2 + kind / 10 % 2 * std::min<std::uint64_t>(stated(3, 1), text.size());
  std::vector<Edge> arcs;
  for (Vertex vertex = 1; lines.next(); ++vertex) {
    const std::vector<std::string_view> words = words_of(lines.line());
    for (std::uint64_t i = first; i < words.size(); i += 1 + kind % 2) {
      const std::uint64_t other = whole_number(words[i]).value_or(0);
      if (other == 0 || other > n || other == vertex || vertex > n || arcs.size() == 2 * m) return false;
      arcs.push_back({vertex, static_cast<Vertex>(other)});
    }
  }
  return arcs.size() == 2 * m && is_symmetric(std::move(arcs));
}

/// SMILES: lines that begin with a chain of atoms, such as c1ccccc1.
bool is_smiles(std::string_view text) {
  Lines lines(text);
  std::size_t count = 0;
  for (; count < 5 && lines.next(); ++count) {
    const std::string atoms = lower_case(words_of(lines.line())[0]);
    if (std::ranges::count(atoms, 'c') < 4 || !consists_of(atoms, "bcfhilnoprs0123456789()[]=#@+-/\\."))
      return false;
  }
  return count > 0;
}

}  // namespace

void refuse_foreign_name(std::string_view name) {
  for (const Foreign& each : foreign_texts)
    refuse_if(std::ranges::count(words_of(each.extensions, "|"), inner_extension_of(name)) > 0, each.form,
              each.way_out);
}

void refuse_foreign_geometry(std::string_view text) {
  Lines lines(text.substr(0, 4096), "#%");
  for (int row = 0; row < 3 && lines.next(); ++row) {  // A header may come first.
    refuse_if(lines.line().starts_with("[,1]") || lines.line().starts_with("[1,] "),
              "a matrix that R printed", "write it with write.csv");
    refuse_if(is_wkt(lines.line()), "geometry in WKT, the well-known text of maps",
              "write its points as vertices, and its sides as edges");
  }
}

void refuse_foreign_text(std::string_view text) {
  std::string first;
  for (const std::string_view comments : {"#%", ""}) {  // A mark may follow comments, or look like one.
    Lines lines(text, comments);
    lines.next();
    first = lower_case(lines.line().substr(0, 4096));
    for (const Foreign& each : foreign_texts) refuse_if(begins(first + '\n', each), each.form, each.way_out);
  }
  const std::vector<std::string_view> words = words_of(first);
  const std::string_view whole = trimmed(text);
  if (first.starts_with("graph ") && whole.ends_with("\nstop")) refuse_foreign_name(".plain");
  if (first.starts_with('(') && whole.ends_with(';')) refuse_foreign_name(".newick");
  if (is_smiles(text) || contains(text.substr(0, 1024), " V2000") || contains(text.substr(0, 1024), " V3000"))
    refuse_foreign_name(".smiles");
  refuse_if(words.size() == 1 && first.starts_with('&'), "digraph6",
            "nauty's underlyingg converts it to graph6");
  refuse_if(words.size() == 1 && first.starts_with('>'), "FASTA without a structure",
            "add one in dot-bracket");
  refuse_if(words.size() == 2 && contains(words[1], ",") && !is_numeric(words[1]) &&
                whole_number(words[0]) == words_of(words[1], ",").size(),
            "plantri's ASCII code", "run plantri without -a");
  refuse_if(is_tgf(text), "TGF");
  refuse_if(is_lgl(text), "igraph's LGL");
  refuse_if(is_metis(text), "a METIS graph");
}

void refuse_foreign_bytes(std::string_view start) {
  for (const Foreign& each : binaries) {
    if (begins(start, each)) throw ParseError(0, "this looks like {}; {}", each.form, each.way_out);
  }
  if (start.starts_with("BZh") && start.substr(0, 10).ends_with("1AY&SY"))
    throw ParseError(0, "this looks like a file compressed by bzip2; unpack it; only gzip is read");
  if (start.starts_with("\0\0\0\0"sv)) throw ParseError(0, "a NUL byte: this is not a text file");
}

}  // namespace outerdraw::formats
