#pragma once

namespace aocl::test {

/// How many blocks this thread has taken for workspaces.
inline thread_local int allocations = 0;

}  // namespace aocl::test
