#include "node/job.hpp"

#include <memory>
#include <thread>
#include <vector>

#include "core/threads/cancellation.hpp"
#include "node/errors.hpp"

namespace aocl::node {
namespace {

struct Job {
  const char* routine;
  std::function<void()> work;
  std::shared_ptr<std::atomic<bool>> stop = std::make_shared<std::atomic<bool>>(false);
  std::vector<Napi::Reference<Napi::Value>> buffers{};
  std::exception_ptr failure{};
  napi_threadsafe_function event_loop = nullptr;
  std::thread thread{};

  void run() {
    cancellation_flag = stop.get();
    try {
      work();
    } catch (...) {
      failure = std::current_exception();
    }
    cancellation_flag = nullptr;
    // A call that is refused because the environment is ending has already released our hold.
    if (napi_call_threadsafe_function(event_loop, nullptr, napi_tsfn_nonblocking) == napi_ok) {
      napi_release_threadsafe_function(event_loop, napi_tsfn_release);
    }
  }
};

/// `undefined`, the job's error, or else the error that came of building that.
Napi::Value outcome_of(Napi::Env env, const Job& job) {
  try {
    return job.failure ? to_javascript(env, job.routine, job.failure) : env.Undefined();
  } catch (...) {
    throw_to_javascript(env, job.routine);
    return env.GetAndClearPendingException().Value();
  }
}

void report(napi_env env, napi_value done, void* context, void* /*unused*/) {
  if (env == nullptr) return;
  try {
    Napi::Function(env, done).Call({outcome_of(env, *static_cast<Job*>(context))});
  } catch (const Napi::Error& error) {
    // Node would drop an exception that is left pending here. This makes it an uncaught one, unless
    // the environment is ending.
    napi_fatal_exception(env, error.Value());
  }
}

/// Runs after `report`, or without it when the environment ends first. Either way the thread must
/// be gone before the buffers are.
void finish(napi_env /*env*/, void* data, void* /*unused*/) {
  const std::unique_ptr<Job> job(static_cast<Job*>(data));
  *job->stop = true;
  if (job->thread.joinable()) job->thread.join();
}

}  // namespace

Napi::Function start_job(const char* routine, std::function<void()> work,
                         std::span<const napi_value> buffers, Napi::Function done) {
  const Napi::Env env = done.Env();
  auto owned = std::make_unique<Job>(Job{routine, std::move(work)});
  for (const napi_value buffer : buffers) {
    owned->buffers.push_back(Napi::Persistent(Napi::Value(env, buffer)));
  }
  const auto cancel =
      Napi::Function::New(env, [stop = owned->stop](const Napi::CallbackInfo&) { *stop = true; });
  const napi_status status =
      napi_create_threadsafe_function(env, done, nullptr, Napi::String::New(env, routine), 0, 1,
                                      owned.get(), finish, owned.get(), report, &owned->event_loop);
  if (status != napi_ok) throw Napi::Error::New(env);

  Job* job = owned.release();
  try {
    job->thread = std::thread(&Job::run, job);
  } catch (const std::exception&) {
    job->run();  // No thread is to be had, and a late answer beats none.
  }
  return cancel;
}

}  // namespace aocl::node
