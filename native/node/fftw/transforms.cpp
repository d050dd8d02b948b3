// The native halves of @aocl/fftw's plain names.
#include "array/copy.hpp"
#include "fftw/convolution/convolve.hpp"
#include "fftw/whole/elements.hpp"
#include "fftw/whole/transform.hpp"
#include "generated/operations/fftw_transforms.hpp"

namespace aocl::node {
namespace {

fftw::AxisSet axes_from(Index bits, const array::View& view) {
  require(bits >= 0 && bits >> view.rank() == 0);
  return {static_cast<std::uint64_t>(bits)};
}

template <class R>
void run_transform(const fftw::Transform& request, const ArrayArgument& x,
                   const ArrayArgument& out) {
  require(x.rank() == out.rank());
  for (int axis = 0; axis < out.rank(); ++axis)
    require(request.axes.has(axis) || x.axes[axis].size == out.axes[axis].size);
  const bool overlaps = x.data == out.data;
  if (!overlaps) require_apart(out, x);
  fftw::transform<R>(request, x, out, overlaps);
}

}  // namespace

template <Scalar R>
void run(const FourierTransform& call) {
  using enum fftw::Kind;
  const ArrayArgument& out = call.out;
  fftw::Transform request{call.kind, axes_from(call.axes, out), call.scaling};
  require(call.kind != real_to_real &&
          (call.kind == complex_to_real ? out.holds<R>() : out.holds<std::complex<R>>()));
  if (call.kind == real_to_complex || call.kind == complex_to_real) {
    require(call.halved >= 0 && call.halved < out.rank() && call.real_length > 0);
    const Index n = request.real_length = call.real_length;
    request.halved = static_cast<int>(call.halved);
    request.conjugates = call.conjugates;
    require(request.axes.has(request.halved) &&
            out.axes[request.halved].size == (call.kind == real_to_complex ? n / 2 + 1 : n));
  }
  run_transform<R>(request, call.x, out);
}

template <Scalar R>
void run(const TrigonometricTransform& call) {
  require(call.out.holds<R>() || call.out.holds<std::complex<R>>());
  run_transform<R>({.kind = fftw::Kind::real_to_real,
                    .axes = axes_from(call.axes, call.out),
                    .scaling = call.scaling,
                    .real_kind = call.kind,
                    .orthogonalizes = call.orthogonalizes},
                   call.x, call.out);
}

void run(const ShiftSpectrum& call) {
  require(same_shape(call.x, call.out));
  require_apart(call.out, call.x);
  fftw::shift_spectrum(call.x, call.out, axes_from(call.axes, call.out), call.is_inverse);
}

void run(const Frequencies& call) {
  const ArrayArgument& out = call.out;
  require(out.holds<double>() && out.rank() == 1 && out.axes[0].stride == 1);
  fftw::fill_frequencies(call.n, call.spacing, call.is_half, static_cast<double*>(out.data),
                         out.axes[0].size);
}

template <Scalar T>
void run(const Convolve& call) {
  const auto& [bits, is_new, a, b, out] = call;
  require(out.holds<T>() && out.rank() > 0 && out.rank() <= 32 && a.rank() == out.rank() &&
          b.rank() == out.rank() && !a.empty() && !b.empty() && !out.empty());
  // Strides of 0 can describe more elements than any block has room for.
  if (larger(a.size(), b.size()) > Index{1} << 40) throw std::bad_alloc();
  const fftw::AxisSet axes = axes_from(bits, out);
  require(bits != 0);
  for (int axis = 0; axis < out.rank(); ++axis) {
    const auto [m, n, size] = std::array{a.axes[axis].size, b.axes[axis].size, out.axes[axis].size};
    require(axes.has(axis)
                ? size < m + n
                : (m == 1 || m == size) && (n == 1 || n == size) && size == larger(m, n));
  }
  const bool may_write_early =
      is_new || (fftw::has_short_filter(a, b) && !out.is_near(a) && !out.is_near(b));
  if (may_write_early) return fftw::convolve<T>(a, b, axes, out);
  const fftw::Temporary<T> sums(out.axes);
  fftw::convolve<T>(a, b, axes, sums.view);
  array::copy(sums.view, out);
}

}  // namespace aocl::node
