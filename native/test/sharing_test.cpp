// Which jobs are worth sharing, and the pool's memory of its last ones, on a made-up clock.
#include "core/threads/sharing.hpp"

#include "blis/level3/gemm_plan.hpp"
#include "check.hpp"

using namespace aocl;
using namespace std::chrono_literals;

namespace {

constexpr Clock::time_point noon{12h};

void lose(Sharing& sharing, Index microseconds, int times) {
  for (int time = 0; time < times; ++time) sharing.record(microseconds, 11us, 10us, noon);
}

bool has_given_up_at(Sharing& sharing, Index microseconds, Clock::time_point time) {
  return sharing.has_given_up(microseconds, [time] { return time; });
}

bool wakes_at(Sharing& sharing, Index microseconds, Clock::time_point time) {
  return sharing.wakes(microseconds, [time] { return time; });
}

/// For a job that would have taken 500 µs alone.
void wake(Sharing& sharing, Index microseconds, Clock::duration shared, int times) {
  for (int time = 0; time < times; ++time) sharing.record_waking(microseconds, shared, 500us, noon);
}

}  // namespace

TEST(sharing_gives_up_for_a_while_on_jobs_as_short_as_those_that_lost) {
  Sharing sharing;
  lose(sharing, 30, Sharing::patience - 1);
  CHECK(!has_given_up_at(sharing, 0, noon));
  lose(sharing, 30, 1);
  CHECK(has_given_up_at(sharing, 30, noon + Sharing::rest - 1us));
  CHECK(has_given_up_at(sharing, 4, noon) && !has_given_up_at(sharing, 31, noon));
  CHECK(!has_given_up_at(sharing, 30, noon + Sharing::rest));
}

TEST(sharing_forgets_losses_at_a_gain_and_never_gives_up_on_long_jobs) {
  Sharing sharing;
  lose(sharing, 30, Sharing::patience - 1);
  sharing.record(30, 6us, 10us, noon);
  lose(sharing, 30, Sharing::patience - 1);
  lose(sharing, 1000, 2 * Sharing::patience);
  CHECK(!has_given_up_at(sharing, 30, noon) && !has_given_up_at(sharing, 1000, noon));
}

TEST(sharing_lets_helpers_sleep_for_a_while_once_waking_has_lost_on_balance) {
  Sharing sharing;
  wake(sharing, 600, 300us, 100);
  wake(sharing, 600, 1000us, 2);
  wake(sharing, 600, 300us, 1);
  wake(sharing, 600, 1000us, 1);
  CHECK(wakes_at(sharing, 600, noon));
  wake(sharing, 600, 700us, 1);
  CHECK(!wakes_at(sharing, 600, noon + Sharing::rest_from_waking - 1us));
  CHECK(wakes_at(sharing, 601, noon) && !has_given_up_at(sharing, 600, noon));
  CHECK(wakes_at(sharing, 600, noon + Sharing::rest_from_waking));
}

TEST(sharing_keeps_waking_after_one_mishap_and_after_losses_of_short_or_long_jobs) {
  Sharing sharing;
  wake(sharing, 600, 1s, 1);
  wake(sharing, 30, 1000us, 10);
  wake(sharing, Sharing::always_wakes, 1000us, 10);
  CHECK(wakes_at(sharing, 600, noon));
  wake(sharing, 600, 1000us, 2);
  CHECK(!wakes_at(sharing, 600, noon));
}

TEST(sharing_adds_up_jobs_until_a_pause) {
  Sharing sharing;
  CHECK(sharing.streak_with(30, noon) == 30);
  sharing.streak_reaches(noon + 30us);
  CHECK(sharing.streak_with(50, noon + 30us + spin_time) == 80);
  CHECK(sharing.streak_with(50, noon + 31us + spin_time) == 50);
}

TEST(sharing_wakes_helpers_for_a_thin_product_that_waits_for_memory) {
  constexpr blis::GemmKernels<float> wide{16, 48, 8, nullptr, nullptr, nullptr, nullptr, nullptr};
  CHECK(repays_waking(blis::microseconds_for(wide, 2000, 4, 2000)));
  CHECK(repays_waking(blis::microseconds_for(wide, 4, 2000, 2000)));
  CHECK(repays_waking(blis::microseconds_for(wide, 2000, 2000, 1)));
  CHECK(!repays_waking(blis::microseconds_for(wide, 500, 500, 4)));
}
