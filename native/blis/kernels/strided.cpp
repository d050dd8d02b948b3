// Reductions of one vector gather its elements into registers. The others need a stride so short
// that a register covers several elements where they lie, and a mask leaves out the gaps.
#include "blis/kernels/strided.hpp"

#include "blis/kernels/gathered.hpp"
#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// The lanes of `count` elements that lie `stride` apart.
template <Scalar T>
AOCL_INLINE ChosenLanes<Real<T>> spaced_lanes(Index count, Index stride) {
  unsigned bits = 0;
  for (Index i = 0; i < count; ++i) bits |= ((1U << parts<T>)-1) << i * stride * parts<T>;
  return ChosenLanes<Real<T>>(bits);
}

/// Calls `body(way, lanes, offset)` for registers that cover n elements. `way` is below `Ways`.
template <int Ways, Scalar T, class Body>
AOCL_INLINE void spaced_sweep(Index n, Index stride, const Body& body) {
  const Index each = ceil_div(lanes<T>, stride);
  const auto whole = spaced_lanes<T>(each, stride);
  const Index step = each * stride;
  Index at = 0;
  for (; n >= Ways * each; n -= Ways * each, at += Ways * step)
    unrolled<Ways>([&](int way) { body(way, whole, at + way * step); });
  for (; n >= each; n -= each, at += step) body(0, whole, at);
  if (n > 0) body(0, spaced_lanes<T>(n, stride), at);
}

/// Calls `body(v)` for vectors of the elements of x, in order. The last is filled up with zeros.
template <Scalar T, class Body>
AOCL_INLINE void gathering_sweep(Index n, const T* x, Index stride, const Body& body) {
  constexpr int width = lanes<T>;
  if (width >= 4 && stride == 2) {
    const auto even = spaced_lanes<T>(width / 2, 2);
    constexpr auto without_gaps = [](int lane) { return 2 * lane - lane % parts<T>; };
    for (; n >= width; n -= width, x += 2 * width)
      body(shuffle<without_gaps>(even.load(reals(x)), even.load(reals(x + width))));
  }
  for (; n >= width; n -= width, x += width * stride) body(gathered(x, stride));
  if (n == 0) return;
  Real<T> last[lanes<Real<T>>]{};
  for (Index i = 0; i < n; ++i) __builtin_memcpy(last + i * parts<T>, x + i * stride, sizeof(T));
  body(load(last));
}

/// Each lane remembers its greatest size, and where it first saw that.
template <Scalar T>
[[gnu::flatten]] blis::Largest<Real<T>> strided_largest(Index n, const T* x, Index stride) {
  using R = Real<T>;
  using V = Vector<R>;
  V place;
  unrolled<lanes<R>>([&](int lane) {
    const int element = lane / parts<T>;
    place[lane] = static_cast<R>(element);
  });
  V best = broadcast<R>(-1);
  V best_place{};
  gathering_sweep(n, x, stride, [&](V v) {
    const V sizes = ComplexScalar<T> ? absolute(v) + swap_parts(absolute(v)) : absolute(v);
    best_place = sizes > best ? place : best_place;
    best = greater(sizes, best);
    place += static_cast<R>(lanes<T>);
  });
  const V most = fold_lanes<1>(best, [](V a, V b) { return greater(a, b); });
  const V first =
      fold_lanes<1>(best == most ? best_place : place, [](V a, V b) { return a < b ? a : b; });
  const auto index = static_cast<Index>(first[0]);
  if (index >= n) return {-1, 0};  // All are NaN.
  return {most[0], index};
}

/// The sum of `term(v)` over all the reals of x, in double precision.
template <Scalar T, class Term>
AOCL_INLINE double strided_sum(Index n, const T* x, Index stride, const Term& term) {
  Vector<double> sums[2]{};
  gathering_sweep(n, x, stride, [&](auto v) {
    if constexpr (sizeof(Real<T>) == 8) {
      sums[0] += term(v);
    } else {
      sums[0] += term(widened<0>(v));
      sums[1] += term(widened<1>(v));
    }
  });
  return total<1>(sums)[0];
}

template <Scalar T>
[[gnu::flatten]] double strided_sum_of_sizes(Index n, const T* x, Index stride) {
  return strided_sum(n, x, stride, [](auto v) { return absolute(v); });
}

template <Scalar T>
[[gnu::flatten]] double strided_sum_of_squares(Index n, const T* x, Index stride, Real<T> scale) {
  const double by = scale;
  return strided_sum(n, x, stride, [by](auto v) { return (v * by) * (v * by); });
}

template <Scalar T>
[[gnu::flatten]] T spaced_dot(Index n, Index stride, const T* x, const T* y, bool conjugate_x) {
  DotSum<T, 4> sum;
  sum.start();
  spaced_sweep<4, T>(n, stride, [&](int way, auto some, Index at) {
    sum.add(way, some.load(reals(x + at)), some.load(reals(y + at)));
  });
  return sum.result(conjugate_x);
}

template <Scalar T>
[[gnu::flatten]] void spaced_scale(Index n, Index stride, T alpha, const T* x, T* y) {
  const Factor<T> factor(alpha);
  spaced_sweep<2, T>(n, stride, [&](int, auto some, Index at) {
    some.store(reals(y + at), factor.times(some.load(reals(x + at))));
  });
}

template <Scalar T>
[[gnu::flatten]] void spaced_axpy(Index n, Index stride, T alpha, const T* x, T* y) {
  const Factor<T> factor(alpha);
  spaced_sweep<2, T>(n, stride, [&](int, auto some, Index at) {
    some.store(reals(y + at),
               factor.times_plus(some.load(reals(x + at)), some.load(reals(y + at))));
  });
}

template <Scalar T>
consteval blis::StridedKernels<T> make(blis::StridedKernels<T> /*type*/) {
  return {strided_largest<T>, strided_sum_of_sizes<T>, strided_sum_of_squares<T>,
          spaced_dot<T>,      spaced_scale<T>,         spaced_axpy<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::StridedKernels, make)
