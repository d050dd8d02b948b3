// A basis of which this process may hold only some rows. Divide and conquer transforms columns, so
// several processes can each run all of it on their own rows. They must compute alike to the bit.
#pragma once

#include <functional>

#include "flame/scratch.hpp"
#include "flame/support/parts.hpp"

namespace aocl::flame {

template <std::floating_point R>
struct LocalRows {
  /// Rows `first`, `first + step`, ...
  Matrix<R> held;
  Index first = 0;
  Index step = 1;
  /// Adds up a vector over the processes. Null if there is only this one.
  const std::function<void(const Vector<double>&)>* sum = nullptr;

  LocalRows(const Matrix<R>& all) : held(all) {}

  Index before(Index i) const { return (i - first + step - 1) / step; }
  /// Those that are held of some rows.
  Matrix<R> rows(Index from, Index to) const {
    return held.block(before(from), 0, before(to) - before(from), held.cols);
  }
  Matrix<R> rows_from(Index from) const { return held.from(smaller(before(from), held.rows), 0); }

  /// The block on the diagonal, cut short at the edges.
  LocalRows square(Range part) const {
    LocalRows block = *this;
    block.held = rows(part.first, part.end()).columns(part);
    block.first = before(part.first) * step + first - part.first;
    return block;
  }

  /// 0 where the row is not held, so that `complete` finds the elements.
  R at(Index i, Index j) const { return before(i + 1) > before(i) ? held(before(i), j) : 0; }
  void complete(const Vector<double>& x) const {
    if (sum != nullptr) (*sum)(x);
  }

  /// Calls `solve` with an identity of this square's size, and keeps its rows of the result.
  void solve_whole(const auto& solve) const {
    if (sum == nullptr) {
      fill(whole(diagonal(held).as_column()), 1);
      return solve(held);
    }
    const ScratchMatrix<R> all(held.cols, held.cols);
    fill_with_diagonal(whole<R>(all), 0, 1);
    solve(all);
    copy<R>({all.data + first, held.rows, held.cols, step, all.col_stride}, held);
  }
};

}  // namespace aocl::flame
