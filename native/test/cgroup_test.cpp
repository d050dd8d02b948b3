#include "core/cpu/cgroup.hpp"

#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <map>

#include "check.hpp"
#include "core/error.hpp"

using namespace aocl;

namespace {

/// The quota, or 0, that a process in `groups` has on a system with only these mounts and files.
int quota_with(const std::string& groups, const std::string& mounts,
               std::map<std::string, std::string> files) {
  files["proc/self/cgroup"] = groups;
  files["proc/self/mountinfo"] = "22 1 8:1 / / rw shared:1 - ext4 /dev/sda1 rw\n" + mounts;
  const auto root = std::filesystem::temp_directory_path() / text("aocl-cgroup-", getpid());
  for (const auto& [path, content] : files) {
    std::filesystem::create_directories((root / path).parent_path());
    std::ofstream(root / path) << content << '\n';
  }
  const int quota = cgroup_cpu_quota(root).value_or(0);
  std::filesystem::remove_all(root);
  return quota;
}

std::string version2_at(const char* folder) {
  return text("30 22 0:26 / ", folder, " rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n");
}

std::string version1_at(const char* controllers, const char* top) {
  return text("31 22 0:27 ", top, " /sys/fs/cgroup/", controllers,
              " ro master:9 shared:2 - cgroup cgroup rw,", controllers, "\n");
}

std::map<std::string, std::string> version1_quota(const std::string& folder, const char* quota) {
  return {{text("sys/fs/cgroup/", folder, "/cpu.cfs_quota_us"), quota},
          {text("sys/fs/cgroup/", folder, "/cpu.cfs_period_us"), "100000"}};
}

}  // namespace

TEST(cgroup_v2_quota_is_the_tightest_on_the_path_rounded_up) {
  const std::string mount = version2_at("/sys/fs/cgroup");
  CHECK(quota_with("0::/a/b", mount,
                   {{"sys/fs/cgroup/a/b/cpu.max", "800000 100000"},
                    {"sys/fs/cgroup/a/cpu.max", "250000 100000"},
                    {"sys/fs/cgroup/cpu.max", "max 100000"}}) == 3);
  CHECK(quota_with("0::/", mount, {{"sys/fs/cgroup/cpu.max", "50000 100000"}}) == 1);
  CHECK(quota_with("0::/", mount, {{"sys/fs/cgroup/cpu.max", "max 100000"}}) == 0);
  CHECK(quota_with("0::/a", version2_at("/my\\040groups"),
                   {{"my groups/a/cpu.max", "200000 100000"}}) == 2);
  CHECK(quota_with("", "", {}) == 0);
}

TEST(cgroup_v1_quota_is_found_in_a_container_and_its_child_groups) {
  const std::string mounts =
      version1_at("cpuset", "/docker/abc") + version1_at("cpu,cpuacct", "/docker/abc");
  const auto in = [&](const char* group, const char* folder, const char* quota) {
    return quota_with(text("5:cpuset:/docker/abc\n4:cpu,cpuacct:", group), mounts,
                      version1_quota(folder, quota));
  };
  CHECK(in("/docker/abc", "cpu,cpuacct", "400000") == 4);
  CHECK(in("/docker/abc", "cpu,cpuacct", "-1") == 0);
  CHECK(in("/docker/abc/job", "cpu,cpuacct/job", "200000") == 2);
  CHECK(in("/docker/abc/job", "cpu,cpuacct", "300000") == 3);
  // The quotas of other groups are not ours.
  CHECK(in("/docker/abc", "cpu,cpuacct/job", "200000") == 0);
  CHECK(in("/docker/abcd", "cpu,cpuacct", "200000") == 0);
}

TEST(cgroup_quota_is_found_in_either_hierarchy_of_a_hybrid_host) {
  const std::string unified = version2_at("/sys/fs/cgroup/unified");
  CHECK(quota_with("3:memory:/a\n0::/b", unified + version1_at("memory", "/"),
                   {{"sys/fs/cgroup/unified/b/cpu.max", "200000 100000"}}) == 2);
  CHECK(quota_with("3:cpu:/a\n0::/b", unified + version1_at("cpu", "/"),
                   version1_quota("cpu/a", "500000")) == 5);
}
