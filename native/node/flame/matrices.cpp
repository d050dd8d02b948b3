#include "node/flame/matrices.hpp"

#include <atomic>
#include <mutex>

#include "core/threads/share_work.hpp"
#include "flame/accuracy/limits.hpp"
#include "generated/tuned/systems.hpp"

namespace aocl::node {

Sides::Sides(const array::View& a) {
  require(a.rank() >= 2);
  rows = a.axes[a.rank() - 2].size;
  cols = a.axes[a.rank() - 1].size;
  constexpr auto most_elements = static_cast<double>(Index{1} << 48);
  const bool is_countable = static_cast<double>(rows) * static_cast<double>(cols) < most_elements;
  if (rows > 0 && cols > 0 && (!is_countable || cols > std::numeric_limits<Pivot>::max()))
    throw std::bad_alloc();
}

array::Axes outer_axes(const array::View& a, int inner) {
  array::Axes outer;
  for (int axis = 0; axis < a.rank() - inner; ++axis) outer.push_back(a.axes[axis]);
  return outer;
}

Index count_of(const array::Axes& outer) {
  const Index count = array::View{nullptr, {}, outer}.size();
  if (count > (Index{1} << 48)) throw std::bad_alloc();
  return count;
}

double symmetry_tolerance(const array::View& a) {
  const bool is_single = a.holds<float>() || a.holds<Complex64>();
  return std::sqrt(is_single ? double{flame::epsilon<float>} : flame::epsilon<double>);
}

Verdict share_matrices(Index count, Index rows, Index cols, Index others,
                       FunctionRef<Verdict(Range)> task, Index cost) {
  constexpr Index most_shared = tuned::systems::most_shared_elements;
  const Index each = (smaller(rows, most_shared) + 4) * (smaller(cols + others, most_shared) + 4);
  const Index per_task = each > most_shared ? count : most_shared / 4 / (each * cost) + 1;
  if (count <= per_task) return count == 0 ? Verdict{} : task({0, count});

  std::mutex mutex;
  std::atomic<Index> failed_at{count};
  Verdict failure;
  const Threads threads{max_threads, smaller(count, Index{1} << 32) * each * cost /
                                         tuned::systems::elements_per_microsecond};
  // A view with strides of 0 can have any number of matrices, and a failure must end the work soon.
  constexpr Index most_tasks = 4096;
  const Index span = per_task * ((count - 1) / per_task / most_tasks + 1);
  share_work((count - 1) / span + 1, threads, 0, [&](Index number) {
    const Range own{number * span, smaller(span, count - number * span)};
    for (Index done = 0; done < own.size; done += per_task) {
      const Index first = own.first + done;
      if (first > failed_at || cancelled()) return;
      const Verdict verdict = task({first, smaller(per_task, own.size - done)});
      if (verdict.is_sound()) continue;
      const std::scoped_lock lock(mutex);
      if (first > failed_at) return;
      failed_at = first;
      failure = verdict;
      return;
    }
  });
  return failure;
}

}  // namespace aocl::node
