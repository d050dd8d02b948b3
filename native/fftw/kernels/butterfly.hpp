// Straight-line transforms of a few points. The loops are unrolled, and whatever depends on an
// index is then a constant.
#pragma once

#include <numeric>

#include "fftw/kernels/lanes.hpp"
#include "fftw/roots.hpp"

namespace aocl::fftw {

/// 1 for a prime. Coprime factors are best, because they need no twiddles between them.
consteval int first_factor(int n) {
  for (int factor = 2; factor < n; ++factor) {
    if (n % factor == 0 && std::gcd(factor, n / factor) == 1) return factor;
  }
  for (const int factor : {4, 3, 5, 2}) {
    if (n % factor == 0 && n > factor) return factor;
  }
  return 1;
}

template <class Lanes>
class Butterfly {
  using R = typename Lanes::R;
  using V = typename Lanes::V;

 public:
  AOCL_INLINE explicit Butterfly(R sign) : i_(Lanes::alternate(-sign, sign)) {}

  /// Calls `put(k, y)` with each output, but not before it has every input `get(j)`.
  template <int N, class Get, class Put>
  AOCL_INLINE void run(const Get& get, const Put& put) const {
    if constexpr (N == 1) {
      put(0, value_of(get(0)));
    } else if constexpr (N == 2) {
      const auto [sum, difference] = two(get(0), get(1));
      put(0, sum);
      put(1, difference);
    } else if constexpr (N == 4) {
      four(get, put);
    } else if constexpr (first_factor(N) == 1) {
      odd_prime<N>(get, put);
    } else {
      composite<first_factor(N), N / first_factor(N)>(get, put);
    }
  }

  /// a + sign i b, given b with its parts exchanged.
  AOCL_INLINE V plus_i(V a, V swapped) const { return Lanes::multiply_add(swapped, i_, a); }
  AOCL_INLINE V minus_i(V a, V swapped) const { return Lanes::multiply_add(-swapped, i_, a); }

 private:
  /// x times the k-th of N roots of unity, before it is worked out.
  template <int N>
  struct Rotated {
    V x;
    int k;
  };

  struct Two {
    V sum;
    V difference;
  };

  AOCL_INLINE static V value_of(V x) { return x; }

  template <int N>
  AOCL_INLINE V value_of(Rotated<N> rotated) const {
    const auto [x, k] = rotated;
    if (k == 0) return x;
    if (4 * k == N) return Lanes::swap(x) * i_;
    const auto& [c, s] = small_roots<R, N>.of[k];
    if (8 * k == N || 8 * k == 3 * N) return over_cosine(rotated) * Lanes::broadcast(c);
    return Lanes::multiply_add(x, Lanes::broadcast(c), Lanes::swap(x) * i_times(s));
  }

  template <int N>
  AOCL_INLINE V over_cosine(Rotated<N> rotated) const {
    return plus_i_times(rotated.x, Lanes::swap(rotated.x), small_roots<R, N>.tangents[rotated.k]);
  }

  template <class First>
  AOCL_INLINE Two two(First first, V b) const {
    const V a = value_of(first);
    return {a + b, a - b};
  }

  /// The last factor of a rotation is fused with the two sums, after Linzer and Feig.
  template <class First, int N>
  AOCL_INLINE Two two(First first, Rotated<N> second) const {
    if (second.k == 0) return two(first, second.x);
    const bool is_by_i = 4 * second.k == N;
    const V a = value_of(first);
    const V b = is_by_i ? Lanes::swap(second.x) : over_cosine(second);
    const V factor = is_by_i ? i_ : Lanes::broadcast(small_roots<R, N>.of[second.k].re);
    return {Lanes::multiply_add(b, factor, a), Lanes::multiply_add(-b, factor, a)};
  }

  AOCL_INLINE V i_times(R size) const { return i_ * Lanes::broadcast(size); }

  /// As `plus_i`, for b times a constant. Those of opposite signs share a register.
  AOCL_INLINE V plus_i_times(V a, V swapped, R size) const {
    return size < 0 ? Lanes::multiply_add(-swapped, i_times(-size), a)
                    : Lanes::multiply_add(swapped, i_times(size), a);
  }

  template <class Get, class Put>
  AOCL_INLINE void four(const Get& get, const Put& put) const {
    const auto [even_sum, even_difference] = two(get(0), get(2));
    const auto [odd_sum, unswapped] = two(get(1), get(3));
    const V odd_difference = Lanes::swap(unswapped);
    put(0, even_sum + odd_sum);
    put(2, even_sum - odd_sum);
    put(1, plus_i(even_difference, odd_difference));
    put(3, minus_i(even_difference, odd_difference));
  }

  /// Outputs k and N - k share their cosine terms, and their sine terms but for the sign. The
  /// factor of i is in the sines, which leaves the last step to the adders.
  template <int N, class Get, class Put>
  AOCL_INLINE void odd_prime(const Get& get, const Put& put) const {
    const V first = value_of(get(0));
    V total = first;
    V sums[N / 2];
    V differences[N / 2];
    AOCL_UNROLL
    for (int j = 1; j <= N / 2; ++j) {
      const auto [sum, difference] = two(get(j), value_of(get(N - j)));
      sums[j - 1] = sum;
      differences[j - 1] = Lanes::swap(difference);
      total = total + sum;
    }
    put(0, total);
    AOCL_UNROLL
    for (int k = 1; k <= N / 2; ++k) {
      V cosines = first;
      V sines = differences[0] * i_times(small_roots<R, N>.of[k].im);
      AOCL_UNROLL
      for (int j = 1; j <= N / 2; ++j) {
        const auto& [c, s] = small_roots<R, N>.of[j * k % N];
        cosines = Lanes::multiply_add(sums[j - 1], Lanes::broadcast(c), cosines);
        if (j > 1) sines = plus_i_times(sines, differences[j - 1], s);
      }
      put(k, cosines + sines);
      put(N - k, cosines - sines);
    }
  }

  /// B transforms of A points, and then A of B points: Good and Thomas's if those are coprime, and
  /// otherwise Cooley and Tukey's.
  template <int A, int B, class Get, class Put>
  AOCL_INLINE void composite(const Get& get, const Put& put) const {
    constexpr int n = A * B;
    constexpr bool coprime = std::gcd(A, B) == 1;
    // It is 1 modulo A and 0 modulo B.
    constexpr int unit = [] {
      int multiple = B;
      while (coprime && multiple % A != 1) multiple += B;
      return multiple;
    }();
    V between[A][B];
    AOCL_UNROLL
    for (int b = 0; b < B; ++b) {
      run<A>([&](int a) AOCL_INLINED { return get(coprime ? (a * B + b * A) % n : a * B + b); },
             [&](int a, V y) AOCL_INLINED { between[a][b] = y; });
    }
    AOCL_UNROLL
    for (int a = 0; a < A; ++a) {
      run<B>(
          [&](int b) AOCL_INLINED {
            return Rotated<n>{between[a][b], coprime ? 0 : a * b};
          },
          [&](int b, V y)
              AOCL_INLINED { put(coprime ? (a * unit + b * (n + 1 - unit)) % n : a + b * A, y); });
    }
  }

  /// Multiplies a number whose parts have been exchanged by sign i.
  V i_;
};

}  // namespace aocl::fftw
