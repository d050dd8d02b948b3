#include "core/topology.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <fstream>
#include <map>
#include <thread>

#include "core/error.hpp"
#include "core/scalar.hpp"

#ifdef __linux__
#include <sched.h>
#include <unistd.h>
#endif

namespace aocl {
namespace {

/// The number that a file starts with, such as the first CPU of the list "8-15,72-79".
std::optional<Index> leading_number(const std::string& path) {
  Index number = 0;
  if (std::ifstream(path) >> number) return number;
  return std::nullopt;
}

#ifdef __linux__

/// Room for 8192 CPUs, the most that Linux supports.
using CpuMask = std::array<cpu_set_t, 8>;

/// The main thread's mask, which is what `taskset` sets. The caller may be pinned more narrowly.
std::optional<CpuMask> process_mask() {
  CpuMask mask{};
  if (sched_getaffinity(getpid(), sizeof mask, mask.data()) != 0) return std::nullopt;
  return mask;
}

#endif

std::vector<int> allowed_cpu_ids() {
  std::vector<int> ids;
#ifdef __linux__
  if (const auto mask = process_mask()) {
    for (int id = 0; id < 8 * bytes_of<CpuMask>; ++id) {
      if (CPU_ISSET_S(id, sizeof(CpuMask), mask->data())) ids.push_back(id);
    }
    return ids;
  }
#endif
  const int count = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
  for (int id = 0; id < count; ++id) ids.push_back(id);
  return ids;
}

/// The quota that one cgroup folder sets. "max" and -1 both mean none.
std::optional<int> folder_quota(const std::string& folder) {
  Index quota = 0;
  Index period = 0;
  if (!(std::ifstream(folder + "/cpu.max") >> quota >> period)) {
    quota = leading_number(folder + "/cpu.cfs_quota_us").value_or(0);
    period = leading_number(folder + "/cpu.cfs_period_us").value_or(0);
  }
  if (quota <= 0 || period <= 0) return std::nullopt;
  return static_cast<int>(ceil_div(quota, period));
}

}  // namespace

std::vector<LogicalCpu> allowed_cpus() {
  std::vector<LogicalCpu> cpus;
  for (const int id : allowed_cpu_ids()) {
    const std::string folder = text("/sys/devices/system/cpu/cpu", id);
    const Index core = leading_number(folder + "/topology/thread_siblings_list").value_or(id);
    const Index group = leading_number(folder + "/cache/index3/shared_cpu_list").value_or(0);
    cpus.push_back({id, static_cast<int>(core), static_cast<int>(group)});
  }
  return cpus;
}

std::vector<int> placement(const std::vector<LogicalCpu>& cpus, Binding binding) {
  std::map<int, int> seen_on_core;
  std::map<std::pair<int, int>, int> seen_in_group;
  std::map<std::array<int, 3>, int> ordered;
  for (const LogicalCpu& cpu : cpus) {
    const int sibling = seen_on_core[cpu.core]++;
    const int seat = seen_in_group[{cpu.l3_group, sibling}]++;
    ordered[binding == Binding::spread ? std::array{sibling, seat, cpu.l3_group}
                                       : std::array{sibling, cpu.l3_group, seat}] = cpu.id;
  }
  std::vector<int> ids;
  ids.reserve(ordered.size());
  for (const auto& [rank, id] : ordered) ids.push_back(id);
  return ids;
}

std::optional<int> cgroup_cpu_quota(const std::string& root) {
  std::optional<int> tightest;
  std::ifstream memberships(root + "/proc/self/cgroup");
  // Each line is "id:controllers:path". Version 2 lists no controllers.
  for (std::string id, controllers, path; std::getline(memberships, id, ':') &&
                                          std::getline(memberships, controllers, ':') &&
                                          std::getline(memberships, path);) {
    const bool version2 = controllers.empty();
    if (!version2 && text(",", controllers, ",").find(",cpu,") == std::string::npos) continue;
    const std::string mount = root + (version2 ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu");
    for (path += '/'; path.find('/') != std::string::npos;) {
      path.erase(path.rfind('/'));
      const auto quota = folder_quota(mount + path);
      if (quota && (!tightest || *quota < *tightest)) tightest = quota;
    }
  }
  return tightest;
}

int available_parallelism() {
  const int cpus = static_cast<int>(allowed_cpu_ids().size());
  return std::min(cpus, cgroup_cpu_quota().value_or(cpus));
}

void bind_this_thread([[maybe_unused]] std::optional<int> cpu) {
#ifdef __linux__
  std::optional<CpuMask> mask = cpu ? CpuMask{} : process_mask();
  if (!mask) return;
  if (cpu) CPU_SET_S(*cpu, sizeof(CpuMask), mask->data());
  sched_setaffinity(0, sizeof(CpuMask), mask->data());
#endif
}

std::optional<int> current_cpu() {
#ifdef __linux__
  if (const int cpu = sched_getcpu(); cpu >= 0) return cpu;
#endif
  return std::nullopt;
}

void while_kept_off([[maybe_unused]] pthread_t thread, [[maybe_unused]] int cpu,
                    FunctionRef<void()> body) {
#ifdef __linux__
  CpuMask before{};
  if (pthread_getaffinity_np(thread, sizeof before, before.data()) == 0) {
    CpuMask others = before;
    CPU_CLR_S(cpu, sizeof others, others.data());
    if (CPU_ISSET_S(cpu, sizeof before, before.data()) &&
        pthread_setaffinity_np(thread, sizeof others, others.data()) == 0) {
      body();
      pthread_setaffinity_np(thread, sizeof before, before.data());
      return;
    }
  }
#endif
  body();
}

}  // namespace aocl
