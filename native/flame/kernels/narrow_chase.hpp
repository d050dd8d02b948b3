// One step of many sweeps down a narrow Hermitian band, with a sweep in each lane of a vector.
#pragma once

#include "core/settings/settings.hpp"
#include "flame/views.hpp"
#include "generated/tuned/narrow_band.hpp"

namespace aocl::flame {

/// Each array here holds a number for each sweep, and is readable up to a whole vector past the
/// last. Arrays follow each other at `stride`, and complex ones are two: real parts and imaginary.
template <Scalar T>
struct NarrowStep {
  Index width;
  Index sweeps;
  Index stride;
  /// The columns of the step's diagonal block, each from its diagonal element down.
  Real<T>* columns[tuned::narrow_band::most_width];
  /// The reflectors of this step and of the next, each with tau in the place of its 1.
  const Real<T>* incoming;
  Real<T>* outgoing;
};

/// A column whose squares sum to no more counts as 0, so the band should be scaled up.
template <Scalar T>
inline constexpr Real<T> negligible_squares = least_safe<T>;

template <Scalar T>
struct NarrowChaseKernels {
  void (*step)(const NarrowStep<T>&);
};

}  // namespace aocl::flame
