// From bytes to documents: buffering, decoding, and the choice of parser.
#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "formats/text.hpp"

namespace outerdraw {

using namespace formats;

class Reader::State {
 public:
  State(Source source, ReadOptions options) : source_(std::move(source)), options_(std::move(options)) {}

  std::optional<Document> next() {
    if (finished_) return std::nullopt;
    finished_ = true;  // Unless this turns out to be a stream, and readable.
    if (!format_) choose_format();
    const Format format = format_.value_or(Format::edges);
    if (format != Format::jsonl && format != Format::graph6 && format != Format::sparse6)
      return parse(whole_text(), format);
    const std::optional<std::string_view> line = peek_line();
    if (!line) return std::nullopt;
    finished_ = false;
    ++count_;
    graph_line_ = line_;
    start_ = line_end_;
    if (format != Format::jsonl || first_invalid_utf8(*line) == std::string_view::npos)
      return parse(*line, format);
    std::string repaired(*line);
    located(*line, [&] { repair_utf8(repaired, options_, graph_line_); });
    return parse(repaired, format);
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
    return buffer_;
  }

  /// The text of a large graph should not stay in memory while it is drawn.
  void release_if_done() {
    if (!finished_ && start_ < std::max(16 * chunk_size, buffer_.size() / 2)) return;
    buffer_.erase(0, finished_ ? buffer_.size() : start_);
    buffer_.shrink_to_fit();
    start_ = 0;
  }

  void reserve(std::size_t size) { buffer_.reserve(size); }
  [[nodiscard]] const std::string& name() const { return options_.name; }

 private:
  static constexpr std::size_t chunk_size = 1U << 16U;

  bool fill() {
    if (at_end_) return false;
    if (buffer_.size() > max_input_bytes)
      throw InputError(fmt::format("{}: larger than the limit of {} bytes", options_.name, max_input_bytes));
    std::array<char, chunk_size> chunk;
    const std::size_t count = source_(chunk.data(), chunk.size());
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

  /// Only UTF-8 is streamed; any other encoding is read whole and converted.
  void decode() {
    if (std::exchange(is_decoded_, true)) return;
    while (buffer_.size() < 4 && buffer_.find('\n') == std::string::npos && fill()) {
    }
    if (buffer_.starts_with("\x1F\x8B") || buffer_.starts_with("PK\x03\x04"))
      throw InputError(options_.name + ":1: the file is compressed; unpack it first");
    if (buffer_.starts_with(std::string(4, '\0')))
      throw InputError(options_.name + ":1: a NUL byte: this is not a text file");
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
      const std::string_view line = trimmed(std::string_view(buffer_).substr(start_, line_end_ - start_));
      if (!line.empty() && !line.starts_with('#') && line != ">>graph6<<" && line != ">>sparse6<<")
        return line;
      if (line_end_ == buffer_.size()) return std::nullopt;
    }
  }

  [[nodiscard]] std::size_t end_of_line(std::size_t from) const {
    return std::min(buffer_.find('\n', from), buffer_.size());
  }

  void choose_format() {
    decode();
    std::optional<Format> format = options_.format ? options_.format : format_of_path(options_.name);
    if (format >= Format::xy) throw InputError(options_.name + ": this format holds no graph to read");
    if (!format || format == Format::json) {
      const std::optional<std::string_view> line = peek_line();
      if (line && looks_like_json_line(*line)) {
        format = Format::jsonl;
        stream_was_guessed_ = true;
      } else if (!format && (line ? looks_like_graph6(*line) : buffer_.starts_with(">>"))) {
        format = Format::graph6;
      }
    }
    format_was_guessed_ = !format;
    format_ = format ? *format : guess_format(whole_text());
  }

  Document parse(std::string_view text, Format format) {
    const Input input{text, options_, graph_line_, format_was_guessed_};
    return located(text, [&] {
      if (format == Format::json || format == Format::jsonl) return parse_json(input);
      if (format == Format::graph6 || format == Format::sparse6) return parse_graph6(input);
      if (format == Format::dot) return parse_dot(input);
      if (format == Format::graphml) return parse_graphml(input);
      return format == Format::gml ? parse_gml(input) : parse_edge_list(input);
    });
  }

  Source source_;
  ReadOptions options_;
  std::string buffer_;
  std::optional<Format> format_;
  std::size_t start_ = 0;  ///< Of the line in hand, which is number line_.
  std::size_t line_end_ = 0;
  std::size_t line_ = 1;
  std::size_t graph_line_ = 1;
  std::size_t count_ = 0;  ///< Lines of a stream so far.
  bool at_end_ = false;
  bool finished_ = false;
  bool is_decoded_ = false;
  bool format_was_guessed_ = false;
  bool stream_was_guessed_ = false;
};

Reader::Reader(Source source, ReadOptions options)
    : state_(std::make_unique<State>(std::move(source), std::move(options))) {}
Reader::Reader(Reader&& other) noexcept = default;
Reader& Reader::operator=(Reader&& other) noexcept = default;
Reader::~Reader() = default;

Reader Reader::open(const std::string& path, ReadOptions options, std::function<void()> before_waiting) {
  options.name = path == "-" ? "<stdin>" : path;
  const auto failure = [name = options.name] {
    return InputError(fmt::format("{}: cannot be read: {}", name, std::strerror(errno)));
  };
  const int descriptor =
      path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw failure();
  const std::shared_ptr<void> closer(nullptr, [descriptor](void*) { close(descriptor); });
  struct stat status{};
  const auto size = fstat(descriptor, &status) == 0 ? static_cast<std::size_t>(status.st_size) : 0;
  const std::optional<Format> format = options.format ? options.format : format_of_path(path);
  if (size > max_input_bytes && format != Format::jsonl && format != Format::graph6 &&
      format != Format::sparse6) {
    throw InputError(fmt::format("{}: larger than the limit of {} bytes", options.name, max_input_bytes));
  }
  Reader reader(
      [descriptor, closer, failure, before_waiting = std::move(before_waiting)](char* buffer,
                                                                                std::size_t room) {
        if (before_waiting) before_waiting();
        for (;;) {
          const ssize_t count = ::read(descriptor, buffer, room);
          if (count >= 0) return static_cast<std::size_t>(count);
          if (errno != EINTR) throw failure();
        }
      },
      std::move(options));
  if (size <= max_input_bytes) reader.state_->reserve(size);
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
  return Reader(
             [&text](char* buffer, std::size_t room) {
               const std::size_t count = text.copy(buffer, room);
               text.remove_prefix(count);
               return count;
             },
             options)
      .only();
}

}  // namespace outerdraw
