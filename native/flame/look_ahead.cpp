#include "flame/look_ahead.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"

namespace aocl::flame {

template <Scalar T>
void factor_with_look_ahead(const Schedule& schedule) {
  const Index steps = smaller(schedule.rows, schedule.cols);
  const auto panel_from = [&](Index first) {
    return Range{first, smaller(schedule.width(steps - first), steps - first)};
  };
  const Index helper_bytes = blas_scratch_bytes<T>(larger(schedule.rows, schedule.cols)) +
                             4 * max_panel_width * max_panel_width * bytes_of<T>;

  Panel panel{panel_from(0), 0};
  schedule.factor(panel);
  while (panel.cols.size > 0 && !cancelled()) {
    const Panel next{panel_from(panel.cols.end()), 1 - panel.slot};
    const Index rest = schedule.cols - next.cols.end();
    const Index chunk = panel_width(std::clamp<Index>(round_up(rest / 8, 24), 48, widest_update));
    // Small steps lose more by moving their columns between cores than they gain.
    const bool is_small = (schedule.rows - panel.cols.end()) * rest * parts<T> < 200 * 200;
    // Later steps will want the helpers too, so all that is left counts.
    const Threads threads{
        is_small && !settings().panel_width ? 1 : max_threads,
        (schedule.rows - panel.cols.end()) * rest / 1000 * rest * parts<T> * parts<T> / 50};
    share_work(1 + ceil_div(rest, chunk), threads, helper_bytes, [&](Index task) {
      const Index first = next.cols.end() + (task - 1) * chunk;
      if (task > 0) return schedule.update(panel, {first, smaller(chunk, schedule.cols - first)});
      if (next.cols.size == 0) return;
      schedule.update(panel, next.cols);
      schedule.factor(next);
    });
    panel = next;
  }
}

AOCL_INSTANTIATE_FUNCTION(factor_with_look_ahead);

}  // namespace aocl::flame
