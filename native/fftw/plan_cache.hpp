// Estimated plans for callers that keep none themselves.
#pragma once

#include <span>

#include "fftw/plan.hpp"

namespace aocl::fftw {

inline constexpr std::size_t most_cached_plans = 128;
inline constexpr Index most_cached_bytes = Index{64} << 20;

/// Each precision keeps the plans that it used last, within those limits, or else only the very
/// last. Finding one allocates nothing, and no caller waits while another plans.
template <class R>
std::shared_ptr<const Plan<R>> cached_plan(Kind kind, std::span<const Axis> dims,
                                           std::span<const Axis> loops);

}  // namespace aocl::fftw
