// Handing calls on to an FFTW that is loaded behind us.
//
// FFTW's MPI library makes its plans inside FFTW, and the program then brings them to the public
// functions, which are ours. Those plans also need FFTW's own wisdom and thread count. So in a
// process that has that library, all calls of its precision are FFTW's. Elsewhere only calls on a
// plan that we did not make are.
#pragma once

#include <atomic>

#include "fftw/precision.hpp"

namespace aocl::abi {

/// The answer at the first call holds for good, so that wisdom is not split between the two.
bool has_fftws_mpi(fftw::Precision precision);

/// Null unless FFTW itself is loaded and has that symbol.
void* symbol_of_fftw(fftw::Precision precision, const char* name);

/// FFTW's function of the same name as `ours`, or null.
template <auto* ours>
[[gnu::noinline]] decltype(ours) function_of_fftw(fftw::Precision precision, const char* name) {
  static constinit std::atomic<void*> found{nullptr};
  if (found == nullptr) found = symbol_of_fftw(precision, name);
  return reinterpret_cast<decltype(ours)>(found.load());
}

}  // namespace aocl::abi
