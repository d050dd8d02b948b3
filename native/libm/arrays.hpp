// Functions on whole dense arrays, for callers from C.
#pragma once

#include "libm/functions.hpp"

namespace aocl::libm {

/// Long arrays are shared among threads.
template <class R>
void apply(Name name, Index n, Arrays<R> arrays);

}  // namespace aocl::libm
