// The kernels of odd.hpp, for any `Lanes`.
#pragma once

#include "fftw/kernels/lanes.hpp"
#include "fftw/kernels/odd.hpp"

namespace aocl::fftw {

template <class Lanes>
class OddLoops {
  using R = typename Lanes::R;
  using V = typename Lanes::V;
  static constexpr int lanes = Lanes::count;

 public:
  static consteval OddKernels<R> kernels() {
    return {{sum_forward, sum_backward}, unpair, pair, fold, unfold, correlate};
  }

 private:
  AOCL_INLINE static Index mirror_of(Index k, Index length) { return k == 0 ? 0 : length - k; }

  /// Calls `put(k, y)` for the vectors of terms[0] + Σ terms[j] weights[j, k], part by part.
  template <class Put>
  AOCL_INLINE static void for_each_sum(Index half, const V* terms, const R* weights,
                                       const Put& put) {
    Index next = 0;
    do {
      V sum = terms[0];
      for (Index j = 1; j <= half; ++j, weights += 2 * lanes)
        sum = Lanes::multiply_add(terms[j], Lanes::load(weights), sum);
      put(smaller(next, half + 1 - lanes), sum);
      next += lanes;
    } while (next <= half);
  }

  /// The sum of two mirror images meets the cosines, and their difference the sines.
  static void sum_forward(Index n, const R* weights, const R* in, R* out) {
    V terms[most_summed_terms];
    terms[0] = Lanes::alternate(in[0], 0);
    for (Index j = 1; 2 * j < n; ++j)
      terms[j] = plus_conjugate<Lanes>(Lanes::broadcast(in[j]), Lanes::broadcast(in[n - j]));
    for_each_sum(n / 2, terms, weights,
                 [=](Index k, V y) AOCL_INLINED { Lanes::store(out + 2 * k, y); });
    out[1] = 0;
  }

  static void sum_backward(Index n, const R* weights, const R* in, R* out) {
    V terms[most_summed_terms];
    terms[0] = Lanes::alternate(in[0], 0);
    for (Index k = 1; 2 * k < n; ++k) terms[k] = Lanes::alternate(in[2 * k], in[2 * k + 1]);
    for_each_sum(n / 2, terms, weights, [=](Index j, V y) AOCL_INLINED {
      alignas(V) R both[2 * lanes];
      Lanes::store(both, minus_conjugate<Lanes>(y, Lanes::swap(y)));
      AOCL_UNROLL
      for (Index l = 0; l < lanes; ++l) {
        out[l == 0 ? mirror_of(j, n) : n - j - l] = both[2 * l + 1];
        out[j + l] = both[2 * l];
      }
    });
  }

  /// Where the 2 `lanes` rows that a vector of the block stands for meet a vector of the matrix.
  struct Tile {
    Index in_block;
    Index in_matrix;
    /// The first of its terms.
    Index term;
    const R* twiddles;
  };

  template <class Body>
  AOCL_INLINE static void for_each_tile(const PairedColumns<R>& columns, const Body& body) {
    const Index terms = columns.length / 2 + 1;
    const R* twiddles = columns.twiddles;
    for (Index column = 0; column < columns.count; column += 2 * lanes) {
      const Index row = smaller(column, columns.count - 2 * lanes);
      for (Index k = 0; k < terms; k += lanes, twiddles += 4 * lanes * lanes)
        body(
            Tile{column, row * columns.matrix_stride + 2 * k, smaller(k, terms - lanes), twiddles});
    }
  }

  static void unpair(const PairedColumns<R>& given, const R* block, R* matrix) {
    const PairedColumns<R> columns = given;
    for_each_tile(columns, [&](const Tile& tile) AOCL_INLINED {
      const R* from = block + tile.in_block;
      V halves[2][lanes];
      AOCL_UNROLL
      for (int l = 0; l < lanes; ++l) {
        const Index k = tile.term + l;
        const Index mirror = l == 0 ? mirror_of(k, columns.length) : columns.length - k;
        const V a = Lanes::load(from + k * columns.block_stride);
        const V b = Lanes::load(from + mirror * columns.block_stride);
        halves[0][l] = plus_conjugate<Lanes>(a, b);
        halves[1][l] = minus_conjugate<Lanes>(a, b);
      }
      Lanes::transpose(halves[0]);
      Lanes::transpose(halves[1]);
      AOCL_UNROLL
      for (Index row = 0; row < 2 * lanes; ++row) {
        Lanes::store(
            matrix + tile.in_matrix + row * columns.matrix_stride,
            times_vector<Lanes>(halves[row % 2][row / 2], tile.twiddles + 2 * lanes * row));
      }
    });
  }

  static void pair(const PairedColumns<R>& given, const R* matrix, R* block) {
    const PairedColumns<R> columns = given;
    for_each_tile(columns, [&](const Tile& tile) AOCL_INLINED {
      V halves[2][lanes];
      AOCL_UNROLL
      for (Index row = 0; row < 2 * lanes; ++row) {
        halves[row % 2][row / 2] =
            times_vector<Lanes>(Lanes::load(matrix + tile.in_matrix + row * columns.matrix_stride),
                                tile.twiddles + 2 * lanes * row);
      }
      Lanes::transpose(halves[0]);
      Lanes::transpose(halves[1]);
      R* to = block + tile.in_block;
      AOCL_UNROLL
      for (int l = 0; l < lanes; ++l) {
        const Index k = tile.term + l;
        const Index mirror = l == 0 ? mirror_of(k, columns.length) : columns.length - k;
        Lanes::store(to + mirror * columns.block_stride,
                     conjugated<Lanes>(halves[0][l] - halves[1][l]));
        Lanes::store(to + k * columns.block_stride, halves[0][l] + halves[1][l]);
      }
    });
  }

  /// Calls `front` or `back` with the places of each vector in the matrix and in the spectrum, in
  /// the spectrum's order. The second is for mirror images.
  template <class Front, class Back>
  AOCL_INLINE static void for_each_vector(const Fold& given, const Front& front, const Back& back) {
    const auto [period, rows, columns, stride] = given;
    const Index last = columns.end() - lanes;
    for (Index l = 0;; ++l) {
      for (Index k = columns.first; k < columns.end(); k += lanes)
        front(l * stride + 2 * k, 2 * (l * period + smaller(k, last)));
      if (l == rows / 2) return;
      for (Index k = columns.first; k < columns.end(); k += lanes)
        back((rows - 1 - l) * stride + 2 * k,
             2 * ((l + 1) * period - smaller(k, last) - lanes + 1));
    }
  }

  AOCL_INLINE static V mirrored(V v) { return conjugated<Lanes>(Lanes::reverse(v)); }

  static void fold(const Fold& fold, const R* matrix, R* spectrum) {
    for_each_vector(
        fold,
        [=](Index from, Index to)
            AOCL_INLINED { Lanes::store(spectrum + to, Lanes::load(matrix + from)); },
        [=](Index from, Index to)
            AOCL_INLINED { Lanes::store(spectrum + to, mirrored(Lanes::load(matrix + from))); });
  }

  static void unfold(const Fold& fold, const R* spectrum, R* matrix) {
    for_each_vector(
        fold,
        [=](Index to, Index from)
            AOCL_INLINED { Lanes::store(matrix + to, Lanes::load(spectrum + from)); },
        [=](Index to, Index from)
            AOCL_INLINED { Lanes::store(matrix + to, mirrored(Lanes::load(spectrum + from))); });
  }

  static void correlate(const Correlation<R>& given, Range which, R* z) {
    const Correlation<R> with = given;
    const Index mirror = with.half - lanes + 1;
    cover<Lanes>(
        which,
        [&](Index k) AOCL_INLINED {
          const R* twiddles = with.twiddles + 2 * (k - which.first);
          const V a = Lanes::load(z + 2 * k);
          const V b = Lanes::reverse(Lanes::load(z + 2 * (mirror - k)));
          const V sum = plus_conjugate<Lanes>(a, b);
          const V difference = times_vector<Lanes>(minus_conjugate<Lanes>(a, b), twiddles);
          const V p = times_vector<Lanes>(sum + difference, with.front + 2 * (k - 1));
          const V q = times_vector<Lanes>(sum - difference, with.back + 2 * (k - 1));
          const V turned = times_vector<Lanes>(p - q, twiddles);
          return Ends<Lanes>{p + q - turned, mirrored(p + q + turned)};
        },
        [&](Index k, const Ends<Lanes>& ends) AOCL_INLINED {
          Lanes::store(z + 2 * k, ends.front);
          Lanes::store(z + 2 * (mirror - k), ends.back);
        });
  }
};

}  // namespace aocl::fftw
