// Each helper thread has a mailbox. A caller drops its job into the mailboxes that are empty, works
// on the job itself, takes back the offers that nobody has opened, and waits for the rest. There is
// no queue and no lock on that path, so any number of callers can share the pool.
//
// Waking a helper is slow. So the caller wakes only two, and each that comes wakes two more.
#include "core/threads/thread_pool.hpp"

#include <pthread.h>

#include <array>
#include <atomic>
#include <cfenv>
#include <chrono>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

#include "core/cpu/topology.hpp"
#include "core/memory/address_space.hpp"
#include "core/platform.hpp"
#include "core/settings/environment.hpp"
#include "core/threads/busy_caller.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/sharing.hpp"

namespace aocl {
namespace {

/// Where one thread waits for a condition that another makes true.
class Signal {
 public:
  template <class Condition>
  void wait_until(const Condition& holds) {
    if (spin_until(holds)) return;
    std::unique_lock lock(mutex_);
    sleepers_.fetch_add(1);
    // Without a timeout, the call would need a newer libstdc++ than RHEL 9 has.
    while (!wakeup_.wait_for(lock, std::chrono::hours(24), holds)) {}
    sleepers_.fetch_sub(1);
  }

  bool has_sleepers() const { return sleepers_.load() != 0; }

  /// Call after making the condition true.
  void notify() {
    if (!has_sleepers()) return;
    // Once we have held the lock, a sleeper is either waiting or has yet to test its condition.
    { const std::lock_guard lock(mutex_); }
    wakeup_.notify_all();
  }

 private:
  template <class Condition>
  static bool spin_until(const Condition& holds) {
    if (holds()) return true;
    const auto deadline = Clock::now() + spin_time;
    do {
      for (int poll = 0; poll < 128; ++poll) {
        if (holds()) return true;
#ifdef __x86_64__
        __builtin_ia32_pause();
#endif
      }
      std::this_thread::yield();  // The thread that we wait for may need this very core.
    } while (Clock::now() < deadline);
    return false;
  }

  std::mutex mutex_;
  std::condition_variable wakeup_;
  std::atomic<int> sleepers_{0};
};

/// Rounding and flush-to-zero. Helpers adopt the caller's, or results would depend on who ran what.
struct FloatingPointMode {
#ifdef __x86_64__
  static constexpr unsigned exception_masks = 0x1F80;
  unsigned mxcsr = __builtin_ia32_stmxcsr();
  void adopt() const { __builtin_ia32_ldmxcsr(mxcsr | exception_masks); }
#else
  std::fenv_t environment{};
  FloatingPointMode() { std::fegetenv(&environment); }
  void adopt() const { std::fesetenv(&environment); }
#endif
};

struct alignas(cache_line_bytes) Job {
  detail::TaskFunction function;
  const void* context;
  Index tasks;
  const std::atomic<bool>* cancellation = cancellation_flag;
  FloatingPointMode mode{};
  /// Task 0 is the caller's, so that a repeated call finds its data in the same core's cache.
  std::atomic<Index> next_task{1};
  /// Once helpers are being woken: how many more are wanted, and which to ask next.
  std::atomic<Index> vacancies{0};
  std::atomic<int> next_helper{0};
  int helpers = 0;

  void recruit();

  /// Returns how many it ran.
  Index run_remaining_tasks() {
    Index done = 0;
    for (Index task = next_task++; task < tasks; task = next_task++, ++done)
      function(context, task);
    return done;
  }
};

class alignas(cache_line_bytes) Helper {
 public:
  bool is_asleep() const { return arrived_.has_sleepers(); }

  /// False if the helper already has a job.
  bool offer(Job& job) {
    Mail empty = 0;
    if (!mailbox_.compare_exchange_strong(empty, offered(job))) return false;
    // In a virtual machine, Linux often wakes a thread on its waker's CPU and leaves it waiting
    // there for milliseconds while another CPU is idle.
    const std::optional<int> here = current_cpu();
    if (here && (arrived_.has_sleepers() || waits_on_.load() == *here)) {
      waits_on_ = nowhere;
      while_kept_off(thread_, *here, [&] { arrived_.notify(); });
    } else {
      arrived_.notify();
    }
    return true;
  }

  /// Returns once this helper will not touch the job again.
  void withdraw(Job& job) {
    Mail unopened = offered(job);
    if (mailbox_.compare_exchange_strong(unopened, 0)) return;
    finished_.wait_until([&] { return mailbox_.load() != (offered(job) | opened); });
  }

  [[noreturn]] void serve() {
    thread_ = pthread_self();
    while (true) {
      waits_on_.store(current_cpu().value_or(nowhere), std::memory_order_release);
      arrived_.wait_until([&] { return mailbox_.load() != 0; });
      Mail mail = mailbox_.load();
      if (mail == 0 || !mailbox_.compare_exchange_strong(mail, mail | opened)) continue;
      Job& job = *reinterpret_cast<Job*>(mail);  // NOLINT(performance-no-int-to-ptr)
      job.mode.adopt();
      cancellation_flag = job.cancellation;
      job.recruit();
      job.run_remaining_tasks();
      mailbox_.store(0);
      finished_.notify();
    }
  }

 private:
  /// 0, or a job's address with its lowest bit set once the helper has started on it.
  using Mail = std::uintptr_t;
  static constexpr Mail opened = 1;
  static Mail offered(Job& job) { return reinterpret_cast<Mail>(&job); }

  static constexpr int nowhere = -1;

  std::atomic<Mail> mailbox_{0};
  /// The CPU on which it last began to wait.
  std::atomic<int> waits_on_{nowhere};
  pthread_t thread_{};
  Signal arrived_;
  Signal finished_;
};

/// Helpers start on first need and are detached, so they never hold up the end of the process.
class Pool {
 public:
  /// Starts helpers until there are `wanted`, as far as the system allows, and says how many of
  /// those there are.
  int reserve(int wanted) {
    if (size_.load() < wanted && !growing_.exchange(true)) {
      if (Clock::now() >= next_attempt_) grow(wanted);
      growing_ = false;
    }
    return std::min(size_.load(), wanted);
  }

  Helper& operator[](int index) { return *helpers_[index]; }

 private:
  void grow(int wanted) {
    try {
      while (size_.load() < wanted) {
        if (!has_room_for_thread(size_.load())) {
          // Asking takes longer than a short job does.
          next_attempt_ = Clock::now() + std::chrono::milliseconds(100);
          return;
        }
        start_helper();
      }
    } catch (const std::exception&) {
      // Out of threads or memory: carry on with those that we have.
    }
  }

  void start_helper() {
    [[maybe_unused]] static const bool knows_of_forks =
        (around_fork(nullptr, nullptr, forget_helpers), true);
    const int index = size_.load();
    auto helper = std::make_unique<Helper>();
    with_signals_blocked([&] {
      std::thread([self = helper.get(), cpus = cpus_for(index)] {
#ifdef __linux__
        pthread_setname_np(pthread_self(), "aocl");
#endif
        bind_this_thread(cpus);
        self->serve();
      }).detach();
    });
    helpers_[index] = helper.release();
    ++size_;
  }

  /// The first place is left for the caller, whose own affinity we never change.
  static std::vector<int> cpus_for(int helper) {
    const Binding binding = environment().binding;
    if (binding == Binding::none) return allowed_cpu_ids();
    static const auto* const places = new std::vector(placement(allowed_cpus(), binding));
    return {(*places)[(helper + 1) % places->size()]};
  }

  /// A forked child has none of its parent's threads, and starts its own.
  static void forget_helpers();

  std::array<Helper*, max_threads> helpers_{};
  std::atomic<int> size_{0};
  std::atomic<bool> growing_{false};
  /// Only for the thread that has set `growing_`.
  Clock::time_point next_attempt_;
};

constinit Pool pool;
constinit std::atomic<int> busy_callers{0};

void Pool::forget_helpers() {
  pool.size_ = 0;
  pool.growing_ = false;
}

/// Fills vacancies until it has woken two helpers. A helper thus offers the job only to later ones,
/// and a caller that withdraws it in order misses none.
void Job::recruit() {
  for (int woken = 0; woken < 2 && vacancies > 0 && next_task < tasks && vacancies-- > 0;) {
    for (int helper = next_helper++; helper < helpers; helper = next_helper++) {
      const bool is_asleep = pool[helper].is_asleep();
      if (!pool[helper].offer(*this)) continue;
      woken += is_asleep ? 1 : 0;
      break;
    }
  }
}

thread_local Sharing sharing;

thread_local bool is_busy_caller = false;

/// How many helpers the cores have room for.
Index room_for_helpers() {
  const int others = busy_callers.load(std::memory_order_relaxed) - (is_busy_caller ? 1 : 0);
  if (others == 0) return max_threads;
  static const int cores = available_parallelism();
  return larger(cores - others - 1, 0);
}

}  // namespace

BusyCaller::BusyCaller() {
  is_busy_caller = true;
  ++busy_callers;
}

BusyCaller::~BusyCaller() {
  --busy_callers;
  is_busy_caller = false;
}

bool finds_help(Threads threads) {
  if (threads.most <= 1 || room_for_helpers() == 0) return false;
  if (repays_waking(threads.microseconds)) return true;
  if (sharing.has_given_up(threads.microseconds, Clock::now)) return false;
  const int helpers = pool.reserve(static_cast<int>(threads.most) - 1);
  for (int helper = 0; helper < helpers; ++helper) {
    if (!pool[helper].is_asleep()) return true;
  }
  const Clock::time_point now = Clock::now();
  const Index length = sharing.streak_with(threads.microseconds, now);
  sharing.streak_reaches(now + std::chrono::microseconds(threads.microseconds));
  return repays_waking(length);
}

void detail::run_tasks(Index tasks, Threads threads, TaskFunction function, const void* context) {
  Job job{function, context, tasks};
  const Clock::time_point start = Clock::now();
  const bool has_given_up = sharing.has_given_up(threads.microseconds, [start] { return start; });
  const Index wanted =
      has_given_up ? 0 : smaller(smaller(tasks, threads.most) - 1, room_for_helpers());
  job.helpers = pool.reserve(static_cast<int>(threads.most) - 1);
  std::optional<Index> length;
  bool woke = false;
  int asked = 0;
  for (Index found = 0; found < wanted && asked < job.helpers; ++asked) {
    if (!pool[asked].is_asleep()) {
      if (pool[asked].offer(job)) ++found;
      continue;
    }
    if (!length) length = sharing.streak_with(threads.microseconds, start);
    woke = repays_waking(*length);
    if (!woke) continue;
    job.next_helper = asked;
    job.vacancies = wanted - found;
    job.recruit();
    break;
  }
  const Clock::time_point begun = Clock::now();
  function(context, 0);
  const Clock::duration one_task = Clock::now() - begun;
  const Index done = 1 + job.run_remaining_tasks();
  for (int helper = 0; helper < (woke ? smaller(job.next_helper, job.helpers) : asked); ++helper)
    pool[helper].withdraw(job);
  const Clock::time_point end = Clock::now();
  if (length) {
    sharing.streak_reaches(end);
  } else if (done < tasks) {
    sharing.record(threads.microseconds, end - start, one_task * tasks, end);
  }
}

}  // namespace aocl
