#include "fftw/kernels/rows.hpp"

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// The sums of `Vectors` vectors of neighbouring outputs.
template <Scalar T, int Vectors, class R = Real<T>>
AOCL_INLINE void add_sums_across(Index taps, const R* x, const R* h, R* out) {
  // Of x times each part of h.
  Vector<R> sums[parts<T>][Vectors]{};
  for (Index j = 0; j < taps; ++j, x -= parts<T>, h += parts<T>) {
    unrolled<parts<T> * Vectors>([&](auto i) __attribute__((always_inline)) {
      Vector<R>& sum = sums[i / Vectors][i % Vectors];
      sum = multiply_add(load(x + i % Vectors * lanes<R>), broadcast(h[i / Vectors]), sum);
    });
  }
  unrolled<Vectors>([&](auto i) __attribute__((always_inline)) {
    Vector<R> sum = sums[0][i];
    if constexpr (ComplexScalar<T>) sum += swap_parts(sums[1][i]) * alternate<R>(-1, 1);
    store(out + i * lanes<R>, load(out + i * lanes<R>) + sum);
  });
}

/// The sum of one output, with vectors along its terms.
template <Scalar T, class R = Real<T>>
AOCL_INLINE void add_sum_along(Index taps, const R* x, const R* h, R* out) {
  constexpr int chains = 4;
  // Of x times h, and times h with its parts exchanged.
  Vector<R> sums[parts<T>][chains]{};
  const auto add_vector = [&](Index j, int chain) __attribute__((always_inline)) {
    const Vector<R> rising = load(x - (j + lanes<T> - 1) * parts<T>);
    const Vector<R> falling =
        shuffle<[](int i) { return i ^ (lanes<R> - parts<T>); }>(rising, rising);
    const Vector<R> weights = load(h + j * parts<T>);
    sums[0][chain] = multiply_add(falling, weights, sums[0][chain]);
    if constexpr (ComplexScalar<T>)
      sums[1][chain] = multiply_add(falling, swap_parts(weights), sums[1][chain]);
  };
  constexpr Index step = Index{chains} * lanes<T>;
  Index j = 0;
  for (; j + step <= taps; j += step) {
    unrolled<chains>([&](int chain) __attribute__((always_inline)) {
      add_vector(j + Index{chain} * lanes<T>, chain);
    });
  }
  for (; j + lanes<T> <= taps; j += lanes<T>) add_vector(j, 0);

  const auto total = [](const Vector<R>(&of)[chains]) __attribute__((always_inline)) {
    const auto plus = [](Vector<R> a, Vector<R> b) __attribute__((always_inline)) { return a + b; };
    return fold_lanes<parts<T>>((of[0] + of[1]) + (of[2] + of[3]), plus);
  };
  const Vector<R> straight = total(sums[0]);
  if constexpr (ComplexScalar<T>) {
    const Vector<R> crossed = total(sums[1]);
    R re = straight[0] - straight[1];
    R im = crossed[0] + crossed[1];
    for (; j < taps; ++j) {
      re += x[-2 * j] * h[2 * j] - x[1 - 2 * j] * h[2 * j + 1];
      im += x[-2 * j] * h[2 * j + 1] + x[1 - 2 * j] * h[2 * j];
    }
    out[0] += re;
    out[1] += im;
  } else {
    R sum = straight[0];
    for (; j < taps; ++j) sum += x[-j] * h[j];
    out[0] += sum;
  }
}

template <Scalar T, class R = Real<T>>
void add_sums(Index count, Index taps, const R* x, const R* h, R* out) {
  constexpr int vectors = 8 / parts<T>;
  constexpr Index step = Index{vectors} * lanes<R>;
  const Index end = count * parts<T>;
  Index at = 0;
  for (; at + step <= end; at += step) add_sums_across<T, vectors>(taps, x + at, h, out + at);
  for (; at + lanes<R> <= end; at += lanes<R>) add_sums_across<T, 1>(taps, x + at, h, out + at);
  for (; at < end; at += parts<T>) add_sum_along<T>(taps, x + at, h, out + at);
}

template <Scalar T, class R = Real<T>>
void scale_parts(Index n, R of_real, R of_imaginary, R* x) {
  const Vector<R> factors = alternate(of_real, ComplexScalar<T> ? of_imaginary : of_real);
  const Index end = n * parts<T>;
  Index at = 0;
  for (; at + lanes<R> <= end; at += lanes<R>) store(x + at, load(x + at) * factors + R{0});
  for (; at < end; ++at) x[at] = x[at] * factors[at % 2] + R{0};
}

template <Scalar T>
consteval fftw::RowKernels<T> make(fftw::RowKernels<T> /*type*/) {
  return {add_sums<T>, scale_parts<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(fftw::RowKernels, make)
