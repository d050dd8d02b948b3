// Numbers without a pattern, for learning about a linear map from what it does to them.
#pragma once

#include <cstdint>

#include "flame/views.hpp"

namespace aocl::flame {

/// Real numbers between -size and size, the same in every call. They come from Knuth's linear
/// congruential generator.
template <Scalar T>
void fill_with_trial_values(const Matrix<T>& a, Real<T> size) {
  std::uint64_t state = 1;
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) {
      state = state * 6364136223846793005U + 1442695040888963407U;
      a(i, j) = size * (static_cast<Real<T>>(state >> 40) * 0x1p-23F - 1);
    }
  }
}

}  // namespace aocl::flame
