// What the walks over a block of C share: the micro-kernel for each size, and where to cut.
#pragma once

#include "blis/kernels/gemm_strips.hpp"
#include "blis/kernels/micro_kernel.hpp"
#include "core/memory/prefetch.hpp"
#include "generated/tuned/tiles.hpp"

namespace aocl::AOCL_TARGET {

template <Scalar T>
struct Tiles {
  using Product = blis::BlockProduct<T>;
  static constexpr int vectors = this_descriptor.tile.vectors;
  static constexpr int rows = vectors * lanes<T>;
  static constexpr int cols = this_descriptor.tile.columns / parts<T>;

  using Tile = void (*)(const Product&, const T* a, const T* b, T* c, Prefetch);

  /// The micro-kernel for m x n, up to a whole tile.
  AOCL_INLINE static Tile tile(Index m, Index n) {
    return look_up(std::make_integer_sequence<int, rows * cols>{}, (m - 1) * cols + n - 1);
  }

  template <int... Cell>
  AOCL_INLINE static Tile look_up(std::integer_sequence<int, Cell...> /*all*/, Index cell) {
    static constexpr Tile table[]{
        MicroKernel<T, ceil_div(Cell / cols + 1, lanes<T>), Cell % cols + 1,
                    (Cell / cols + 1) % lanes<T> != 0>::multiply...};
    return table[cell];
  }

  /// Whole tiles down the columns `some`, in one call, where that gains on a target without strips.
  /// Returns how many rows are done.
  AOCL_INLINE static Index try_run(const Product& p, const T* a, const T* b, T* c, Index tiles,
                                   Range some, Lookahead<T>& ahead) {
    if constexpr (!has_strips) {
      if (tiles > 1 && some.size == cols && p.k <= tuned::tiles::most_depth_for_run) {
        MicroKernel<T, vectors, cols, false>::multiply_down(p, a, b, c, tiles, some.end() == p.n,
                                                            ahead);
        return tiles * rows;
      }
    }
    return 0;
  }

  /// How many of the rows or columns that are `left` the next tile takes.
  AOCL_INLINE static Index next_height(Index left) { return share<rows, lanes<T>>(left); }
  AOCL_INLINE static Index next_width(Index left) { return share<cols, 1>(left); }

  /// The last two tiles share evenly, in multiples of `Unit`, because a sliver has too few sums to
  /// keep the FMA units busy.
  template <Index Whole, Index Unit>
  AOCL_INLINE static Index share(Index left) {
    if (left <= Whole) return left;
    return left >= 2 * Whole ? Whole : round_up(left, 2 * Unit) / 2;
  }

  AOCL_INLINE static void prefetch_tile(const T* c, Index n, Index stride) {
    constexpr Index per_line = cache_line_bytes / bytes_of<T>;
    for (Index j = 0; j < n; ++j, c += stride) {
      unrolled<ceil_div(rows, per_line)>([&](int line) { prefetch(c + line * per_line); });
      prefetch(c + rows - 1);
    }
  }
};

}  // namespace aocl::AOCL_TARGET
