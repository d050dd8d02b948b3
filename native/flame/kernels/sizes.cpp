#include "flame/kernels/sizes.hpp"

#include "core/memory/prefetch.hpp"
#include "core/simd/sweep.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <class R>
[[gnu::flatten]] flame::LineSize<R> measure_line(Index n, const R* x, const R* weights, R weight,
                                                 R* sums, R* largest) {
  using V = Vector<R>;
  V own_sums[2]{};
  V own_largest[2]{};
  sweep<2>(n, sums, [&](int way, auto at) {
    const V sizes = absolute(at.load(x)) * at.load(weights) * weight;
    own_sums[way] += sizes;
    own_largest[way] = greater(sizes, own_largest[way]);
    at.store(sums, at.load(sums) + sizes);
    at.store(largest, greater(sizes, at.load(largest)));
  });
  const auto most = [](V a, V b) { return greater(a, b); };
  return {total<1>(own_sums)[0], fold_lanes<1>(most(own_largest[0], own_largest[1]), most)[0]};
}

/// Compares squares of one register a side. Those at the edges overlap their neighbours. This is a
/// call's first look at its input, in more streams than the hardware prefetches.
template <Scalar T>
[[gnu::flatten]] bool mirrors_itself(const flame::Matrix<const T>& a, bool hermitian,
                                     const Real<T>* scales, Real<T> tolerance) {
  using R = Real<T>;
  using V = Vector<R>;
  constexpr int side = lanes<T>;
  constexpr Index line = cache_line_bytes / bytes_of<T>;
  constexpr Index strip = 4 * line;
  const auto [data, n, cols, one, stride] = a;
  const V signs = alternate<R>(1, ComplexScalar<T> && hermitian ? -1 : 1);
  for (Index first = 0; first < n; first += strip) {
    auto agree = V{} == V{};
    for (Index top = first; top < n; top += side) {
      const Index i = smaller(top, n - side);
      const V row_scales = load(scales + i * parts<T>);
      for (Index ahead = i + 2 * side; ahead < smaller(i + 3 * side, n); ++ahead) {
        for (Index at = 0; at <= strip; at += line) prefetch(data + first + at + ahead * stride);
      }
      for (Index left = first; left < smaller(first + strip, top + 1); left += side) {
        const Index j = smaller(left, n - side);
        V images[side];
#pragma GCC unroll 16
        for (int k = 0; k < side; ++k) images[k] = load(reals(data + j + (i + k) * stride));
        transpose<T>(images);
#pragma GCC unroll 16
        for (int k = 0; k < side; ++k) {
          prefetch(data + i + 2 * line + (j + k) * stride);
          const V own = load(reals(data + i + (j + k) * stride));
          V size = absolute(own);
          if constexpr (ComplexScalar<T>) size = greater(size, swap_parts(size));
          size = greater(size, row_scales * scales[(j + k) * parts<T>]);
          agree &= absolute(own - images[k] * signs) <= size * tolerance;
        }
      }
    }
    if (!every_lane(agree)) return false;
  }
  return true;
}

template <Scalar T>
[[gnu::flatten]] bool holds_only_zeros(Index n, const T* x) {
  using V = Vector<Real<T>>;
  using Bits = decltype(V{} == V{});
  Bits seen[4]{};
  sweep<4>(n * parts<T>, reals(x), [&](int way, auto at) { seen[way] |= Bits(at.load(reals(x))); });
  const Bits signs = Bits(-V{});
  return every_lane(((seen[0] | seen[1] | seen[2] | seen[3]) & ~signs) == Bits{});
}

template <Scalar T>
constexpr flame::SizeKernels<T> make(flame::SizeKernels<T> /*type*/) {
  return {measure_line<Real<T>>, mirrors_itself<T>, holds_only_zeros<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::SizeKernels, make)
