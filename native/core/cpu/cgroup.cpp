// The formats are those of cgroups(7) and of proc_pid_mountinfo(5).
#include "core/cpu/cgroup.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <vector>

#include "core/error.hpp"
#include "core/scalar.hpp"

namespace aocl {
namespace {

/// A part of a hierarchy that can hold CPU quotas: the group `top` is seen at `folder`.
struct CgroupMount {
  bool is_version2;
  std::string top;
  std::string folder;
};

bool lists_cpu(const std::string& controllers) {
  return text(",", controllers, ",").find(",cpu,") != std::string::npos;
}

/// The mount table writes a blank or a backslash in a path as three octal digits, such as \040.
std::string unescaped(std::string path) {
  for (auto at = path.find('\\'); at != std::string::npos; at = path.find('\\', at + 1)) {
    const long code = std::strtol(path.substr(at + 1, 3).c_str(), nullptr, 8);
    path.replace(at, 4, 1, static_cast<char>(code));
  }
  return path;
}

std::vector<CgroupMount> cgroup_mounts(const std::string& root) {
  std::vector<CgroupMount> mounts;
  std::ifstream table(root + "/proc/self/mountinfo");
  for (std::string line; std::getline(table, line);) {
    if (line.find(" - cgroup") == std::string::npos) continue;
    std::istringstream fields(line);
    std::string skipped, top, folder, type, options;
    fields >> skipped >> skipped >> skipped >> top >> folder;
    while (fields >> skipped && skipped != "-") {}
    fields >> type >> skipped >> options;
    if (type == "cgroup2" || lists_cpu(options))
      mounts.push_back({type == "cgroup2", top == "/" ? "" : unescaped(top), unescaped(folder)});
  }
  return mounts;
}

/// The quota that one cgroup folder sets. "max" and -1 both mean none.
std::optional<int> folder_quota(const std::string& folder) {
  Index quota = 0;
  Index period = 0;
  if (!(std::ifstream(folder + "/cpu.max") >> quota >> period)) {
    std::ifstream(folder + "/cpu.cfs_quota_us") >> quota;
    std::ifstream(folder + "/cpu.cfs_period_us") >> period;
  }
  if (quota <= 0 || period <= 0) return std::nullopt;
  return static_cast<int>(ceil_div(quota, period));
}

}  // namespace

std::optional<int> cgroup_cpu_quota(const std::string& root) {
  std::optional<int> tightest;
  const std::vector<CgroupMount> mounts = cgroup_mounts(root);
  std::ifstream memberships(root + "/proc/self/cgroup");
  // Each line is "id:controllers:group". Version 2 lists no controllers.
  for (std::string id, controllers, group; std::getline(memberships, id, ':') &&
                                           std::getline(memberships, controllers, ':') &&
                                           std::getline(memberships, group);) {
    for (const auto& [is_version2, top, folder] : mounts) {
      const bool is_its_hierarchy = is_version2 ? controllers.empty() : lists_cpu(controllers);
      if (!is_its_hierarchy || !text(group, "/").starts_with(top + '/')) continue;
      for (std::string path = group.substr(top.size()) + '/'; !path.empty();) {
        path.erase(path.rfind('/'));
        const auto quota = folder_quota(text(root, folder, path));
        if (quota && (!tightest || *quota < *tightest)) tightest = quota;
      }
    }
  }
  return tightest;
}

}  // namespace aocl
