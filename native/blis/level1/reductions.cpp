#include "blis/level1/reductions.hpp"

#include <array>
#include <limits>

#include "blis/kernels/vectors.hpp"
#include "blis/level1/element.hpp"
#include "blis/level1/streaming_kernels.hpp"
#include "blis/level1/wide_dot.hpp"
#include "core/arithmetic.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "generated/tuned/level1.hpp"

namespace aocl::blis {
namespace {

/// Cuts [0, n) into chunks that depend on n alone, and combines `of_chunk` of each in order. So the
/// bits do not depend on which thread took which, and long sums gain accuracy.
template <class Result, class OfChunk, class Combine>
AOCL_INLINE Result reduce(Index n, Index element_bytes, const OfChunk& of_chunk,
                          const Combine& combine) {
  constexpr Index chunk = tuned::level1::chunk;
  if (n <= chunk) return of_chunk(Range{0, n});
  constexpr Index batch = 256;
  const auto reduce_batch = [&](Index start) __attribute__((noinline)) {
    const Index length = smaller(batch * chunk, n - start);
    // A multiple of four chunks divides evenly among a few threads.
    const Division chunks{length, 64,
                          round_up(ceil_div(length, chunk), length > 2 * chunk ? 4 : 1)};
    std::array<Result, batch> results;
    stream_in_parallel(chunks.parts, 1, length * element_bytes, [&](Range mine) {
      for (Index i = mine.first; i < mine.end(); ++i)
        results[i] = of_chunk(Range{start + chunks[i].first, chunks[i].size});
    });
    for (Index i = 1; i < chunks.parts; ++i) results[0] = combine(results[0], results[i]);
    return results[0];
  };
  Result result = reduce_batch(0);
  for (Index start = batch * chunk; start < n && !cancelled(); start += batch * chunk)
    result = combine(result, reduce_batch(start));
  return result;
}

/// Sums with `dense(n, elements)` or `strided(n, elements, stride)`.
template <Scalar T, class Dense, class Strided>
AOCL_INLINE double sum_over(const VectorView<const T>& x, const Dense& dense,
                            const Strided& strided) {
  const auto of_chunk = [&](Range range) {
    return x.is_dense() ? dense(range.size, x.data + range.first)
                        : strided(range.size, &x[range.first], x.stride);
  };
  return reduce<double>(x.size, bytes_for_each(x), of_chunk, std::plus<>{});
}

/// For any strides. The products and their sum are of the type `Sum`.
template <Scalar Sum, Scalar T>
Sum strided_dot(VectorView<const T> x, VectorView<const T> y, bool conjugate_x) {
  constexpr int ways = 4;
  Element<Sum> direct[ways]{};
  Element<Sum> crossed[ways]{};
  const auto widened = [](const T* from) {
    if constexpr (ComplexScalar<T>)
      return __builtin_convertvector(element_at(from), Element<Sum>);
    else
      return static_cast<Sum>(*from);
  };
  const auto add = [&](int way, Index i) {
    const Element<Sum> u = widened(&x[i]);
    const Element<Sum> v = widened(&y[i]);
    direct[way] += u * v;
    if constexpr (ComplexScalar<T>) crossed[way] += u * with_parts_swapped(v);
  };
  for (; x.size >= ways; x = x.from(ways), y = y.from(ways)) {
#pragma GCC unroll 4
    for (int way = 0; way < ways; ++way) add(way, way);
  }
  for (Index i = 0; i < x.size; ++i) add(0, i);
  const auto d = (direct[0] + direct[1]) + (direct[2] + direct[3]);
  if constexpr (ComplexScalar<T>) {
    const auto c = (crossed[0] + crossed[1]) + (crossed[2] + crossed[3]);
    return conjugate_x ? Sum{d[0] + d[1], c[0] - c[1]} : Sum{d[0] - d[1], c[0] + c[1]};
  } else {
    return d;
  }
}

template <Scalar T>
InDouble<T> sum_of_products(const VectorView<const T>& x, const VectorView<const T>& y,
                            bool conjugate_x) {
  const auto kernel = kernels_for_streaming<T>(2 * x.size * bytes_of<T>).wide_dot;
  const auto of_chunk = [&](Range range) {
    if (x.is_dense() && y.is_dense())
      return kernel(range.size, x.data + range.first, y.data + range.first, conjugate_x);
    return strided_dot<InDouble<T>>(x.part(range), y.part(range), conjugate_x);
  };
  return reduce<InDouble<T>>(x.size, bytes_for_each(x) + bytes_for_each(y), of_chunk,
                             std::plus<>{});
}

}  // namespace

template <Scalar T>
T dot(const VectorView<const T>& x, const VectorView<const T>& y, bool conjugate_x) {
  const auto kernel = kernels_for_streaming<T>(2 * x.size * bytes_of<T>).dot;
  const auto of_chunk = [&](Range range) {
    if (x.is_dense() && y.is_dense())
      return kernel(range.size, x.data + range.first, y.data + range.first, conjugate_x);
    if (!suit_masks(x, y)) return strided_dot<T>(x.part(range), y.part(range), conjugate_x);
    return strided_kernels<T>().dot(range.size, x.stride, &x[range.first], &y[range.first],
                                    conjugate_x);
  };
  return reduce<T>(x.size, bytes_for_each(x) + bytes_for_each(y), of_chunk, std::plus<>{});
}

double dot_in_double(const VectorView<const float>& x, const VectorView<const float>& y) {
  return sum_of_products(x, y, false);
}

template <Scalar T>
T wide_dot(const VectorView<const T>& x, const VectorView<const T>& y, bool conjugate_x) {
  return static_cast<T>(sum_of_products(x, y, conjugate_x));
}

template <Scalar T>
Real<T> sum_of_sizes(const VectorView<const T>& x) {
  const auto kernel = kernels_for<VectorKernels<T>>(settings().target).sum_of_sizes;
  return static_cast<Real<T>>(sum_over(x, kernel, [](Index n, const T* xs, Index stride) {
    return strided_kernels<T>().sum_of_sizes(n, xs, stride);
  }));
}

/// The plain sum of squares is nearly always in range. When it is not, that tells which way to
/// scale, by a power of two that leaves every square that matters a normal number.
template <Scalar T>
Real<T> norm(const VectorView<const T>& x) {
  using R = Real<T>;
  constexpr bool single = sizeof(R) == 4;
  constexpr R too_small = single ? 0x1p-70 : 0x1p-900;
  constexpr R up = single ? 0x1p86 : 0x1p600;
  const auto kernel = kernels_for_streaming<T>(x.size * bytes_of<T>).sum_of_squares;
  const auto sum_scaled_by = [&](R scale) {
    return sum_over(
        x, [&](Index n, const T* xs) { return kernel(n, xs, scale); },
        [&](Index n, const T* xs, Index stride) {
          return strided_kernels<T>().sum_of_squares(n, xs, stride, scale);
        });
  };
  const double sum = sum_scaled_by(1);
  if (!(sum < too_small || sum > std::numeric_limits<R>::max()))
    return static_cast<R>(std::sqrt(sum));
  const R scale = sum < too_small ? up : 1 / up;
  return static_cast<R>(std::sqrt(sum_scaled_by(scale)) / scale);
}

template <Scalar T>
Index index_of_largest(const VectorView<const T>& x) {
  if (x.size == 0) return -1;
  if (std::isnan(abs1(x[0]))) return 0;
  using Found = Largest<Real<T>>;
  const auto kernel = kernels_for<VectorKernels<T>>(settings().target).largest;
  const auto in_range = [&](Range range) {
    const T* xs = &x[range.first];
    const Found found = x.is_dense() ? kernel(range.size, xs)
                                     : strided_kernels<T>().largest(range.size, xs, x.stride);
    return Found{found.size, range.first + found.index};
  };
  const auto earlier_unless_smaller = [](Found a, Found b) { return b.size > a.size ? b : a; };
  return reduce<Found>(x.size, bytes_for_each(x), in_range, earlier_unless_smaller).index;
}

#define AOCL_INSTANTIATE(T)                                                          \
  template T dot(const VectorView<const T>&, const VectorView<const T>&, bool);      \
  template T wide_dot(const VectorView<const T>&, const VectorView<const T>&, bool); \
  template Real<T> sum_of_sizes(const VectorView<const T>&);                         \
  template Real<T> norm(const VectorView<const T>&);                                 \
  template Index index_of_largest(const VectorView<const T>&);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
