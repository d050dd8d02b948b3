#include "core/topology.hpp"

#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <map>

#include "check.hpp"
#include "core/error.hpp"

using namespace aocl;

namespace {

/// The quota, or 0, that a system with only these files has.
int quota_with(const std::map<std::string, std::string>& files) {
  const auto root = std::filesystem::temp_directory_path() / text("aocl-cgroup-", getpid());
  for (const auto& [path, content] : files) {
    std::filesystem::create_directories((root / path).parent_path());
    std::ofstream(root / path) << content << '\n';
  }
  const int quota = cgroup_cpu_quota(root).value_or(0);
  std::filesystem::remove_all(root);
  return quota;
}

}  // namespace

TEST(placement_follows_l3_groups_and_leaves_siblings_for_last) {
  // Two groups of two cores, with second threads numbered 4 to 7.
  const std::vector<LogicalCpu> cpus{{0, 0, 0}, {1, 1, 0}, {2, 2, 2}, {3, 3, 2},
                                     {4, 0, 0}, {5, 1, 0}, {6, 2, 2}, {7, 3, 2}};
  CHECK(placement(cpus, Binding::close) == std::vector{0, 1, 2, 3, 4, 5, 6, 7});
  CHECK(placement(cpus, Binding::spread) == std::vector{0, 2, 1, 3, 4, 6, 5, 7});
  const std::vector<LogicalCpu> adjacent_siblings{{0, 0, 0}, {1, 0, 0}, {2, 2, 0}, {3, 2, 0}};
  CHECK(placement(adjacent_siblings, Binding::close) == std::vector{0, 2, 1, 3});
}

TEST(cgroup_v2_quota_is_the_tightest_on_the_path_rounded_up) {
  CHECK(quota_with({{"proc/self/cgroup", "0::/a/b"},
                    {"sys/fs/cgroup/a/b/cpu.max", "800000 100000"},
                    {"sys/fs/cgroup/a/cpu.max", "250000 100000"},
                    {"sys/fs/cgroup/cpu.max", "max 100000"}}) == 3);
  CHECK(quota_with({{"proc/self/cgroup", "0::/"}, {"sys/fs/cgroup/cpu.max", "50000 100000"}}) == 1);
  CHECK(quota_with({{"proc/self/cgroup", "0::/"}, {"sys/fs/cgroup/cpu.max", "max 100000"}}) == 0);
}

TEST(cgroup_v1_quota_is_found_at_the_root_of_a_container) {
  const auto with = [](const char* quota) {
    return quota_with({{"proc/self/cgroup", "5:cpuset:/x\n4:cpu,cpuacct:/docker/abc"},
                       {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", quota},
                       {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000"}});
  };
  CHECK(with("400000") == 4);
  CHECK(with("-1") == 0);
  CHECK(quota_with({}) == 0);
}

#ifdef __linux__

TEST(parallelism_respects_the_affinity_mask) {
  bind_this_thread(allowed_cpus().back().id);
  CHECK(available_parallelism() == 1);
}

#endif
