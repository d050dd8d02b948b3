// What is asked of factors, be they fresh or kept: solutions, inverses and determinants.
#pragma once

#include "flame/checked/solver.hpp"
#include "node/flame/matrices.hpp"

namespace aocl::node {

/// The right-hand sides that go with each matrix of a stack, and the places of their solutions. All
/// these classes are told the `outer` axes of that stack and its order n.
template <Scalar T>
class Solutions {
 public:
  Solutions(const Recipe& recipe, const array::Axes& outer, Index n, const ArrayArgument& b,
            const ArrayArgument& out, bool keeps_out);

  /// How many columns each matrix is solved for.
  Index columns() const { return repeats_ * x_.first.cols; }

  Verdict solve(Index matrix, const flame::Checked<T>& system, flame::Op op) const;
  Verdict solve(Index matrix, const flame::Solver<T>& solver, flame::Op op) const;
  /// As `try_dominant_band`.
  bool try_dominant_band(Index matrix, const flame::Banded<const T>& a) const;
  void deliver() const { result_.deliver(); }

 private:
  const Recipe& recipe_;
  array::View out_;
  StagedResult<T> result_;
  array::Converted<T> sides_;
  /// Their outer axes are in a new order, in which those that a matrix is repeated along come last.
  array::Stack<const T> b_;
  array::Stack<T> x_;
  Index repeats_ = 1;
};

/// All of `solve`, `solveBanded` and `solveTriangular`.
template <Scalar T>
Verdict solve_each(const Recipe& recipe, bool checks_zeros, flame::Op op, const ArrayArgument& a,
                   const ArrayArgument& b, const ArrayArgument& out, bool keeps_out);

template <Scalar T>
class Inverses {
 public:
  Inverses(const Recipe& recipe, const array::Axes& outer, Index n, const ArrayArgument& out,
           bool keeps_out);

  /// `work` may be the plain factors.
  Verdict invert(Index matrix, const flame::Checked<T>& system, const Matrix<T>& work) const;
  void deliver() const { result_.deliver(); }

 private:
  const Recipe& recipe_;
  StagedResult<T> result_;
  array::Stack<T> inverses_;
};

/// They go to dense arrays, or without those to `value` and `log`.
template <Scalar T>
class Determinants {
 public:
  /// `call` has the arguments that the operations for determinants share.
  Determinants(const auto& call, const array::Axes& outer)
      : is_logarithmic_(call.is_logarithmic),
        checks_finite_(call.check_finite),
        values_(place_in(call.values, outer, value)),
        logs_(is_logarithmic_ ? place_in(call.logs, outer, log) : nullptr) {}

  Verdict record(Index matrix, const flame::Checked<T>& system) const;

  T value{};
  Real<T> log{};

 private:
  template <class U>
  static U* place_in(const ArrayArgument& array, const array::Axes& outer, U& single) {
    return array.is_given() || !outer.empty() ? dense_result<U>(array, outer) : &single;
  }

  bool is_logarithmic_;
  bool checks_finite_;
  T* values_;
  Real<T>* logs_;
};

}  // namespace aocl::node
