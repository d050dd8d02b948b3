#include "flame/support/parts.hpp"

#include <algorithm>
#include <cstring>

#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "flame/blas.hpp"
#include "generated/tuned/small_steps.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
void scale_part(const Banded<T>& a, Real<T> factor) {
  for (Index j = 0; j < a.width(); ++j) {
    const Vector<T> x = a.stored(j);
    if (x.size < short_vector) {
      for (Index i = 0; i < x.size; ++i) x[i] *= factor;
    } else if constexpr (ComplexScalar<T>) {
      blis::scale_by_real<T>(factor, x);
    } else {
      blis::scale<T>(factor, x);
    }
  }
}

template <Scalar T>
void fill_columns(const Banded<T>& a, T value) {
  for (Index j = 0; j < a.width(); ++j) {
    const Vector<T> x = a.stored(j);
    if (x.stride == 1 && x.size > tuned::small_steps::most_plain_fill && value == T{0} &&
        !std::signbit(std::real(value))) {
      std::fill_n(reinterpret_cast<Real<T>*>(x.data), x.size * parts<T>, Real<T>{0});
    } else {
      for (Index i = 0; i < x.size; ++i) x[i] = value;
    }
  }
}

}  // namespace

template <Scalar T>
void fill(Banded<T> a, Exactly<T> value) {
  a = in_fewest_runs(a);
  const Index rows = a.matrix.rows;
  const Index cols = a.width();
  const Index bytes = smaller(rows, a.below + a.above + 1) * cols * bytes_of<T>;
  if (bytes < tuned::small_steps::least_shared_fill_bytes) return fill_columns<T>(a, value);
  stream_in_parallel(cols == 1 ? rows : cols, 1, bytes, [&](Range mine) {
    fill_columns<T>(
        cols == 1 ? a.block(mine.first, 0, mine.size, 1) : a.block(0, mine.first, rows, mine.size),
        value);
  });
}

template <Scalar T>
void copy_part(ConstBanded<T> from, Matrix<T> to) {
  if (whole(to).runs_along_rows()) {
    from = from.transposed();
    to = to.transposed();
  }
  for (Index j = 0; j < from.width() && (j % 64 != 63 || !cancelled()); ++j) {
    const Vector<const T> x = from.stored(j);
    const Vector<T> y = column(to, j).part(from.rows_of(j));
    if (x.stride == 1 && y.stride == 1) {
      std::memmove(y.data, x.data, x.size * sizeof(T));
    } else {
      for (Index i = 0; i < x.size; ++i) y[i] = x[i];
    }
  }
}

template <Scalar T>
void rescale(Banded<T> a, Real<T> from, Real<T> to) {
  using R = Real<T>;
  a = in_fewest_runs(a);
  if (std::isnormal(to / from) || to == 0 || from == 0 || !std::isfinite(to) ||
      !std::isfinite(from))
    return scale_part(a, to / from);
  // The ratio is a fraction from 1/2 to 2, times a power of two that takes several steps. All of
  // them go the same way, so none leaves the range unless the result does.
  int to_exponent = 0;
  int from_exponent = 0;
  R fraction = std::frexp(to, &to_exponent) / std::frexp(from, &from_exponent);
  constexpr int stride = std::numeric_limits<R>::max_exponent - 4;
  for (int left = to_exponent - from_exponent; left != 0; fraction = 1) {
    const int step = std::clamp(left, -stride, stride);
    scale_part(a, std::ldexp(fraction, step));
    left -= step;
  }
}

template <Scalar T>
void mirror_lower(const Matrix<T>& a, bool hermitian) {
  if (a.rows < 2) return;
  const auto [a00, a01, a10, a11] = a.quarters(a.rows / 2);
  assign(a01, mirror(hermitian, a10));
  mirror_lower(a00, hermitian);
  mirror_lower(a11, hermitian);
}

AOCL_INSTANTIATE_FUNCTION(fill);
AOCL_INSTANTIATE_FUNCTION(copy_part);
AOCL_INSTANTIATE_FUNCTION(rescale);
AOCL_INSTANTIATE_FUNCTION(mirror_lower);

}  // namespace aocl::flame
