// A view of a matrix that is spread over a grid. Each axis carries its own group, so a transpose is
// a view too, and one algorithm serves both sides and both triangles.
#pragma once

#include <algorithm>

#include "flame/blas.hpp"
#include "flame/support/parts.hpp"
#include "scalapack/layout/axis.hpp"
#include "scalapack/layout/memory.hpp"
#include "scalapack/ranks/job.hpp"

namespace aocl::scalapack {

using flame::Breakdown;
using flame::Exactly;
using flame::Matrix;
using flame::Op;
using flame::Pivot;
using flame::Vector;

template <Scalar T>
struct DistributedMatrix {
  /// The elements that this rank owns.
  Matrix<T> local;
  Axis rows;
  Axis cols;
  const Grid* grid;
  /// Only for a matrix that is read.
  bool conjugated = false;

  DistributedMatrix block(Range some_rows, Range some_cols) const {
    const Range down = rows.local(some_rows);
    const Range across = cols.local(some_cols);
    return {local.block(down.first, across.first, down.size, across.size), rows.part(some_rows),
            cols.part(some_cols), grid, conjugated};
  }
  DistributedMatrix from(Index i, Index j) const {
    return block({i, rows.size - i}, {j, cols.size - j});
  }
  DistributedMatrix some_rows(Range range) const { return block(range, {0, cols.size}); }
  DistributedMatrix columns(Range range) const { return block({0, rows.size}, range); }

  DistributedMatrix transposed() const {
    return {local.transposed(), cols, rows, grid, conjugated};
  }
  DistributedMatrix as(Op op) const {
    DistributedMatrix changed = op.transposes ? transposed() : *this;
    changed.conjugated = conjugated != op.conjugates;
    return changed;
  }
  Operand<T> operand() const { return {local, conjugated}; }

  bool empty() const { return rows.size == 0 || cols.size == 0; }
  Index steps() const { return smaller(rows.size, cols.size); }
  /// In the grid.
  Index rank_of(Index i, Index j) const {
    return rows.owner(i) * rows.rank_step + cols.owner(j) * cols.rank_step;
  }

  /// Calls `visit(i, element)` for those of the diagonal that this rank owns.
  void for_each_on_diagonal(const auto& visit) const {
    for (Index i = 0; i < steps(); ++i) {
      if (rows.is_mine(i) && cols.is_mine(i)) visit(i, local(rows.before(i), cols.before(i)));
    }
  }
};

/// A column-major matrix without gaps, which can be sent as it is. It starts uninitialised.
template <Scalar T>
class Dense : public Matrix<T> {
 public:
  explicit Dense(Index row_count = 0, Index col_count = 0) { reshape(row_count, col_count); }

  /// Keeps the memory if that is enough.
  void reshape(Index row_count, Index col_count) {
    const Index bytes = row_count * col_count * bytes_of<T>;
    if (!memory_ || bytes > memory_.get_deleter().bytes) memory_ = take_block(bytes);
    Matrix<T>::operator=(
        column_major(static_cast<T*>(memory_.get()), row_count, col_count, larger(row_count, 1)));
  }

  std::span<T> elements() const {
    return {this->data, static_cast<std::size_t>(this->rows * this->cols)};
  }
  void clear() const { std::ranges::fill(elements(), T{0}); }

 private:
  Block memory_;
};

/// A distributed matrix with memory of its own, which starts as zeros.
template <Scalar T>
class Temporary : public DistributedMatrix<T> {
 public:
  Temporary(const Axis& down, const Axis& across, const Grid* its_grid)
      : memory_(padded(down.local_size()), across.local_size()) {
    memory_.clear();
    DistributedMatrix<T>::operator=({memory_.top(down.local_size()), down, across, its_grid});
  }

 private:
  /// So that the columns do not share a few sets of the cache.
  static Index padded(Index rows) { return rows > 0 && rows % 64 == 0 ? rows + 8 : rows; }

  Dense<T> memory_;
};

template <Scalar T>
void set_identity(const DistributedMatrix<T>& a) {
  flame::fill(flame::whole(a.local), 0);
  a.for_each_on_diagonal([](Index /*i*/, T& element) { element = 1; });
}

/// A := alpha A. If alpha is 0, A is not read.
template <Scalar T>
void scale(const Matrix<T>& a, Exactly<T> alpha) {
  if (alpha == T{1} || a.empty()) return;
  if (alpha == T{0}) return flame::fill(flame::whole(a), 0);
  const Matrix<T> by_columns = a.is_row_major() ? a.transposed() : a;
  for (Index j = 0; j < by_columns.cols; ++j) blis::scale<T>(alpha, column(by_columns, j));
}

}  // namespace aocl::scalapack
