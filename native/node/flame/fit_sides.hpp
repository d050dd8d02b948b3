// The right-hand sides of a fit, and the way of its solutions to the user.
#pragma once

#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "node/flame/batch.hpp"

namespace aocl::node {

/// B as `least_squares.hpp` wants it: in workspace, with room for the solutions.
template <Scalar T>
class FitSides {
 public:
  /// `b` is a matrix with as many columns as `out`.
  FitSides(const array::View& b, const Matrix<T>& out, bool checks_finite)
      : out_(out), checks_finite_(checks_finite), both(larger(b.axes[0].size, out.rows), out.cols) {
    const Matrix<T> given = both.top(b.axes[0].size);
    if (!given.empty()) load(given, b);
  }

  Matrix<T> solutions() const { return both.top(out_.rows); }

  /// Row i of the solutions goes to row `order[i]`, or without that to row i.
  Finding deliver(const Pivot* order = nullptr) const {
    if (cancelled() || out_.empty()) return Finding::sound;
    if (checks_finite_ && !flame::is_finite<T>(flame::whole(solutions()))) return Finding::overflow;
    if (order == nullptr) flame::assign(out_, solutions());
    for (Index i = 0; order != nullptr && i < out_.rows; ++i)
      flame::assign<T>(row(out_, order[i]), row(both, i));
    return Finding::sound;
  }

 private:
  Matrix<T> out_;
  bool checks_finite_;

 public:
  flame::ScratchMatrix<T> both;
};

/// The right-hand sides and the solutions of all the fits of a call, for matrices of this shape.
template <Scalar T>
class FitBatch {
 public:
  FitBatch(const auto& call, Index rows, Index cols)
      : out_(as_matrices(call.out, call.b)),
        staged_(out_, call.keeps_out && out_.rank() > 2),
        checks_finite_(call.check_finite),
        batch(out_, 2),
        b(call.b, batch, call.b.rank() == 1 ? 1 : 2),
        x(batch.matrices<T>(staged_.view(), cols, b.cols)) {
    require(b.rows == rows);
    array::dense_bytes<T>({nullptr, {}, {{larger(rows, cols) + 64, 0}, {b.cols, 0}}});
    if (checks_finite_) b.require_finite(bytes_of<T>);
  }

  FitSides<T> sides(Index index) const { return {b[index], x[index], checks_finite_}; }
  void deliver() const { staged_.deliver(); }

 private:
  array::View out_;
  StagedResult<T> staged_;
  bool checks_finite_;

 public:
  Batch batch;
  InputStack b;
  array::Stack<T> x;
};

}  // namespace aocl::node
