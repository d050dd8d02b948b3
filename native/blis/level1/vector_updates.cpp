#include "blis/level1/vector_updates.hpp"

#include <cstdint>
#include <cstring>

#include "blis/kernels/vectors.hpp"
#include "blis/level1/streaming_kernels.hpp"
#include "core/arithmetic.hpp"
#include "core/threads/partition.hpp"

namespace aocl::blis {
namespace {

/// Whether dense vectors of so many bytes overlap without being the same.
AOCL_INLINE bool is_shifted(const void* x, const void* y, Index bytes) {
  const auto distance =
      static_cast<Index>(reinterpret_cast<std::uintptr_t>(y) - reinterpret_cast<std::uintptr_t>(x));
  return distance != 0 && std::abs(distance) < bytes;
}

/// Gives dense vectors to `dense(kernels, n, x, y)` and any others to `each(x_i, y_i)`. The latter
/// go in order on one thread, which is what gives a stride of 0 and an overlap their meanings in C
/// and Fortran: `dcopy(n, x, 1, x + 1, 1)` fills.
template <class X, Scalar T, class Dense, class Each>
AOCL_INLINE void for_both(const VectorView<X>& x, const VectorView<T>& y, const Dense& dense,
                          const Each& each) {
  if (x.stride != 1 || y.stride != 1 || is_shifted(x.data, y.data, y.size * bytes_of<T>)) {
    for (Index i = 0; i < y.size; ++i) each(x[i], y[i]);
    return;
  }
  if (y.size == 0) return;
  const Index bytes = 2 * y.size * bytes_of<T>;
  const auto& kernels = kernels_for_streaming<T>(bytes);
  stream_in_parallel(y.size, 64, bytes, [&](Range range) {
    dense(kernels, range.size, x.data + range.first, y.data + range.first);
  });
}

/// y := alpha x
template <Scalar T>
void scale_into(T alpha, const VectorView<const T>& x, const VectorView<T>& y) {
  for_both(
      x, y,
      [&](auto& kernels, Index n, auto* xs, T* ys) { kernels.scale(n, alpha, xs, ys, false); },
      [&](const T& from, T& to) { to = times(alpha, from); });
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
  for (Index i = 0; i < x.size; ++i) x[i] *= alpha;
}

template <Scalar T>
void axpy(T alpha, const VectorView<const T>& x, const VectorView<T>& y) {
  if (alpha == T{0}) return;
  for_both(
      x, y, [&](auto& kernels, Index n, auto* xs, T* ys) { kernels.axpy(n, alpha, xs, ys, false); },
      [&](const T& from, T& to) { to += times(alpha, from); });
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
      [&](const T& from, T& to) { to = times(alpha, from) + times(beta, to); });
}

template <Scalar T>
void copy_vector(const VectorView<const T>& x, const VectorView<T>& y) {
  for_both(
      x, y, [](auto&, Index n, auto* xs, T* ys) { std::memmove(ys, xs, n * sizeof(T)); },
      [](const T& from, T& to) { to = from; });
}

template <Scalar T>
void swap_vectors(const VectorView<T>& x, const VectorView<T>& y) {
  for_both(
      x, y, [](auto& kernels, Index n, T* xs, T* ys) { kernels.swap(n, xs, ys); },
      [](T& u, T& v) { std::swap(u, v); });
}

template <Scalar T>
void mix(const VectorView<T>& x, const VectorView<T>& y, std::array<Real<T>, 4> h) {
  for_both(
      x, y, [&](auto& kernels, Index n, T* xs, T* ys) { kernels.mix(n, xs, ys, h.data()); },
      [&](T& u, T& v) {
        const T new_u = h[0] * u + h[1] * v;
        v = h[2] * u + h[3] * v;
        u = new_u;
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
