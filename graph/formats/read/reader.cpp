// From bytes to documents: buffering, decoding, and the choice of parser.
#include "graph/formats/kinds.hpp"
#include "graph/formats/read/sources.hpp"
#include "graph/formats/read/table.hpp"

namespace outerdraw {

using namespace formats;

namespace {

/// Ctrl-Z, with which DOS ended a text file, and `copy` still does.
constexpr char end_mark = '\x1A';

std::string_view without_end_mark(std::string_view text) {
  const std::size_t last = text.find_last_not_of("\r\n");
  if (last == std::string_view::npos || text[last] != end_mark) return text;
  return text.substr(0, text.find_last_not_of(end_mark, last) + 1);
}

}  // namespace

class Reader::State {
 public:
  State(Source source, ReadOptions options) : source_(std::move(source)), options_(std::move(options)) {}

  std::optional<Document> next() {
    if (finished_) return std::nullopt;
    finished_ = true;  // Unless this turns out to be a stream, and readable.
    if (!std::exchange(is_chosen_, true)) choose_format();
    if (format_ == Format::planar_code) return next_planar_code();
    if (!format_ || format_ == Format::json || !holds_many(*format_)) return parse(whole_text());
    const std::optional<std::string_view> line = peek_line();
    if (!line) return std::nullopt;
    finished_ = false;
    ++count_;
    graph_line_ = line_;
    start_ = line_end_;
    if (format_ != Format::jsonl || first_invalid_utf8(*line) == std::string_view::npos) return parse(*line);
    std::string repaired(*line);
    located(*line, [&] { repair_utf8(repaired, options_, graph_line_); });
    return parse(repaired);
  }

  bool is_stream() {
    if (format_ == Format::jsonl && stream_was_guessed_) return count_ > 1 || (!finished_ && peek_line());
    return count_ > 0;
  }

  [[nodiscard]] std::string place() const {
    return count_ == 0 || (stream_was_guessed_ && count_ == 1)
               ? options_.name
               : fmt::format("{}:{}", options_.name, graph_line_);
  }

  std::string_view whole_text() {
    decode();
    while (fill()) {
    }
    located(buffer_, [&] { repair_utf8(buffer_, options_, 1); });
    if (const std::size_t nul = buffer_.find('\0'); nul != std::string::npos) {
      throw Input{buffer_, options_}.located(
          {nul, "a NUL byte: this is not a text file, or it needs --encoding"});
    }
    if (buffer_.find('\n') == std::string::npos)
      std::ranges::replace(buffer_, '\r', '\n');  // Classic Mac OS.
    if (!is_own_table(buffer_) || buffer_.ends_with(end_mark))
      buffer_.resize(without_end_mark(buffer_).size());
    return buffer_;
  }

  /// The text of a large graph should not stay in memory while it is drawn.
  void release_if_done() {
    if (!finished_ && start_ < std::max(16 * chunk_size, buffer_.size() / 2)) return;
    buffer_.erase(0, finished_ ? buffer_.size() : start_);
    buffer_.shrink_to_fit();
    start_ = 0;
  }

  void reserve(std::size_t size) { buffer_.reserve(size + wanted_slack); }
  void require_within_limit(std::size_t size) const {
    if (size > max_input_bytes)
      throw InputError(fmt::format("{}: larger than the limit of {} bytes", options_.name, max_input_bytes));
  }
  [[nodiscard]] std::optional<Format> named_format() const {
    return options_.format ? options_.format : format_of_path('.' + inner_extension_of(options_.name));
  }
  [[nodiscard]] const std::string& name() const { return options_.name; }

 private:
  static constexpr std::size_t chunk_size = 1U << 16U;
  /// With this much room after a text, the JSON parser need not copy it.
  static constexpr std::size_t wanted_slack = 64;

  bool fill() {
    if (at_end_) return false;
    require_within_limit(buffer_.size());
    std::array<char, chunk_size> chunk;
    at_end_ = true;  // If the source throws, it is not asked again.
    const std::size_t count = source_(chunk.data(), chunk.size());
    if (buffer_.capacity() < buffer_.size() + count + wanted_slack) reserve(2 * buffer_.size() + count);
    buffer_.append(chunk.data(), count);
    at_end_ = count == 0;
    return !at_end_;
  }

  template <class Action>
  auto located(std::string_view text, const Action& action) -> decltype(action()) {
    try {
      return action();
    } catch (const ParseError& error) {
      throw Input{text, options_, graph_line_}.located(error);
    }
  }

  /// Reads enough bytes to recognise a binary form, but does not wait beyond the end of a first line of text.
  void fill_start() {
    const auto is_undecided = [&] {
      const bool may_be_binary =
          planar_code_header.starts_with(buffer_) || (buffer_.starts_with("BZh") && buffer_.size() < 10);
      return (buffer_.size() < 4 || may_be_binary) &&
             (buffer_.find('\n') == std::string::npos || contains(buffer_, {"\0", 1}));
    };
    while (is_undecided() && fill()) {
    }
  }

  void unpack() {
    if (std::exchange(is_unpacked_, true)) return;
    fill_start();
    if (!buffer_.starts_with(gzip_signature)) return;
    source_ = gunzipped(std::exchange(buffer_, {}),
                        at_end_ ? [](char*, std::size_t) { return std::size_t{0}; } : std::move(source_),
                        options_.name);
    at_end_ = false;
    fill_start();
  }

  /// Takes the header that plantri writes, such as `>>planar_code le<<`.
  void skip_planar_code_header() {
    if (!buffer_.starts_with(planar_code_header)) return;
    while (!contains(buffer_, "<<") && buffer_.size() < 20 && fill()) {
    }
    const std::size_t end = buffer_.find("<<");
    if (end > 20) throw InputError(options_.name + ":1: the header of planar_code never ends");
    is_little_endian_ = contains(buffer_.substr(0, end), " le");
    start_ = end + 2;
  }

  /// Errors give a graph's number in place of a line. A bad graph ends the stream, as nothing marks the next.
  std::optional<Document> next_planar_code() {
    if (start_ == buffer_.size() && !fill()) return std::nullopt;
    graph_line_ = ++count_;
    Document graph = located({}, [&] {
      const auto byte_at = [&](std::size_t index) {
        if (index == buffer_.size() && !fill()) throw ParseError(0, "planar_code ends within a graph");
        return static_cast<unsigned char>(buffer_[index]);
      };
      return parse_planar_code(Input{{}, options_, graph_line_}, byte_at, start_, is_little_endian_);
    });
    finished_ = false;
    return graph;
  }

  /// Only UTF-8 is streamed; any other encoding is read whole and converted.
  void decode() {
    if (std::exchange(is_decoded_, true)) return;
    unpack();
    located(buffer_, [&] { refuse_foreign_bytes(buffer_); });
    const std::string encoding =
        options_.encoding.empty() ? std::string(wide_encoding(buffer_)) : options_.encoding;
    if (!encoding.empty()) {
      while (fill()) {
      }
      buffer_ = located(buffer_, [&] { return decoded(buffer_, encoding); });
    }
    while (buffer_.starts_with("\xEF\xBB\xBF")) buffer_.erase(0, 3);
  }

  /// The next line that is not blank, a comment or a lone header. It stays until start_ moves.
  std::optional<std::string_view> peek_line() {
    for (;; ++line_, start_ = line_end_ + 1) {
      if (count_ > 0 && start_ > chunk_size && start_ > buffer_.size() / 2)
        buffer_.erase(0, std::exchange(start_, 0));
      for (std::size_t searched = start_;;) {
        line_end_ = end_of_line(searched);
        searched = buffer_.size();
        if (line_end_ < searched || at_end_) break;
        if (!fill() && line_ == 1 && count_ == 0) {
          std::ranges::replace(buffer_, '\r', '\n');  // One line in all: classic Mac OS, perhaps.
          searched = start_;
        }
      }
      const std::string_view line =
          trimmed(without_end_mark(std::string_view(buffer_).substr(start_, line_end_ - start_)));
      if (!line.empty() && !line.starts_with('#') && line != ">>graph6<<" && line != ">>sparse6<<")
        return line;
      if (line_end_ == buffer_.size()) return std::nullopt;
    }
  }

  [[nodiscard]] std::size_t end_of_line(std::size_t from) const {
    return std::min(buffer_.find('\n', from), buffer_.size());
  }

  /// Leaves format_ empty for a text that is no stream, and that only its content can tell.
  void choose_format() {
    format_ = named_format();
    if (format_ && !is_read(*format_))
      throw InputError(options_.name + ": this format holds no graph to read");
    unpack();
    if (!options_.format && buffer_.starts_with(planar_code_header)) format_ = Format::planar_code;
    if (format_ == Format::planar_code) return skip_planar_code_header();
    decode();
    if (format_ && format_ != Format::json) return;
    const std::optional<std::string_view> line = peek_line();
    if (!format_ && buffer_.starts_with(no_header_mark)) return;
    if (line && looks_like_json_line(*line)) {
      format_ = Format::jsonl;
      stream_was_guessed_ = true;
    } else if (!format_ && (line ? looks_like_graph6(*line) : buffer_.starts_with(">>"))) {
      // A sequence of bases is well-formed graph6 at some lengths.
      const bool may_be_rna = line && line->size() > 4 && consists_of(*line, "ACGUT");
      if (!may_be_rna || !looks_like_dot_bracket(whole_text())) format_ = Format::graph6;
    }
  }

  Document parse(std::string_view text) {
    const bool is_in_buffer = std::less_equal()(buffer_.c_str(), text.data()) &&
                              std::less()(text.data(), buffer_.c_str() + buffer_.size());
    const Input input{text, options_, graph_line_, is_in_buffer ? buffer_.capacity() - buffer_.size() : 0};
    return located(text, [&] {
      if (format_ == Format::jsonl) return parse_json(input);
      return format_ == Format::graph6 || format_ == Format::sparse6 ? parse_graph6(input)
                                                                     : parse_text(input);
    });
  }

  Source source_;
  ReadOptions options_;
  std::string buffer_;
  std::optional<Format> format_;
  std::size_t start_ = 0;  ///< Where the current line begins; its number is line_.
  std::size_t line_end_ = 0;
  std::size_t line_ = 1;
  std::size_t graph_line_ = 1;
  std::size_t count_ = 0;  ///< Lines of a stream so far.
  bool at_end_ = false;
  bool finished_ = false;
  bool is_decoded_ = false;
  bool is_chosen_ = false;
  bool is_unpacked_ = false;
  bool is_little_endian_ = false;
  bool stream_was_guessed_ = false;
};

Reader::Reader(Source source, ReadOptions options)
    : state_(std::make_unique<State>(std::move(source), std::move(options))) {}
Reader::Reader(Reader&& other) noexcept = default;
Reader& Reader::operator=(Reader&& other) noexcept = default;
Reader::~Reader() = default;

Reader Reader::open(const std::string& path, ReadOptions options, std::function<void()> before_waiting) {
  options.name = path == "-" ? "<stdin>" : path;
  OpenFile file = open_file(path, options.name, std::move(before_waiting));
  Reader reader(std::move(file.source), std::move(options));
  const std::optional<Format> format = reader.state_->named_format();
  const bool is_stream = format ? format != Format::json && holds_many(*format) : extension_of(path) == "pc";
  if (!is_stream) reader.state_->require_within_limit(file.size);
  if (file.size <= max_input_bytes) reader.state_->reserve(file.size);
  return reader;
}

std::optional<Document> Reader::next() {
  std::optional<Document> document = state_->next();
  state_->release_if_done();
  return document;
}

Document Reader::only() {
  std::optional<Document> document = next();
  if (!document) throw InputError(state_->name() + ": there is no graph");
  if (next()) throw InputError(place() + ": a second graph, where one is expected");
  return std::move(*document);
}

bool Reader::is_stream() { return state_->is_stream(); }
std::string Reader::place() const { return state_->place(); }
std::string Reader::text() { return std::string(state_->whole_text()); }

Document read(std::string_view text, const ReadOptions& options) {
  Reader reader(
      [&text](char* buffer, std::size_t room) {
        const std::size_t count = text.copy(buffer, room);
        text.remove_prefix(count);
        return count;
      },
      options);
  if (text.size() <= max_input_bytes) reader.state_->reserve(text.size());
  return reader.only();
}

}  // namespace outerdraw
