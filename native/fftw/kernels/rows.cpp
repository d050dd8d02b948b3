#include "fftw/kernels/rows.hpp"

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <int Keep, class V>
AOCL_INLINE V sum_of_lanes(V v) {
  return fold_lanes<Keep>(
      v, [](V a, V b) __attribute__((always_inline)) { return a + b; });
}

/// The sums of `Vectors` vectors of neighbouring outputs, from real `at` on.
template <Scalar T, int Vectors, class R = Real<T>>
AOCL_INLINE void add_sums_across(const fftw::Terms<R>& terms, Index at, R* out) {
  // Of x times each part of h.
  Vector<R> sums[parts<T>][Vectors]{};
  for (Index row = 0; row < terms.rows; ++row) {
    const R* x = terms.x + at - row * terms.x_pitch;
    const R* h = terms.h + row * terms.h_pitch;
    for (Index j = 0; j < terms.taps; ++j, x -= parts<T>, h += parts<T>) {
      unrolled<parts<T> * Vectors>([&](auto i) __attribute__((always_inline)) {
        Vector<R>& sum = sums[i / Vectors][i % Vectors];
        sum = multiply_add(load(x + i % Vectors * lanes<R>), broadcast(h[i / Vectors]), sum);
      });
    }
  }
  unrolled<Vectors>([&](auto i) __attribute__((always_inline)) {
    Vector<R> sum = sums[0][i];
    if constexpr (ComplexScalar<T>) sum += swap_parts(sums[1][i]) * alternate<R>(-1, 1);
    store(out + at + i * lanes<R>, load(out + at + i * lanes<R>) + sum);
  });
}

/// The sum of the output at real `at`, with vectors along its terms.
template <Scalar T, class R = Real<T>>
AOCL_INLINE void add_sum_along(const fftw::Terms<R>& terms, Index at, R* out) {
  constexpr int chains = 4;
  constexpr Index step = Index{chains} * lanes<T>;
  // Of x times h, and times h with its parts exchanged.
  Vector<R> straight[chains]{};
  Vector<R> crossed[chains]{};
  R re = 0;
  R im = 0;
  for (Index row = 0; row < terms.rows; ++row) {
    const R* x = terms.x + at - row * terms.x_pitch;
    const R* h = terms.h + row * terms.h_pitch;
    const auto add_vector = [&](Index j, int chain) __attribute__((always_inline)) {
      const Vector<R> rising = load(x - (j + lanes<T> - 1) * parts<T>);
      const Vector<R> falling =
          shuffle<[](int i) { return i ^ (lanes<R> - parts<T>); }>(rising, rising);
      const Vector<R> weights = load(h + j * parts<T>);
      straight[chain] = multiply_add(falling, weights, straight[chain]);
      if constexpr (ComplexScalar<T>)
        crossed[chain] = multiply_add(falling, swap_parts(weights), crossed[chain]);
    };
    Index j = 0;
    for (; j + step <= terms.taps; j += step) {
      unrolled<chains>([&](auto chain) __attribute__((always_inline)) {
        add_vector(j + Index{chain} * lanes<T>, chain);
      });
    }
    for (; j + lanes<T> <= terms.taps; j += lanes<T>) add_vector(j, 0);
    for (; j < terms.taps; ++j) {
      if constexpr (ComplexScalar<T>) {
        re += x[-2 * j] * h[2 * j] - x[1 - 2 * j] * h[2 * j + 1];
        im += x[-2 * j] * h[2 * j + 1] + x[1 - 2 * j] * h[2 * j];
      } else {
        re += x[-j] * h[j];
      }
    }
  }

  const auto total = [](const Vector<R>(&of)[chains]) __attribute__((always_inline)) {
    return sum_of_lanes<parts<T>>((of[0] + of[1]) + (of[2] + of[3]));
  };
  if constexpr (ComplexScalar<T>) {
    out[at] += re + (total(straight)[0] - total(straight)[1]);
    out[at + 1] += im + (total(crossed)[0] + total(crossed)[1]);
  } else {
    out[at] += re + total(straight)[0];
  }
}

template <Scalar T, class R = Real<T>>
void add_sums(Index count, const fftw::Terms<R>& terms, R* out) {
  const Index end = count * parts<T>;
  Index at = 0;
  const auto add_groups = [&]<int Vectors>() __attribute__((always_inline)) {
    constexpr Index step = Index{Vectors} * lanes<R>;
    for (; at + step <= end; at += step) add_sums_across<T, Vectors>(terms, at, out);
  };
  add_groups.template operator()<8 / parts<T>>();
  add_groups.template operator()<3>();
  add_groups.template operator()<1>();
  for (; at < end; at += parts<T>) add_sum_along<T>(terms, at, out);
}

template <Scalar T, class R = Real<T>>
void scale_parts(Index n, R of_real, R of_imaginary, R* x) {
  const Vector<R> factors = alternate(of_real, ComplexScalar<T> ? of_imaginary : of_real);
  const Index end = n * parts<T>;
  Index at = 0;
  for (; at + lanes<R> <= end; at += lanes<R>) store(x + at, load(x + at) * factors + R{0});
  for (; at < end; ++at) x[at] = x[at] * factors[at % 2] + R{0};
}

template <Scalar T, class R = Real<T>>
R peak_of_parts(Index n, const R* x) {
  constexpr int chains = 4;
  constexpr Index step = Index{chains} * lanes<R>;
  const Index end = n * parts<T>;
  Vector<R> peaks[chains]{};
  // A product with 0 is NaN for what is not finite.
  Vector<R> zeros[chains]{};
  const auto meet = [&](Vector<R> v, int chain) __attribute__((always_inline)) {
    peaks[chain] = greater(absolute(v), peaks[chain]);
    zeros[chain] = multiply_add(v, Vector<R>{}, zeros[chain]);
  };
  Index at = 0;
  for (; at + step <= end; at += step) {
    unrolled<chains>([&](auto chain) __attribute__((always_inline)) {
      meet(load(x + at + Index{chain} * lanes<R>), chain);
    });
  }
  for (; at + lanes<R> <= end; at += lanes<R>) meet(load(x + at), 0);
  for (; at < end; ++at) meet(broadcast(x[at]), 1);
  const auto larger_of = [](Vector<R> a, Vector<R> b) __attribute__((always_inline)) {
    return greater(a, b);
  };
  const Vector<R> peak = greater(greater(peaks[0], peaks[1]), greater(peaks[2], peaks[3]));
  const R zero = sum_of_lanes<1>((zeros[0] + zeros[1]) + (zeros[2] + zeros[3]))[0];
  return zero == 0 ? fold_lanes<1>(peak, larger_of)[0] : static_cast<R>(__builtin_inf());
}

template <class R>
AOCL_INLINE Vector<double> load_as_doubles(const R* from) {
  typename simd::VectorOf<R, lanes<double> * sizeof(R)>::Type narrow;
  __builtin_memcpy(&narrow, from, sizeof narrow);
  return __builtin_convertvector(narrow, Vector<double>);
}

template <class R>
double weigh(Index n, const R* x, double first, double second, const double* weights, double* out) {
  Vector<double> squares{};
  Index at = 0;
  for (; at + lanes<double> <= n; at += lanes<double>) {
    const Vector<double> v = load_as_doubles(x + at) * first * second * load(weights + at);
    store(out + at, v);
    squares += v * v;
  }
  double sum = sum_of_lanes<1>(squares)[0];
  for (; at < n; ++at) {
    out[at] = x[at] * first * second * weights[at];
    sum += out[at] * out[at];
  }
  return sum;
}

/// To the nearest integer, for sizes up to 2⁵¹.
template <class Number>
AOCL_INLINE Number rounded(Number x) {
  return (x + 0x1.8p52) - 0x1.8p52;
}

double split_numbers(Index n, double factor, double* high, double* low) {
  Vector<double> squares{};
  Index at = 0;
  for (; at + lanes<double> <= n; at += lanes<double>) {
    const Vector<double> whole = load(high + at) * factor;
    const Vector<double> rest = whole - rounded(whole);
    store(high + at, rounded(whole));
    store(low + at, rest);
    squares += rest * rest;
  }
  double sum = sum_of_lanes<1>(squares)[0];
  for (; at < n; ++at) {
    const double whole = high[at] * factor;
    high[at] = rounded(whole);
    low[at] = whole - high[at];
    sum += low[at] * low[at];
  }
  return sum;
}

void multiply_split(Index n, double* high, double* low, const double* y_high, const double* y_low) {
  using V = Vector<double>;
  const auto times = [](V x, V y) __attribute__((always_inline)) {
    return multiply_alternate(x, shuffle<[](int i) { return i & ~1; }>(y, y),
                              swap_parts(x) * shuffle<[](int i) { return i | 1; }>(y, y));
  };
  for (Index at = 0; at < 2 * n; at += lanes<double>) {
    const V x = load(high + at);
    const V y = load(y_high + at);
    const V rest = load(y_low + at);
    store(high + at, times(x, y));
    store(low + at, times(x, rest) + times(load(low + at), y + rest));
  }
}

void join_split(Index n, double factor, double* high, const double* low) {
  for (Index at = 0; at < n; at += lanes<double>)
    store(high + at, rounded(load(high + at) * factor) + load(low + at) * factor);
}

template <Scalar T>
consteval fftw::RowKernels<T> make(fftw::RowKernels<T> /*type*/) {
  return {add_sums<T>, scale_parts<T>, peak_of_parts<T>, weigh<Real<T>>};
}

consteval fftw::SplitKernels make(fftw::SplitKernels /*type*/) {
  return {split_numbers, multiply_split, join_split};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(fftw::RowKernels, make)
template struct aocl::KernelsOf<aocl::fftw::SplitKernels, aocl::AOCL_TARGET::this_target>;
