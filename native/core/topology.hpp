// The CPUs that this process may use, and how they share caches.
#pragma once

#include <pthread.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/function_ref.hpp"

namespace aocl {

/// OMP_PROC_BIND: `spread` deals threads across L3 groups, `close` fills one group at a time.
enum class Binding : std::uint8_t { none, spread, close };

/// A logical CPU. Its core and its L3 group go by the lowest-numbered CPU in them.
struct LogicalCpu {
  int id;
  int core;
  int l3_group;
};

/// The CPUs in the process's affinity mask.
std::vector<LogicalCpu> allowed_cpus();

/// CPU ids in the order that threads take them. Every core gets one thread before any gets two.
std::vector<int> placement(const std::vector<LogicalCpu>& cpus, Binding binding);

/// The tightest CPU quota on the process's cgroup (v1 or v2) or its ancestors, in whole CPUs.
/// `root` is put in front of every path read.
std::optional<int> cgroup_cpu_quota(const std::string& root = "");

/// How many threads can run at once, given the affinity mask and the quota.
int available_parallelism();

/// Keeps the calling thread on one CPU, or with no argument lets it use all that the process may.
/// Does nothing where the system cannot.
void bind_this_thread(std::optional<int> cpu);

/// The CPU that the calling thread is on, if the system can tell.
std::optional<int> current_cpu();

/// Calls `body` while `thread` is barred from `cpu`, if it has another to go to.
void while_kept_off(pthread_t thread, int cpu, FunctionRef<void()> body);

}  // namespace aocl
