// L is found a strip of rows at a time, from the top, and in a strip a tile at a time:
//
//   L_IJ = (A_IJ - L_I,<J L_J,<Jᴴ) L_JJ⁻ᴴ
//
// The product and the solve share their registers, and each tile also goes into a packed copy of L,
// where later ones read it. So nothing is packed twice, and the strip stays in L1. See Frison et
// al., "BLASFEO: basic linear algebra subroutines for embedded optimization" (2018), for such fused
// kernels.
#include "flame/kernels/packed_cholesky.hpp"

#include "flame/kernels/strips.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using flame::Matrix;

template <Scalar T>
class StripCholesky {
  using R = Real<T>;
  using V = Vector<R>;
  /// The sums of a tile fill the registers, beside a column of the strip and, if complex, its turn.
  static constexpr int most_vectors = this_descriptor.registers > 16
                                          ? 4
                                          : (ComplexScalar<T> || lanes<T> < 4 ? 2 : 3);
  static constexpr Index height = most_vectors * lanes<T>;
  static constexpr int width = height < 4 ? height : 4;
  static_assert(height % width == 0 && height <= flame::PackedCholesky<T>::most_strip_rows);

 public:
  StripCholesky(const Matrix<T>& a, T* scratch)
      : a_(a), packed_(scratch), triangles_(strip_at(round_up(a.rows, height))) {}

  [[gnu::flatten]] Index factor() {
    for (Index top = 0; top < a_.rows; top += height) {
      const Index rows = smaller(height, a_.rows - top);
      T* strip = strip_at(top);
      // Tiles also read above the diagonal, and if they are wider than a vector past the last row.
      const Index first = width > lanes<T> && rows < height ? 0 : top;
      __builtin_memset(reals(strip + first * height), 0,
                       (top + round_up(rows, width) - first) * height * sizeof(T));
      const bool by_columns = a_.row_stride == 1;
      by_columns ? copy_triangle<true>(top, rows) : transpose_strip<true>(top, rows);
      for (Index j = 0; j < top; j += width) {
        by_columns ? tile(&a_(top, j), a_.col_stride, strip, rows, j, Do::both)
                   : tile(strip + j * height, height, strip, round_up(rows, lanes<T>), j, Do::both);
      }
      const Index failed = factor_diagonal_block(top, rows);
      by_columns ? copy_triangle<false>(top, rows) : transpose_strip<false>(top, rows);
      if (failed >= 0) return failed;
    }
    return -1;
  }

 private:
  /// A tile on the diagonal needs its triangle factored between the product and the solve.
  enum class Do : std::uint8_t { product, solve, both };

  /// A strip has dense columns, up to the end of its block on the diagonal.
  T* strip_at(Index top) const { return packed_ + top * (top + height) / 2; }

  /// Adds x conj(y) to the sums of the columns from `first` on, where y has an element for each.
  template <int Vectors>
  AOCL_INLINE static void add_products(V (&sums)[width][Vectors], const V (&x)[Vectors], const T* y,
                                       int first) {
    using Bits = decltype(V{} < V{});
    const auto odd_signs = reinterpret_cast<Bits>(alternate<R>(0, -R{0}));
#pragma GCC unroll 2
    for (int part = 0; part < parts<T>; ++part) {
#pragma GCC unroll 4
      for (int k = first; k < width; ++k) {
        const V factor = broadcast(reals(y + k)[part]);
#pragma GCC unroll 4
        for (int v = 0; v < Vectors; ++v) {
          const auto times_minus_i =
              reinterpret_cast<V>(reinterpret_cast<Bits>(swap_parts(x[v])) ^ odd_signs);
          sums[k][v] = multiply_add(part == 0 ? x[v] : times_minus_i, factor, sums[k][v]);
        }
      }
    }
  }

  template <class Rows>
  AOCL_INLINE void tile_of(Rows rows, T* c, Index stride, T* strip, Index j, Do what) const {
    V sums[width][Rows::vectors];
    V x[Rows::vectors];
    unrolled<width * Rows::vectors>([&](int e) { sums[e % width][e / width] = V{}; });
    const T* y = strip_at(j - j % height) + j % height;
    for (Index at = 0; at < (what == Do::solve ? 0 : j * height); at += height) {
#pragma GCC unroll 4
      for (int v = 0; v < Rows::vectors; ++v) x[v] = load_once(reals(strip + at + v * lanes<T>));
      add_products(sums, x, y + at, 0);
    }
    const T* triangle = triangles_ + j * width;
    T* copy = strip + j * height;
#pragma GCC unroll 4
    for (int k = 0; k < width; ++k, c += stride, copy += height, triangle += width) {
#pragma GCC unroll 4
      for (int v = 0; v < Rows::vectors; ++v) {
        x[v] = rows.load(c, v) - sums[k][v];
        if (what != Do::product) x[v] *= broadcast(std::real(triangle[k]));
        store(reals(copy + v * lanes<T>), x[v]);
        if (c != copy) rows.store(c, v, x[v]);
      }
      if (what != Do::product) add_products(sums, x, triangle, k + 1);
    }
  }

  /// The tile at column j of some rows of a strip. It is read from `c`, and written to both.
  [[gnu::flatten, gnu::noinline]] void tile(T* c, Index stride, T* strip, Index rows, Index j,
                                            Do what) const {
    for_each_strip<T, most_vectors>(rows,
                                    [&](auto some) { tile_of(some, c, stride, strip, j, what); });
  }

  /// Vectors that cross the diagonal compute numbers above it too, which nothing uses.
  Index factor_diagonal_block(Index top, Index rows) {
    T* strip = strip_at(top);
    R diagonal[height];
    Index sound = 0;
    for (Index i = 0; i < rows && sound == i; i += width) {
      const Index first = i - i % lanes<T>;
      const Index below = round_up(rows, lanes<T>) - first;
      T* columns = strip + (top + i) * height;
      tile(columns + first, height, strip + first, below, top + i, Do::product);
      sound += factor_triangle(columns + i, smaller(width, rows - i),
                               triangles_ + (top + i) * width, diagonal + i);
      tile(columns + first, height, strip + first, below, top + i, Do::solve);
    }
    for (Index i = 0; i < smaller(sound + 1, rows); ++i)
      strip[i + (top + i) * height] = diagonal[i];
    return sound < rows ? top + sound : -1;
  }

  /// Of the first `order` columns of a tile's triangle, returns how many have a positive pivot. L
  /// gets the reciprocals of their roots, and `diagonal` those roots and then any bad pivot.
  AOCL_INLINE static Index factor_triangle(const T* a, Index order, T* l, R* diagonal) {
    T rest[width][width];
    unrolled<width * width>(
        [&](int e) { rest[e / width][e % width] = a[e / width * height + e % width]; });
    Index sound = 0;
    unrolled<width>([&](auto k) {
      R inverse = 0;
      if (k == sound && k < order) {
        diagonal[k] = std::real(rest[k][k]);
        if (diagonal[k] > 0) {
          diagonal[k] = std::sqrt(diagonal[k]);
          inverse = 1 / diagonal[k];
          ++sound;
        }
      }
      l[k * width + k] = inverse;
      unrolled<width - 1 - k>([&](auto after) {
        const int i = k + 1 + after;
        l[k * width + i] = rest[k][i] *= inverse;
        unrolled<after + 1>(
            [&](int c) { rest[k + 1 + c][i] -= times(rest[k][i], conjugate(rest[k][k + 1 + c])); });
      });
    });
    return sound;
  }

  /// Between a strip's block on the diagonal and an A with dense columns.
  template <bool Packs>
  void copy_triangle(Index top, Index rows) const {
    T* block = strip_at(top) + top * height;
    for (Index j = 0; j < rows; ++j) {
      R* outer = reals(&a_(top + j, top + j));
      R* inner = reals(block + j + j * height);
      const R* from = Packs ? outer : inner;
      R* to = Packs ? inner : outer;
      Index left = (rows - j) * parts<T>;
      for (; left > lanes<R>; left -= lanes<R>, from += lanes<R>, to += lanes<R>)
        store(to, load_once(from));
      const FirstLanes<R> last(left);
      last.store(to, last.load(from));
    }
  }

  /// Between a whole strip and an A with dense rows, a square of vectors at a time.
  template <bool Packs>
  [[gnu::flatten]] void transpose_strip(Index top, Index rows) const {
    constexpr int side = lanes<T>;
    const Index end = top + rows;
    T* strip = strip_at(top);
    for (Index i = top; i < end; i += side) {
      for (Index j = 0; j <= i; j += side) {
        T* inner = strip + i - top + j * height;
        V square[side];
        if (!Packs) {
          unrolled<side>([&](int k) { square[k] = load(reals(inner + k * height)); });
          transpose<T>(square);
        }
        unrolled<side>([&](int k) {
          if (Packs) square[k] = V{};
          if (i + k >= end) return;
          R* outer = reals(&a_(i + k, j));
          const FirstLanes<R> part((k + 1) * parts<T>);
          if (Packs) {
            square[k] = j < i ? load(outer) : part.load(outer);
          } else {
            j < i ? store(outer, square[k]) : part.store(outer, square[k]);
          }
        });
        if (Packs) {
          transpose<T>(square);
          unrolled<side>([&](int k) { store(reals(inner + k * height), square[k]); });
        }
      }
    }
  }

  Matrix<T> a_;
  T* packed_;
  /// For each tile on the diagonal, what `factor_triangle` gave.
  T* triangles_;
};

template <Scalar T>
consteval flame::PackedCholesky<T> make(flame::PackedCholesky<T> /*type*/) {
  return {[](const Matrix<T>& a, T* scratch) { return StripCholesky<T>(a, scratch).factor(); }};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::PackedCholesky, make)
