#include "core/cpu/topology.hpp"

#include <algorithm>

#include "check.hpp"

using namespace aocl;

namespace {

/// Two sockets of 8 L3 groups of 8 cores, numbered as Linux does, with second threads from 128.
std::vector<LogicalCpu> two_sockets(int nodes_per_socket) {
  std::vector<LogicalCpu> cpus;
  for (int id = 0; id < 256; ++id) {
    const int core = id % 128;
    cpus.push_back({id, core, core / 8 * 8, core * nodes_per_socket / 64, core / 64});
  }
  return cpus;
}

std::vector<int> first_of(std::vector<int> ids, int count) {
  ids.resize(count);
  return ids;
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

TEST(placement_spreads_over_sockets_and_then_memory_nodes) {
  CHECK(first_of(placement(two_sockets(1), Binding::spread), 6) ==
        std::vector{0, 64, 8, 72, 16, 80});
  const std::vector<int> spread = placement(two_sockets(4), Binding::spread);
  CHECK(first_of(spread, 18) ==
        std::vector{0, 64, 16, 80, 32, 96, 48, 112, 8, 72, 24, 88, 40, 104, 56, 120, 1, 65});
  CHECK(std::ranges::max(first_of(spread, 128)) == 127);
  const std::vector<int> close = placement(two_sockets(4), Binding::close);
  CHECK(close.size() == 256 && std::ranges::is_sorted(close));
}

TEST(placement_starts_where_the_main_thread_is) {
  const std::vector<LogicalCpu> cpus{{3, 3, 2}, {0, 0, 0}, {1, 1, 0}, {2, 2, 2}};
  CHECK(placement(cpus, Binding::close) == std::vector{3, 2, 0, 1});
  CHECK(placement(cpus, Binding::spread) == std::vector{3, 0, 2, 1});
}

#ifdef __linux__

TEST(parallelism_respects_the_affinity_mask) {
  bind_this_thread({allowed_cpu_ids().back()});
  CHECK(available_parallelism() == 1);
}

#endif
