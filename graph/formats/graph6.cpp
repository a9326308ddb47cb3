// graph6 and sparse6, as nauty's formats.txt defines them: six bits a byte, offset by 63.
#include <bit>

#include "graph/formats/read/builder.hpp"
#include "graph/formats/write/writers.hpp"

namespace outerdraw::formats {
namespace {

constexpr unsigned bias = 63;
/// graph6 holds the whole adjacency matrix, which takes 350 MB at this size.
constexpr Vertex max_graph6_written = 65'536;

bool is_digit6(char c) { return c >= 63 && c <= 126; }

class BitReader {
 public:
  explicit BitReader(std::string_view text) : text_(text) {}
  [[nodiscard]] std::size_t left() const { return 6 * text_.size() - used_; }
  [[nodiscard]] std::string_view rest() const { return text_.substr(used_ / 6); }
  std::uint64_t take(std::size_t count) {
    std::uint64_t value = 0;
    for (; count > 0; --count, ++used_)
      value = value << 1U | ((static_cast<unsigned>(text_[used_ / 6]) - bias) >> (5 - used_ % 6) & 1U);
    return value;
  }
  std::optional<std::uint64_t> take_size() {
    const std::size_t marks = std::min<std::size_t>({text_.find_first_not_of('~'), text_.size(), 2});
    const std::size_t bits = std::array<std::size_t, 3>{6, 18, 36}[marks];
    used_ = 6 * marks;
    return left() < bits ? std::nullopt : std::optional(take(bits));
  }

 private:
  std::string_view text_;
  std::size_t used_ = 0;
};

class BitWriter {
 public:
  explicit BitWriter(Output& out) : out_(out) {}
  void put(std::uint64_t value, std::size_t count) {
    while (count-- > 0) {
      pending_ = pending_ << 1U | (value >> count & 1U);
      if (++used_ < 6) continue;
      out_ << static_cast<char>(pending_ + bias);
      pending_ = used_ = 0;
    }
  }
  void put_size(Vertex n) {
    if (n > 62) put(63, 6);
    if (n > 258'047) put(63, 6);
    put(n, n > 258'047 ? 36 : std::array<std::size_t, 2>{6, 18}[n > 62 ? 1 : 0]);
  }
  [[nodiscard]] std::size_t padding() const { return (6 - used_) % 6; }

 private:
  Output& out_;
  std::uint64_t pending_ = 0;
  std::size_t used_ = 0;
};

std::uint64_t matrix_bytes(std::uint64_t n) { return (n * (n - 1) / 2 + 5) / 6; }
std::size_t bits_per_vertex(std::uint64_t n) {
  return n < 2 ? 0 : 64 - static_cast<std::size_t>(std::countl_zero(n - 1));
}

/// Moves through the upper triangle of the matrix, column by column.
void advance(Edge& at, Vertex steps) {
  for (at.u += steps; at.u >= at.v; ++at.v) at.u -= at.v;
}

std::vector<Edge> dense_edges(std::string_view matrix, Vertex n) {
  if (matrix.size() != matrix_bytes(n)) {
    throw ParseError(0, "graph6 for {} needs {} byte(s) of edges, not {}", counted(n, "vertex"),
                     matrix_bytes(n), matrix.size());
  }
  std::vector<Edge> edges;
  edges.reserve(std::min(6 * matrix.size(), 3 * std::size_t{n}));
  Edge at{0, 1};
  for (const char byte : matrix) {
    require_few_edges(edges.size(), 0);
    Vertex passed = 0;
    for (unsigned bits = static_cast<unsigned>(byte) - bias; bits != 0; bits -= std::bit_floor(bits)) {
      const auto index = static_cast<Vertex>(6 - std::bit_width(bits));
      advance(at, index - std::exchange(passed, index));
      edges.push_back(at);
    }
    advance(at, 6 - passed);
  }
  if (!edges.empty() && edges.back().v >= n) throw ParseError(0, "graph6 must be padded with zero bits");
  return edges;
}

std::vector<Edge> sparse_edges(BitReader& bits, Vertex n) {
  std::vector<Edge> edges;
  const std::size_t width = bits_per_vertex(n);
  for (Vertex current = 0; bits.left() > width && edges.size() <= max_edges;) {
    const bool may_be_padding = bits.left() < 6;
    current += static_cast<Vertex>(bits.take(1));
    const auto other = static_cast<Vertex>(bits.take(width));
    if (std::max(current, other) >= n) {
      // Some writers pad with a whole byte of ones more.
      bool is_all_ones = other + 1 == Vertex{1} << width;
      while (is_all_ones && bits.left() > 0) is_all_ones = bits.take(1) == 1;
      if (may_be_padding || is_all_ones) break;
      throw ParseError(0, "sparse6 names a vertex beyond its {}", n);
    }
    if (other <= current) edges.push_back({other, current});
    current = std::max(current, other);
  }
  return edges;
}

/// By larger and then by smaller end, as both formats list them.
std::vector<Edge> column_order(const Graph& graph) {
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {std::max(edge.u, edge.v), std::min(edge.u, edge.v)};
  std::ranges::sort(edges);
  return edges;
}

}  // namespace

bool looks_like_graph6(std::string_view line) {
  if (line.starts_with(">>graph6<<") || line.starts_with(">>sparse6<<") || line.starts_with(">>digraph6<<"))
    return true;
  const bool is_sparse = line.starts_with(':');
  if (line.size() < (is_sparse ? 2 : 1) || !std::ranges::all_of(line.substr(is_sparse ? 1 : 0), is_digit6))
    return false;
  BitReader bits(line);
  const std::optional<std::uint64_t> n = is_sparse ? std::nullopt : bits.take_size();
  return is_sparse || line.starts_with('~') || (n && bits.rest().size() == matrix_bytes(*n));
}

Document parse_graph6(const Input& input) {
  std::string_view line = input.text;
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<"}) {
    if (line.starts_with(header)) line.remove_prefix(header.size());
  }
  if (line.starts_with('&') || line.starts_with(';') || line.starts_with(">>digraph6<<")) {
    throw ParseError(
        0, "digraph6 and incremental sparse6 are not read; nauty's underlyingg and copyg convert them");
  }
  const bool is_sparse = line.starts_with(':');
  if (is_sparse) line.remove_prefix(1);
  if (const auto* bad = std::ranges::find_if_not(line, is_digit6); bad != line.end()) {
    throw ParseError(0, "the byte {} is outside graph6's range of 63 to 126",
                     static_cast<unsigned char>(*bad) + 0);
  }
  BitReader bits(line);
  const std::optional<std::uint64_t> size = bits.take_size();
  if (!size) throw ParseError(0, "the line ends within its number of vertices");
  if (*size > max_vertices) throw ParseError(0, "{} vertices exceed the limit of {}", *size, max_vertices);
  const auto n = static_cast<Vertex>(*size);
  return {simplified(input, n, is_sparse ? sparse_edges(bits, n) : dense_edges(bits.rest(), n))};
}

void write_graph6(Output& out, const Graph& graph) {
  const Vertex n = graph.vertex_count();
  if (n > max_graph6_written)
    throw InputError(
        fmt::format("graph6 is written up to {} vertices; sparse6 has no such limit", max_graph6_written));
  BitWriter bits(out);
  bits.put_size(n);
  const std::vector<Edge> edges = column_order(graph);
  auto next = edges.begin();
  for (Vertex column = 1; column < n; ++column) {
    for (Vertex row = 0; row < column; ++row) {
      const bool present = next != edges.end() && *next == Edge{column, row};
      bits.put(present ? 1 : 0, 1);
      if (present) ++next;
    }
  }
  bits.put(0, bits.padding());
  out << '\n';
}

void write_sparse6(Output& out, const Graph& graph) {
  const Vertex n = graph.vertex_count();
  const std::size_t width = bits_per_vertex(n);
  out << ':';
  BitWriter bits(out);
  bits.put_size(n);
  Vertex current = 0;
  for (const auto [larger, smaller] : column_order(graph)) {
    bits.put(larger > current ? 1 : 0, 1);
    if (larger > current + 1) bits.put(std::uint64_t{larger} << 1U, width + 1);
    bits.put(smaller, width);
    current = larger;
  }
  // The padding is all ones, but here those would be read as a loop at the last vertex.
  if (n == 1U << width && current + 2 == n && bits.padding() > width) bits.put(0, 1);
  bits.put(63, bits.padding());
  out << '\n';
}

}  // namespace outerdraw::formats
