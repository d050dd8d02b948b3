// Living under `ulimit -v`, which counts address space whether or not it is ever touched.
#pragma once

#include <optional>

#include "core/scalar.hpp"

namespace aocl {

/// In bytes. Empty if there is none.
std::optional<Index> address_space_limit();

/// Whether a pool that has so many threads may start another. A thread's address space is not given
/// back, so under a limit a pool takes at most a third of what is free.
bool has_room_for_thread(int threads);

}  // namespace aocl
