// The command's operator new. A program that links the library keeps its own.
//
// A large graph is visited in no order, and with small pages the time goes to translating addresses. So large
// arrays ask for huge pages. A search makes and drops millions of small arrays, so each thread keeps a few of
// each size.
#include <array>
#include <cstdlib>
#include <new>
#include <utility>

#include "properties/system/linux.hpp"

#ifndef __SANITIZE_ADDRESS__

namespace {

constexpr std::size_t grain = 16;
constexpr std::size_t most_spares = 64;

/// A list, through the first bytes of its blocks.
struct Spares {
  void* first;
  std::size_t count;
};
thread_local std::array<Spares, 128> spares;

}  // namespace

void* operator new(std::size_t size) {
  if (size / grain < spares.size()) {
    Spares& own = spares[size / grain];
    if (own.first != nullptr) return --own.count, std::exchange(own.first, *static_cast<void**>(own.first));
    size = (size / grain + 1) * grain;
  }
  char* memory = static_cast<char*>(std::malloc(size));
  if (memory == nullptr) throw std::bad_alloc();
  outerdraw::system::advise_huge_pages(memory, size);
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }

void operator delete(void* memory, std::size_t size) noexcept {
  if (memory == nullptr || size / grain >= spares.size() || spares[size / grain].count == most_spares)
    return std::free(memory);
  Spares& own = spares[size / grain];
  *static_cast<void**>(memory) = std::exchange(own.first, memory);
  ++own.count;
}

#endif
