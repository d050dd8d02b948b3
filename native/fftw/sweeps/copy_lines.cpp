#include "fftw/sweeps/copy_lines.hpp"

#include <cstring>
#include <utility>

#include "core/settings/settings.hpp"
#include "fftw/stages.hpp"

namespace aocl::fftw {
namespace {

template <class R>
void copy_short_lines(Lines<R> from, Lines<R> to, Index lines, Index length, Index parts) {
  const bool is_whole =
      parts == 1 || (from.data.im == from.data.re + 1 && to.data.im == to.data.re + 1);
  if (const Index side = smaller(lines, length); is_whole && side * parts >= 2) {
    const auto transpose =
        kernels_within<R>(settings().target, side * parts / 2).transpose[parts - 1];
    if (from.step == parts && to.stride == parts)
      return transpose(length, lines, from.data.re, from.stride, to.data.re, to.step);
    if (from.stride == parts && to.step == parts)
      return transpose(lines, length, from.data.re, from.step, to.data.re, to.stride);
  }
  // The inner loop goes the way in which the stride that is not ours is shorter.
  if (larger(std::abs(from.step), std::abs(to.step)) <
          larger(std::abs(from.stride), std::abs(to.stride)) &&
      lines > 1) {
    std::swap(lines, length);
    std::swap(from.stride, from.step);
    std::swap(to.stride, to.step);
  }
  const auto copy = [&]<int Count>(const R* source, R* target) {
    for (Index line = 0; line < lines; ++line, source += from.step, target += to.step) {
      for (Index i = 0; i < length; ++i)
        std::memcpy(target + i * to.stride, source + i * from.stride, Count * sizeof(R));
    }
  };
  if (parts == 2 && is_whole) return copy.template operator()<2>(from.data.re, to.data.re);
  copy.template operator()<1>(from.data.re, to.data.re);
  if (parts == 2) copy.template operator()<1>(from.data.im, to.data.im);
}

}  // namespace

template <class R>
void copy_lines(Lines<R> from, Lines<R> to, Index lines, Index length, Index parts) {
  in_stages(length, [&](Range some) {
    const auto rest_of = [some](Lines<R> whole) {
      return Lines<R>{whole.data + some.first * whole.stride, whole.stride, whole.step};
    };
    copy_short_lines(rest_of(from), rest_of(to), lines, some.size, parts);
  });
}

AOCL_INSTANTIATE_TRANSFORM(copy_lines);

}  // namespace aocl::fftw
