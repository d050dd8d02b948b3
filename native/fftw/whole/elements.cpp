#include "fftw/whole/elements.hpp"

#include "array/copy.hpp"
#include "core/settings/settings.hpp"
#include "fftw/kernels/rows.hpp"
#include "fftw/stages.hpp"

namespace aocl::fftw {
namespace {

template <Scalar T, class R = Real<T>>
void scale_rows(R* data, std::span<const array::Axis> outer, array::Axis row, R of_real,
                R of_imaginary) {
  if (!outer.empty()) {
    for (Index i = 0; i < outer[0].size; ++i) {
      stop_if_cancelled();
      scale_rows<T>(data + i * outer[0].stride * parts<T>, outer.subspan(1), row, of_real,
                    of_imaginary);
    }
  } else if (row.stride == 1) {
    const auto scale = kernels_for<RowKernels<T>>(settings().target).scale_parts;
    in_stages(row.size, [=](Range some) {
      scale(some.size, of_real, of_imaginary, data + some.first * parts<T>);
    });
  } else {
    for_each_index(row.size, [=](Index i) {
      R* x = data + i * row.stride * parts<T>;
      x[0] = x[0] * of_real + R{0};
      if constexpr (ComplexScalar<T>) x[1] = x[1] * of_imaginary + R{0};
    });
  }
}

/// Element k is the conjugate of element -k, where the indices along the transformed axes are
/// negated modulo their lengths.
template <class R>
struct Mirror {
  const View& spectrum;
  AxisSet axes;
  int halved;

  void fill(int axis, const std::complex<R>* from, std::complex<R>* to) const {
    const Index n = spectrum.axes[axis].size;
    const Index stride = spectrum.axes[axis].stride;
    const Index first = axis == halved ? n / 2 + 1 : 0;
    const auto source = [=, negates = axes.has(axis)](Index k) {
      return from + (negates && k > 0 ? n - k : k) * stride;
    };
    if (axis + 1 < spectrum.rank()) {
      for (Index k = first; k < n; ++k) {
        stop_if_cancelled();
        fill(axis + 1, source(k), to + k * stride);
      }
      return;
    }
    for_each_index(n - first, [=](Index i) {
      const std::complex<R> z = *source(first + i);
      // Unlike a negation, this gives no -0.
      to[(first + i) * stride] = {z.real(), R{0} - z.imag()};
    });
  }
};

void shift_from(int axis, const View& from, const View& to, AxisSet axes, bool is_inverse) {
  while (axis < to.rank() && !(axes.has(axis) && to.axes[axis].size > 1)) ++axis;
  if (axis == to.rank()) {
    stop_if_cancelled();
    return array::copy(from, to);
  }
  const Index n = to.axes[axis].size;
  const Index by = is_inverse ? n - n / 2 : n / 2;
  shift_from(axis + 1, slice_of(from, axis, {n - by, by}), slice_of(to, axis, {0, by}), axes,
             is_inverse);
  shift_from(axis + 1, slice_of(from, axis, {0, n - by}), slice_of(to, axis, {by, n - by}), axes,
             is_inverse);
}

}  // namespace

template <Scalar T>
void scale_parts(const View& view, Real<T> of_real, Real<T> of_imaginary) {
  // The last axes make one row if they follow each other without gaps.
  std::span<const array::Axis> outer = view.axes;
  array::Axis row{1, 1};
  for (; !outer.empty(); outer = outer.first(outer.size() - 1)) {
    const array::Axis last = outer.back();
    if (row.size > 1 && last.size > 1 && last.stride != row.size * row.stride) break;
    row = {row.size * last.size, row.size > 1 ? row.stride : last.stride};
  }
  scale_rows<T>(static_cast<Real<T>*>(view.data), outer, row, of_real, of_imaginary);
}

void copy_padded(const View& from, const View& to) {
  View source = from;
  View target = to;
  for (int axis = 0; axis < to.rank(); ++axis) {
    const Index kept = smaller(from.axes[axis].size, to.axes[axis].size);
    if (kept < to.axes[axis].size)
      array::fill(slice_of(target, axis, {kept, to.axes[axis].size - kept}), 0.0F);
    source.axes[axis].size = target.axes[axis].size = kept;
  }
  array::copy(source, target);
}

template <class R>
void mirror_spectrum(const View& spectrum, AxisSet axes, int halved) {
  auto* data = static_cast<std::complex<R>*>(spectrum.data);
  Mirror<R>{spectrum, axes, halved}.fill(0, data, data);
}

void shift_spectrum(const View& from, const View& to, AxisSet axes, bool is_inverse) {
  if (!to.empty()) shift_from(0, from, to, axes, is_inverse);
}

void fill_frequencies(Index n, double spacing, bool is_half, double* out, Index count) {
  const double duration = static_cast<double>(n) * spacing;
  for (Index k = 0; k < count; ++k)
    out[k] = static_cast<double>(is_half || 2 * k < n ? k : k - n) / duration + 0.0;
}

AOCL_INSTANTIATE_FUNCTION(scale_parts);
AOCL_INSTANTIATE_FOR_REALS(mirror_spectrum);

}  // namespace aocl::fftw
