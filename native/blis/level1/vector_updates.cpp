#include "blis/level1/vector_updates.hpp"

#include <cstdint>
#include <cstring>

#include "blis/kernels/vectors.hpp"
#include "blis/level1/element.hpp"
#include "blis/level1/streaming_kernels.hpp"
#include "core/threads/partition.hpp"

namespace aocl::blis {
namespace {

/// Whether dense vectors of so many bytes overlap without being the same.
AOCL_INLINE bool is_shifted(const void* x, const void* y, Index bytes) {
  const auto distance =
      static_cast<Index>(reinterpret_cast<std::uintptr_t>(y) - reinterpret_cast<std::uintptr_t>(x));
  return distance != 0 && std::abs(distance) < bytes;
}

/// Whether the order of the elements cannot matter: y's are distinct, and x is y or lies apart.
template <Scalar T>
bool are_independent(const VectorView<const T>& x, const VectorView<const T>& y) {
  const auto bounds = [](const VectorView<const T>& v) {
    const auto first = reinterpret_cast<std::uintptr_t>(v.data);
    const auto last = reinterpret_cast<std::uintptr_t>(&v[v.size - 1]);
    return std::pair{std::min(first, last), std::max(first, last) + sizeof(T)};
  };
  const auto [x_start, x_end] = bounds(x);
  const auto [y_start, y_end] = bounds(y);
  const bool is_same = x.data == y.data && x.stride == y.stride;
  return x.stride != 0 && y.stride != 0 && (is_same || x_end <= y_start || y_end <= x_start);
}

/// Everything comes by value, so that no store can seem to change it.
template <class X, Scalar T, class Each>
[[gnu::noinline]] void in_order(Index n, X* x, Index x_stride, T* y, Index y_stride, Each each) {
  for (; n >= 4; n -= 4, x += 4 * x_stride, y += 4 * y_stride) {
#pragma GCC unroll 4
    for (int i = 0; i < 4; ++i) each(x + i * x_stride, y + i * y_stride);
  }
  for (; n > 0; --n, x += x_stride, y += y_stride) each(x, y);
}

/// Gives dense vectors to `dense(kernels, n, x, y)` and any others to `each(&x_i, &y_i)`. The
/// latter go in order wherever that could matter, which is what gives a stride of 0 and an overlap
/// their meanings in C and Fortran: `dcopy(n, x, 1, x + 1, 1)` fills.
template <class X, Scalar T, class Dense, class Each>
AOCL_INLINE void for_both(const VectorView<X>& x, const VectorView<T>& y, const Dense& dense,
                          const Each& each) {
  if (x.stride != 1 || y.stride != 1 || is_shifted(x.data, y.data, y.size * bytes_of<T>)) {
    const Index bytes = y.size * (bytes_for_each(x) + bytes_for_each(y));
    if (bytes < 2 * bytes_per_thread || !are_independent<T>(x, y))
      return in_order(y.size, x.data, x.stride, y.data, y.stride, each);
    return stream_in_parallel(y.size, 64, bytes, [&](Range range) {
      in_order(range.size, &x[range.first], x.stride, &y[range.first], y.stride, each);
    });
  }
  if (y.size == 0) return;
  const Index bytes = 2 * y.size * bytes_of<T>;
  const auto& kernels = kernels_for_streaming<T>(bytes);
  stream_in_parallel(y.size, 64, bytes, [&](Range range) {
    dense(kernels, range.size, x.data + range.first, y.data + range.first);
  });
}

/// Runs one of the kernels that mask the gaps of a short stride, if the vectors suit it.
template <Scalar T, class Kernel>
AOCL_INLINE bool try_with_masks(Kernel StridedKernels<T>::*kernel, T alpha,
                                const VectorView<const T>& x, const VectorView<T>& y) {
  if (!suit_masks<T>(x, y) || !are_independent<T>(x, y)) return false;
  stream_in_parallel(y.size, 64, 2 * y.size * bytes_for_each(y), [&](Range range) {
    (strided_kernels<T>().*kernel)(range.size, y.stride, alpha, &x[range.first], &y[range.first]);
  });
  return true;
}

/// y := alpha x
template <Scalar T>
void scale_into(T alpha, const VectorView<const T>& x, const VectorView<T>& y) {
  if (try_with_masks(&StridedKernels<T>::scale, alpha, x, y)) return;
  for_both(
      x, y,
      [&](auto& kernels, Index n, auto* xs, T* ys) { kernels.scale(n, alpha, xs, ys, false); },
      [by = Multiplier(alpha)](const T* from, T* to) { set_element(to, by(element_at(from))); });
}

}  // namespace

template <Scalar T>
void scale(T alpha, const VectorView<T>& x) {
  if (alpha != T{1}) scale_into<T>(alpha, x, x);
}

template <ComplexScalar T>
void scale_by_real(Real<T> alpha, const VectorView<T>& x) {
  if (alpha == 1) return;
  if (x.stride == 1)
    return scale<Real<T>>(alpha, {reinterpret_cast<Real<T>*>(x.data), 2 * x.size, 1});
  in_order(x.size, x.data, x.stride, x.data, x.stride,
           [alpha](const T* from, T* to) { set_element(to, alpha * element_at(from)); });
}

template <Scalar T>
void axpy(T alpha, const VectorView<const T>& x, const VectorView<T>& y) {
  if (alpha == T{0} || try_with_masks(&StridedKernels<T>::axpy, alpha, x, y)) return;
  for_both(
      x, y, [&](auto& kernels, Index n, auto* xs, T* ys) { kernels.axpy(n, alpha, xs, ys, false); },
      [by = Multiplier(alpha)](const T* from, T* to) {
        set_element(to, element_at(to) + by(element_at(from)));
      });
}

template <Scalar T>
void axpby(T alpha, const VectorView<const T>& x, T beta, const VectorView<T>& y) {
  if (beta == T{1}) return axpy(alpha, x, y);
  if (alpha == T{0} && beta == T{0}) {
    for (Index i = 0; i < y.size; ++i) y[i] = T{0};
    return;
  }
  if (alpha == T{0}) return scale(beta, y);
  if (beta == T{0}) return scale_into(alpha, x, y);
  for_both(
      x, y, [&](auto& kernels, Index n, auto* xs, T* ys) { kernels.axpby(n, alpha, xs, beta, ys); },
      [of_x = Multiplier(alpha), of_y = Multiplier(beta)](const T* from, T* to) {
        set_element(to, of_x(element_at(from)) + of_y(element_at(to)));
      });
}

template <Scalar T>
void copy_vector(const VectorView<const T>& x, const VectorView<T>& y) {
  for_both(
      x, y, [](auto&, Index n, auto* xs, T* ys) { std::memmove(ys, xs, n * sizeof(T)); },
      [](const T* from, T* to) { set_element(to, element_at(from)); });
}

template <Scalar T>
void swap_vectors(const VectorView<T>& x, const VectorView<T>& y) {
  for_both(
      x, y, [](auto& kernels, Index n, T* xs, T* ys) { kernels.swap(n, xs, ys); },
      [](T* u, T* v) {
        const auto old_u = element_at(u);
        set_element(u, element_at(v));
        set_element(v, old_u);
      });
}

template <Scalar T>
void mix(const VectorView<T>& x, const VectorView<T>& y, std::array<Real<T>, 4> h) {
  for_both(
      x, y, [&](auto& kernels, Index n, T* xs, T* ys) { kernels.mix(n, xs, ys, h.data()); },
      [h](T* u, T* v) {
        const auto old_u = element_at(u);
        const auto old_v = element_at(v);
        set_element(v, h[2] * old_u + h[3] * old_v);
        set_element(u, h[0] * old_u + h[1] * old_v);
      });
}

#define AOCL_INSTANTIATE(T)                                                    \
  template void scale(T, const VectorView<T>&);                                \
  template void axpy(T, const VectorView<const T>&, const VectorView<T>&);     \
  template void axpby(T, const VectorView<const T>&, T, const VectorView<T>&); \
  template void copy_vector(const VectorView<const T>&, const VectorView<T>&); \
  template void swap_vectors(const VectorView<T>&, const VectorView<T>&);      \
  template void mix(const VectorView<T>&, const VectorView<T>&, std::array<Real<T>, 4>);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE
template void scale_by_real(float, const VectorView<Complex64>&);
template void scale_by_real(double, const VectorView<Complex128>&);

}  // namespace aocl::blis
