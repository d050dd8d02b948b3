// A strip is many AVX2 tiles of one size in one call, for the commonest alphas and betas.
// It gives the bits that `GemmTile` does in fewer instructions, which counts when tiles are
// shallow and when another thread shares the core.
#pragma once

#include "blis/kernels/avx2/whole_tile.hpp"
#include "blis/kernels/gemm_tile.hpp"
#include "core/memory/prefetch.hpp"
#include "generated/tuned/tiles.hpp"

namespace aocl::AOCL_TARGET {

template <Scalar T, int Vectors, int Columns, bool Ragged, int Alpha, int Beta>
class GemmStrip : GemmTile<T, Vectors, Columns, Ragged> {
  using Tile = GemmTile<T, Vectors, Columns, Ragged>;
  using Product = blis::BlockProduct<T>;
  using R = Real<T>;
  using V = Vector<R>;
  static constexpr Index rows = Vectors * lanes<T>;
  static constexpr int real_columns = Columns * parts<T>;

 public:
  /// Down a column of whole tiles, with A packed: where factorizations spend their time.
  template <Index BRowStride>
  [[gnu::flatten]] static void down_packed(const Product& p, const T* a, const T* b, T* c,
                                           Index tiles, Lookahead<T>& ahead) {
    const R* b_ends[real_columns];
    find_ends(p, b + p.k * BRowStride, b_ends);
    each_column(c, p.c_col_stride, [](int, T* top) { prefetch(top); });
    for (const Index lead = c_lead(p); tiles > 0; --tiles, a += p.a_panel_stride, c += rows) {
      each_column(c + lead, p.c_col_stride, [](int, T* later) { prefetch(later); });
      V sums[2][6];
      sum_whole_tile<BRowStride * bytes_of<T>>(p.k, reals(a), b_ends, ahead.next_run(b), sums);
      GemmStrip tile(rows);
      tile.each_sum([&](int i, int real, V& sum) { sum = sums[i][real]; });
      tile.finish(p, c);
    }
  }

  /// The same with any strides and any width.
  [[gnu::flatten]] static void down(const Product& p, const T* a, const T* b, T* c, Index tiles,
                                    Lookahead<T>& ahead) {
    const R* b_ends[real_columns];
    find_ends(p, b + p.k * p.b_row_stride, b_ends);
    for (const Index lead = c_lead(p); tiles > 0; --tiles, a += p.a_panel_stride, c += rows) {
      each_column(c + lead, p.c_col_stride, [](int, T* later) { prefetch(later); });
      Prefetch run = ahead.next_run(b);
      GemmStrip(rows).multiply(p, a, b_ends, c, [&] { run.step(); });
    }
  }

  /// These two take operands in place, and prefetch nothing.
  [[gnu::flatten]] static void down_in_cache(const Product& p, const T* b, T* c, Index tiles) {
    const R* b_ends[real_columns];
    find_ends(p, b + p.k * p.b_row_stride, b_ends);
    for (const T* a = p.a; tiles > 0; --tiles, a += rows, c += rows) {
      GemmStrip(rows).multiply(p, a, b_ends, c, [] {});
    }
  }

  [[gnu::flatten]] static void across(const Product& p, const T* b, T* c, Index tiles) {
    const R* b_ends[real_columns];
    find_ends(p, b + p.k * p.b_row_stride, b_ends);
    for (GemmStrip tile(p.m); tiles > 0; --tiles, c += Columns * p.c_col_stride) {
      tile.multiply(p, p.a, b_ends, c, [] {});
      unrolled<real_columns>([&](int real) { b_ends[real] += real_columns * p.b_col_stride; });
    }
  }

 private:
  AOCL_INLINE explicit GemmStrip(Index block_rows) : Tile(block_rows) {}

  /// Which row of C to ask for. A shallow tile does not outlast a miss, so it asks for a later one.
  AOCL_INLINE static Index c_lead(const Product& p) {
    return (p.k < tuned::tiles::deep ? tuned::tiles::c_lead_tiles : 1) * rows - 1;
  }

  /// With a pointer past the end of each column of reals in B, one index serves them all.
  AOCL_INLINE static void find_ends(const Product& p, const T* end,
                                    const R* (&ends)[real_columns]) {
    unrolled<real_columns>([&](int real) {
      ends[real] = reals(end + real / parts<T> * p.b_col_stride) + real % parts<T>;
    });
  }

  /// The assembly keeps each sum in one register from start to end. Without it, GCC spills.
  template <class Step>
  AOCL_INLINE void multiply(const Product& p, const T* a, const R* const (&b_ends)[real_columns],
                            T* c, const Step& at_each_step) {
    each_sum([](int, int, V& sum) { asm volatile("vxorps %x0, %x0, %x0" : "=x"(sum)); });
    const Index stride = p.b_row_stride * parts<T>;
    Index at = -p.k * stride;
    do {
      at_each_step();
      V column[Vectors];
      unrolled<Vectors>([&](int i) { column[i] = this->read(reals(a), i); });
      V factor{};
      each_sum([&](int i, int real, V& sum) {
        if (i == 0) factor = broadcast(b_ends[real][at]);
        sum = multiply_add_in_place(column[i], factor, sum);
      });
      a += p.a_col_stride;
      at += stride;
    } while (at != 0);
    each_sum([](int, int, V& sum) { asm volatile("" : "+x"(sum)); });
    finish(p, c);
  }

  /// Zen has adders beside its FMA units, so this leaves those to the next tile.
  AOCL_INLINE void finish(const Product& p, T* c) {
    if constexpr (ComplexScalar<T>) this->join_parts(p.conjugate_a, p.conjugate_b);
    auto& sums = this->sums_[0];
    if constexpr (Beta == 1) {
      each_column(c, p.c_col_stride, [&](int j, const T* column) {
        unrolled<Vectors>([&](int i) {
          const V old = Ragged ? this->read(reals(column), i) : load(reals(column + i * lanes<T>));
          sums[j][i] = Alpha == 1 ? old + sums[j][i] : old - sums[j][i];
        });
      });
    }
    each_column(c, p.c_col_stride, [&](int j, T* column) {
      unrolled<Vectors>([&](int i) { this->write(reals(column), i, sums[j][i]); });
    });
  }

  /// Calls `body(i, real, sum)` for vector i of each column of reals.
  template <class Body>
  AOCL_INLINE void each_sum(const Body& body) {
    unrolled<Vectors * real_columns>([&](int index) {
      const int i = index % Vectors;
      const int real = index / Vectors;
      body(i, real, this->sums_[real % parts<T>][real / parts<T>][i]);
    });
  }

  template <class Body>
  AOCL_INLINE static void each_column(T* c, Index stride, const Body& body) {
    // Otherwise GCC keeps a pointer for each column from tile to tile, on the stack.
    asm volatile("" : "+r"(c), "+r"(stride));
    unrolled<Columns>([&](int j) { body(j, c + j * stride); });
  }
};

}  // namespace aocl::AOCL_TARGET
