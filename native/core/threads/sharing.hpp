// Whether a short job is worth handing to helpers. Results never depend on the answer.
#pragma once

#include <chrono>

#include "core/threads/thread_pool.hpp"
#include "generated/tuned/waking.hpp"

namespace aocl {

using Clock = std::chrono::steady_clock;

/// How long a thread polls before it sleeps. Waking costs tens of microseconds, so a run of calls
/// should find the helpers still awake.
inline constexpr std::chrono::microseconds spin_time{tuned::waking::spin_time};

/// In a virtual machine, waking a helper costs the caller some 30 µs, and the helper arrives later
/// still, with cold caches. Helpers wake each other, so their number does not matter.
inline bool repays_waking(Index microseconds) { return microseconds >= tuned::waking::least_job; }

/// What one caller remembers of its last jobs. Their lengths are those of `Threads::microseconds`.
/// None of it bears on a job that repays waking, which always gets every helper that is free.
class Sharing {
 public:
  static constexpr int patience = tuned::waking::patience;
  static constexpr std::chrono::microseconds rest{tuned::waking::rest_from_sharing};

  /// Short jobs that follow each other closely count as one long job, since helpers that are woken
  /// for one will be awake for the next. Returns the length of that.
  Index streak_with(Index microseconds, Clock::time_point now) {
    if (now - streak_end_ > spin_time) streak_ = 0;
    return streak_ = smaller(streak_ + larger(microseconds, 1), Threads{}.microseconds);
  }

  void streak_reaches(Clock::time_point time) { streak_end_ = time; }

  /// A helper may be on a busy core, or one that shares no cache with ours, and a virtual machine
  /// is not told. So if short jobs keep taking longer than they would have `alone`, we do those of
  /// up to that length ourselves for a while.
  void record(Index microseconds, Clock::duration shared, Clock::duration alone,
              Clock::time_point now) {
    if (repays_waking(microseconds)) return;
    losses_ = shared > alone ? losses_ + 1 : 0;
    if (losses_ < patience) return;
    losses_ = 0;
    longest_given_up_ = microseconds;
    rest_end_ = now + rest;
  }

  /// Asks for the time only if it has to.
  template <class Now>
  bool has_given_up(Index microseconds, const Now& now) {
    if (microseconds <= longest_given_up_ && now() >= rest_end_) longest_given_up_ = -1;
    return microseconds <= longest_given_up_;
  }

 private:
  Index streak_ = 0;
  Clock::time_point streak_end_;
  int losses_ = 0;
  Index longest_given_up_ = -1;
  Clock::time_point rest_end_;
};

}  // namespace aocl
