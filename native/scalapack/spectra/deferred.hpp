// A matrix in the middle of a panel of a reduction: A - L Rᵀ, where the update by the few columns
// of L and R is not yet made. Those are whole on every rank, and each rank does a slice of the work
// on them.
#pragma once

#include "core/error.hpp"
#include "flame/householder/reflector.hpp"
#include "generated/tuned/distributed.hpp"
#include "scalapack/products/products.hpp"

namespace aocl::scalapack {

/// The columns of a reduction's panel.
inline constexpr Index reduction_width = tuned::distributed::reduction_panel;

template <Scalar T>
struct Deferred {
  DistributedMatrix<T> a;
  Matrix<T> left;
  Matrix<T> right;

  Deferred transposed() const { return {a.transposed(), right, left}; }
  Deferred from(Index i, Index j) const {
    return {a.from(i, j), left.from(i, 0), right.from(j, 0)};
  }

  Range my_slice(Index n) const {
    const auto [communicator, ranks, me] = a.grid->all;
    return {n * me / ranks, n * (me + 1) / ranks - n * me / ranks};
  }

  /// `out` := the first column.
  void first_column(const Vector<T>& out) const {
    flame::fill(flame::whole(out.as_column()), 0);
    if (a.cols.is_mine(0)) add_spread(out, a.rows, column(a.local, 0));
    subtract_slice(out, right.top(1).transposed());
    sum(out);
  }

  /// `out` := this matrix times x. `add_own(out)` adds this rank's terms of A x.
  void times(const Vector<T>& x, const Vector<T>& out, const auto& add_own) const {
    const Range slice = my_slice(x.size);
    const Dense<T> weights(right.cols, 1);
    flame::set_product(weights, right.from(slice.first, 0).top(slice.size).transposed(),
                       x.part(slice).as_column());
    Pending pending;
    a.grid->all.start_sum(weights.elements(), pending);
    flame::fill(flame::whole(out.as_column()), 0);
    add_own(out);
    pending.wait();
    subtract_slice(out, weights);
    sum(out);
  }

  /// Adds this rank's elements along an axis to a whole vector.
  static void add_spread(const Vector<T>& all, const Axis& axis, flame::ConstVector<T> own) {
    axis.for_each_run([&](Range run, Index place) {
      for (Index i = 0; i < run.size; ++i) all[run.first + i] += own[place + i];
    });
  }

 private:
  void subtract_slice(const Vector<T>& out, const Matrix<T>& weights) const {
    const Range slice = my_slice(out.size);
    flame::subtract_product(out.part(slice).as_column(), left.from(slice.first, 0).top(slice.size),
                            weights);
  }
  void sum(const Vector<T>& x) const { a.grid->all.sum(std::span(x.data, x.size)); }
};

/// Turns a whole column into its reflector v, stores that as LAPACK does in the first column of
/// `a`, and returns beta and tau.
template <Scalar T>
std::pair<Real<T>, T> reflect_and_store(const Vector<T>& v, const DistributedMatrix<T>& a) {
  const T tau = flame::make_reflector(v[0], v.from(1));
  if (a.cols.is_mine(0)) keep_own<T>(v.as_column(), a.columns({0, 1}));
  return {std::real(std::exchange(v[0], T{1})), tau};
}

/// Scales A by a power of two if its squares would leave the range, and returns the divisor.
template <Scalar T>
Real<T> bring_into_range(const DistributedMatrix<T>& a) {
  const Real<T> largest = norm(flame::NormKind::largest, a);
  if (!std::isfinite(largest)) throw Error(ErrorCode::non_finite, "a holds NaN or an infinity");
  if (largest > flame::least_squarable<T> && largest < 1 / flame::least_squarable<T>) return 1;
  const Real<T> unit = flame::power_of_two_below(largest);
  flame::rescale(flame::whole(a.local), unit, 1);
  return unit;
}

}  // namespace aocl::scalapack
