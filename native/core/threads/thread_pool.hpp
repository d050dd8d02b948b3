// The process's one thread pool.
#pragma once

#include "core/scalar.hpp"

namespace aocl {

/// How many threads a job may use, the caller's included.
struct Threads {
  Index most;
  /// About how long the job would take on one. A short job does not repay waking helpers, and goes
  /// to those that are awake. By default it is long enough for any.
  Index microseconds = Index{1} << 40;
};

/// False if no helper would come. The caller then does the job in one piece, which is faster than
/// all its parts in turn, and it counts towards waking helpers for the next.
bool finds_help(Threads threads);

namespace detail {
using TaskFunction = void (*)(const void* context, Index task);
void run_tasks(Index tasks, Threads threads, TaskFunction function, const void* context);
}  // namespace detail

/// Calls `body(task)` once for each task in [0, tasks), and returns when all are done.
///
/// Helpers are a bonus: when they are busy with other callers, slow to wake or cannot be started,
/// the caller does their share. So a task must not wait for work that no thread has begun, and it
/// must not throw.
template <class Body>
void parallel_for(Index tasks, Threads threads, const Body& body) {
  if (tasks <= 1 || threads.most <= 1) {
    for (Index task = 0; task < tasks; ++task) body(task);
    return;
  }
  const auto call = [](const void* context, Index task) {
    (*static_cast<const Body*>(context))(task);
  };
  detail::run_tasks(tasks, threads, call, &body);
}

}  // namespace aocl
