// The first step for a tiny matrix that is plainly sound, as most are. It is one unrolled pass,
// which is what makes stacks fast.
#pragma once

#include "flame/checked/checked.hpp"

namespace aocl::flame {

/// Gives the factors that `factor_checked` would. If it says false, it has changed nothing.
template <Scalar T>
bool is_settled_at_once(const Factored<T>& f, const FactorRequest<T>& request, Report& report);

}  // namespace aocl::flame
