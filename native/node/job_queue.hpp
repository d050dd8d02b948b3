// The threads that run async calls, and the order in which calls get them.
//
// Each call belongs to a lane, with the others of its kind and of about its size. A lane runs a few
// calls at once, and the rest wait in turn. So a call waits only for calls that are like it, and a
// burst of large ones does not take scratch memory for all of them at once.
#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <unordered_map>
#include <vector>

#include "core/scalar.hpp"

namespace aocl::node {

struct Job;

/// A job is in one list at a time, and moves between them without an allocation.
using JobList = std::list<Job*>;

struct Job {
  std::function<void()> work;
  Index lane = 0;
  /// Of the copies that were made for it.
  Index copied_bytes = 0;

  /// What the work threw.
  std::exception_ptr failure;
  std::atomic<bool> is_cancelled{false};
  JobList* list = nullptr;
  JobList::iterator place;
};

/// One thread of JavaScript calls all its methods. Its own threads are detached, and keep it alive.
class JobQueue : public std::enable_shared_from_this<JobQueue> {
 public:
  /// `announce` is called, on any thread, when there is a job for `take_finished`.
  explicit JobQueue(std::function<void()> announce);

  /// The job must live until `take_finished` has given it back, or `close` has returned.
  void submit(Job& job);
  /// Finishes a job that has not started, and asks one that has to stop.
  void cancel(Job& job);
  /// Call it once after each `announce`.
  Job& take_finished();

  /// Whether a new job of this lane would have to wait.
  bool is_full(Index lane);
  /// Of the copies of all jobs that wait in a lane.
  Index waiting_bytes();

  /// Drops the jobs that wait, stops those that run, and ends the threads.
  void close();

 private:
  struct Lane {
    /// Those that run, or wait only for a thread.
    int admitted = 0;
    JobList waiting;
  };
  /// Where one thread waits for a job.
  struct Sleeper;
  using Lock = std::unique_lock<std::mutex>;

  bool start_thread();
  void serve(const std::shared_ptr<Sleeper>& self);
  bool wait_until_wanted(Lock& lock, const std::shared_ptr<Sleeper>& self);
  void run_next(Lock& lock);
  void leave_lane(const Job& job);
  void finish(Job& job);

  const int lane_width_;
  const std::function<void()> announce_;

  std::mutex mutex_;
  std::unordered_map<Index, Lane> lanes_;
  JobList ready_;
  JobList running_;
  JobList finished_;
  Index waiting_bytes_ = 0;
  int threads_ = 0;
  /// The last one is woken first, since its scratch memory and its caches are warm.
  std::vector<std::shared_ptr<Sleeper>> idle_;
  bool is_closed_ = false;
  std::condition_variable job_ended_;
};

}  // namespace aocl::node
