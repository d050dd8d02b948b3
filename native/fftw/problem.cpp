#include "fftw/problem.hpp"

#include <algorithm>
#include <cmath>

#include "core/error.hpp"

namespace aocl::fftw {

bool Problem::is_empty() const {
  return std::ranges::any_of(loops, [](const Axis& loop) { return loop.n == 0; });
}

Axes Problem::axes_of(bool output) const {
  Axes axes = dims;
  if (halves() && is_complex(output) && !axes.empty()) axes.back().n = axes.back().n / 2 + 1;
  return axes + loops;
}

Range Problem::span_of(bool output) const {
  if (is_empty()) return {0, 0};
  Range span{0, is_complex(output) && !split ? 2 : 1};
  for (const Axis& axis : axes_of(output)) {
    const Index reach = (axis.n - 1) * (output ? axis.out : axis.in);
    span = {span.first + smaller(reach, 0), span.size + std::abs(reach)};
  }
  return span;
}

void Problem::check() const {
  const auto require = [](bool holds, const auto&... message) {
    if (!holds) throw Error(ErrorCode::invalid_value, text(message...));
  };
  for (const Axis& dim : dims) {
    const Index least = kind == Kind::real_to_real && dim.kind == RealKind::redft00 ? 2 : 1;
    require(dim.n >= least, "each length must be at least ", least, ", but one is ", dim.n);
    require(dim.kind <= RealKind::rodft11, "a kind must be one of the eleven");
  }
  double count = 1;
  double reach = 0;
  for (const Axis& axis : dims + loops) {
    require(axis.n >= 0, "each count must be at least 0, but one is ", axis.n);
    const auto n = static_cast<double>(larger(axis.n, 1));
    count *= n;
    reach += (n - 1) *
             (std::abs(static_cast<double>(axis.in)) + std::abs(static_cast<double>(axis.out)));
  }
  require(count <= 0x1p40 && reach <= 0x1p52, "the arrays would be larger than any memory");
}

}  // namespace aocl::fftw
