// One tile of C, summed in registers over the depth of a block.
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

 protected:
  /// Tiles start at whole vectors, so a ragged one ends as its block does.
  AOCL_INLINE explicit GemmTile(Index block_rows)
      : spare_((-block_rows & (lanes<T> - 1)) * parts<T>), only_(lanes<R> - spare_) {}

  AOCL_INLINE void accumulate(Index depth, const T* a, Index a_col_stride, const T* b,
                              Index b_row_stride, Index b_col_stride, Prefetch ahead) {
    clear();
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

  AOCL_INLINE void clear() {
    each([&](int i, int j) {
      for (int part = 0; part < parts<T>; ++part) sums_[part][j][i] = V{};
    });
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

  /// C := alpha sums + beta C
  AOCL_INLINE void finish(const Product& p, T* c) {
    if constexpr (ComplexScalar<T>) join_parts(p.conjugate_a, p.conjugate_b);
    if (Vectors == whole.vectors && is_subtraction(p)) {
      each_of_c(c, p.c_col_stride, [](V& sum, V old) { sum = old - sum; });
    } else {
      scale(p.alpha);
      add_scaled(p.beta, c, p.c_col_stride);
    }
    // All loads come first: a wide load that follows a store to the column before it would stall.
    each_column(c, p.c_col_stride, [&](int j, T* column) {
      unrolled<Vectors>([&](int i) { write(reals(column), i, sums_[0][j][i]); });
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

  /// C -= A B, the step of most factorizations, needs no FMA unit for its scalars.
  AOCL_INLINE static bool is_subtraction(const Product& p) {
    return p.alpha[0] == -1 && p.beta[0] == 1 &&
           (!ComplexScalar<T> || (p.alpha[1] == 0 && p.beta[1] == 0));
  }

  /// A real beta scales the parts one by one, so that an infinite part leaves the other alone.
  AOCL_INLINE void add_scaled(const R (&beta)[2], T* c, Index stride) {
    const V re = broadcast(beta[0]);
    if (ComplexScalar<T> && beta[1] != 0) {
      const V im = alternate(-beta[1], beta[1]);
      each_of_c(c, stride, [&](V& sum, V old) {
        sum = multiply_add(swap_parts(old), im, multiply_add(old, re, sum));
      });
    } else if (beta[0] != 0) {
      each_of_c(c, stride, [&](V& sum, V old) { sum = multiply_add(old, re, sum); });
    }
  }

  /// Calls `body(sum, old)` for each sum and the vector of C in its place.
  template <class Body>
  AOCL_INLINE void each_of_c(T* c, Index stride, const Body& body) {
    each_column(c, stride, [&](int j, const T* column) {
      unrolled<Vectors>([&](int i) {
        body(sums_[0][j][i],
             is_masked ? read(reals(column), i) : load(reals(column) + start_of(i)));
      });
    });
  }

  template <class Body>
  AOCL_INLINE static void each_column(T* c, Index stride, const Body& body) {
    unrolled<Columns>([&](int j) {
      // Otherwise GCC works out the address of every vector beforehand, and spills them.
      asm volatile("" : "+r"(c));
      body(j, c);
      c += stride;
    });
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
