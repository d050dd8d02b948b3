// Stands in for thread_pool.cpp and counter.cpp of native/core/threads, on the machine of
// machine.hpp. The linker takes these definitions, and so leaves those files out.
#include "pool.hpp"

#include <bit>
#include <vector>

#include "core/threads/counter.hpp"
#include "core/threads/l3_schedule.hpp"
#include "core/threads/sharing.hpp"
#include "machine.hpp"

namespace aocl {
namespace {

struct Job {
  detail::TaskFunction function;
  const void* context;
  Index tasks;
  Counter next_task{1};
  /// The helpers that have started on it and not yet finished.
  Index helpers = 0;

  void run_remaining_tasks() {
    for (Index task = next_task.add(); task < tasks; task = next_task.add())
      function(context, task);
  }
};

struct Helper {
  Job* job = nullptr;
  bool has_started = false;
  /// It polls from this time on for `spin_time`, and then sleeps.
  machine::Time ready{};

  bool is_asleep() const { return job == nullptr && machine::now() > ready + spin_time; }
};

/// By core, so the first is not used.
std::vector<Helper>& helpers = *new std::vector<Helper>;

/// The machine is quiet, so it is never told of a loss.
thread_local Sharing sharing;

Clock::time_point time_of_day() { return Clock::time_point(machine::now()); }

[[noreturn]] void serve() {
  Helper& self = helpers[machine::this_core()];
  while (true) {
    machine::idle_until([&] { return self.job != nullptr; });
    machine::in_turn([&] { machine::idle_for(std::max(self.ready - machine::now(), {})); });
    Job* job = nullptr;
    machine::in_turn([&] {
      job = self.job;
      self.has_started = job != nullptr;
      if (self.has_started) ++job->helpers;
    });
    if (job == nullptr) continue;
    job->run_remaining_tasks();
    machine::in_turn([&] {
      --job->helpers;
      self = {.ready = machine::now()};
    });
  }
}

/// The caller wakes two helpers, and each that wakes does the same.
void offer(Job& job, Threads threads) {
  const Index wanted = smaller(job.tasks, threads.most) - 1;
  const Index length = sharing.streak_with(threads.microseconds, time_of_day());
  const machine::Time start = machine::now();
  Index found = 0;
  unsigned woken = 0;
  for (Index core = 1; core < smaller(threads.most, std::ssize(helpers)) && found < wanted;
       ++core) {
    Helper& helper = helpers[core];
    if (helper.job != nullptr) continue;
    if (start > helper.ready + spin_time) {
      if (!repays_waking(length)) continue;
      const auto relays = static_cast<int>(std::bit_width(++woken + 1));
      helper.ready = start + (relays - 1) * (2 * machine::waking_cost + machine::waking_delay);
    }
    helper.job = &job;
    ++found;
  }
  machine::work_for(found * machine::offer_cost + smaller(woken, 2) * machine::waking_cost);
  if (found > 0) machine::count_barrier();
}

void withdraw(const Job& job) {
  for (Helper& helper : helpers) {
    if (helper.job == &job && !helper.has_started) helper.job = nullptr;
  }
}

}  // namespace

void start_simulated_pool(int cores) {
  helpers.resize(cores);
  machine::start(cores, serve);
}

bool finds_help(Threads threads) {
  if (threads.most <= 1) return false;
  bool found = false;
  machine::in_turn([&] {
    found = !helpers[1].is_asleep() || repays_waking(threads.microseconds);
    if (found) return;
    found = repays_waking(sharing.streak_with(threads.microseconds, time_of_day()));
    sharing.streak_reaches(time_of_day() + std::chrono::microseconds(threads.microseconds));
  });
  return found;
}

void detail::run_tasks(Index tasks, Threads threads, TaskFunction function, const void* context) {
  Job job{function, context, tasks};
  machine::in_turn([&] { offer(job, threads); });
  function(context, 0);
  job.run_remaining_tasks();
  machine::in_turn([&] { withdraw(job); });
  machine::idle_until([&] { return job.helpers == 0; });
  sharing.streak_reaches(time_of_day());
}

void wait_until(FunctionRef<bool()> holds) { machine::idle_until(holds); }

Index Counter::add(Index count) {
  Index before = 0;
  machine::in_turn([&] { before = value_.fetch_add(count); });
  return before;
}

std::optional<Index> Counter::take_below(Index limit) {
  std::optional<Index> before;
  machine::in_turn([&] {
    if (value_ < limit) before = value_++;
  });
  return before;
}

void Counter::set(Index value) {
  machine::in_turn([&] { value_ = value; });
}

// The linker's --wrap sends calls of `current_cpu` and `host_l3_schedule` to these two.
std::optional<int> simulated_cpu() asm("__wrap__ZN4aocl11current_cpuEv");
const L3Schedule& simulated_l3_schedule() asm("__wrap__ZN4aocl16host_l3_scheduleEv");

std::optional<int> simulated_cpu() { return machine::this_core(); }

const L3Schedule& simulated_l3_schedule() {
  static const L3Schedule l3_schedule = [] {
    std::vector<LogicalCpu> cpus(helpers.size());
    for (int id = 0; id < std::ssize(cpus); ++id)
      cpus[id] = {.id = id, .core = id, .l3_group = id - id % machine::cores_per_l3};
    return L3Schedule(cpus, Binding::close);
  }();
  return l3_schedule;
}

}  // namespace aocl
