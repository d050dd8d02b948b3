#include "core/cpu/topology.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <fstream>
#include <map>
#include <thread>

#include "core/cpu/cgroup.hpp"
#include "core/cpu/openmp.hpp"
#include "core/error.hpp"
#include "core/scalar.hpp"

#ifdef __linux__
#include <glob.h>
#include <sched.h>
#include <unistd.h>
#endif

namespace aocl {
namespace {

/// The number that a file starts with, such as the first CPU of the list "8-15,72-79".
std::optional<int> leading_number(const std::string& path) {
  int number = 0;
  if (std::ifstream(path) >> number) return number;
  return std::nullopt;
}

#ifdef __linux__

/// Room for 8192 CPUs, the most that Linux supports.
using CpuMask = std::array<cpu_set_t, 8>;

#endif

/// The main thread's mask is what `taskset` sets. The caller may be pinned more narrowly.
std::vector<int> main_thread_cpu_ids() {
  std::vector<int> ids;
#ifdef __linux__
  if (CpuMask mask{}; sched_getaffinity(getpid(), sizeof mask, mask.data()) == 0) {
    for (int id = 0; id < 8 * bytes_of<CpuMask>; ++id) {
      if (CPU_ISSET_S(id, sizeof mask, mask.data())) ids.push_back(id);
    }
    return ids;
  }
#endif
  const int count = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
  for (int id = 0; id < count; ++id) ids.push_back(id);
  return ids;
}

/// A CPU's folder has a link to its memory node, under a name such as "node3".
int memory_node([[maybe_unused]] const std::string& folder) {
  int node = 0;
#ifdef __linux__
  const std::string prefix = folder + "/node";
  glob_t links{};
  if (glob((prefix + "[0-9]*").c_str(), 0, nullptr, &links) == 0)
    node = static_cast<int>(std::strtol(links.gl_pathv[0] + prefix.size(), nullptr, 10));
  globfree(&links);
#endif
  return node;
}

/// Numbers the children of each parent from 0, in the order in which they are first seen.
class Ranks {
 public:
  int of(const std::vector<int>& parent, int child) {
    std::map<int, int>& siblings = children_[parent];
    return siblings.emplace(child, static_cast<int>(siblings.size())).first->second;
  }

 private:
  std::map<std::vector<int>, std::map<int, int>> children_;
};

}  // namespace

std::vector<int> allowed_cpu_ids() {
  std::vector<int> ids = main_thread_cpu_ids();
  for (const int id : openmp_cpus()) {
    if (std::ranges::find(ids, id) == ids.end()) ids.push_back(id);
  }
  return ids;
}

std::vector<LogicalCpu> allowed_cpus() {
  std::vector<LogicalCpu> cpus;
  for (const int id : allowed_cpu_ids()) {
    const std::string folder = text("/sys/devices/system/cpu/cpu", id);
    cpus.push_back(
        {.id = id,
         .core = leading_number(folder + "/topology/thread_siblings_list").value_or(id),
         .l3_group = leading_number(folder + "/cache/index3/shared_cpu_list").value_or(0),
         .node = memory_node(folder),
         .socket = leading_number(folder + "/topology/physical_package_id").value_or(0)});
  }
  return cpus;
}

std::vector<int> placement(const std::vector<LogicalCpu>& cpus, Binding binding) {
  // A CPU's address is its rank at each level of the machine. To count through the addresses fills
  // one part after another. To count with their digits reversed goes to each part in turn.
  Ranks ranks;
  std::map<std::pair<int, std::vector<int>>, int> ordered;
  for (const LogicalCpu& cpu : cpus) {
    std::vector<int> address;
    for (const int part : {cpu.socket, cpu.node, cpu.l3_group, cpu.core})
      address.push_back(ranks.of(address, part));
    const int hardware_thread = ranks.of(address, cpu.id);
    if (binding == Binding::spread) std::ranges::reverse(address);
    ordered[{hardware_thread, address}] = cpu.id;
  }
  std::vector<int> ids;
  ids.reserve(ordered.size());
  for (const auto& [rank, id] : ordered) ids.push_back(id);
  return ids;
}

int available_parallelism() {
  const int cpus = static_cast<int>(allowed_cpu_ids().size());
  return std::min(cpus, cgroup_cpu_quota().value_or(cpus));
}

void bind_this_thread([[maybe_unused]] const std::vector<int>& cpus) {
#ifdef __linux__
  CpuMask mask{};
  for (const int cpu : cpus) CPU_SET_S(cpu, sizeof mask, mask.data());
  sched_setaffinity(0, sizeof mask, mask.data());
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
