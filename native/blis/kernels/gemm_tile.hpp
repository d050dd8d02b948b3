// The micro-kernel: one tile of C, summed in registers over the depth of a block.
//
// A complex tile runs the real loop. With A's parts interleaved, it sums A Re(B) and A Im(B) apart,
// and only at the end forms A Re(B) + i A Im(B), which is also where conjugation is a matter of
// signs.
//
// Every element gets the same operations in the same order, whatever tile it falls in. That is why
// results do not depend on how threads divide C.
#pragma once

#include "blis/kernels/gemm.hpp"
#include "blis/kernels/prefetch.hpp"
#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {

/// `Vectors` x `Columns` of C. If `Ragged`, only some lanes of each column's last vector exist.
template <Scalar T, int Vectors, int Columns, bool Ragged>
class GemmTile {
  using R = Real<T>;
  using V = Vector<R>;
  using Product = blis::BlockProduct<T>;
  static constexpr RegisterTile whole = this_descriptor.tile;
  static constexpr Index rows = Vectors * lanes<T>;
  static constexpr bool is_unrolled = whole.is_unrolled && !Ragged && Vectors == whole.vectors &&
                                      Columns * parts<T> == whole.columns;
  /// A ragged vector that follows a whole one moves back, and computes some rows a second time.
  /// That needs no mask, which is slow if it hides part of a page that nobody has touched.
  static constexpr bool is_masked = Ragged && Vectors == 1;

 public:
  [[gnu::flatten]] static void multiply(const Product& product, const T* a, const T* b, T* c,
                                        Prefetch ahead) {
    GemmTile tile(product.m);
    tile.accumulate(product.k, a, product.a_col_stride, b, product.b_row_stride,
                    product.b_col_stride, ahead);
    if constexpr (ComplexScalar<T>) tile.join_parts(product.conjugate_a, product.conjugate_b);
    tile.scale(product.alpha);
    tile.add_to(product.beta, c, product.c_col_stride);
  }

 protected:
  /// Tiles start at whole vectors, so a ragged one ends as its block does.
  AOCL_INLINE explicit GemmTile(Index block_rows)
      : spare_((-block_rows & (lanes<T> - 1)) * parts<T>), only_(lanes<R> - spare_) {}

  AOCL_INLINE void accumulate(Index depth, const T* a, Index a_col_stride, const T* b,
                              Index b_row_stride, Index b_col_stride, Prefetch ahead) {
    each([&](int i, int j) {
      for (int part = 0; part < parts<T>; ++part) sums_[part][j][i] = V{};
    });
    // With two of the strides as constants, four steps share their bookkeeping and one prefetch.
    const auto by_fours = [&](Index b_down, Index b_across) {
      const T* end = a + (depth & ~3) * rows;
      const Index stride = 4 * ahead.stride;
      for (depth &= 3; a != end; a += 4 * rows, b += 4 * b_down, ahead.address += stride) {
        ahead.request();
        unrolled<4>([&](int p) { add_outer_product(a + p * rows, b + p * b_down, b_across); });
      }
    };
    if (is_unrolled && a_col_stride == rows && 4 * ahead.stride <= cache_line_bytes) {
      if (b_row_stride == 1)
        by_fours(1, b_col_stride);
      else if (b_col_stride == 1)
        by_fours(b_row_stride, 1);
    }
    for (; depth != 0; --depth, a += a_col_stride, b += b_row_stride) {
      ahead.step();
      add_outer_product(a, b, b_col_stride);
    }
  }

  AOCL_INLINE void add_outer_product(const T* a, const T* b, Index b_col_stride) {
    V column[Vectors];
    unrolled<Vectors>([&](int i) { column[i] = read(reals(a), i); });
    unrolled<Columns * parts<T>>([&](int real) {
      const int j = real / parts<T>;
      const int part = real % parts<T>;
      const V factor = broadcast(reals(b + j * b_col_stride)[part]);
      unrolled<Vectors>([&](int i) {
        V& sum = sums_[part][j][i];
        if constexpr (is_unrolled) {
          sum = multiply_add_in_place(column[i], factor, sum);
        } else {
          sum = multiply_add(column[i], factor, sum);
        }
      });
    });
  }

  /// Leaves the complex sum in sums_[0].
  AOCL_INLINE void join_parts(bool conjugate_a, bool conjugate_b) {
    // conj(a) b = conj(a conj(b)), and i (x + iy) = -y + ix.
    const V times_i = conjugate_a == conjugate_b ? alternate<R>(-1, 1) : alternate<R>(1, -1);
    each([&](int i, int j) {
      sums_[0][j][i] = multiply_add(swap_parts(sums_[1][j][i]), times_i, sums_[0][j][i]);
    });
    if (!conjugate_a) return;
    // Adding 0 keeps an imaginary part of 0 from turning into -0.
    each([&](int i, int j) {
      sums_[0][j][i] = multiply_add(sums_[0][j][i], alternate<R>(1, -1), V{});
    });
  }

  AOCL_INLINE void scale(const R (&alpha)[2]) {
    const V re = broadcast(alpha[0]);
    if (ComplexScalar<T> && alpha[1] != 0) {
      const V im = alternate(-alpha[1], alpha[1]);
      each([&](int i, int j) {
        V& sum = sums_[0][j][i];
        sum = multiply_add(swap_parts(sum), im, sum * re);
      });
    } else if (alpha[0] != 1) {
      each([&](int i, int j) { sums_[0][j][i] *= re; });
    }
  }

  /// A real beta scales the parts one by one, so that an infinite part leaves the other alone.
  AOCL_INLINE void add_to(const R (&beta)[2], T* c, Index stride) {
    const V re = broadcast(beta[0]);
    if (ComplexScalar<T> && beta[1] != 0) {
      const V im = alternate(-beta[1], beta[1]);
      each([&](int i, int j) {
        const V old = read(reals(c + j * stride), i);
        sums_[0][j][i] = multiply_add(swap_parts(old), im, multiply_add(old, re, sums_[0][j][i]));
      });
    } else if (beta[0] != 0) {
      each([&](int i, int j) {
        sums_[0][j][i] = multiply_add(read(reals(c + j * stride), i), re, sums_[0][j][i]);
      });
    }
    // All loads come first: a wide load that follows a store to the column before it would stall.
    each([&](int i, int j) { write(reals(c + j * stride), i, sums_[0][j][i]); });
  }

  /// Calls `body(i, j)` for vector i of column j.
  template <class Body>
  AOCL_INLINE static void each(const Body& body) {
    unrolled<Vectors * Columns>([&](int index) { body(index % Vectors, index / Vectors); });
  }

  AOCL_INLINE Index start_of(int i) const {
    return i * lanes<R> - (Ragged && i == Vectors - 1 ? spare_ : 0);
  }

  AOCL_INLINE V read(const R* column, int i) const {
    return is_masked ? only_.load(column) : load_once(column + start_of(i));
  }

  AOCL_INLINE void write(R* column, int i, V v) const {
    is_masked ? only_.store(column, v) : store(column + start_of(i), v);
  }

  /// How many lanes a ragged vector has no rows for.
  Index spare_;
  FirstLanes<R> only_;
  V sums_[parts<T>][Columns][Vectors];
};

}  // namespace aocl::AOCL_TARGET
