// The 128-bit integer that GCC and Clang provide.
#pragma once

namespace outerdraw {

__extension__ using Int128 = __int128;

}  // namespace outerdraw
