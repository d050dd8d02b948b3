// The depth loop of a whole AVX2 tile, in assembly. It needs 15 of the 16 registers, and inside
// another loop GCC spills some of them.
#pragma once

#include "blis/kernels/prefetch.hpp"

// The operands are s00 to s15 for the sums of two vectors by six columns, and b0 to b5 for the ends
// of those columns of B. `i` counts bytes up to those ends. `type` is "s" or "d".
// clang-format off
#define AOCL_COLUMN(type, step, j)                                       \
  "vbroadcasts" type " " #step "*%c[down](%[b" #j "],%[i]), %%ymm15\n"   \
  "vfmadd231p" type " %%ymm15, %%ymm13, %[s0" #j "]\n"                   \
  "vfmadd231p" type " %%ymm15, %%ymm14, %[s1" #j "]\n"

#define AOCL_STEP(type, step)                                            \
  "vmovups " #step "*64(%[a]), %%ymm13\n"                                \
  "vmovups " #step "*64+32(%[a]), %%ymm14\n"                             \
  AOCL_COLUMN(type, step, 0) AOCL_COLUMN(type, step, 1) AOCL_COLUMN(type, step, 2) \
  AOCL_COLUMN(type, step, 3) AOCL_COLUMN(type, step, 4) AOCL_COLUMN(type, step, 5)

#define AOCL_ADVANCE(steps)                                              \
  "add $" #steps "*64, %[a]\n"                                           \
  "add $" #steps "*%c[down], %[i]\n"

#define AOCL_SUMS(j) [s0##j] "=x"(sums[0][j]), [s1##j] "=x"(sums[1][j])

#define AOCL_DEPTH_LOOP(type)                                            \
  asm(".irp sum, %x[s00],%x[s01],%x[s02],%x[s03],%x[s04],%x[s05],"       \
                "%x[s10],%x[s11],%x[s12],%x[s13],%x[s14],%x[s15]\n"      \
      "vxorps \\sum, \\sum, \\sum\n"                                     \
      ".endr\n"                                                          \
      "jmp 2f\n"                                                         \
      ".p2align 6\n"                                                     \
      "1: prefetcht1 (%[next])\n"                                        \
      "add %[next_stride], %[next]\n"                                    \
      AOCL_STEP(type, 0) AOCL_STEP(type, 1) AOCL_STEP(type, 2) AOCL_STEP(type, 3) AOCL_ADVANCE(4) \
      "2: cmp $-4*%c[down], %[i]\n"                                      \
      "jle 1b\n"                                                         \
      "test %[i], %[i]\n"                                                \
      "jz 4f\n"                                                          \
      "3:" AOCL_STEP(type, 0) AOCL_ADVANCE(1)                            \
      "jnz 3b\n"                                                         \
      "4:"                                                               \
      : AOCL_SUMS(0), AOCL_SUMS(1), AOCL_SUMS(2), AOCL_SUMS(3), AOCL_SUMS(4), AOCL_SUMS(5),       \
        [a] "+&r"(a), [i] "+&r"(i), [next] "+&r"(ahead.address)          \
      : [b0] "r"(ends[0]), [b1] "r"(ends[1]), [b2] "r"(ends[2]), [b3] "r"(ends[3]),               \
        [b4] "r"(ends[4]), [b5] "r"(ends[5]), [next_stride] "rm"(4 * ahead.stride), [down] "n"(Down) \
      : "xmm13", "xmm14", "xmm15", "cc", "memory")
// clang-format on

namespace aocl::AOCL_TARGET {

/// sums := A B, for a packed panel of A and six columns of reals whose elements are `Down` bytes
/// apart. `ends` points one step past each column.
template <Index Down, class R>
AOCL_INLINE void sum_whole_tile(Index depth, const R* a, const R* const (&ends)[6], Prefetch ahead,
                                Vector<R> (&sums)[2][6]) {
  Index i = -depth * Down;
  if constexpr (sizeof(R) == 4) {
    AOCL_DEPTH_LOOP("s");
  } else {
    AOCL_DEPTH_LOOP("d");
  }
}

}  // namespace aocl::AOCL_TARGET

#undef AOCL_COLUMN
#undef AOCL_STEP
#undef AOCL_ADVANCE
#undef AOCL_SUMS
#undef AOCL_DEPTH_LOOP
