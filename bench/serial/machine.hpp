// A machine of many cores, played on one: a discrete-event simulation whose events are the
// library's own code.
//
// Each core is a thread with a clock of its own, and only one of them runs at a time. While it
// runs, its clock gains the CPU time that it takes. Before a core touches what others can see, it
// lets all those run whose clocks are behind. So tasks are handed out, and waits end, in the order
// that real cores would give.
#pragma once

#include <chrono>

#include "core/function_ref.hpp"
#include "core/scalar.hpp"

namespace aocl::machine {

using Time = std::chrono::nanoseconds;

/// What the machine is assumed to be like.
inline constexpr int cores_per_l3 = 8;
/// From a write until a core that polls for it has gone on.
inline constexpr Time signal_delay = std::chrono::microseconds(1);
/// What it costs a caller to give a job to a helper that is awake, and later to take it back.
inline constexpr Time offer_cost{200};
/// What it costs to wake a helper, and how much later that one arrives.
inline constexpr Time waking_cost = std::chrono::microseconds(30);
inline constexpr Time waking_delay = std::chrono::microseconds(50);

struct Account {
  Time elapsed{};
  /// Summed over the cores, without their waiting.
  Time work{};
  /// The part of `elapsed` in which no two cores were at work.
  Time serial{};
  Index barriers = 0;
};

/// The caller becomes the first of so many cores. Each other calls `serve`, which must not return.
void start(int count, void (*serve)());

/// Calls `body` on core 0, with all the others asleep.
Account measure(FunctionRef<void()> body);

int this_core();
Time now();

/// Calls `access`, which takes no time, once every other core has reached this one's time.
void in_turn(FunctionRef<void()> access);
/// The condition must change only in `in_turn`. Any core may be the one that tests it.
void idle_until(FunctionRef<bool()> holds);

// These are for use in `in_turn`.
void work_for(Time time);
void idle_for(Time time);
void count_barrier();

}  // namespace aocl::machine
