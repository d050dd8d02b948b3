#include "fftw/plan_cache.hpp"

#include <algorithm>
#include <list>
#include <mutex>

#include "core/settings/settings.hpp"

namespace aocl::fftw {

template <class R>
std::shared_ptr<const Plan<R>> cached_plan(const Problem& problem) {
  struct Cache {
    std::mutex mutex;
    /// From the last used on.
    std::list<std::shared_ptr<const Plan<R>>> plans;
  };
  // Never destroyed, because other threads may still be at work when the process exits.
  static Cache& cache = *new Cache;
  auto& plans = cache.plans;

  std::unique_lock lock(cache.mutex);
  const auto found = std::ranges::find_if(plans, [&](const auto& plan) {
    return plan->target == settings().target && plan->problem == problem;
  });
  if (found != plans.end()) {
    plans.splice(plans.begin(), plans, found);
    return plans.front();
  }
  lock.unlock();
  auto fresh = std::make_shared<const Plan<R>>(problem, Effort{});
  lock.lock();
  plans.push_front(fresh);
  Index bytes = 0;
  std::size_t count = 0;
  plans.remove_if([&](const auto& plan) {
    bytes += plan->needs().tables;
    return ++count > 1 && (count > most_cached_plans || bytes > most_cached_bytes);
  });
  return fresh;
}

AOCL_INSTANTIATE_FOR_REALS(cached_plan);

}  // namespace aocl::fftw
