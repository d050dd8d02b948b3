#include "core/threads/l3_schedule.hpp"

#include <algorithm>
#include <map>

#include "core/settings/environment.hpp"

namespace aocl {

L3Schedule::L3Schedule(const std::vector<LogicalCpu>& cpus, Binding binding) {
  std::map<int, int> numbers;
  for (const int id : placement(cpus, binding == Binding::close ? binding : Binding::spread)) {
    const int group = std::ranges::find(cpus, id, &LogicalCpu::id)->l3_group;
    const int number = numbers.emplace(group, static_cast<int>(numbers.size())).first->second;
    if (id >= std::ssize(group_by_cpu_)) group_by_cpu_.resize(id + 1);
    group_by_cpu_[id] = number;
    groups_used_.push_back(static_cast<int>(numbers.size()));
  }
}

int L3Schedule::groups_used_by(int threads) const {
  return groups_used_[smaller(threads, std::ssize(groups_used_)) - 1];
}

int L3Schedule::group_of(int cpu) const {
  return cpu < std::ssize(group_by_cpu_) ? group_by_cpu_[cpu] : 0;
}

const L3Schedule& host_l3_schedule() {
  static const L3Schedule* const l3_schedule =
      new L3Schedule(allowed_cpus(), environment().binding);
  return *l3_schedule;
}

}  // namespace aocl
