// The CPUs that this process may use, and how they share caches.
#pragma once

#include <pthread.h>

#include <cstdint>
#include <optional>
#include <vector>

#include "core/function_ref.hpp"

namespace aocl {

/// OMP_PROC_BIND: `spread` deals threads across sockets, memory nodes and L3 groups, and `close`
/// fills one group at a time.
enum class Binding : std::uint8_t { none, spread, close };

/// A logical CPU. Its core and its L3 group go by the lowest-numbered CPU in them.
struct LogicalCpu {
  int id;
  int core;
  int l3_group;
  int node = 0;
  int socket = 0;
};

/// The CPUs that the process may use, starting with those of its main thread.
std::vector<int> allowed_cpu_ids();
std::vector<LogicalCpu> allowed_cpus();

/// CPU ids in the order that threads take them. Every core gets one thread before any gets two.
std::vector<int> placement(const std::vector<LogicalCpu>& cpus, Binding binding);

/// How many threads can run at once, given the affinity mask and the quota.
int available_parallelism();

/// Keeps the calling thread on these CPUs. Does nothing where the system cannot.
void bind_this_thread(const std::vector<int>& cpus);

/// The CPU that the calling thread is on, if the system can tell.
std::optional<int> current_cpu();

/// Calls `body` while `thread` is barred from `cpu`, if it has another to go to.
void while_kept_off(pthread_t thread, int cpu, FunctionRef<void()> body);

}  // namespace aocl
