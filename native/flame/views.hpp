// The vocabulary of the algorithms: views, triangles, bands, and what may be done to a matrix.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

#include "blis/level3/triangular_products.hpp"
#include "core/arithmetic.hpp"
#include "core/vector_view.hpp"

namespace aocl::flame {

using blis::Triangle;

template <class T>
using Matrix = MatrixView<T>;
template <class T>
using Vector = VectorView<T>;

/// A parameter that takes its type from the others, and so accepts whatever converts to it.
template <class T>
using Exactly = std::type_identity_t<T>;
template <class T>
using ConstMatrix = Exactly<MatrixView<const T>>;
template <class T>
using ConstVector = Exactly<VectorView<const T>>;

/// The column, counted from 0, at which a factorization found that it has no inverse to offer.
using Breakdown = std::optional<Index>;

/// A row or column as LAPACK stores it: counted from 1.
using Pivot = std::int32_t;

/// The largest relative error of one rounding.
template <Scalar T>
inline constexpr Real<T> unit_roundoff = std::numeric_limits<Real<T>>::epsilon() / 2;

/// The least number that has all its digits. Its reciprocal does not overflow.
template <Scalar T>
inline constexpr Real<T> least_normal = std::numeric_limits<Real<T>>::min();

/// Between this and its reciprocal, a matrix's rounding errors are normal numbers too.
template <Scalar T>
inline constexpr Real<T> least_safe = least_normal<T> / (2 * unit_roundoff<T>);

/// The same for their squares.
template <Scalar T>
inline constexpr Real<T> least_squarable = sizeof(Real<T>) == 4 ? 0x1p-40 : 0x1p-459;

/// The greatest power of two that is at most x; 1 if x is 0 or not finite.
template <std::floating_point R>
R power_of_two_below(R x) {
  return x > 0 && std::isfinite(x) ? std::ldexp(R{1}, std::ilogb(x)) : 1;
}

/// How the eigenvectors or singular vectors of a tridiagonal or bidiagonal matrix are found.
enum class Method : std::uint8_t {
  /// Needs only a few panels of memory.
  qr_iteration,
  /// Is faster, and may need room for a copy of the vectors.
  divide_and_conquer,
};

template <Scalar T>
Matrix<Real<T>> real_parts(const Matrix<T>& a) {
  return {reinterpret_cast<Real<T>*>(a.data), a.rows, a.cols, parts<T> * a.row_stride,
          parts<T> * a.col_stride};
}

/// One of A, Aᵀ, conj(A) and Aᴴ.
struct Op {
  bool transposes = false;
  bool conjugates = false;

  Op transposed() const { return {!transposes, conjugates}; }
  Op adjoint() const { return {!transposes, !conjugates}; }
  Op adjoint_if(bool wanted) const { return wanted ? adjoint() : *this; }

  template <Scalar T>
  Operand<T> operator()(const Operand<T>& a) const {
    return {transposes ? a.transposed() : a, a.conjugated != conjugates};
  }
  template <Scalar T>
  Triangle<T> operator()(const Triangle<T>& a) const {
    return {(*this)(a.matrix), a.lower != transposes, a.unit};
  }
};
inline constexpr Op as_it_is{};
inline constexpr Op as_adjoint{true, true};

template <class T>
AOCL_INLINE Operand<std::remove_const_t<T>> operand(const Matrix<T>& a) {
  return {a};
}
template <Scalar T>
AOCL_INLINE Operand<T> operand(const Operand<T>& a) {
  return a;
}

AOCL_INLINE auto adjoint(const auto& a) { return operand(a).adjoint(); }

/// Aᴴ for a Hermitian problem, and Aᵀ for a symmetric one.
AOCL_INLINE auto mirror(bool hermitian, const auto& a) { return Op{true, hermitian}(operand(a)); }

template <class T>
AOCL_INLINE Triangle<std::remove_const_t<T>> lower(const Matrix<T>& a) {
  return {{a}, true, false};
}
template <class T>
AOCL_INLINE Triangle<std::remove_const_t<T>> unit_lower(const Matrix<T>& a) {
  return {{a}, true, true};
}
template <class T>
AOCL_INLINE Triangle<std::remove_const_t<T>> upper(const Matrix<T>& a) {
  return {{a}, false, false};
}

/// The elements of a matrix from `below` diagonals under the main one to `above` over it. No others
/// need exist, so with the right strides this is LAPACK's band storage. It is also any trapezoid.
template <class T>
struct Banded {
  Matrix<T> matrix;
  Index below;
  Index above;

  Range rows_of(Index j) const {
    const Index first = smaller(larger(j - above, 0), matrix.rows);
    return {first, larger(smaller(j + below + 1, matrix.rows) - first, 0)};
  }
  Vector<T> stored(Index j) const { return column(matrix, j).part(rows_of(j)); }

  /// Columns from here on have no element.
  Index width() const { return matrix.rows == 0 ? 0 : smaller(matrix.cols, matrix.rows + above); }

  Banded transposed() const { return {matrix.transposed(), above, below}; }
  Banded block(Index i, Index j, Index rows, Index cols) const {
    return {matrix.block(i, j, rows, cols), below - i + j, above + i - j};
  }
  /// For a triangle.
  Banded without_diagonal() const {
    return above == 0 ? Banded{matrix, below, -1} : Banded{matrix, -1, above};
  }

  bool runs_along_rows() const {
    return matrix.cols > 1 && std::abs(matrix.col_stride) < std::abs(matrix.row_stride);
  }

  operator Banded<const T>() const
    requires(!std::is_const_v<T>)
  {
    return {matrix, below, above};
  }
};

template <class T>
using ConstBanded = Exactly<Banded<const T>>;

template <class T>
Banded<T> whole(const Matrix<T>& a) {
  return {a, a.rows, a.cols};
}
template <class T>
Banded<T> lower_part(const Matrix<T>& a) {
  return {a, a.rows, 0};
}
template <class T>
Banded<T> upper_part(const Matrix<T>& a) {
  return {a, 0, a.cols};
}
template <class T>
Banded<T> below_diagonal(const Matrix<T>& a) {
  return {a, a.rows, -1};
}
template <class T>
Banded<T> above_diagonal(const Matrix<T>& a) {
  return {a, -1, a.cols};
}

}  // namespace aocl::flame
