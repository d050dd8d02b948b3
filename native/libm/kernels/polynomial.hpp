// Polynomials, and rows of tables.
#pragma once

#include <bit>

#include "libm/kernels/lanes.hpp"

namespace aocl::AOCL_TARGET::math {

/// Estrin's scheme for `Count` coefficients: two halves that do not wait for each other.
template <unsigned Count, class V, class C>
AOCL_INLINE V by_halves(V x, const C* c) {
  if constexpr (Count == 1) {
    return spread<V>(c[0]);
  } else {
    constexpr unsigned half = std::bit_floor(Count - 1);
    V power = x;
    unrolled<std::countr_zero(half)>([&](int) { power *= power; });
    return multiply_add(by_halves<Count - half>(x, c + half), power, by_halves<half>(x, c));
  }
}

/// Horner's scheme: the fewest operations, in one chain.
template <unsigned Count, class V, class C>
AOCL_INLINE V by_steps(V x, const C* c) {
  if constexpr (Count == 1) {
    return spread<V>(c[0]);
  } else {
    return multiply_add(by_steps<Count - 1>(x, c + 1), x, c[0]);
  }
}

/// c[0] + c[1] x + ... The last step is Horner's, so only one rounding is of the size of c[0].
template <unsigned Count, class V, class C>
AOCL_INLINE V polynomial(V x, const C* c) {
  if constexpr (Count <= 5) {
    return by_steps<Count>(x, c);
  } else {
    return multiply_add(by_halves<Count - 1>(x, c + 1), x, c[0]);
  }
}

template <class V, class C, unsigned Count>
AOCL_INLINE V polynomial(V x, const C (&c)[Count]) {
  return polynomial<Count>(x, &c[0]);
}

template <class V, int Columns>
struct Row {
  V column[Columns];
};

/// Picks the lanes of the lower (0) or upper (1) half of each block, from two registers in turn.
template <int Block, int Width, int Half>
struct Interleaving {
  consteval int operator()(int i) const {
    return i / Block * Block + (i % Block + Half * Block) / 2 + i % 2 * Width;
  }
};

/// In each lane, the row of that lane's index. Blocks of 16 bytes are loaded and transposed, which
/// on Zen is several times faster than gathers.
template <class V, int Rows, int Columns>
AOCL_INLINE Row<V, Columns> look_up(const Lane<V> (&table)[Rows][Columns], Bits<V> index) {
  Row<V, Columns> row;
  if constexpr (Register<V>) {
    constexpr int width = lanes<Lane<V>>;
    constexpr int block = 16 / sizeof(Lane<V>);
    Word<V> offsets[width];
    store(offsets, index * sizeof table[0]);
    asm("" : "+m"(offsets));  // Loads are cheaper than taking lanes out of a register.
    const auto* start = reinterpret_cast<const char*>(table);
    unrolled<Columns / block>([&](int group) __attribute__((always_inline)) {
      V* part = row.column + group * block;
      unrolled<block>([&](int lane) {
        part[lane] = reinterpret_cast<V>(load_blocks([&](int i) {
          return reinterpret_cast<const float*>(start + offsets[i * block + lane]) + 4 * group;
        }));
      });
      // Interleaving the first half of the registers with the second, once or twice, transposes.
      unrolled<block / 2>([&](int) {
        V mixed[block];
        unrolled<block / 2>([&](int i) {
          mixed[2 * i] = shuffle<Interleaving<block, width, 0>{}>(part[i], part[i + block / 2]);
          mixed[2 * i + 1] = shuffle<Interleaving<block, width, 1>{}>(part[i], part[i + block / 2]);
        });
        unrolled<block>([&](int i) { part[i] = mixed[i]; });
      });
    });
  } else {
    unrolled<Columns>([&](int i) { row.column[i] = table[index][i]; });
  }
  return row;
}

}  // namespace aocl::AOCL_TARGET::math
