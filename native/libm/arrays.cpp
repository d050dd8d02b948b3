#include "libm/arrays.hpp"

#include "core/settings/settings.hpp"
#include "core/threads/thread_pool.hpp"
#include "generated/tuned/math_threads.hpp"
#include "libm/environment.hpp"

namespace aocl::libm {
namespace {

using tuned::math_threads::microseconds_per_task;
using tuned::math_threads::task_bytes;
using tuned::math_threads::tasks_per_thread;

template <class R>
Arrays<R> from_element(Arrays<R> arrays, Index i) {
  const auto moved = [i](auto* array) { return array == nullptr ? array : array + i; };
  return {moved(arrays.x), moved(arrays.y), moved(arrays.first), moved(arrays.second),
          moved(arrays.z)};
}

}  // namespace

template <class R>
void apply(Name name, Index n, Arrays<R> arrays) {
  const Settings& now = settings();
  const Forms<R>& forms = forms_of<R>(name, now.target);
  const auto run = [&](Index first, Index count) {
    const RoundingToNearest rounding(needs_rounding_to_nearest[static_cast<std::size_t>(name)]);
    forms.on_arrays(count, from_element(arrays, first));
  };

  constexpr Index length = task_bytes / bytes_of<R>;
  if (n <= length) return run(0, larger(n, 0));
  const Index tasks = ceil_div(n, length);
  const Threads threads{smaller(now.usable_threads(), tasks / tasks_per_thread),
                        tasks * microseconds_per_task};
  parallel_for(tasks, threads,
               [&](Index task) { run(task * length, smaller(length, n - task * length)); });
}

AOCL_INSTANTIATE_FOR_REALS(apply);

}  // namespace aocl::libm
