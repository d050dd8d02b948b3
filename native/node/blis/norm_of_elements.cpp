#include "node/blis/norm_of_elements.hpp"

#include "array/converted.hpp"
#include "blis/level1/reductions.hpp"
#include "core/arithmetic.hpp"
#include "core/threads/cancellation.hpp"

namespace aocl::node {
namespace {

/// Elements of another type.
constexpr Index converted_at_once = 2048;

/// The norm of x together with elements whose norm is `norm`.
template <Scalar T>
double include_in_norm(double order, double norm, VectorView<const T> x) {
  if (order == 2) {
    const double part = blis::norm(x);
    if (norm == 0) return part;
    return std::isnan(part) || std::isnan(norm) ? part + norm : hypotenuse(norm, part);
  }
  if (order == 1 && !ComplexScalar<T>) return norm + blis::sum_of_sizes(x);
  // Unlike the BLAS, NumPy takes the modulus of a complex number, and lets any NaN through.
  for (Index i = 0; i < x.size && (i % 65536 != 0 || !cancelled()); ++i) {
    const double size = std::abs(x[i]);
    norm = order == 1 || std::isnan(size) ? norm + size : std::max(norm, size);
  }
  return norm;
}

/// The same elements as a stack of single rows, which are as long as memory allows.
array::View as_rows(array::View x) {
  std::ranges::sort(x.axes, std::greater{}, [](array::Axis axis) { return std::abs(axis.stride); });
  array::Axes merged{{1, 0}};
  for (const array::Axis axis : x.axes) {
    if (axis.size == 1) continue;
    array::Axis& last = merged[merged.size() - 1];
    if (last.size == 1 || (axis.stride != 0 && last.stride == axis.size * axis.stride)) {
      last = {last.size * axis.size, axis.stride};
    } else {
      merged.push_back(axis);
    }
  }
  x.axes = merged;
  insert_axis(x, 1);
  return x;
}

}  // namespace

template <Scalar T>
Real<T> norm_of_elements(double order, const array::View& x) {
  if (x.empty()) return 0;
  const array::View rows = as_rows(x);
  const Index length = rows.axes[rows.rank() - 1].size;
  const Index step = rows.holds<T>() ? length : converted_at_once;
  double norm = 0;
  for (Index i = 0, count = rows.size() / length; i < count && !cancelled(); ++i) {
    for (Index first = 0; first < length && !cancelled(); first += step) {
      const array::Converted<T> run(part(matrix_at(rows, i), 1, first, step));
      norm = include_in_norm<T>(order, norm, row(run.matrix(), 0));
    }
  }
  return static_cast<Real<T>>(norm);
}

AOCL_INSTANTIATE_FUNCTION(norm_of_elements);

}  // namespace aocl::node
