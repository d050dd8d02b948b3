#include "flame/look_ahead.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "generated/tuned/look_ahead.hpp"

namespace aocl::flame {

bool repays_look_ahead(Index rows, Index cols, Index width) {
  return smaller(rows, cols) > tuned::look_ahead::least_panels * width &&
         rows <= tuned::look_ahead::most_aspect * cols;
}

Index most_look_ahead_rows(Index rows, Index cols, Index width) {
  const Index most = smaller(rows, tuned::look_ahead::most_aspect * cols);
  return repays_look_ahead(most, cols, width) ? most : 0;
}

Index widest_update() { return panel_width(tuned::look_ahead::widest_update); }

template <Scalar T>
void factor_with_look_ahead(const Schedule& schedule) {
  const Index steps = smaller(schedule.rows, schedule.cols);
  const auto panel_from = [&](Index first) {
    return Range{first, smaller(schedule.width(steps - first), steps - first)};
  };
  const Index helper_bytes = bytes_to_reserve<T>(schedule.update_scratch);

  Panel panel{panel_from(0), 0};
  schedule.factor(panel);
  while (panel.cols.size > 0 && !cancelled()) {
    const Panel next{panel_from(panel.cols.end()), 1 - panel.slot};
    const Index rest = schedule.cols - next.cols.end();
    const Index chunk = panel_width(std::clamp<Index>(
        round_up(rest / tuned::look_ahead::updates, tuned::look_ahead::update_unit),
        tuned::look_ahead::narrowest_update, tuned::look_ahead::widest_update));
    // Small steps lose more by moving their columns between cores than they gain.
    const bool is_small =
        (schedule.rows - panel.cols.end()) * rest * parts<T> < tuned::look_ahead::least_shared_area;
    // Later steps will want the helpers too, so all that is left counts.
    const Threads threads{is_small && !settings().panel_width ? 1 : max_threads,
                          (schedule.rows - panel.cols.end()) * rest / 1000 * rest * parts<T> *
                              parts<T> / tuned::look_ahead::work_in_a_microsecond};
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
