// Parallel tasks that are whole algorithms themselves.
#pragma once

#include "core/function_ref.hpp"
#include "core/threads/thread_pool.hpp"

namespace aocl {

/// Calls `body(task)` for each task in [0, tasks), in rising order.
/// Task 0 runs on the caller's. What a task calls stays on its thread.
///
/// Unlike those of `parallel_for`, tasks may take workspaces, and may throw. A helper that cannot
/// reserve `scratch_bytes` leaves the work to the others.
void share_work(Index tasks, Threads threads, Index scratch_bytes, FunctionRef<void(Index)> body);

}  // namespace aocl
