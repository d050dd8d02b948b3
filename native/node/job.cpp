#include "node/job.hpp"

#include <array>
#include <memory>
#include <unordered_map>
#include <vector>

#include "node/addon.hpp"
#include "node/errors.hpp"
#include "node/job_queue.hpp"

namespace aocl::node {

/// The async calls of one environment, from their start until JavaScript has heard of their end.
class PendingCalls {
 public:
  struct Call : Job {
    Index number = 0;
    const char* routine = nullptr;
    GiveResult give;
    std::vector<Napi::Reference<Napi::Value>> buffers;
    Napi::FunctionReference done;
  };

  /// Made at the first async call.
  static PendingCalls& of(Napi::Env env) {
    std::shared_ptr<PendingCalls>& calls = Addon::of(env).pending_calls;
    if (!calls) {
      const auto created = std::make_shared<PendingCalls>();
      for (napi_threadsafe_function& waker : created->wakers_) waker = create_waker(env, created);
      calls = created;
    }
    return *calls;
  }

  Index start(napi_env env, std::unique_ptr<Call> owned) {
    Call& call = *owned;
    call.number = ++last_number_;
    calls_.emplace(call.number, std::move(owned));
    try {
      queue_->submit(call);
    } catch (...) {
      calls_.erase(last_number_);
      throw;
    }
    if (calls_.size() == 1) napi_ref_threadsafe_function(env, wakers_[0]);
    return last_number_;
  }

  void cancel(Index number) {
    if (const auto found = calls_.find(number); found != calls_.end())
      queue_->cancel(*found->second);
  }

  JobQueue& queue() { return *queue_; }

 private:
  static napi_threadsafe_function create_waker(Napi::Env env, std::shared_ptr<PendingCalls> calls) {
    using Owner = std::shared_ptr<PendingCalls>;
    const auto wake = [](napi_env loop, napi_value, void* self, void*) {
      if (loop != nullptr) static_cast<PendingCalls*>(self)->report_finished(loop);
    };
    // The environment is ending, and no work may outlast its buffers.
    const auto close = [](napi_env, void* data, void*) {
      const std::unique_ptr<Owner> owner(static_cast<Owner*>(data));
      (*owner)->queue_->close();
      (*owner)->calls_.clear();
    };
    auto owner = std::make_unique<Owner>(std::move(calls));
    napi_threadsafe_function waker = nullptr;
    if (napi_create_threadsafe_function(env, nullptr, nullptr, Napi::String::New(env, "aocl"), 0, 1,
                                        owner.get(), close, owner->get(), wake,
                                        &waker) != napi_ok) {
      throw Napi::Error::New(env);
    }
    std::ignore = owner.release();
    napi_unref_threadsafe_function(env, waker);
    return waker;
  }

  /// Node runs a thread-safe function up to a thousand times before the event loop moves on, if it
  /// is called again meanwhile. What follows many short calls would then starve timers and sockets.
  /// So two take turns, and each time report one call.
  void announce() {
    turn_ = 1 - turn_;
    napi_call_threadsafe_function(wakers_[turn_], nullptr, napi_tsfn_nonblocking);
  }

  void report_finished(Napi::Env env) {
    if (calls_.empty()) return;  // The other waker has closed the queue.
    const auto entry = calls_.extract(static_cast<Call&>(queue_->take_finished()).number);
    report(env, *entry.mapped());
    if (calls_.empty()) napi_unref_threadsafe_function(env, wakers_[0]);
  }

  static void report(Napi::Env env, const Call& call) {
    std::array<napi_value, 2> outcome{env.Undefined(), env.Undefined()};
    try {
      if (call.failure) std::rethrow_exception(call.failure);
      if (!call.is_cancelled) {
        if (const napi_value bytes = call.give(env, Addon::of(env).slot_data)) outcome[1] = bytes;
      }
    } catch (...) {
      throw_to_javascript(env, call.routine);
      napi_get_and_clear_last_exception(env, outcome.data());
    }
    // This fails only in an environment that is ending.
    napi_call_function(env, env.Undefined(), call.done.Value(), outcome.size(), outcome.data(),
                       nullptr);
  }

  std::shared_ptr<JobQueue> queue_ = std::make_shared<JobQueue>([this] { announce(); });
  std::unordered_map<Index, std::unique_ptr<Call>> calls_;
  Index last_number_ = 0;
  /// The first keeps the process alive while there are calls.
  std::array<napi_threadsafe_function, 2> wakers_{};
  /// Guarded by the queue's lock.
  int turn_ = 0;
};

namespace {

Index integer_of(Napi::Value value) { return value.As<Napi::Number>().Int64Value(); }

void cancel_job(const Napi::CallbackInfo& info) {
  PendingCalls::of(info.Env()).cancel(integer_of(info[0]));
}

Napi::Value is_lane_full(const Napi::CallbackInfo& info) {
  const bool is_full = PendingCalls::of(info.Env()).queue().is_full(integer_of(info[0]));
  return Napi::Boolean::New(info.Env(), is_full);
}

Napi::Value waiting_bytes(const Napi::CallbackInfo& info) {
  return Napi::Value::From(info.Env(), PendingCalls::of(info.Env()).queue().waiting_bytes());
}

}  // namespace

napi_value start_job(napi_env env, const char* routine, std::function<GiveResult()> work,
                     std::span<const napi_value> values) {
  auto call = std::make_unique<PendingCalls::Call>();
  const auto own = values.last<job_arguments>();
  call->lane = integer_of({env, own[0]});
  call->copied_bytes = integer_of({env, own[1]});
  call->done = Napi::Persistent(Napi::Function(env, own[2]));
  call->routine = routine;
  call->work = [&give = call->give, run = std::move(work)] { give = run(); };
  for (const napi_value each : values.first(values.size() - job_arguments)) {
    const Napi::Value value(env, each);
    if (value.IsObject()) call->buffers.push_back(Napi::Persistent(value));
  }
  return Napi::Value::From(env, PendingCalls::of(env).start(env, std::move(call)));
}

void export_jobs(Napi::Object exports) {
  exports["cancelJob"] = Napi::Function::New<cancel_job>(exports.Env());
  exports["isLaneFull"] = Napi::Function::New<is_lane_full>(exports.Env());
  exports["waitingBytes"] = Napi::Function::New<waiting_bytes>(exports.Env());
}

}  // namespace aocl::node
