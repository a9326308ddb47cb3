// Forms that are not read. Each would pass for an edge list of another graph, so it is refused by name.
#include <fmt/format.h>

#include "builder.hpp"
#include "formats/kinds.hpp"
#include "lines.hpp"

namespace outerdraw::formats {
namespace {

using namespace std::string_view_literals;
constexpr std::string_view export_it = "export GraphML, GML or an edge list from the program that wrote it";

bool has_pajek_section(std::string_view text) {
  Lines lines(text, "%");
  lines.next();
  const std::string line = lower_case(lines.line().substr(0, 20));
  return line.starts_with("*vertices") || line.starts_with("*network") || line.starts_with("*edges") ||
         line.starts_with("*arcs");
}

/// Vertices with their labels, a line with only #, and edges between those vertices.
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

/// `# vertex`, and its neighbours one a line, perhaps with weights.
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

/// `n m`, and then a line of neighbours for each vertex from 1.
bool is_metis(std::string_view text) {
  Lines lines(text, "%");
  lines.next();
  const std::vector<std::string_view> counts = words_of(lines.line());
  if (counts.size() < 2 || counts.size() > 3) return false;
  const std::uint64_t n = whole_number(counts[0]).value_or(0);
  const std::uint64_t m = whole_number(counts[1]).value_or(0);
  if (m == 0 || m > text.size() / 4) return false;
  std::vector<Edge> arcs;
  for (Vertex vertex = 1; lines.next(); ++vertex) {
    for (const std::string_view word : words_of(lines.line())) {
      const std::uint64_t other = whole_number(word).value_or(0);
      if (other == 0 || other > n || other == vertex || vertex > n || arcs.size() == 2 * m) return false;
      arcs.push_back({vertex, static_cast<Vertex>(other)});
    }
  }
  return arcs.size() == 2 * m && is_symmetric(std::move(arcs));
}

/// Numbered bases with their partners, under at most a few lines of title.
bool is_base_table(std::string_view text) {
  std::size_t bases = 0;
  Lines lines(text, "#");
  for (std::size_t count = 0; count < 12 && lines.next(); ++count) {
    const std::vector<std::string_view> words = words_of(lines.line());
    const bool is_next = (words.size() == 3 || words.size() == 6) && whole_number(words[0]) == bases + 1 &&
                         words[1].size() == 1 && consists_of(words[1], "ACGUTNacgutn") &&
                         whole_number(words[2]);
    if (!is_next && bases > 0) return false;
    bases += is_next ? 1 : 0;
  }
  return bases >= 3;
}

/// Lines that begin with a chain of atoms, such as c1ccccc1.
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

/// `4 bcd,adc,abd,acb`.
bool is_plantri_ascii(std::string_view line) {
  const std::vector<std::string_view> words = words_of(line);
  return words.size() == 2 && contains(words[1], ",") && !is_numeric(words[1]) &&
         whole_number(words[0]) == words_of(words[1], ",").size();
}

}  // namespace

void refuse_foreign_text(const Input& input) {
  const auto refuse_if = [](bool is_it, std::string_view form, std::string_view way_out = export_it) {
    if (is_it)
      throw ParseError(
          0, fmt::format("this looks like {}; {}, or give -f edges if it is an edge list", form, way_out));
  };
  const std::string_view text = input.text;
  const std::string extension = extension_of(without_gzip_extension(input.options.name));
  Lines lines(text);
  lines.next();
  const std::string first = lower_case(lines.line().substr(0, 4096));
  constexpr std::string_view to_dot_bracket = "convert it to dot-bracket";
  refuse_if(has_pajek_section(text), "Pajek", "igraph and networkx convert it to GraphML");
  refuse_if(first.starts_with("nodedef>") || first.starts_with("edgedef>"), "GUESS's GDF");
  refuse_if(first.starts_with("leda.graph") ||
                (first.starts_with('#') && contains(text.substr(0, 4096), "\nLEDA.GRAPH")),
            "a LEDA graph");
  refuse_if(first.starts_with("dl n=") || first.starts_with("dl n =") || first == "dl", "UCINET's DL");
  refuse_if(first.starts_with("[,1]"), "a matrix that R printed", "write it with write.csv");
  refuse_if(first.starts_with("(tlp"), "Tulip's TLP");
  refuse_if(first == "---" || first.starts_with("%yaml") || first.starts_with("!!python"), "YAML");
  refuse_if(first.starts_with("name:") || first.starts_with("name :") || is_one_of(first, {"off", "ply"}),
            "TSPLIB or a mesh");
  refuse_if(first.starts_with("graph 1, order "), "the output of nauty's showg",
            "give the graph6 that it was made from");
  refuse_if(first.starts_with('&') && words_of(first).size() == 1, "digraph6",
            "nauty's underlyingg converts it to graph6");
  refuse_if(is_plantri_ascii(first), "plantri's ASCII code", "run plantri without -a");
  refuse_if(first.starts_with('>') && !first.starts_with("> ") && words_of(first).size() == 1,
            "FASTA without one dot-bracket structure", "give a sequence with its structure");
  refuse_if(is_base_table(text), "RNA as BPSEQ or CT", to_dot_bracket);
  refuse_if(is_one_of(extension, {"smi", "smiles"}) || is_smiles(text) ||
                contains(text.substr(0, 1024), " V2000") || contains(text.substr(0, 1024), " V3000"),
            "a molecule", "write its bonds as an edge list");
  refuse_if(extension == "sif", "Cytoscape's SIF", "give --columns 1,3 if each row has one target");
  refuse_if(is_tgf(text), "TGF");
  refuse_if(is_lgl(text), "igraph's LGL");
  refuse_if(is_metis(text), "a METIS graph");
}

void refuse_foreign_bytes(std::string_view start) {
  const auto refuse_if = [&](std::string_view signature, std::string_view form, std::string_view way_out) {
    if (start.starts_with(signature))
      throw ParseError(0, fmt::format("this looks like {}; {}", form, way_out));
  };
  constexpr std::string_view unpack_it = "unpack it first, as only gzip is read";
  refuse_if("PK\x03\x04", "a spreadsheet or a compressed zip archive", "save it as CSV, or unpack it");
  refuse_if("\xD0\xCF\x11\xE0", "an Excel workbook", "save it as CSV");
  if (start.substr(0, 10).ends_with("1AY&SY")) refuse_if("BZh", "a file compressed by bzip2", unpack_it);
  refuse_if("\xFD\x37zX", "a file compressed by xz", unpack_it);
  refuse_if("\x28\xB5\x2F\xFD", "a file compressed by zstd", unpack_it);
  refuse_if("\x1F\x8B", "a file that was compressed twice", "unpack it once");
  for (const std::string_view pickle : {"\x80\x02", "\x80\x03", "\x80\x04", "\x80\x05"})
    refuse_if(pickle, "a Python pickle", export_it);
  refuse_if("\x93NUM", "a numpy array", "write it with savetxt");
  refuse_if("\x89PNG", "a picture", export_it);
  refuse_if("%PDF", "a PDF", export_it);
  if (start.starts_with("\0\0\0\0"sv)) throw ParseError(0, "a NUL byte: this is not a text file");
}

}  // namespace outerdraw::formats
