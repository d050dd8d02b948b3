// How the threads of a parallel job hand out tasks and wait for each other.
//
// bench/serial links its own counter.cpp, to replay a job on many cores. It sees only what goes
// through here, and counts tasks that are handed out in any other way as serial.
#pragma once

#include <atomic>
#include <optional>

#include "core/function_ref.hpp"
#include "core/scalar.hpp"

namespace aocl {

/// Polls until a condition on counters holds. Some thread must be at work on making it true.
void wait_until(FunctionRef<bool()> holds);

/// A thread that sees a value also sees all that was written before it was reached.
class Counter {
 public:
  Counter() = default;
  explicit Counter(Index start) : value_(start) {}

  Index value() const { return value_.load(std::memory_order_acquire); }

  /// Returns the value before.
  Index add(Index count = 1);
  /// Adds 1 and returns the value before, unless that has reached `limit`.
  std::optional<Index> take_below(Index limit);
  void set(Index value);

  void wait_for(Index wanted) const {
    wait_until([&] { return value() >= wanted; });
  }

 private:
  std::atomic<Index> value_{0};
};

}  // namespace aocl
