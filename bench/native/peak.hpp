#pragma once

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl::bench {

/// Does nothing but independent multiply-adds of doubles, and returns how many flops that was.
template <Target target>
double multiply_adds(Index steps);

}  // namespace aocl::bench
