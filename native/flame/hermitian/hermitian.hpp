// Eigenvalues and eigenvectors of real symmetric and complex Hermitian matrices, and of pencils
// with a positive definite one. Values come in rising order, and vectors are orthonormal columns.
#pragma once

#include "blis/level2/band.hpp"
#include "flame/householder/reflectors.hpp"
#include "flame/scratch.hpp"
#include "flame/tridiagonal/tridiagonal.hpp"

namespace aocl::flame {

/// A Hermitian matrix, given by one triangle.
template <class T>
struct Hermitian {
  Matrix<T> stored;
  bool upper;

  Banded<T> triangle() const { return upper ? upper_part(stored) : lower_part(stored); }
  /// Of the reflectors that make it tridiagonal.
  Form form() const { return upper ? ql_form : qr_form; }
};

/// Qᴴ A Q = T, with Q left in the triangle as reflectors.
template <Scalar T>
void tridiagonalize(const Hermitian<T>& a, const TwoDiagonals<Real<T>>& t, const Vector<T>& tau);
template <Scalar T>
Scratch tridiagonalize_scratch(Index n);

/// C := op(Q) C for that Q.
template <Scalar T>
void apply_tridiagonalizer(const Hermitian<const T>& reduced, ConstVector<T> tau, Op op,
                           const Matrix<T>& c);

/// With `wants_vectors`, they replace all of A. Returns 0, or else LAPACK's measure of what did not
/// converge.
template <Scalar T>
Index solve_hermitian(const Hermitian<T>& a, const Vector<Real<T>>& values, bool wants_vectors,
                      Method method);
template <Scalar T>
Scratch hermitian_scratch(Index n, bool wants_vectors, Method method);

struct Selected {
  Index values;
  Index failures;
};

/// Some of the eigenvalues, for all of which there must be room. Z is empty, or has a column for
/// each that may be wanted. `failures` is as in `find_vectors`. For many rows, a caller that
/// `has_room` for half a matrix more than `select_hermitian_scratch` gets its vectors sooner.
template <Scalar T>
Selected select_hermitian(const Hermitian<T>& a, Selection<Real<T>> wanted, Real<T>* values,
                          const Matrix<T>& z, Pivot* failures, bool has_room = false);
template <Scalar T>
Scratch select_hermitian_scratch(Index n, Index vectors);

/// For a triangle in band storage. Z is empty, or gets the vectors.
template <Scalar T>
Index solve_hermitian_band(const Banded<T>& a, const Vector<Real<T>>& values, const Matrix<T>& z);
template <Scalar T>
Scratch hermitian_band_scratch(Index n, Index width, bool wants_vectors);

template <Scalar T>
Index solve_hermitian_packed(const blis::Band<T>& a, const Vector<Real<T>>& values,
                             const Matrix<T>& z);
template <Scalar T>
Scratch hermitian_packed_scratch(Index n, bool wants_vectors);

/// The numbers are LAPACK's `itype`.
enum class DefinitePencil : std::uint8_t { a_x_is_b_x = 1, a_b_x, b_a_x };

/// With B = L Lᴴ, replaces the lower triangle of A by that of L⁻¹ A L⁻ᴴ for the first kind of
/// pencil, and Lᴴ A L for the others. Upper triangles are passed transposed.
template <Scalar T>
void reduce_definite(DefinitePencil kind, const Matrix<T>& a, ConstMatrix<T> l);
template <Scalar T>
Scratch definite_scratch(Index n);

/// Turns the eigenvectors of that into the pencil's.
template <Scalar T>
void restore_definite(DefinitePencil kind, const Triangle<T>& l, const Matrix<T>& z);

}  // namespace aocl::flame
