#include "blis/level1/reductions.hpp"

#include <array>
#include <limits>

#include "blis/kernels/vectors.hpp"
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

/// A chunk of a strided vector goes through the dense kernel in pieces copied to the stack.
template <Scalar T>
class Gathered {
 public:
  static constexpr Index capacity = tuned::level1::gathered;

  const T* operator()(const VectorView<const T>& x, Range range) {
    if (x.stride == 1) return x.data + range.first;
    T* copy = reinterpret_cast<T*>(memory_);
    for (Index i = 0; i < range.size; ++i) copy[i] = x[range.first + i];
    return copy;
  }

 private:
  alignas(cache_line_bytes) Real<T> memory_[capacity * parts<T>];
};

/// Reduces with `kernel(range, x's elements, y's elements)`.
template <class Result, Scalar T, class Kernel, class Combine = std::plus<>>
AOCL_INLINE Result reduce_vectors(const VectorView<const T>& x, const VectorView<const T>* y,
                                  const Kernel& kernel, const Combine& combine = {}) {
  const Index bytes = (y != nullptr ? 2 : 1) * bytes_of<T>;
  if (x.is_dense() && (y == nullptr || y->is_dense())) {
    const auto of_chunk = [&](Range range) {
      return kernel(range, x.data + range.first, y != nullptr ? y->data + range.first : nullptr);
    };
    return reduce<Result>(x.size, bytes, of_chunk, combine);
  }
  const auto of_chunk = [&](Range range) __attribute__((noinline)) {
    Gathered<T> from_x;
    Gathered<T> from_y;
    Result result{};
    for (Index first = range.first; first < range.end(); first += from_x.capacity) {
      const Range piece{first, smaller(from_x.capacity, range.end() - first)};
      result = combine(result,
                       kernel(piece, from_x(x, piece), y != nullptr ? from_y(*y, piece) : nullptr));
    }
    return result;
  };
  return reduce<Result>(x.size, bytes, of_chunk, combine);
}

template <Scalar T>
InDouble<T> sum_of_products(const VectorView<const T>& x, const VectorView<const T>& y,
                            bool conjugate_x) {
  const auto kernel = kernels_for_streaming<T>(2 * x.size * bytes_of<T>).wide_dot;
  return reduce_vectors<InDouble<T>>(x, &y, [&](Range range, const T* xs, const T* ys) {
    return kernel(range.size, xs, ys, conjugate_x);
  });
}

}  // namespace

template <Scalar T>
T dot(const VectorView<const T>& x, const VectorView<const T>& y, bool conjugate_x) {
  const auto kernel = kernels_for_streaming<T>(2 * x.size * bytes_of<T>).dot;
  return reduce_vectors<T>(x, &y, [&](Range range, const T* xs, const T* ys) {
    return kernel(range.size, xs, ys, conjugate_x);
  });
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
  return static_cast<Real<T>>(reduce_vectors<double, T>(
      x, nullptr, [&](Range range, const T* xs, const T*) { return kernel(range.size, xs); }));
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
    return reduce_vectors<double, T>(x, nullptr, [&](Range range, const T* xs, const T*) {
      return kernel(range.size, xs, scale);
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
  const auto in_range = [&](Range range, const T* xs, const T*) {
    const Found found = kernel(range.size, xs);
    return Found{found.size, range.first + found.index};
  };
  const auto earlier_unless_smaller = [](Found a, Found b) { return b.size > a.size ? b : a; };
  return reduce_vectors<Found, T>(x, nullptr, in_range, earlier_unless_smaller).index;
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
