// The first pass of a single transform, for any `Lanes` of more than one.
#pragma once

#include "fftw/kernels/butterfly.hpp"
#include "fftw/kernels/passes.hpp"

namespace aocl::fftw {

template <class Lanes>
class TurnLoops {
  using R = typename Lanes::R;
  using V = typename Lanes::V;
  static constexpr int lanes = Lanes::count;

 public:
  template <int N>
  static void turn(const Turn<R>& turn, const R* in, R* out) {
    const Butterfly<Lanes> butterfly(turn.sign);
    const R* twiddles = turn.twiddles;
    const Index end = turn.columns.end();
    for (Index next = turn.columns.first; next < end;
         next += lanes, twiddles += 2 * lanes * (N - 1)) {
      const Index first = smaller(next, end - lanes);
      const Index leg = Lanes::fresh(2 * turn.length);
      V y[N];
      butterfly.template run<N>([&](int j)
                                    AOCL_INLINED { return Lanes::load(in + 2 * first + j * leg); },
                                [&](int k, V value) AOCL_INLINED { y[k] = value; });
      R* rows[lanes];
      AOCL_UNROLL
      for (int l = 0; l < lanes; ++l) rows[l] = out + turn.places[first + l];
      twiddle_and_transpose(y, twiddles, [&](Index start, int l, V row) AOCL_INLINED {
        Lanes::store(rows[l] + 2 * start, row);
      });
    }
  }

  template <int A, int B>
  static void turn_and_pass(const Turn<R>& turn, const R* in, R* out) {
    whole_line<A, B>(
        turn.twiddles, turn.sign,
        [=](Index i) AOCL_INLINED { return Lanes::load(in + 2 * lanes * i); },
        [=](Index i, V y) AOCL_INLINED { Lanes::store(out + 2 * lanes * i, y); });
  }

  /// A whole line of A B points, from vector `get(i)` to `put(i, y)`.
  template <int A, int B, class Get, class Put>
  AOCL_INLINE static void whole_line(const R* twiddles, R sign, const Get& get, const Put& put) {
    const Butterfly<Lanes> butterfly(sign);
    V rows[B][A / lanes];
    const auto turn_vector = [&](Index i) AOCL_INLINED {
      V y[A];
      butterfly.template run<A>([&](Index j) AOCL_INLINED { return get(j * (B / lanes) + i); },
                                [&](int k, V value) AOCL_INLINED { y[k] = value; });
      twiddle_and_transpose(y, twiddles + 2 * lanes * i * (A - 1),
                            [&](int start, int l, V row)
                                AOCL_INLINED { rows[i * lanes + l][start / lanes] = row; });
    };
    const auto pass_vector = [&](Index i) AOCL_INLINED {
      butterfly.template run<B>([&](int j) AOCL_INLINED { return rows[j][i]; },
                                [&](Index k, V y) AOCL_INLINED { put(k * (A / lanes) + i, y); });
    };
    // What the registers cannot hold gains nothing by being unrolled.
    if constexpr (A * B / lanes <= Lanes::registers) {
      AOCL_UNROLL
      for (Index i = 0; i < B / lanes; ++i) turn_vector(i);
      AOCL_UNROLL
      for (Index i = 0; i < A / lanes; ++i) pass_vector(i);
    } else {
      for (Index i = 0; i < B / lanes; ++i) turn_vector(i);
      for (Index i = 0; i < A / lanes; ++i) pass_vector(i);
    }
  }

 private:
  /// Calls `put(start, l, v)` with lane l of the products from y[start] on, for whole vectors.
  template <int N, class Put>
  AOCL_INLINE static void twiddle_and_transpose(V (&y)[N], const R* twiddles, const Put& put) {
    // Where any shuffle costs the same, one that joins the parts also begins the transposition.
    constexpr bool begins = Lanes::shuffles_freely && N % 2 == 0;
    if constexpr (N % 2 == 0) {
      const V a = y[0];
      const V b = times_vector<Lanes>(y[1], twiddles);
      y[0] = begins ? Lanes::template pick<[](int i) { return exchanged(i, 0); }>(a, b) : a;
      y[1] = begins ? Lanes::template pick<[](int i) { return exchanged(i, 1); }>(a, b) : b;
    }
    AOCL_UNROLL
    for (int start = 0; start < N; start += lanes) {
      V tile[lanes];
      AOCL_UNROLL
      for (int l = 0; l < lanes; ++l) {
        const Index k = start + l;
        if (k > 0 && k < N && (N - k) % 2 == 0)
          twiddle_pair<begins>(y[k], y[k + 1], twiddles + 2 * lanes * (k - 1));
      }
      AOCL_UNROLL
      for (int l = 0; l < lanes; ++l) tile[l] = y[smaller(start, N - lanes) + l];
      Lanes::template transpose_blocks<begins ? 2 : 1>(tile);
      AOCL_UNROLL
      for (int l = 0; l < lanes; ++l) put(start, l, tile[l]);
    }
  }

  /// With their real and imaginary parts apart, two vectors need no shuffles to be multiplied.
  template <bool Exchanges>
  AOCL_INLINE static void twiddle_pair(V& a, V& b, const R* twiddles) {
    const V x = Lanes::template pick<[](int i) { return parted(i); }>(a, b);
    const V y = Lanes::template pick<[](int i) { return parted(i) + 1; }>(a, b);
    const V c = Lanes::load(twiddles);
    const V s = Lanes::load(twiddles + 2 * lanes);
    const V re = Lanes::multiply_add(-y, s, x * c);
    const V im = Lanes::multiply_add(x, s, y * c);
    a = Lanes::template pick<[](int i) { return joined(Exchanges ? exchanged(i, 0) : i); }>(re, im);
    b = Lanes::template pick<[](int i) {
      return joined(Exchanges ? exchanged(i, 1) : 2 * lanes + i);
    }>(re, im);
  }

  // Each of these gives where a real comes from, among those of two vectors.

  /// For one of two rows, after each 2 x 2 of complex numbers is transposed.
  static constexpr int exchanged(int i, int row) {
    return i / 2 % 2 * 2 * lanes + i / 4 * 4 + 2 * row + i % 2;
  }

  /// For the two vectors that the real and the imaginary parts are joined into.
  static constexpr int joined(int i) {
    return i % 2 * 2 * lanes + static_cast<int>(place_in_pair<R>(i / (2 * lanes), i / 2 % lanes));
  }

  /// For the vector of real parts.
  static constexpr int parted(int i) {
    int from = 0;
    while (joined(from) != i) ++from;
    return from;
  }
};

}  // namespace aocl::fftw
