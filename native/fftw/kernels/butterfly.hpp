// Straight-line transforms of a few points. The loops are unrolled, and whatever depends on an
// index is then a constant.
//
// They are written for `Lanes`: a class with the real type R, a type V of `count` complex numbers
// with the arithmetic operators part by part, and the few other operations that are used here.
#pragma once

#include <numeric>

#include "fftw/roots.hpp"

// Instrumented straight-line code takes minutes to compile.
#ifdef __SANITIZE_ADDRESS__
#define AOCL_UNROLL
#else
#define AOCL_UNROLL _Pragma("GCC unroll 32")
#endif
#define AOCL_INLINED __attribute__((always_inline))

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
      put(0, get(0));
    } else if constexpr (N == 2) {
      const V a = get(0);
      const V b = get(1);
      put(0, a + b);
      put(1, a - b);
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
  template <class Get, class Put>
  AOCL_INLINE void four(const Get& get, const Put& put) const {
    const V x0 = get(0);
    const V x2 = get(2);
    const V even_sum = x0 + x2;
    const V even_difference = x0 - x2;
    const V x1 = get(1);
    const V x3 = get(3);
    const V odd_sum = x1 + x3;
    const V odd_difference = Lanes::swap(x1 - x3);
    put(0, even_sum + odd_sum);
    put(2, even_sum - odd_sum);
    put(1, plus_i(even_difference, odd_difference));
    put(3, minus_i(even_difference, odd_difference));
  }

  /// Outputs k and N - k share their cosine terms, and their sine terms but for the sign.
  template <int N, class Get, class Put>
  AOCL_INLINE void odd_prime(const Get& get, const Put& put) const {
    const V first = get(0);
    V total = first;
    V sums[N / 2];
    V differences[N / 2];
    AOCL_UNROLL
    for (int j = 1; j <= N / 2; ++j) {
      const V a = get(j);
      const V b = get(N - j);
      sums[j - 1] = a + b;
      differences[j - 1] = Lanes::swap(a - b);
      total = total + sums[j - 1];
    }
    put(0, total);
    AOCL_UNROLL
    for (int k = 1; k <= N / 2; ++k) {
      V cosines = first;
      V sines = differences[0] * Lanes::broadcast(small_roots<R, N>.of[k].im);
      AOCL_UNROLL
      for (int j = 1; j <= N / 2; ++j) {
        const auto& [c, s] = small_roots<R, N>.of[j * k % N];
        cosines = Lanes::multiply_add(sums[j - 1], Lanes::broadcast(c), cosines);
        if (j > 1) sines = Lanes::multiply_add(differences[j - 1], Lanes::broadcast(s), sines);
      }
      put(k, plus_i(cosines, sines));
      put(N - k, minus_i(cosines, sines));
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
             [&](int a, V y)
                 AOCL_INLINED { between[a][b] = coprime ? y : times_root<n>(y, a * b); });
    }
    AOCL_UNROLL
    for (int a = 0; a < A; ++a) {
      run<B>([&](int b) AOCL_INLINED { return between[a][b]; },
             [&](int b, V y) AOCL_INLINED {
               put(coprime ? (a * unit + b * (n + 1 - unit)) % n : a + b * A, y);
             });
    }
  }

  template <int N>
  AOCL_INLINE V times_root(V x, int k) const {
    if (k == 0) return x;
    if (4 * k == N) return Lanes::swap(x) * i_;
    const auto& [c, s] = small_roots<R, N>.of[k];
    if (8 * k == N) return plus_i(x, Lanes::swap(x)) * Lanes::broadcast(c);
    if (8 * k == 3 * N) return minus_i(x, Lanes::swap(x)) * Lanes::broadcast(c);
    return Lanes::multiply_add(x, Lanes::broadcast(c), Lanes::swap(x) * (i_ * Lanes::broadcast(s)));
  }

  /// Multiplies a number whose parts have been exchanged by sign i.
  V i_;
};

/// factor conj(v). The 0 that is added keeps an imaginary part of 0 from becoming -0.
template <class Lanes>
AOCL_INLINE typename Lanes::V conjugated(typename Lanes::V v, typename Lanes::R factor = 1) {
  return Lanes::multiply_add(v, Lanes::alternate(factor, -factor), Lanes::broadcast(0));
}

}  // namespace aocl::fftw
