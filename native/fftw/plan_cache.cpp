#include "fftw/plan_cache.hpp"

#include <algorithm>
#include <list>
#include <mutex>
#include <unordered_map>

#include "core/settings/settings.hpp"

namespace aocl::fftw {
namespace {

/// It points to axes that others own: the caller, or a plan in the cache.
struct Key {
  Target target;
  Kind kind;
  std::span<const Axis> dims;
  std::span<const Axis> loops;

  bool operator==(const Key& other) const {
    return target == other.target && kind == other.kind && std::ranges::equal(dims, other.dims) &&
           std::ranges::equal(loops, other.loops);
  }
};

struct HashOfKey {
  std::size_t operator()(const Key& key) const {
    auto hash = static_cast<std::uint64_t>(key.kind);
    for (const std::span<const Axis> axes : {key.dims, key.loops}) {
      for (const auto& [n, in, out, kind] : axes)
        hash = (hash + n + (in << 16) + (out << 32) + (static_cast<std::uint64_t>(kind) << 8)) *
               0x9E37'79B9'7F4A'7C15;
    }
    return hash ^ hash >> 32;
  }
};

template <class R>
class PlanCache {
  using Pointer = std::shared_ptr<const Plan<R>>;
  using List = std::list<Pointer>;

 public:
  Pointer find(const Key& key) {
    const std::lock_guard lock(mutex_);
    const auto found = places_.find(key);
    if (found == places_.end()) return nullptr;
    plans_.splice(plans_.begin(), plans_, found->second);
    return plans_.front();
  }

  void keep(const Pointer& plan) {
    // What this holds at the end is freed after the lock is released.
    List dropped{plan};
    const std::lock_guard lock(mutex_);
    if (!places_.emplace(key_of(*plan), dropped.begin()).second) return;
    plans_.splice(plans_.begin(), dropped);
    bytes_ += plan->needs().tables;
    while (plans_.size() > most_cached_plans || (plans_.size() > 1 && bytes_ > most_cached_bytes)) {
      bytes_ -= plans_.back()->needs().tables;
      places_.erase(key_of(*plans_.back()));
      dropped.splice(dropped.end(), plans_, std::prev(plans_.end()));
    }
  }

 private:
  static Key key_of(const Plan<R>& plan) {
    return {plan.target, plan.problem.kind, plan.problem.dims, plan.problem.loops};
  }

  std::mutex mutex_;
  /// From the last used on.
  List plans_;
  std::unordered_map<Key, typename List::iterator, HashOfKey> places_;
  Index bytes_ = 0;
};

}  // namespace

template <class R>
std::shared_ptr<const Plan<R>> cached_plan(Kind kind, std::span<const Axis> dims,
                                           std::span<const Axis> loops) {
  // Never destroyed, because other threads may still be at work when the process exits.
  static auto& cache = *new PlanCache<R>;
  if (auto known = cache.find({settings().target, kind, dims, loops})) return known;
  auto fresh = std::make_shared<const Plan<R>>(
      Problem{kind, {dims.begin(), dims.end()}, {loops.begin(), loops.end()}}, Effort{});
  cache.keep(fresh);
  return fresh;
}

AOCL_INSTANTIATE_FOR_REALS(cached_plan);

}  // namespace aocl::fftw
