// The sweeps are those of chase.cpp, but all that are under way take their steps at once, as in
// Kaufman's vectorised rotations. A new one starts at every second step, so they are 2b - 1 columns
// apart. Columns at that distance are stored side by side, and each lane of a vector has a sweep.
#include "flame/two_stage/narrow_chase.hpp"

#include "core/threads/cancellation.hpp"
#include "flame/householder/reflector.hpp"
#include "flame/kernels/narrow_chase.hpp"

namespace aocl::flame {
namespace {

Index spacing_for(Index width) { return 2 * width - 1; }

/// The last vector of a step reaches past the band, into zeros.
template <Scalar T>
Index places_for(Index n, Index width) {
  return n / spacing_for(width) + 2 + cache_line_bytes / bytes_of<Real<T>>;
}

/// Each column has room for its bulge, and there are two sets of reflectors.
template <Scalar T>
Index arrays_for(Index width) {
  return (spacing_for(width) + 1) * 2 * width * parts<T>;
}

/// Numbers whose parts are `stride` apart.
template <Scalar T>
struct PlanarVector {
  Real<T>* data;
  Index stride;

  T operator[](Index i) const {
    if constexpr (ComplexScalar<T>) return {data[2 * i * stride], data[(2 * i + 1) * stride]};
    return data[i * stride];
  }
  void set(Index i, T x) const {
    data[i * parts<T> * stride] = std::real(x);
    if constexpr (ComplexScalar<T>) data[(2 * i + 1) * stride] = std::imag(x);
  }
};

}  // namespace

bool suits_narrow_chase(Index n, Index width) {
  return width > 1 && width <= tuned::narrow_band::most_width &&
         n >= tuned::narrow_band::least_aspect * width;
}

template <Scalar T>
void tridiagonalize_narrow_band(const Banded<const T>& a, const TwoDiagonals<Real<T>>& t) {
  using R = Real<T>;
  const Index n = t.size();
  const Index b = a.below;
  const Index spacing = spacing_for(b);
  const ScratchMatrix<R> memory(places_for<T>(n, b), arrays_for<T>(b));
  const auto column_at = [&](Index j) {
    return PlanarVector<T>{&memory(j / spacing, j % spacing * 2 * b * parts<T>), memory.col_stride};
  };
  // The reflectors for even steps and for odd ones.
  R* const even = &memory(0, spacing * 2 * b * parts<T>);
  R* const odd = even + b * parts<T> * memory.col_stride;

  // As large as its squares allow, the band keeps the most of its small elements.
  const R unit = power_of_two_below(norm<T>(NormKind::largest, a));
  fill(whole<R>(memory), 0);
  for (Index j = 0; j < n; ++j) {
    const Vector<const T> x = a.stored(j);
    for (Index i = 0; i < x.size; ++i) column_at(j).set(i, x[i] / unit / least_squarable<T>);
  }

  const auto take_step = kernels_for<NarrowChaseKernels<T>>(settings().target).step;
  NarrowStep<T> step{b, 0, memory.col_stride, {}, nullptr, nullptr};
  for (Index s = 0; s + 2 < n && !cancelled(); ++s) {
    T v[tuned::narrow_band::most_width];
    for (Index i = 0; i < b; ++i) v[i] = column_at(s)[i + 1];
    const T tau = make_reflector<T>(v[0], {v + 1, b - 1, 1});
    column_at(s).set(1, std::exchange(v[0], tau));
    for (Index i = 0; i < b; ++i) PlanarVector<T>{even, step.stride}.set(i, v[i]);
    for (const bool is_odd : {false, true}) {
      const Index first = s + 1 + (is_odd ? b : 0);
      if (first >= n) break;
      for (Index j = 0; j < b; ++j) step.columns[j] = column_at(first + j).data;
      step.sweeps = smaller(ceil_div(n - first, spacing), s + 1);
      step.incoming = is_odd ? odd : even;
      // The first lane is left for the next sweep.
      step.outgoing = is_odd ? even + 1 : odd;
      take_step(step);
    }
  }

  // A diagonal similarity takes the phases away.
  for (Index j = 0; j < n; ++j) {
    t.d[j] = std::real(column_at(j)[0]) * least_squarable<T> * unit;
    if (j + 1 < n) t.e[j] = modulus(column_at(j)[1]) * least_squarable<T> * unit;
  }
}

template <Scalar T>
Scratch narrow_chase_scratch(Index n, Index width) {
  if (!suits_narrow_chase(n, width)) return {};
  return matrix_scratch<Real<T>>(places_for<T>(n, width), arrays_for<T>(width));
}

AOCL_INSTANTIATE_FUNCTION(tridiagonalize_narrow_band);
AOCL_INSTANTIATE_FUNCTION(narrow_chase_scratch);

}  // namespace aocl::flame
