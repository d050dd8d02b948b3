// The little number theory that transforms need.
#pragma once

#include <vector>

#include "core/scalar.hpp"

namespace aocl::fftw {

/// From least to greatest, each as often as it divides n.
std::vector<Index> prime_factors(Index n);

/// From 1 to n.
std::vector<Index> divisors(Index n);

/// The least number whose powers are all the others modulo a prime below 2³¹.
Index generator_of(Index prime);

}  // namespace aocl::fftw
