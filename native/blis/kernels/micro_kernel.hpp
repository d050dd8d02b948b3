// The functions that compute a tile of C. They differ in what they prefetch on the way.
#pragma once

#include "blis/kernels/gemm_tile.hpp"
#include "generated/tuned/tiles.hpp"

namespace aocl::AOCL_TARGET {

template <Scalar T, int Vectors, int Columns, bool Ragged>
class MicroKernel : GemmTile<T, Vectors, Columns, Ragged> {
  using Tile = GemmTile<T, Vectors, Columns, Ragged>;
  using Product = blis::BlockProduct<T>;
  static constexpr Index rows = Vectors * lanes<T>;
  /// Two FMA units with a latency of four need eight sums.
  static constexpr bool has_few_sums = Vectors == 1 && Columns * parts<T> < 8;

 public:
  [[gnu::flatten]] static void multiply(const Product& product, const T* a, const T* b, T* c,
                                        Prefetch ahead) {
    MicroKernel tile(product.m);
    if (product.streaming == nullptr) [[likely]] {
      tile.accumulate(product.k, a, product.a_col_stride, b, product.b_row_stride,
                      product.b_col_stride, ahead);
    } else if (has_few_sums && product.streaming->kind == blis::Streaming::split_sums) {
      if constexpr (has_few_sums) tile.accumulate_split(product, a, b);
    } else {
      tile.accumulate_streaming(product, a, b, ahead);
    }
    tile.finish(product, c);
  }

  /// Many tiles down a column, for products so shallow that the work between tiles shows. The first
  /// steps of each prefetch a column of C for a later one, which may be atop the next column.
  [[gnu::flatten]] static void multiply_down(const Product& p, const T* a, const T* b, T* c,
                                             Index tiles, bool is_last_column,
                                             Lookahead<T>& lookahead) {
    const Index lead = smaller(tuned::tiles::c_lead_tiles_in_run, tiles);
    const Index to_next_column = is_last_column ? 0 : Columns * p.c_col_stride - tiles * rows;
    const Index first_steps = smaller(p.k, Columns);
    for (; tiles > 0; --tiles, a += p.a_panel_stride, c += rows) {
      MicroKernel tile(rows);
      tile.clear();
      const T* column = a;
      const T* row = b;
      const auto step = [&] {
        tile.add_outer_product(column, row, p.b_col_stride);
        column += p.a_col_stride;
        row += p.b_row_stride;
      };
      const T* later = c + lead * rows + (tiles > lead ? 0 : to_next_column);
      Prefetch ahead = lookahead.next_run(b);
      for (Index left = first_steps; left != 0; --left, later += p.c_col_stride) {
        prefetch_column(later);
        ahead.step();
        step();
      }
      for (Index left = p.k - first_steps; left != 0; --left) {
        ahead.step();
        step();
      }
      tile.finish(p, c);
    }
  }

 private:
  AOCL_INLINE explicit MicroKernel(Index block_rows) : Tile(block_rows) {}

  /// Each step prefetches as much as a column of A into L1, and `ahead` moves on once in a round.
  /// In a round, the columns of a streamed B take turns. A streamed A has a step for each tile of
  /// a row, so that they share its prefetching evenly.
  AOCL_INLINE void accumulate_streaming(const Product& p, const T* a, const T* b, Prefetch ahead) {
    const bool streams_b = p.streaming->kind == blis::Streaming::prefetch_b;
    const Index round =
        streams_b ? Columns : ceil_div(p.n, this_descriptor.tile.columns / parts<T>);
    const Index turn = streams_b ? p.b_col_stride * bytes_of<T> : 0;
    const Index last_turn = streams_b ? round * ahead.stride - (round - 1) * turn : ahead.stride;
    this->clear();
    for (Index depth = p.k, left = round; depth != 0; --depth) {
      prefetch_column(ahead.address);
      const bool is_last = --left == 0;
      ahead.address += is_last ? last_turn : turn;
      left = is_last ? round : left;
      this->add_outer_product(a, b, p.b_col_stride);
      a += p.a_col_stride;
      b += p.b_row_stride;
    }
  }

  /// The bits differ from those of other tiles, so this is for a C that threads never divide.
  AOCL_INLINE void accumulate_split(const Product& p, const T* a, const T* b) {
    const auto step = [&](MicroKernel& tile) {
      tile.add_outer_product(a, b, p.b_col_stride);
      a += p.a_col_stride;
      b += p.b_row_stride;
    };
    this->clear();
    MicroKernel odd = *this;
    for (Index pairs = p.k / 2; pairs != 0; --pairs) {
      step(*this);
      step(odd);
    }
    if (p.k % 2 != 0) step(*this);
    Tile::each([&](int i, int j) {
      for (int part = 0; part < parts<T>; ++part) this->sums_[part][j][i] += odd.sums_[part][j][i];
    });
  }

  AOCL_INLINE static void prefetch_column(const void* top) {
    unrolled<ceil_div(Vectors * vector_bytes, cache_line_bytes)>(
        [&](int line) { prefetch(static_cast<const char*>(top) + line * cache_line_bytes); });
  }
};

}  // namespace aocl::AOCL_TARGET
