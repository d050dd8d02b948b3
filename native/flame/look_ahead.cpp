// The tasks of all steps form one list, and whoever is free takes the next. A step has
//
//   its lead       updates the next panel and factors it, with the help of the crew
//   some hands     join the crew until that is done
//   the updates    of the other columns, a chunk each
//
// There is no barrier. A task waits only for earlier ones, and is in the crew while it does.
#include "flame/look_ahead.hpp"

#include <algorithm>
#include <memory>

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "generated/tuned/look_ahead.hpp"

namespace aocl::flame {
namespace {

/// Narrow panels bring it down too, so that tests reach many chunks with small matrices.
Index update_unit(const Settings& now) {
  return smaller(now.panel_width.value_or(max_panel_width), tuned::look_ahead::update_unit);
}

Index most_chunks(const Settings& now, Index cols) { return cols / update_unit(now) + 1; }

/// Columns in about so many chunks of whole units. The last also takes what is less than a unit.
class Chunks {
 public:
  Chunks() = default;
  Chunks(Range cols, Index unit, Index wanted) : cols_(cols) {
    const Index units = larger(cols.size / unit, 1);
    // The rounding of fewer columns than the usual unit may depend on how many they are.
    const Index most = unit < tuned::look_ahead::update_unit ? 1 : tuned::look_ahead::most_units;
    const Index each = smaller(ceil_div(units, wanted), most);
    width_ = each * unit;
    count_ = cols.size == 0 ? 0 : ceil_div(units, each);
  }

  Index count() const { return count_; }

  Range operator[](Index chunk) const {
    const Index first = cols_.first + chunk * width_;
    return {first, chunk + 1 < count_ ? width_ : cols_.end() - first};
  }

  /// The chunks that hold some of its columns.
  Range holding(Range cols) const {
    if (count_ == 0) return {0, 0};
    const auto chunk_of = [&](Index j) { return smaller((j - cols_.first) / width_, count_ - 1); };
    return {chunk_of(cols.first), chunk_of(cols.end() - 1) + 1 - chunk_of(cols.first)};
  }

 private:
  Range cols_{};
  Index width_ = 0;
  Index count_ = 0;
};

/// Applies a panel and factors the next. The first has none to apply, and the last none to factor.
struct Step {
  Index number = -1;
  Panel panel{};
  Panel next{};
  Chunks next_chunks;
  Chunks rest;
};

Step step_after(const Step& last, const Schedule& schedule, Index threads) {
  const Index first = last.next.cols.end();
  const Index remaining = smaller(schedule.rows, schedule.cols) - first;
  const Range cols{first, smaller(schedule.width(remaining), remaining - schedule.tail)};
  Step step{last.number + 1, last.next, {cols, 1 - last.next.slot}, {}, {}};
  if (step.panel.cols.size == 0) return step;
  const Index unit = update_unit(schedule.now);
  step.next_chunks = {cols, unit, threads};
  step.rest = {{cols.end(), schedule.cols - cols.end()},
               unit,
               tuned::look_ahead::updates_per_thread * (threads + 1)};
  return step;
}

bool is_past_the_end(const Step& step) { return step.panel.cols.size + step.next.cols.size == 0; }

/// The steps that threads share.
class SharedSteps {
 public:
  /// It takes those that have at least `least_area` elements left to update.
  SharedSteps(const Schedule& schedule, Index threads, Index least_area)
      : schedule_(schedule),
        threads_(threads),
        crew_size_(ceil_div(threads, tuned::look_ahead::threads_per_panel_thread)),
        least_area_(least_area),
        updated_(2 * most_chunks(schedule.now, schedule.cols)) {
    std::uninitialized_default_construct_n(updated_.data, updated_.size);
  }

  /// Takes tasks until none is left, and returns the last step that had any.
  Step work() {
    Step last;
    Step step = step_after(last, schedule_, threads_);
    for (Index first_task = 0, task = next_task_.add(); is_shared(step) && !cancelled();) {
      if (const Index tasks = crew_size_ + step.rest.count(); task - first_task >= tasks) {
        first_task += tasks;
        last = std::exchange(step, step_after(step, schedule_, threads_));
        continue;
      }
      run(last, step, task - first_task);
      task = next_task_.add();
    }
    return last;
  }

 private:
  bool is_shared(const Step& step) const {
    const Index rows = schedule_.rows - step.panel.cols.end();
    return !is_past_the_end(step) && rows * (schedule_.cols - step.next.cols.end()) >= least_area_;
  }

  void run(const Step& last, const Step& step, Index task) {
    const bool is_hand = task > 0 && task < crew_size_;
    if (!await(steps_led_, step.number + (is_hand ? 1 : 0)) || is_hand) return;
    if (task == 0) {
      if (step.next.cols.size > 0) lead(last, step);
      return steps_led_.set(step.number + 1);
    }
    const Index chunk = task - crew_size_;
    if (!await(last, last.rest.holding(step.rest[chunk]))) return;
    schedule_.update(step.panel, step.rest[chunk]);
    updated(step, chunk).set(step.number);
  }

  void lead(const Step& last, const Step& step) {
    if (!await(last, last.rest.holding(step.next.cols))) return;
    crew_.for_each(step.next_chunks.count(),
                   [&](Index chunk) { schedule_.update(step.panel, step.next_chunks[chunk]); });
    // The next panel takes the slot of the one that the last step applied.
    if (!await(last, {0, last.rest.count()})) return;
    schedule_.factor(step.next, crew_);
  }

  /// False after a cancellation, when the count may never be reached.
  bool await(const Counter& counter, Index wanted) {
    if (counter.value() < wanted)
      crew_.help_until([&] { return counter.value() >= wanted || cancelled(); });
    return !cancelled();
  }

  bool await(const Step& step, Range chunks) {
    for (Index chunk = chunks.first; chunk < chunks.end(); ++chunk)
      await(updated(step, chunk), step.number);
    return !cancelled();
  }

  /// Reaches the step's number when it has updated that chunk. Two steps at most are under way.
  Counter& updated(const Step& step, Index chunk) { return updated_[2 * chunk + step.number % 2]; }

  Crew crew_;
  const Schedule& schedule_;
  Index threads_;
  Index crew_size_;
  Index least_area_;
  ScratchVector<Counter> updated_;
  Counter next_task_;
  Counter steps_led_;
};

/// Returns the last step that was done. An element has so many `reals`.
Step share_steps(const Schedule& schedule, Index reals, FunctionRef<Index()> scratch_bytes) {
  // Small steps lose more by moving their columns between cores than they gain.
  const Index least_area =
      schedule.now.panel_width ? 0 : tuned::look_ahead::least_shared_area / reals;
  const Index area = schedule.rows * schedule.cols;
  const Threads threads{
      smaller(schedule.now.usable_threads(), most_chunks(schedule.now, schedule.cols)),
      area / 1000 * smaller(schedule.rows, schedule.cols) * reals * reals /
          tuned::look_ahead::work_in_a_microsecond};
  if (area < least_area || !finds_help(threads)) return {};

  SharedSteps steps(schedule, threads.most, least_area);
  // A task that ran out of memory would leave the others waiting.
  const Reservation callers(scratch_bytes());
  Step last;
  share_work(threads.most, threads, scratch_bytes(), [&](Index worker) {
    const Step reached = steps.work();
    if (worker == 0) last = reached;
  });
  return last;
}

void finish_alone(const Schedule& schedule, const Step& last) {
  Crew nobody;
  for (Step step = step_after(last, schedule, 1); !is_past_the_end(step) && !cancelled();
       step = step_after(step, schedule, 1)) {
    for (const Chunks& chunks : {step.rest, step.next_chunks}) {
      for (Index chunk = 0; chunk < chunks.count() && !cancelled(); ++chunk)
        schedule.update(step.panel, chunks[chunk]);
    }
    if (step.next.cols.size > 0) schedule.factor(step.next, nobody);
  }
}

}  // namespace

bool repays_look_ahead(Index rows, Index cols, Index width) {
  return smaller(rows, cols) > tuned::look_ahead::least_panels * width &&
         rows <= tuned::look_ahead::most_aspect * cols;
}

Index most_look_ahead_rows(Index rows, Index cols, Index width) {
  const Index most = smaller(rows, tuned::look_ahead::most_aspect * cols);
  return repays_look_ahead(most, cols, width) ? most : 0;
}

Index widest_update() { return (tuned::look_ahead::most_units + 1) * update_unit(settings()); }

Scratch look_ahead_scratch(Index cols) {
  return vector_scratch<Counter>(2 * most_chunks(settings(), cols));
}

template <Scalar T>
void factor_with_look_ahead(const Schedule& schedule) {
  const auto scratch_bytes = [&] { return bytes_to_reserve<T>(schedule.scratch); };
  finish_alone(schedule, share_steps(schedule, parts<T>, scratch_bytes));
}

AOCL_INSTANTIATE_FUNCTION(factor_with_look_ahead);

}  // namespace aocl::flame
