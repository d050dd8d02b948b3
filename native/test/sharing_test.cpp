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

TEST(sharing_never_gives_up_on_a_quiet_machine_of_many_cores) {
  for (const Index cores : {64, 96, 128, 192}) {
    Sharing sharing;
    Clock::time_point now = noon;
    for (Index job = 0; job < 10'000; ++job) {
      const Index microseconds = 20 + job * 37 % 4000;
      CHECK(!has_given_up_at(sharing, microseconds, now));
      const Index threads = blis::threads_that_pay(microseconds, cores);
      const Clock::duration alone = 1us * microseconds;
      // Each helper costs a slow handover, and one job in a hundred meets an interrupt.
      const auto shared = alone / threads + threads * 1us + (job % 100 == 0 ? 1ms : 0ms);
      now += shared;
      sharing.record(microseconds, shared, alone, now);
    }
  }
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
