// A P = Q R with rounding errors that do not grow with the number of rows, or else that stay small
// in rows that are small.
#pragma once

#include <vector>

#include "flame/least_squares/elimination.hpp"

namespace aocl::flame {

template <Scalar T>
class TallQr {
 public:
  /// Works in A, which must outlast it. Pivoting the `rows` too is several times slower.
  explicit TallQr(const Matrix<T>& a, std::optional<RowPivoting<Real<T>>> rows = {});

  /// Its upper trapezoid is R.
  Matrix<T> r() const { return levels_.back().a.top(std::ssize(levels_.back().tau)); }
  /// Column j of A P is this one of A.
  Index column_at(Index j) const { return order_[j] - 1; }
  /// If the rows were pivoted, an estimate of the rounding errors in row i of R.
  Real<T> error_in_row(Index i) const { return pivot_rows_[i].error; }

  /// C := Qᴴ C
  void apply_adjoint(const Matrix<T>& c) const;
  /// C := Q C
  void apply(const Matrix<T>& c) const;

 private:
  /// Long columns are cut into blocks. Each block is factored, and the stack of their triangles is
  /// the next, shorter matrix. Only the last is pivoted.
  struct Level {
    Matrix<T> a;
    Index blocks;
    std::vector<T> tau;
    /// Holds the next level's matrix.
    std::vector<T> triangles;

    Range rows_of(Index block) const;
    Matrix<T> reduce();
    void apply_blocks(Op op, const Matrix<T>& c) const;
    /// Brings the rows that go on to the next level to the top, or back.
    void gather(const Matrix<T>& c, bool backwards) const;
  };

  void factor_pivoting_rows(const Matrix<T>& a, RowPivoting<Real<T>> wanted);

  std::vector<Level> levels_;
  std::vector<Pivot> order_;
  std::vector<PivotRow<Real<T>>> pivot_rows_;
};

}  // namespace aocl::flame
