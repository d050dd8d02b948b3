// The limits that Linux's control groups put on this process.
#pragma once

#include <optional>
#include <string>

namespace aocl {

/// The tightest CPU quota on the process's cgroup (v1 or v2) or its ancestors, in whole CPUs.
/// `root` is put in front of every path read.
std::optional<int> cgroup_cpu_quota(const std::string& root = "");

}  // namespace aocl
