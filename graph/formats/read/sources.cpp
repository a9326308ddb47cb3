#include "graph/formats/read/sources.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstring>

namespace outerdraw::formats {
namespace {

class Gunzip {
 public:
  Gunzip(std::string start, Reader::Source rest, std::string name)
      : packed_(std::move(start)), rest_(std::move(rest)), name_(std::move(name)) {
    constexpr int gzip_wrapper = 16;
    if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
    offer(packed_.size());
  }
  Gunzip(const Gunzip&) = delete;
  Gunzip& operator=(const Gunzip&) = delete;
  ~Gunzip() { inflateEnd(&stream_); }

  std::size_t read(char* buffer, std::size_t room) {
    stream_.next_out = reinterpret_cast<Bytef*>(buffer);
    stream_.avail_out = static_cast<uInt>(room);
    while (stream_.avail_out == room) {
      // One file may hold several members, as `cat a.gz b.gz` makes, and the zeros that fill up a block.
      for (; is_between_members_; ++stream_.next_in, --stream_.avail_in) {
        if (stream_.avail_in == 0 && !refill()) return 0;
        if (*stream_.next_in != 0) break;
      }
      if (is_between_members_) inflateReset(&stream_);
      const int status = inflate(&stream_, Z_NO_FLUSH);
      is_between_members_ = status == Z_STREAM_END;
      if (status == Z_MEM_ERROR) throw std::bad_alloc();
      if (status == Z_BUF_ERROR && !refill()) throw failure("ends early");
      if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) throw failure("is damaged");
    }
    return room - stream_.avail_out;
  }

 private:
  void offer(std::size_t count) {
    stream_.next_in = reinterpret_cast<Bytef*>(packed_.data());
    stream_.avail_in = static_cast<uInt>(count);
  }
  bool refill() {
    packed_.resize(1U << 16U);
    offer(rest_(packed_.data(), packed_.size()));
    return stream_.avail_in > 0;
  }
  [[nodiscard]] InputError failure(std::string_view how) const {
    return InputError{fmt::format("{}:1: the compressed data {}", name_, how)};
  }

  z_stream stream_{};
  std::string packed_;
  Reader::Source rest_;
  std::string name_;
  bool is_between_members_ = false;
};

}  // namespace

OpenFile open_file(const std::string& path, const std::string& name, std::function<void()> before_waiting) {
  const auto failure = [name] {
    return InputError(fmt::format("{}: cannot be read: {}", name, std::strerror(errno)));
  };
  const int descriptor =
      path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw failure();
  const std::shared_ptr<void> closer(nullptr, [descriptor](void*) { close(descriptor); });
  struct stat status{};
  return {[descriptor, closer, failure, before_waiting = std::move(before_waiting)](char* buffer,
                                                                                    std::size_t room) {
            if (before_waiting) before_waiting();
            for (;;) {
              const ssize_t count = ::read(descriptor, buffer, room);
              if (count >= 0) return static_cast<std::size_t>(count);
              if (errno != EINTR && errno != EAGAIN) throw failure();
              pollfd readable{descriptor, POLLIN, 0};  // Another program may have made the pipe non-blocking.
              poll(&readable, 1, -1);
            }
          },
          fstat(descriptor, &status) == 0 ? static_cast<std::size_t>(status.st_size) : 0};
}

Reader::Source gunzipped(std::string start, Reader::Source rest, std::string name) {
  return [gunzip = std::make_shared<Gunzip>(std::move(start), std::move(rest), std::move(name))](
             char* buffer, std::size_t room) { return gunzip->read(buffer, room); };
}

}  // namespace outerdraw::formats
