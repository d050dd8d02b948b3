// Lets another thread ask a long computation to stop early.
#pragma once

#include <atomic>

namespace aocl {

/// The flag that the current thread's work answers to, if any. The pool hands it on to helpers.
inline thread_local const std::atomic<bool>* cancellation_flag = nullptr;

/// Long loops ask this every few milliseconds and return if so, leaving their output undefined.
inline bool cancelled() {
  return cancellation_flag != nullptr && cancellation_flag->load(std::memory_order_relaxed);
}

/// Until the end of the scope, work runs to its end. For what is kept after the call.
class Uncancellable {
 public:
  Uncancellable() { cancellation_flag = nullptr; }
  ~Uncancellable() { cancellation_flag = before_; }
  Uncancellable(const Uncancellable&) = delete;
  Uncancellable& operator=(const Uncancellable&) = delete;

 private:
  const std::atomic<bool>* before_ = cancellation_flag;
};

}  // namespace aocl
