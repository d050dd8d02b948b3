// The singular values of a bidiagonal matrix without its vectors, each to nearly all its digits.
#pragma once

#include "flame/scratch.hpp"
#include "flame/support/two_diagonals.hpp"

namespace aocl::flame {

/// Replaces the diagonal by the values, in no order, and the rest by 0. False, with B as it was, if
/// their squares are out of range.
template <std::floating_point R>
bool bidiagonal_by_dqds(const TwoDiagonals<R>& b);
template <std::floating_point R>
Scratch dqds_scratch(Index n);

}  // namespace aocl::flame
