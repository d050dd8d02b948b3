// All eigenvalues of a large tridiagonal matrix, without its vectors. A QR sweep is one chain of
// divisions, whereas this finds each value by itself, and so fills vectors and threads.
#pragma once

#include "flame/scratch.hpp"
#include "flame/support/two_diagonals.hpp"

namespace aocl::flame {

/// Whether it is faster than QR or dqds for a block of this order.
bool repays_multisection(Index n);

/// For a T that is scaled to about 1. Replaces the diagonal by the eigenvalues, and the rest by 0.
/// False, with T as it was, if that is not finite.
template <std::floating_point R>
bool diagonalize_by_multisection(const TwoDiagonals<R>& t);

/// Takes the squares of the two diagonals of a bidiagonal matrix that is scaled to about 1, with a
/// 0 after the second. Replaces the first by those of its singular values, to the relative accuracy
/// of a type with this unit roundoff, unless they are under 2⁻⁶⁰⁰.
void squared_values_by_multisection(const Vector<double>& diagonal, const double* beside,
                                    double roundoff);

/// Of either, the arrays that the second takes included.
Scratch multisection_scratch(Index n);

}  // namespace aocl::flame
