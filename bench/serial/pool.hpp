// The library's thread pool, on the machine of machine.hpp.
#pragma once

namespace aocl {

/// Call once, before any routine.
void start_simulated_pool(int cores);

}  // namespace aocl
