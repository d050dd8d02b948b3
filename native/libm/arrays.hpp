// Functions on whole arrays.
#pragma once

#include "libm/functions.hpp"

namespace aocl::libm {

/// Long arrays are shared among threads. If x or y is null, its one of `numbers` stands for every
/// element of it.
template <class R>
void apply(Name name, Index n, Arrays<R> arrays, Pair<R> numbers = {});

}  // namespace aocl::libm
