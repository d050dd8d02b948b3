#include "core/threads/thread_pool.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cfenv>
#include <chrono>
#include <cstdlib>
#include <ctime>
#include <thread>
#include <vector>

#include "check.hpp"
#include "core/cpu/topology.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/thread_scratch.hpp"
#include "generated/tuned/waking.hpp"

using namespace aocl;
using namespace std::chrono_literals;

namespace {

bool runs_each_task_once(Index tasks, int threads) {
  std::vector<int> runs(tasks);
  parallel_for(tasks, {threads}, [&](Index task) { ++runs[task]; });
  return std::ranges::count(runs, 1) == tasks;
}

/// Calls `on_helper` on a helper thread, by keeping the caller's task open until one has come.
void with_a_helper(const auto& on_helper) {
  std::atomic<bool> done = false;
  parallel_for(2, {2}, [&](Index task) {
    if (task == 1) {
      on_helper();
      done = true;
    }
    for (int wait = 0; !done; ++wait) {
      CHECK(wait < 20'000);
      std::this_thread::sleep_for(1ms);
    }
  });
}

}  // namespace

TEST(pool_runs_each_task_once) {
  for (const int threads : {1, 2, 3, 8}) {
    for (const Index tasks : {0, 1, 2, 7, 1000}) CHECK(runs_each_task_once(tasks, threads));
  }
}

TEST(pool_wakes_a_helper_for_a_run_of_short_jobs_but_not_for_one) {
  const auto gets_help = [caller = std::this_thread::get_id()](auto wait) {
    std::atomic<bool> helped = false;
    parallel_for(2, {.most = 2, .microseconds = 20}, [&](Index task) {
      if (task == 0) std::this_thread::sleep_for(wait);
      if (std::this_thread::get_id() != caller) helped = true;
    });
    return helped.load();
  };
  // On a busy machine, a helper may take a while to fall asleep.
  const auto happens = [](const auto& event) {
    for (int attempt = 0; attempt < 500; ++attempt) {
      if (event()) return true;
    }
    return false;
  };
  CHECK(happens([&] {
    with_a_helper([] {});
    std::this_thread::sleep_for(20ms);
    return !gets_help(20ms);
  }));
  CHECK(happens([&] { return gets_help(1ms); }));
}

TEST(pool_tells_a_lone_short_job_to_stay_whole_but_not_a_run_of_them) {
  const Threads short_job{.most = 2, .microseconds = 20};
  bool is_alone = false;
  for (int attempt = 0; attempt < 500 && !is_alone; ++attempt) {
    with_a_helper([] {});
    std::this_thread::sleep_for(20ms);
    is_alone = !finds_help(short_job);
  }
  CHECK(is_alone);
  CHECK(finds_help({.most = 2, .microseconds = 1000}) && !finds_help({.most = 1}));
  bool is_helped = false;
  for (int job = 0; job < 500 && !is_helped; ++job) is_helped = finds_help(short_job);
  CHECK(is_helped);
}

TEST(pool_keeps_its_threads_and_wakes_them_from_sleep) {
  std::thread::id first;
  std::thread::id second;
  with_a_helper([&] { first = std::this_thread::get_id(); });
  std::this_thread::sleep_for(20ms);
  with_a_helper([&] { second = std::this_thread::get_id(); });
  CHECK(first == second && first != std::this_thread::get_id());
}

TEST(pool_wakes_every_helper_of_a_large_machine_for_the_least_job_that_repays_one) {
  for (const Index threads : {64, 192, 192}) {
    std::atomic<Index> arrived = 0;
    parallel_for(threads, {threads, tuned::waking::least_job}, [&](Index /*task*/) {
      ++arrived;
      for (int wait = 0; arrived < threads; ++wait) {
        CHECK(wait < 4000);
        std::this_thread::sleep_for(5ms);
      }
    });
    std::this_thread::sleep_for(50ms);
  }
}

TEST(pool_burns_no_cpu_when_idle) {
  CHECK(runs_each_task_once(100, 8));
  std::this_thread::sleep_for(100ms);
  const std::clock_t before = std::clock();
  std::this_thread::sleep_for(300ms);
  CHECK(std::clock() - before < CLOCKS_PER_SEC / 100);
}

TEST(pool_takes_calls_from_many_threads_at_once) {
  std::vector<std::thread> callers(6);
  for (std::thread& caller : callers) {
    caller = std::thread([] {
      for (int call = 0; call < 3000; ++call) CHECK(runs_each_task_once(1 + call % 9, 4));
    });
  }
  for (std::thread& caller : callers) caller.join();
}

TEST(pool_takes_nested_calls) {
  parallel_for(50, {4}, [](Index) { CHECK(runs_each_task_once(50, 4)); });
}

TEST(pool_hands_on_rounding_and_cancellation) {
  with_a_helper([] { CHECK(!cancelled()); });
  const std::atomic<bool> stop = true;
  cancellation_flag = &stop;
  std::fesetround(FE_UPWARD);
  with_a_helper([] {
    const volatile double tiny = 1e-30;
    CHECK(1 + tiny > 1);
    CHECK(cancelled());
  });
  cancellation_flag = nullptr;
}

TEST(pool_survives_fork) {
  with_a_helper([] {});
  const pid_t child = fork();
  if (child == 0) {
    with_a_helper([] {});
    std::_Exit(0);
  }
  int status = -1;
  waitpid(child, &status, 0);
  CHECK(status == 0);
  with_a_helper([] {});
}

#ifdef __linux__

TEST(pool_carries_on_when_no_thread_can_start) {
  pthread_attr_t impossible;
  pthread_attr_init(&impossible);
  pthread_attr_setstacksize(&impossible, std::size_t{1} << 60);
  CHECK(pthread_setattr_default_np(&impossible) == 0);
  const auto caller = std::this_thread::get_id();
  int runs = 0;
  parallel_for(20, {4}, [&](Index) {
    std::this_thread::sleep_for(1ms);
    CHECK(std::this_thread::get_id() == caller);
    ++runs;
  });
  CHECK(runs == 20);
}

TEST(pool_keeps_a_helper_off_a_cpu_only_while_it_wakes) {
  const auto cpus = allowed_cpus();
  pthread_t helper{};
  with_a_helper([&] { helper = pthread_self(); });
  const auto cpus_of_helper = [&] {
    cpu_set_t mask;
    pthread_getaffinity_np(helper, sizeof mask, &mask);
    return CPU_COUNT(&mask);
  };
  int meanwhile = 0;
  while_kept_off(helper, cpus[0].id, [&] { meanwhile = cpus_of_helper(); });
  CHECK(meanwhile == std::max<int>(std::ssize(cpus) - 1, 1));
  std::this_thread::sleep_for(std::chrono::milliseconds(20));
  with_a_helper([] {});
  CHECK(cpus_of_helper() == std::ssize(cpus));
}

TEST(pool_pins_helpers_but_not_the_caller) {
  setenv("OMP_PROC_BIND", "close", 1);
  const auto cpus = allowed_cpus();
  const std::vector<int> places = placement(cpus, Binding::close);
  with_a_helper([&] {
    cpu_set_t mask;
    sched_getaffinity(0, sizeof mask, &mask);
    CHECK(CPU_COUNT(&mask) == 1 && CPU_ISSET(places[1 % places.size()], &mask));
  });
  CHECK(allowed_cpus().size() == cpus.size());
}

#endif

TEST(pool_threads_bring_their_own_scratch) {
  constexpr Index bytes = 1000;
  std::atomic<const char*> scratches[2]{};
  parallel_with_scratch<char>(2, {2}, bytes, [&](Index task, const char* scratch) {
    scratches[task] = scratch;
    while (scratches[1 - task] == nullptr) std::this_thread::yield();
  });
  CHECK(Workspace(bytes).as<char>() == scratches[0]);
  with_a_helper([&] { CHECK(Workspace(bytes).as<char>() == scratches[1]); });
}
