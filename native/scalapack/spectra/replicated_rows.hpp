#pragma once

#include "flame/divide_and_conquer/local_rows.hpp"
#include "scalapack/layout/redistribute.hpp"

namespace aocl::scalapack {

/// A square of reals whose rows are dealt out singly to all ranks. Divide and conquer changes
/// columns, so in this layout it moves nothing but one row for each merge.
template <Scalar T>
class ReplicatedRows {
  using R = Real<T>;

 public:
  ReplicatedRows(const Grid* grid, Index n)
      : grid_(grid), rows_{n, 1, 0, &grid->all, 1}, reals_(rows_.local_size(), n) {
    reals_.clear();
  }

  flame::LocalRows<R> held() const {
    flame::LocalRows<R> mine(reals_);
    mine.first = grid_->all.me;
    mine.step = grid_->all.size;
    if (mine.step > 1) mine.sum = &sum_;
    return mine;
  }

  /// `to` := these, over zeros if it has more rows.
  void move_into(const DistributedMatrix<T>& to) const {
    static const Group alone;
    const Index n = rows_.size;
    DistributedMatrix<T> from{{}, rows_, {n, n, 0, &alone, 1}, grid_};
    Dense<T> converted;
    if constexpr (ComplexScalar<T>) {
      converted.reshape(reals_.rows, n);
      std::ranges::copy(reals_.elements(), converted.data);
      from.local = converted;
    } else {
      from.local = reals_;
    }
    redistribute(from, to.some_rows({0, n}));
    scale(to.from(n, 0).local, 0);
  }

 private:
  const Grid* grid_;
  Axis rows_;
  Dense<R> reals_;
  std::function<void(const Vector<double>&)> sum_ = [grid = grid_](const Vector<double>& x) {
    grid->all.sum(std::span(x.data, x.size));
  };
};

}  // namespace aocl::scalapack
