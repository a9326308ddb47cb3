// Asks the kernel to back large arrays with huge pages. A large graph is visited in no order, and
// with small pages the time goes to translating addresses. Only the command does this; a program
// that links the library keeps its own allocator.
#include <cstdlib>
#include <new>

#include "properties/system/linux.hpp"

#ifndef __SANITIZE_ADDRESS__

void* operator new(std::size_t size) {
  char* memory = static_cast<char*>(std::malloc(size == 0 ? 1 : size));
  if (memory == nullptr) throw std::bad_alloc();
  outerdraw::system::advise_huge_pages(memory, size);
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

#endif
