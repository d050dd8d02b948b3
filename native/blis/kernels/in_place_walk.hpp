// Walks a block of C whose operands lie in place, so that tiles may be cut anywhere.
#pragma once

#include "blis/kernels/tiles.hpp"

namespace aocl::AOCL_TARGET {

template <Scalar T>
struct InPlaceWalk : Tiles<T> {
  using Product = blis::BlockProduct<T>;
  using Tiles<T>::cols;
  using Tiles<T>::next_height;
  using Tiles<T>::next_width;
  using Tiles<T>::prefetch_tile;
  using Tiles<T>::rows;
  using Tiles<T>::tile;
  using Tiles<T>::try_run;
  static constexpr Index least_strip_columns = tuned::tiles::least_in_a_strip * cols;
  static constexpr Index band_elements = tuned::tiles::band_bytes(this_target) / bytes_of<T>;

  static void multiply(const Product& p) {
    if (p.streaming != nullptr) [[unlikely]] {
      const bool streams_b = p.streaming->kind == blis::Streaming::prefetch_b;
      return streams_b ? multiply_streaming_b(p) : multiply_streaming_a(p);
    }
    if (p.m <= rows && p.n <= cols) return tile(p.m, p.n)(p, p.a, p.b, p.c, Prefetch::nothing(p.b));
    if (p.m <= rows && (!has_strips || p.n < least_strip_columns)) return multiply_one_row(p);
    const bool is_one_band =
        band_elements == 0 || p.m <= rows || p.n <= cols || p.m * p.k <= band_elements;
    is_one_band ? multiply_in_even_tiles(p) : multiply_in_bands(p);
  }

  /// For products so small that the set-up of `multiply_in_even_tiles` would show.
  [[gnu::noinline]] static void multiply_one_row(const Product& p) {
    for (Index j = 0, n = 0; j < p.n; j += n) {
      n = next_width(p.n - j);
      const T* b = p.b + j * p.b_col_stride;
      tile(p.m, n)(p, p.a, b, p.c + j * p.c_col_stride, Prefetch::nothing(b));
    }
  }

  /// A passes a row of tiles at a time, and each tile prefetches some of its columns.
  [[gnu::noinline]] static void multiply_streaming_a(const Product& p) {
    const auto [kind, lead, c_lead] = *p.streaming;
    const Index portion = ceil_div(p.k, ceil_div(p.n, cols));
    for (Index i = 0, m = 0; i < p.m; i += m) {
      m = next_height(p.m - i);
      for (Index j = 0, n = 0, first = 0; j < p.n; j += n, first += portion) {
        n = next_width(p.n - j);
        T* c = p.c + i + j * p.c_col_stride;
        if (c_lead != 0) prefetch_tile(c + c_lead, n, p.c_col_stride);
        const T* ahead = p.a + i + lead + smaller(first, p.k - portion) * p.a_col_stride;
        tile(m, n)(p, p.a + i, p.b + j * p.b_col_stride, c, Prefetch::along(ahead, p.a_col_stride));
      }
    }
  }

  /// B passes a column of tiles at a time, and the first tile prefetches.
  [[gnu::noinline]] static void multiply_streaming_b(const Product& p) {
    const auto [kind, lead, c_lead] = *p.streaming;
    Product plain = p;
    plain.streaming = nullptr;
    for (Index j = 0, n = 0; j < p.n; j += n) {
      n = next_width(p.n - j);
      const T* b = p.b + j * p.b_col_stride;
      for (Index i = 0, m = 0; i < p.m; i += m) {
        m = next_height(p.m - i);
        T* c = p.c + i + j * p.c_col_stride;
        if (c_lead != 0) prefetch_tile(c + c_lead, n, p.c_col_stride);
        tile(m, n)(i == 0 ? p : plain, p.a + i, b, c,
                   i == 0 ? Prefetch::along(b + lead, p.b_row_stride) : Prefetch::nothing(b));
      }
    }
  }

  /// A band of A stays in L1 while all of B passes by.
  [[gnu::noinline]] static void multiply_in_bands(const Product& whole) {
    const Index above_last_tile = larger(band_elements / rows / whole.k - 1, 0) * rows;
    Product band = whole;
    for (Index left = whole.m; left > 0; left -= band.m, band.a += band.m, band.c += band.m) {
      band.m = above_last_tile + next_height(left - above_last_tile);
      multiply_in_even_tiles(band);
    }
  }

  [[gnu::noinline]] static void multiply_in_even_tiles(const Product& p) {
    const bool is_one_row = p.m <= rows;
    const Strips<T>* strips = is_one_row && p.n < least_strip_columns ? nullptr : Strips<T>::of(p);
    Index j = 0;
    if (strips != nullptr && is_one_row) {
      const Index tiles = p.n / cols - (p.n % cols == 0 ? 0 : 1);
      strips->across(p.m)(p, p.b, p.c, tiles);
      j = tiles * cols;
    }
    const Index whole = strips == nullptr ? 0 : p.m / rows;
    for (Index n = 0; j < p.n; j += n) {
      n = next_width(p.n - j);
      const T* b = p.b + j * p.b_col_stride;
      if (whole > 0) strips->down_in_cache(n)(p, b, p.c + j * p.c_col_stride, whole);
      // The last tile is left to share with any sliver below it.
      Lookahead<T> nothing({}, 0);
      const Index tiles = (p.m % rows == 0 ? p.m : p.m - lanes<T> - 1) / rows;
      const Index done = try_run(p, p.a, b, p.c + j * p.c_col_stride, tiles, {j, n}, nothing);
      for (Index i = whole * rows + done, m = 0; i < p.m; i += m) {
        m = next_height(p.m - i);
        T* c = p.c + i + j * p.c_col_stride;
        tile(m, n)(p, p.a + i, b, c, Prefetch::nothing(b));
      }
    }
  }
};

}  // namespace aocl::AOCL_TARGET
