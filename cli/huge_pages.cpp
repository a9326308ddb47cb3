// Asks the kernel to back large arrays with huge pages. A large graph is visited in no order, and
// with small pages the time goes to translating addresses. Only the command does this; a program
// that links the library keeps its own allocator.
#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)

void* operator new(std::size_t size) {
  constexpr std::size_t huge_page = std::size_t{1} << 21U;
  char* memory = static_cast<char*>(std::malloc(size == 0 ? 1 : size));
  if (memory == nullptr) throw std::bad_alloc();
  if (size >= 2 * huge_page) {
    const std::size_t skipped = huge_page - reinterpret_cast<std::uintptr_t>(memory) % huge_page;
    madvise(memory + skipped, (size - skipped) / huge_page * huge_page, MADV_HUGEPAGE);
  }
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

#endif
