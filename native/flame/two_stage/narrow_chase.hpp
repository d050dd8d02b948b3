// The second stage for a Hermitian band whose columns are too short for vectors.
#pragma once

#include "flame/scratch.hpp"
#include "flame/support/two_diagonals.hpp"

namespace aocl::flame {

/// Whether a band is narrow enough, and long enough to fill vectors with sweeps.
bool suits_narrow_chase(Index n, Index width);

/// Finds a T with the eigenvalues of A, which is given by its lower band.
template <Scalar T>
void tridiagonalize_narrow_band(const Banded<const T>& a, const TwoDiagonals<Real<T>>& t);
template <Scalar T>
Scratch narrow_chase_scratch(Index n, Index width);

}  // namespace aocl::flame
