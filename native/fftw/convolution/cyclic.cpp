// Transforms may put an error of about u ‖a‖ ‖b‖ into any output, where u is the unit roundoff.
//
// To do better, each operand is scaled to a norm of about 2²², and split into integers and a rest:
// a = A + α and b = B + β. The outputs of A * B are integers, and even Percival's bound on their
// error is under 1/2, so rounding makes them exact. Only the error of A * β + α * b is left.
#include "fftw/convolution/cyclic.hpp"

#include <cmath>

#include "fftw/plan_cache.hpp"
#include "generated/tuned/convolution.hpp"

namespace aocl::fftw {
namespace {

constexpr int bits_of_split_norm = 22;

const SplitKernels& split_kernels() { return kernels_for<SplitKernels>(settings().target); }

}  // namespace

/// Real rows have the room of their spectra.
template <Scalar U>
Cyclic<U>::Cyclic(const Period& period)
    : wanted_(period.wanted),
      pitch_(ComplexScalar<U> ? period.box.back().size : period.box.back().size / 2 * 2 + 2),
      size_(round_up(volume_of(period.box) / period.box.back().size * pitch_ * parts<U>, 16)),
      memory_(size_ * bytes_of<double>),
      whole_(row_major(memory_.as<U>(), period.box, pitch_)) {
  clear_in_stages(reals(), size_);
}

/// Places along the first axis that include some, in one of a few numbers, so that a few plans
/// serve.
template <Scalar U>
Range Cyclic<U>::slices_around(Range some) const {
  const Index length = whole_.box[0].size;
  const Index count =
      smaller(round_up(some.size, ceil_div(length, tuned::convolution::slice_counts)), length);
  return {smaller(some.first, length - count), count};
}

/// Along the inner axes, it leaves out the slices that are 0 or that will not be read.
template <Scalar U>
void Cyclic<U>::transform(bool is_forward) {
  Axis dims[most_axes];
  const std::size_t rank = whole_.box.size();
  for (std::size_t axis = 0; axis < rank; ++axis) {
    const Index stride = whole_.strides[axis] * parts<U>;
    dims[axis] = {whole_.box[axis].size, stride, stride};
  }
  (is_forward ? dims[rank - 1].out : dims[rank - 1].in) = 2;
  const Kind forward = ComplexScalar<U> ? Kind::forward : Kind::real_to_complex;
  const Kind backward = ComplexScalar<U> ? Kind::backward : Kind::complex_to_real;
  const Kind kind = is_forward ? forward : backward;
  const auto run = [](const auto& plan, double* data) {
    plan->run(interleaved(data), interleaved(data), settings().threads);
  };
  const Range slices = slices_around(
      is_forward ? Range{0, filled_} : Range{wanted_.first - whole_.box[0].first, wanted_.size});
  if (rank == 1 || slices.size == dims[0].n)
    return run(cached_plan<double>(kind, {dims, rank}, {}), reals());

  const Index step = dims[0].in;
  const Axis some_slices{slices.size, step, step};
  const Axis all_columns{step / 2, 2, 2};
  const auto inner = cached_plan<double>(kind, {dims + 1, rank - 1}, {&some_slices, 1});
  const auto outer = cached_plan<double>(is_forward ? Kind::forward : Kind::backward, {dims, 1},
                                         {&all_columns, 1});
  if (is_forward) run(inner, reals());
  run(outer, reals());
  if (!is_forward) run(inner, reals() + slices.first * step);
}

template <Scalar U>
void Cyclic<U>::convolve_with(Cyclic& other) {
  transform(true);
  other.transform(true);
  const auto multiply = kernels_within<double>(settings().target, size_ / 2).multiply;
  in_stages(size_, [&](Range some) {
    double* x = reals() + some.first;
    multiply(some.size / 2, x, false, other.reals() + some.first, x);
  });
  transform(false);
}

/// By what an operand was scaled, and then the norms of the whole and of the rest.
template <Scalar U>
struct Cyclic<U>::Halves {
  double factor;
  double norm;
  double low_norm;
};

/// Leaves the spectrum of the integers here, and that of the rest in `low`.
template <Scalar U>
typename Cyclic<U>::Halves Cyclic<U>::split(const Contents& contents, Cyclic& low) {
  const double factor = std::ldexp(1.0, bits_of_split_norm - 1 - std::ilogb(contents.norm));
  const Patch<U> integers = corner(contents.box);
  const Patch<U> rests = low.corner(contents.box);
  double squares = 0;
  for_each_piece(contents.box, [&](const Point& start, Index count) {
    squares += split_kernels().split(count * parts<U>, factor, parts_of(integers.at(start)),
                                     parts_of(rests.at(start)));
  });
  transform(true);
  if (squares > 0) low.transform(true);
  return {factor, factor * contents.norm, std::sqrt(squares)};
}

template <Scalar U>
Rounding Cyclic<U>::convolve_precisely_with(Cyclic& other, const Contents& own,
                                            const Contents& others) {
  Cyclic low({whole_.box, wanted_});
  Cyclic others_low({whole_.box, wanted_});
  const Halves a = split(own, low);
  const Halves b = other.split(others, others_low);
  in_stages(size_, [&](Range some) {
    const Index at = some.first;
    split_kernels().multiply(some.size / 2, reals() + at, low.reals() + at, other.reals() + at,
                             others_low.reals() + at);
  });
  const double error = (a.norm + a.low_norm) * b.low_norm + a.low_norm * b.norm;
  transform(false);
  if (error > 0) low.transform(false);
  const double per_point = 1 / static_cast<double>(volume_of(whole_.box));
  in_stages(size_, [&](Range some) {
    split_kernels().join(some.size, per_point, reals() + some.first, low.reals() + some.first);
  });
  return {a.factor * b.factor, error};
}

template class Cyclic<double>;
template class Cyclic<Complex128>;

}  // namespace aocl::fftw
