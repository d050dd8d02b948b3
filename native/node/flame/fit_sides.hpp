// The right-hand sides of a fit, and the way of its solutions to the user.
#pragma once

#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "node/flame/matrices.hpp"

namespace aocl::node {

/// B as `least_squares.hpp` wants it: in workspace, with room for the solutions.
template <Scalar T>
class FitSides {
 public:
  FitSides(Index rows, Index cols, const ArrayArgument& b, const ArrayArgument& out,
           bool checks_finite)
      : out_(array::matrix_of<T>(out)),
        checks_finite_(checks_finite),
        both(larger(rows, cols), width_of(b, larger(rows, cols))) {
    require(b.axes[0].size == rows && out_.rows == cols && out_.cols == both.cols);
    if (checks_finite) require_finite(b);
    const Matrix<T> given = both.top(rows);
    if (given.empty()) return;
    array::copy(b, b.rank() == 1 ? array::view_of(column(given, 0)) : array::view_of(given));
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
  static Index width_of(const array::View& b, Index height) {
    require(b.rank() == 1 || b.rank() == 2);
    const Index width = b.rank() == 1 ? 1 : b.axes[1].size;
    array::dense_bytes<T>({nullptr, {}, {{height + 64, 0}, {width, 0}}});
    return width;
  }

  Matrix<T> out_;
  bool checks_finite_;

 public:
  flame::ScratchMatrix<T> both;
};

}  // namespace aocl::node
