// Square systems as the plain names solve them: right, or else refused, whatever the units of their
// rows and columns.
//
// Most matrices are factored as they are, and one more solve shows that they are far from singular.
// The others get a second step, with memory of its own, in which R A C is factored for diagonal R
// and C. A is singular to working precision if that step finds no R and C that make it regular.
#pragma once

#include "flame/accuracy/scaling.hpp"
#include "flame/accuracy/structure.hpp"
#include "flame/factored.hpp"
#include "generated/enums/flame_finding.hpp"

namespace aocl::flame {

/// What is known of one matrix. It is all doubles, since callers keep it in an array of them.
struct Report {
  double code;
  double row;
  double column;
  /// The estimated condition number after scaling. A small one is rough.
  double condition;
  /// |A|₁ is norm 2^norm_exponent.
  double norm;
  double norm_exponent;
  /// Not 0 if the factors to solve with are those of R A C.
  double is_scaled;
  /// Not 0 if A's own units look right, but only others make it regular. A solution may then have
  /// no correct digit in those, so each is checked.
  double is_fragile;

  Finding finding() const { return static_cast<Finding>(code); }
  void set(Finding finding) { code = static_cast<double>(finding); }
  void set_not_symmetric(Place place) {
    set(Finding::not_symmetric);
    row = static_cast<double>(place.row);
    column = static_cast<double>(place.col);
  }

  static constexpr Index length = 8;
};

template <Scalar T>
struct FactorRequest {
  /// What is copied to the place of the factors, and for a band has no spare diagonals. Without it,
  /// A is there already, and is judged in its own units if those look balanced.
  std::optional<Banded<const T>> original;
  /// A is Hermitian, and the conjugate of what is given.
  bool conjugated = false;
  /// If it is not 0, the triangles of a symmetric kind are compared, as by `gather_symmetric`.
  Real<T> symmetry_tolerance = 0;
  bool refuses_non_finite = true;
  bool wants_condition = true;
  /// For `Checked::reciprocal_condition`.
  bool wants_norm = false;
};

/// The first step.
template <Scalar T>
Report factor_checked(const Factored<T>& f, const FactorRequest<T>& request);

/// R A C, stored as A is, with the exponents of R and C.
template <Scalar T>
struct ScaledSystem {
  Matrix<T> matrix;
  Factored<T> factors;
  Exponent* rows;
  Exponent* cols;

  /// The factors are the left half of `matrices`, but a triangle is its own. The `integers` are the
  /// pivots and then the exponents.
  static ScaledSystem in(Structure structure, const Matrix<T>& matrices, Pivot* integers,
                         Index below = 0) {
    const Index n = matrices.cols / 2;
    const auto half = [&](Index first) {
      return Factored<T>::in(structure, matrices.columns({first, n}), integers, below);
    };
    return {half(structure == Structure::triangular ? 0 : n).a.matrix, half(0), integers + n,
            integers + 2 * n};
  }
};

/// The second step. It only reads A, unless that is symmetric and gets its upper triangle filled.
template <Scalar T>
void factor_scaled(const Factored<T>& a, const ScaledSystem<T>& scaled, Report& report);

/// A matrix that has been through both.
template <Scalar T>
struct Checked {
  Factored<T> plain;
  /// Is used only if the report says so.
  ScaledSystem<T> scaled;
  Report report;

  /// X := op(A)⁻¹ B. X is apart from B.
  Finding solve(Op op, ConstMatrix<T> b, const Matrix<T>& x) const;
  /// X may be the plain factors themselves.
  Finding invert(const Matrix<T>& x) const;
  /// An estimate of 1 / (|A|₁ |A⁻¹|₁), in A's own units.
  Real<T> reciprocal_condition() const;
};

}  // namespace aocl::flame
