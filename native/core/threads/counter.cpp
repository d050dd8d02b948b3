#include "core/threads/counter.hpp"

#include <thread>

namespace aocl {

void wait_until(FunctionRef<bool()> holds) {
  for (unsigned polls = 1; !holds(); ++polls) {
#ifdef __x86_64__
    __builtin_ia32_pause();
#endif
    if (polls % 64 == 0) std::this_thread::yield();  // The awaited thread may need this very core.
  }
}

Index Counter::add(Index count) { return value_.fetch_add(count, std::memory_order_acq_rel); }

std::optional<Index> Counter::take_below(Index limit) {
  for (Index before = value(); before < limit;) {
    if (value_.compare_exchange_weak(before, before + 1, std::memory_order_acq_rel)) return before;
  }
  return std::nullopt;
}

void Counter::set(Index value) { value_.store(value, std::memory_order_release); }

}  // namespace aocl
