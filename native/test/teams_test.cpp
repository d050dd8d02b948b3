// Large products on hosts that are made up: their schedules with up to 128 cores, and their results
// with 64 real threads.
#include <algorithm>
#include <atomic>
#include <random>
#include <set>
#include <thread>

#include "blis/level3/blocked_product.hpp"
#include "blis/level3/team_product.hpp"
#include "blis/level3/team_schedule.hpp"
#include "check.hpp"

using namespace aocl;
using namespace aocl::blis;

namespace {

struct Host {
  int cores;
  int cores_per_group;
  const char* profile;

  /// As Linux numbers them: all the cores, and then their second threads.
  std::vector<LogicalCpu> cpus() const {
    std::vector<LogicalCpu> all;
    all.reserve(2 * cores);
    for (int id = 0; id < 2 * cores; ++id)
      all.push_back({id, id % cores, id % cores / cores_per_group * cores_per_group});
    return all;
  }
};

constexpr Host naples{32, 4, "zen"};
constexpr Host rome{64, 4, "zen2"};
constexpr Host milan{64, 8, "zen3"};
constexpr std::array hosts{
    naples, Host{64, 4, "zen"},   Host{24, 3, "zen"}, rome, Host{128, 4, "zen2"},
    milan,  Host{128, 8, "zen3"}, Host{48, 6, "zen3"}};

/// Those of AVX2, whatever runs the test.
constexpr GemmKernels<double> zen_tiles{4, 8, 6, nullptr, nullptr, nullptr, nullptr, nullptr};

std::vector<TeamSchedule> schedules_on(const Host& host, Binding binding, int threads, Index m,
                                       Index n, Index k, Structure structure = {}) {
  const BlockSizes sizes = block_sizes(*parse_profile(host.profile), Instance::single, {})[1];
  const auto matrix = [](Index rows, Index cols) {
    return column_major<double>(nullptr, rows, cols, rows);
  };
  const Product<double> product{1, {matrix(m, k)}, {matrix(k, n)}, 1, matrix(m, n), structure};
  return schedule_teams(zen_tiles, product, plain_plan(sizes, k, true),
                        L3Schedule(host.cpus(), binding).groups_used_by(threads), threads);
}

bool overlap(Range a, Range b) { return a.first < b.end() && b.first < a.end(); }

/// No two pieces share a multiplication, and together they have `volume` of them.
bool covers_once(const std::vector<TeamSchedule>& teams, Index volume) {
  for (const TeamSchedule& team : teams) {
    for (const TeamSchedule& other : teams)
      CHECK(&team == &other || !overlap(team.rows, other.rows) || !overlap(team.cols, other.cols));
    for (Index step = 0; step < team.steps(); ++step) {
      for (Index piece = 0; piece < team.pieces(); ++piece) {
        const auto [rows, cols, depth] = team.piece(team.block(step), piece);
        const Block before = team.piece(team.block(step), larger(piece - 1, 0));
        CHECK(piece == 0 || before.rows.end() == rows.first || before.cols.end() == cols.first);
        CHECK(rows.end() <= team.rows.end() && cols.end() <= team.cols.end());
        volume -= rows.size * cols.size * depth.size;
      }
    }
  }
  return volume == 0;
}

/// The share of the time that threads work, if each team's members keep in step.
double efficiency(const std::vector<TeamSchedule>& teams, int threads, Index area) {
  const Index members = threads / std::ssize(teams);
  Index longest = 0;
  for (const TeamSchedule& team : teams) {
    const Index width = Division{team.slabs.largest(), team.slabs.unit, team.strips}.largest();
    const Index turns = ceil_div(team.pieces(), members) * team.slabs.parts;
    longest = larger(longest, turns * team.bands.largest() * width);
  }
  return static_cast<double>(area) / static_cast<double>(longest * threads);
}

template <Scalar T>
void compare_with_one_thread(const L3Schedule& l3_schedule, Structure structure, bool pack_b) {
  const Index n = 203;
  const Index m = structure.of == Structure::c ? n : 251;
  const Index k = structure.of == Structure::a ? m : structure.of == Structure::b ? n : 70;
  std::minstd_rand next(static_cast<unsigned>(k));
  const auto random = [&](Index size) {
    std::vector<T> elements(size);
    std::generate_n(reinterpret_cast<Real<T>*>(elements.data()), size * parts<T>,
                    [&] { return static_cast<Real<T>>(next() % 2001) / 1000 - 1; });
    return elements;
  };
  std::vector<T> a = random(m * k);
  std::vector<T> b = random(k * n);
  std::vector<T> alone = random(m * n);
  std::vector<T> together = alone;
  Product<T> product{T{2}, {column_major(a.data(), m, k, m)},   {column_major(b.data(), k, n, k)},
                     T{3}, column_major(alone.data(), m, n, m), structure};
  const GemmPlan plan = plain_plan({24, 16, 48}, k, pack_b);
  multiply_in_parallel(settings(), product, plan);
  product.c.data = together.data();
  multiply_in_teams(gemm_kernels<T>(settings().target), product, plan, l3_schedule, 64);
  CHECK(together == alone);
}

/// Where in C a thread starts a product for two teams, if all of this machine's CPUs are in the L3
/// group `home`. The only helper is kept busy meanwhile.
Index first_element_from(int home) {
  constexpr int most_cpus = 4096;
  std::vector<LogicalCpu> cpus{{most_cpus, most_cpus, 1 - home}};
  for (int id = 0; id < most_cpus; ++id) cpus.push_back({id, id, home});
  // Groups are numbered in the order of the list.
  std::ranges::stable_sort(cpus, {}, &LogicalCpu::l3_group);

  static const double* first = nullptr;
  first = nullptr;
  GemmKernels<double> spying = gemm_kernels<double>(settings().target);
  spying.multiply = [](const BlockProduct<double>& block, MatrixView<const double> /*next_a*/) {
    if (first == nullptr) first = block.c;
  };
  constexpr Index n = 200;
  std::vector<double> memory(n * n);
  const auto matrix = column_major(memory.data(), n, n, n);
  std::atomic<int> stage = 0;
  parallel_for(2, {2}, [&](Index task) {
    while (task == 0 && stage == 0) std::this_thread::yield();
    if (task == 0)
      multiply_in_teams<double>(spying, {1, {matrix}, {matrix}, 1, matrix},
                                plain_plan({24, 16, 48}, n, true), {cpus, Binding::none}, 2);
    ++stage;
    while (stage < 2) std::this_thread::yield();
  });
  return first - memory.data();
}

}  // namespace

TEST(threads_fill_or_spread_over_l3_groups) {
  for (const Host& host : hosts) {
    const int groups = host.cores / host.cores_per_group;
    const L3Schedule close(host.cpus(), Binding::close);
    const L3Schedule unbound(host.cpus(), Binding::none);
    for (int threads = 1; threads <= 3 * host.cores; ++threads) {
      CHECK(close.groups_used_by(threads) ==
            smaller(ceil_div(threads, host.cores_per_group), groups));
      CHECK(unbound.groups_used_by(threads) == smaller(threads, groups));
    }
    for (const LogicalCpu& cpu : host.cpus())
      CHECK(unbound.group_of(cpu.id) == cpu.core / host.cores_per_group);
  }
  // An affinity mask that leaves two CPUs in one group, and one in another.
  const L3Schedule masked({{9, 9, 8}, {10, 10, 8}, {40, 40, 40}}, Binding::close);
  CHECK(masked.groups_used_by(2) == 1 && masked.groups_used_by(3) == 2);
  CHECK(masked.group_of(10) == 0 && masked.group_of(40) == 1 && masked.group_of(41) == 0);
}

TEST(teams_cover_a_product_once_on_any_host) {
  for (const Host& host : hosts) {
    for (const Binding binding : {Binding::close, Binding::spread}) {
      for (const int threads : {2, 7, 12, host.cores, 2 * host.cores}) {
        for (const auto& [m, n, k] : {std::array<Index, 3>{4096, 4096, 4096},
                                      {49, 9001, 700},
                                      {9001, 49, 1},
                                      {777, 555, 333}})
          CHECK(covers_once(schedules_on(host, binding, threads, m, n, k), m * n * k));
      }
    }
  }
}

TEST(teams_keep_every_core_of_a_host_busy) {
  for (const Host& host : hosts) {
    for (const auto& [m, n] : {std::pair<Index, Index>{8192, 8192}, {5000, 3000}, {600, 20000}}) {
      const auto teams = schedules_on(host, Binding::close, host.cores, m, n, 2000);
      CHECK(std::ssize(teams) == host.cores / host.cores_per_group);
      CHECK(efficiency(teams, host.cores, m * n) > 0.85);
    }
  }
}

TEST(teams_split_a_second_loop_when_threads_are_many) {
  const auto on_milan = [](int threads) {
    return schedules_on(milan, Binding::close, threads, 4096, 4096, 4096);
  };
  CHECK(on_milan(2).size() == 1 && on_milan(2)[0].strips == 1);
  std::set<Index> tops;
  std::set<Index> lefts;
  for (const TeamSchedule& team : on_milan(64)) {
    tops.insert(team.rows.first);
    lefts.insert(team.cols.first);
  }
  CHECK(tops.size() > 1 && lefts.size() > 1);
  CHECK(schedules_on(milan, Binding::close, 8, 64, 4096, 4096)[0].strips > 1);
}

TEST(teams_have_equal_shares_of_a_triangle) {
  const Index n = 8192;
  for (const bool lower : {false, true}) {
    const auto teams = schedules_on(rome, Binding::close, 64, n, n, n, {Structure::c, lower});
    CHECK(teams.size() == 16);
    for (const TeamSchedule& team : teams) {
      const Index area = team.cols.size * (2 * team.rows.size - team.cols.size) / 2;
      CHECK(std::abs(area - n * n / 32) < n * n / 32 / 20);
    }
  }
}

TEST(teams_are_joined_from_their_own_l3_group_first) {
  CHECK(first_element_from(0) == 0);
  CHECK(first_element_from(1) > 0);
}

TEST(teams_of_64_threads_get_the_bits_of_one) {
  configure([](Choices& chosen) { chosen.threads = 1; });
  for (const Host& host : {naples, rome, milan, Host{64, 64, "generic"}}) {
    const L3Schedule l3_schedule(host.cpus(), Binding::close);
    for (const Structure structure : {Structure{},
                                      {Structure::a, true, true},
                                      {Structure::b, false},
                                      {Structure::c, true},
                                      {Structure::c, false}}) {
      compare_with_one_thread<double>(l3_schedule, structure, true);
      compare_with_one_thread<Complex64>(l3_schedule, structure, structure.of == Structure::b);
    }
  }
}
