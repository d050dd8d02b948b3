// A P = Q R with rounding errors that do not grow with the number of rows, or else that stay small
// in rows that are small.
#pragma once

#include <vector>

#include "flame/views.hpp"

namespace aocl::flame {

/// Asks for the rows to be pivoted too, which is several times slower.
template <class R>
struct RowPivoting {
  /// It stops after so many steps, or when only zeros are left.
  Index steps;
  /// What is left of a row counts as 0 once it is this small beside the row as it was given.
  R cutoff;
  /// Each element is known to its own precision, however small it is in its row. Of such a row,
  /// only the elements that have cancelled then count as 0.
  bool is_elementwise = false;
};

template <Scalar T>
class TallQr {
 public:
  /// Works in A, which must outlast it.
  explicit TallQr(const Matrix<T>& a, std::optional<RowPivoting<Real<T>>> rows = {});

  /// Its upper trapezoid is R.
  Matrix<T> r() const { return levels_.back().a.top(std::ssize(levels_.back().tau)); }
  /// Column j of A P is this one of A.
  Index column_at(Index j) const { return order_[j] - 1; }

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
  /// Row k was exchanged with `partners_[k]`.
  std::vector<Index> partners_;
};

}  // namespace aocl::flame
