// Finds the worst errors of the complex functions on each target.
//
// The C library's functions of long doubles are the oracle. They have 11 bits more, a range in
// which no double overflows on the way, and the special values of the C standard's Annex G.
#pragma once

#include "core/scalar.hpp"

namespace aocl::accuracy {

/// Prints a line for each function and target: their names, the bound and the error in ULP, and its
/// inputs. The error is that of the worse part, and infinite for a wrong special value or sign.
/// That of `pow` is in ULP of the modulus, less the terms of its bound that grow with w.
void measure_complex(Index samples, std::uint64_t seed);

}  // namespace aocl::accuracy
