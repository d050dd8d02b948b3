#include "core/threads/share_work.hpp"

#include <atomic>
#include <exception>
#include <optional>
#include <utility>

#include "core/memory/workspace.hpp"
#include "core/settings/settings.hpp"
#include "core/threads/counter.hpp"

namespace aocl {

void share_work(Index tasks, Threads threads, Index scratch_bytes, FunctionRef<void(Index)> body) {
  const Index workers = smaller(smaller(tasks, threads.most), settings().usable_threads());
  if (workers <= 1) {
    for (Index task = 0; task < tasks; ++task) body(task);
    return;
  }
  Counter next{1};
  std::atomic<bool> failed{false};
  std::exception_ptr failure;
  parallel_for(workers, {workers, threads.microseconds}, [&](Index worker) {
    if (worker != 0 && next.value() >= tasks) return;
    std::optional<Reservation> reserved;
    try {
      if (worker != 0) reserved.emplace(scratch_bytes);
    } catch (const std::bad_alloc&) {
      return;
    }
    const bool was_alone = std::exchange(works_alone, true);
    try {
      for (Index task = worker == 0 ? 0 : next.add(); task < tasks && !failed; task = next.add())
        body(task);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
    works_alone = was_alone;
  });
  if (failure) std::rethrow_exception(failure);
}

}  // namespace aocl
