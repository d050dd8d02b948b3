// Rejection where it is common. An attempt is a function of 64 bits, and a draw takes the first of
// its attempts that is kept.
#pragma once

#include <numeric>

#include "rng/samplers/sampler.hpp"

namespace aocl::rng {

struct Attempt {
  double value;
  bool is_kept;
};

/// Later attempts count down from the draw's bits, where a `Supply` counts up.
inline Bits bits_of_attempt(Bits draw, Bits attempt) {
  return attempt == 0 ? draw : mixed(draw - attempt * golden);
}

inline double first_kept(Bits draw, const auto& attempt) {
  for (Bits number = 0;; ++number) {
    const auto [value, is_kept] = attempt(bits_of_attempt(draw, number));
    if (is_kept) return value;
  }
}

/// `first_kept` for a block of draws, in rounds over those that are still open. Nothing then waits
/// for a mispredicted outcome. `quick`, if given, keeps most of what `attempt` would, and nothing
/// else.
template <class Full, class Quick = std::nullptr_t>
[[gnu::flatten]] void first_kept(Index count, const Bits* bits, double* out, Full attempt,
                                 Quick quick = nullptr) {
  std::uint16_t open[draws_per_block];
  std::iota(open, open + count, 0);
  for (Bits number = 0; count > 0; ++number) {
    const auto sift = [&](const auto& test) {
      Index still = 0;
      for (const std::uint16_t i : std::span(open, count)) {
        const auto [value, is_kept] = test(bits_of_attempt(bits[i], number));
        out[i] = value;
        open[still] = i;
        still += static_cast<Index>(!is_kept);
      }
      return still;
    };
    if constexpr (!std::is_null_pointer_v<Quick>) count = sift(quick);
    count = sift(attempt);
  }
}

}  // namespace aocl::rng
