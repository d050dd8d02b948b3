// Parallel tasks that need scratch memory. Each thread brings its own, which it was the first to
// touch. So the pages are on its NUMA node, and likely in its cache from the call before.
#pragma once

#include <new>
#include <optional>

#include "core/memory/workspace.hpp"
#include "core/threads/counter.hpp"
#include "core/threads/thread_pool.hpp"

namespace aocl {

/// Calls `body(task, scratch)` for each task in [0, tasks), with a thread for each if there are so
/// many. Throws std::bad_alloc before the first, or not at all: a helper that cannot get the memory
/// leaves its work to the others.
template <class T, class Body>
void parallel_with_scratch(Index tasks, Threads threads, Index scratch_size, const Body& body) {
  const Workspace callers(scratch_size * bytes_of<T>);
  if (tasks == 1) return body(0, callers.as<T>());
  Counter next{1};
  parallel_for(tasks, threads, [&](Index worker) {
    std::optional<Workspace> own;
    if (worker == 0) {
      body(0, callers.as<T>());
    } else {
      try {
        if (next.value() >= tasks) return;
        own.emplace(scratch_size * bytes_of<T>);
      } catch (const std::bad_alloc&) {
        return;
      }
    }
    for (Index task = next.add(); task < tasks; task = next.add())
      body(task, (own ? *own : callers).template as<T>());
  });
}

}  // namespace aocl
