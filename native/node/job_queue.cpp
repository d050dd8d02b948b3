#include "node/job_queue.hpp"

#include <pthread.h>

#include <algorithm>
#include <chrono>
#include <thread>
#include <utility>

#include "core/cpu/topology.hpp"
#include "core/memory/address_space.hpp"
#include "core/platform.hpp"
#include "core/threads/busy_caller.hpp"
#include "core/threads/cancellation.hpp"

namespace aocl::node {
namespace {

constexpr int most_job_threads = 64;

/// After so long without a job a thread ends, which frees its scratch memory.
constexpr std::chrono::seconds longest_idle_time{30};

/// More than one, so that one call does not hold up its lane, and few enough to share the cores.
int jobs_per_lane() { return std::clamp(available_parallelism(), 2, 4); }

void move_to(JobList& list, Job& job) {
  list.splice(list.end(), *job.list, job.place);
  job.list = &list;
}

}  // namespace

struct JobQueue::Sleeper {
  std::condition_variable wakeup;
  bool is_wanted = false;
};

JobQueue::JobQueue(std::function<void()> announce)
    : lane_width_(jobs_per_lane()), announce_(std::move(announce)) {
  idle_.reserve(most_job_threads);
}

void JobQueue::submit(Job& job) {
  Lock lock(mutex_);
  Lane& lane = lanes_[job.lane];
  job.list = lane.admitted == lane_width_ ? &lane.waiting : &ready_;
  job.place = job.list->insert(job.list->end(), &job);
  if (job.list != &ready_) {
    waiting_bytes_ += job.copied_bytes;
    return;
  }
  ++lane.admitted;
  if (!idle_.empty()) {
    const std::shared_ptr<Sleeper> sleeper = std::move(idle_.back());
    idle_.pop_back();
    sleeper->is_wanted = true;
    lock.unlock();  // Or the thread would wake only to wait for the lock.
    sleeper->wakeup.notify_one();
  } else if (!start_thread() && threads_ == 0) {
    run_next(lock);  // No thread is to be had, and a late answer beats none.
  }
}

void JobQueue::cancel(Job& job) {
  const Lock lock(mutex_);
  job.is_cancelled = true;
  if (job.list == &ready_) {
    leave_lane(job);
    finish(job);
  } else if (job.list == &lanes_[job.lane].waiting) {
    waiting_bytes_ -= job.copied_bytes;
    finish(job);
  }
}

Job& JobQueue::take_finished() {
  const Lock lock(mutex_);
  Job& job = *finished_.front();
  finished_.pop_front();
  if (!finished_.empty() && !is_closed_) announce_();
  return job;
}

bool JobQueue::is_full(Index lane) {
  const Lock lock(mutex_);
  const auto found = lanes_.find(lane);
  return found != lanes_.end() && found->second.admitted == lane_width_;
}

Index JobQueue::waiting_bytes() {
  const Lock lock(mutex_);
  return waiting_bytes_;
}

void JobQueue::close() {
  Lock lock(mutex_);
  is_closed_ = true;
  for (Job* job : running_) job->is_cancelled = true;
  for (const auto& sleeper : idle_) sleeper->wakeup.notify_one();
  // Without a timeout, the call would need a newer libstdc++ than RHEL 9 has.
  while (!job_ended_.wait_for(lock, std::chrono::hours(24), [&] { return running_.empty(); })) {}
}

bool JobQueue::start_thread() {
  try {
    // Two are enough for a short call to pass a long one.
    if (threads_ == most_job_threads || (threads_ >= 2 && !has_room_for_thread(threads_)))
      return false;
    with_signals_blocked([&] {
      std::thread(&JobQueue::serve, shared_from_this(), std::make_shared<Sleeper>()).detach();
    });
  } catch (const std::exception&) {
    return false;
  }
  ++threads_;
  return true;
}

void JobQueue::serve(const std::shared_ptr<Sleeper>& self) {
#ifdef __linux__
  pthread_setname_np(pthread_self(), "aocl async");
#endif
  Lock lock(mutex_);
  do {
    while (!ready_.empty() && !is_closed_) run_next(lock);
  } while (wait_until_wanted(lock, self));
  --threads_;
}

bool JobQueue::wait_until_wanted(Lock& lock, const std::shared_ptr<Sleeper>& self) {
  idle_.push_back(self);
  self->wakeup.wait_for(lock, longest_idle_time, [&] { return self->is_wanted || is_closed_; });
  std::erase(idle_, self);
  return std::exchange(self->is_wanted, false);
}

void JobQueue::run_next(Lock& lock) {
  Job& job = *ready_.front();
  move_to(running_, job);
  lock.unlock();
  cancellation_flag = &job.is_cancelled;
  try {
    const BusyCaller busy;
    job.work();
  } catch (...) {
    job.failure = std::current_exception();
  }
  cancellation_flag = nullptr;
  lock.lock();
  leave_lane(job);
  finish(job);
  job_ended_.notify_one();
}

/// The next in the lane takes the job's place, and so the thread that the job had or was to get.
void JobQueue::leave_lane(const Job& job) {
  Lane& lane = lanes_.find(job.lane)->second;
  if (lane.waiting.empty()) {
    --lane.admitted;
    return;
  }
  waiting_bytes_ -= lane.waiting.front()->copied_bytes;
  move_to(ready_, *lane.waiting.front());
}

void JobQueue::finish(Job& job) {
  move_to(finished_, job);
  if (finished_.size() == 1 && !is_closed_) announce_();
}

}  // namespace aocl::node
