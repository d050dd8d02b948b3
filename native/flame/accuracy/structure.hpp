// Whether a matrix is what a call takes it for, so that no triangle is ignored unasked.
#pragma once

#include "flame/views.hpp"

namespace aocl::flame {

struct Place {
  Index row;
  Index col;
};

/// An element of this part that is not 0, if there is one.
template <Scalar T>
std::optional<Place> find_nonzero(Banded<const T> a);

/// The quickest way to learn that a square matrix has only zeros outside this part. It may say
/// false for a layout that is not quick.
template <Scalar T>
bool is_zero_outside(Banded<const T> a);

/// The first element of this part, by rows, that is NaN or infinite.
template <Scalar T>
std::optional<Place> find_non_finite(const Banded<const T>& a);

/// Leaves in the lower triangle the symmetric or Hermitian matrix that A stands for: its triangles
/// agree, or one is all zeros. Otherwise it returns an element, on or below the diagonal, that
/// differs from its mirror image.
///
/// They agree if they differ by at most `tolerance` once rows and columns are scaled alike.
template <Scalar T>
std::optional<Place> gather_symmetric(const Matrix<T>& a, bool hermitian, Real<T> tolerance);

/// The quick part of that test, which most matrices with two equal triangles pass.
template <Scalar T>
bool is_plainly_symmetric(Matrix<const T> a, bool hermitian, Real<T> tolerance);

}  // namespace aocl::flame
