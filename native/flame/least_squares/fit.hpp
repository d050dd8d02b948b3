// Least squares with a rank that depends neither on the units of A nor on its number of rows. With
// C a diagonal scaling, and what is negligible dropped,
//
//   A C P = Q [R11 R12]
//             [ 0   0 ]
#pragma once

#include <memory>

#include "flame/accuracy/scaling.hpp"
#include "flame/least_squares/tall_qr.hpp"
#include "generated/enums/flame_independence.hpp"

namespace aocl::flame {

/// That decomposition for one choice of C.
template <Scalar T>
struct ScaledQr {
  /// `work` may be A, or else empty. The exponents of the `rows` may be null.
  ScaledQr(const Matrix<const T>& a, const Matrix<T>& work, const Exponent* rows,
           std::vector<Exponent> exponents, std::optional<RowPivoting<Real<T>>> pivoting = {});

  std::vector<T> memory;
  std::vector<Exponent> cols;
  TallQr<T> qr;
  Index rank;
  /// The last diagonal element of R11 beside the first.
  Real<T> significance;
  /// Whether the rows were pivoted for their weights.
  bool has_heavy_rows;
};

template <Scalar T>
class Fit {
 public:
  /// A is finite and has elements. `work` has its shape, may be A itself, and must outlast the fit.
  Fit(const Matrix<const T>& a, const Matrix<T>& work);

  /// It is 0 if the fit was cancelled, and then nothing else may be asked.
  Index rank() const { return best_ ? best_->rank : 0; }
  /// Whether some rows are so much heavier than others that a plain QR would lose digits.
  bool has_heavy_rows() const { return best_->has_heavy_rows; }

  /// The shortest X among those that make the residual least. B is as in least_squares.hpp. At
  /// full column rank, its rows after X have the norm of the residual.
  void solve(const Matrix<T>& b) const;
  void pseudoinverse(const Matrix<T>& x) const;
  /// Puts an orthonormal basis in the first columns of a square X.
  void null_space(const Matrix<T>& x) const;

 private:
  void allow_for_heavy_rows(const Matrix<const T>& a, bool are_hidden);

  Index rows_;
  std::unique_ptr<ScaledQr<T>> best_;
};

/// What the triangle of a plain QR of so many rows says of the columns of A: `clear`, `likely` or
/// `unlikely`. A is empty if the factorization has destroyed it.
template <Scalar T>
Independence judge_columns(const Matrix<T>& r, Index rows, const Matrix<const T>& a);

}  // namespace aocl::flame
