#include "core/share_work.hpp"

#include <atomic>
#include <exception>
#include <optional>
#include <utility>

#include "core/settings.hpp"
#include "core/thread_pool.hpp"
#include "core/workspace.hpp"

namespace aocl {

void share_work(Index tasks, Index threads, Index scratch_bytes, FunctionRef<void(Index)> body) {
  const auto workers =
      static_cast<int>(smaller(smaller(tasks, threads), settings().usable_threads()));
  if (workers <= 1) {
    for (Index task = 0; task < tasks; ++task) body(task);
    return;
  }
  std::atomic<Index> next{1};
  std::atomic<bool> failed{false};
  std::exception_ptr failure;
  parallel_for(workers, workers, [&](Index worker) {
    std::optional<Reservation> reserved;
    try {
      if (worker != 0) reserved.emplace(scratch_bytes);
    } catch (const std::bad_alloc&) {
      return;
    }
    const bool was_alone = std::exchange(works_alone, true);
    try {
      for (Index task = worker == 0 ? 0 : next++; task < tasks && !failed; task = next++)
        body(task);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
    works_alone = was_alone;
  });
  if (failure) std::rethrow_exception(failure);
}

}  // namespace aocl
