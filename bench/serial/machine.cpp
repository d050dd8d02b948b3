#include "machine.hpp"

#include <sched.h>
#include <semaphore.h>

#include <algorithm>
#include <ctime>
#include <thread>
#include <vector>

#include "core/cpu/topology.hpp"

namespace aocl::machine {
namespace {

struct Core {
  Time clock{};
  /// The CPU time of its thread, when its clock was last right.
  Time resumed{};
  const FunctionRef<bool()>* awaited = nullptr;
  sem_t turn{};
};

/// A core starts or stops working.
struct Event {
  Time time;
  int change;
  auto operator<=>(const Event&) const = default;
};

/// Never freed, as the threads never end.
std::vector<Core>& cores = *new std::vector<Core>;
std::vector<Event> events;
Index barriers = 0;
thread_local int own_index = 0;

Core& own() { return cores[own_index]; }

/// Unlike the time of day, it stands still while other programs run.
Time cpu_time() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return std::chrono::seconds(time.tv_sec) + Time(time.tv_nsec);
}

void stop_clock() { work_for(cpu_time() - own().resumed); }
void resume_clock() { own().resumed = cpu_time(); }

void await_turn() {
  while (sem_wait(&own().turn) != 0) {}
}

/// Returns once this core is the earliest of those that wait for nothing.
void let_earlier_cores_run() {
  Core* earliest = own().awaited == nullptr ? &own() : nullptr;
  for (Core& core : cores) {
    if (core.awaited == nullptr && (earliest == nullptr || core.clock < earliest->clock))
      earliest = &core;
  }
  if (earliest == nullptr) std::terminate();  // All wait for each other.
  if (earliest == &own()) return;
  sem_post(&earliest->turn);
  await_turn();
}

void end_waits() {
  for (Core& core : cores) {
    if (core.awaited == nullptr || !(*core.awaited)()) continue;
    core.awaited = nullptr;
    core.clock = now() + signal_delay;
  }
}

Account settle(Time first) {
  Account account{.elapsed = now() - first, .barriers = barriers};
  std::ranges::sort(events);
  Time last = first;
  int working = 0;
  for (const auto [time, change] : events) {
    account.work += working * (time - last);
    if (working <= 1) account.serial += time - last;
    working += change;
    last = time;
  }
  return account;
}

}  // namespace

void start(int count, void (*serve)()) {
  // Threads inherit this, so that a turn passes without waking another CPU.
  bind_this_thread({sched_getcpu()});
  cores.resize(count);
  for (Core& core : cores) sem_init(&core.turn, 0, 0);
  for (int index = 1; index < count; ++index) {
    std::thread([index, serve] {
      own_index = index;
      await_turn();
      resume_clock();
      serve();
    }).detach();
  }
}

Account measure(FunctionRef<void()> body) {
  idle_for(std::chrono::seconds(1));
  let_earlier_cores_run();
  const Time first = now();
  events.clear();
  barriers = 0;
  resume_clock();
  body();
  stop_clock();
  return settle(first);
}

int this_core() { return own_index; }
Time now() { return own().clock; }

void in_turn(FunctionRef<void()> access) {
  stop_clock();
  let_earlier_cores_run();
  access();
  end_waits();
  resume_clock();
}

void idle_until(FunctionRef<bool()> holds) {
  stop_clock();
  let_earlier_cores_run();
  while (!holds()) {
    own().awaited = &holds;
    let_earlier_cores_run();
  }
  resume_clock();
}

void work_for(Time time) {
  events.push_back({now(), 1});
  own().clock += time;
  events.push_back({now(), -1});
}

void idle_for(Time time) { own().clock += time; }
void count_barrier() { ++barriers; }

}  // namespace aocl::machine
