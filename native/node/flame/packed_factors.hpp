// A stack of tiny Cholesky factors keeps only their triangles, row after row, since a tail would
// take as much room again. A report is kept, as an extra, only if it says something unusual.
#pragma once

#include "flame/support/norms.hpp"
#include "node/flame/reports.hpp"

namespace aocl::node {

inline Index packed_length(Index n) { return n * (n + 1) / 2; }

/// Other records of so many rows are longer.
bool is_packed(const auto& call, Index n) {
  const int last = call.records.rank() - 1;
  return call.structure == Structure::positive_definite && !call.spent.is_given() && last > 0 &&
         n > 0 && n <= std::numeric_limits<std::int32_t>::max() &&
         call.records.axes[last].size == packed_length(n);
}

template <Scalar T>
void pack_lower(const Matrix<T>& l, T* packed) {
  for (Index i = 0; i < l.rows; ++i) {
    for (Index j = 0; j <= i; ++j) *packed++ = l(i, j);
  }
}

/// Adding 0 takes the sign from the conjugate of a real number.
template <Scalar T>
void unpack_lower(const T* packed, bool conjugates, const Matrix<T>& l) {
  for (Index i = 0; i < l.rows; ++i) {
    for (Index j = 0; j <= i; ++j) l(i, j) = conjugate_if(conjugates, *packed++) + T{0};
    for (Index j = i + 1; j < l.cols; ++j) l(i, j) = 0;
  }
}

/// Whether `norm_from_factor` makes up for the loss of this report.
template <Scalar T>
bool is_usual(const Report& report) {
  return report.finding() == Finding::sound && report.norm_exponent == 0 &&
         report.norm > flame::least_safe<T> && report.norm < 1 / flame::least_safe<T>;
}

/// |L Lᴴ|₁, for an L with zeros over its diagonal.
template <Scalar T>
double norm_from_factor(const Matrix<T>& l) {
  const flame::ScratchMatrix<T> a(l.rows, l.rows);
  flame::set_product<T>(a, l, flame::adjoint(l));
  return flame::norm<T>(flame::NormKind::one, flame::whole<T>(a));
}

}  // namespace aocl::node
