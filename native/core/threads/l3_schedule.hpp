// Which threads share an L3 cache, so that they can share what waits in it.
#pragma once

#include <vector>

#include "core/cpu/topology.hpp"

namespace aocl {

class L3Schedule {
 public:
  /// Threads that are not bound count as spread, which is how Linux places them on an idle machine.
  L3Schedule(const std::vector<LogicalCpu>& cpus, Binding binding);

  /// How many L3 groups so many threads occupy.
  int groups_used_by(int threads) const;

  /// Groups are numbered from 0, in the order in which threads reach them.
  int group_of(int cpu) const;

 private:
  std::vector<int> groups_used_;
  std::vector<int> group_by_cpu_;
};

/// That of this process, as it was when first needed.
const L3Schedule& host_l3_schedule();

}  // namespace aocl
