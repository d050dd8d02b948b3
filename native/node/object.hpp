// Native memory that a JavaScript object owns, such as the tables of an FFT plan.
// packages/core/src/objects.ts is the other half.
#pragma once

#include <napi.h>

#include <memory>

#include "core/scalar.hpp"

namespace aocl::node {

/// The base of whatever an `Object` holds. It may be destroyed on any thread.
struct Resource {
  virtual ~Resource() = default;
};

/// What a handle of JavaScript refers to. Copies share one resource and keep it alive, so an async
/// call is not disturbed when the handle is disposed or collected.
class Object {
 public:
  /// Throws an Error if the value is no handle, or has been disposed.
  static Object from(napi_env env, napi_value handle);

  /// Fills a new object, on any thread. `bytes` is what the garbage collector is told.
  void hold(std::unique_ptr<Resource> resource, Index bytes) const;

  bool is_empty() const { return resource() == nullptr; }

  /// Throws an Error unless it holds a T.
  template <class T>
  T& as() const {
    auto* held = dynamic_cast<T*>(resource());
    if (held == nullptr) fail_other_kind();
    return *held;
  }

 private:
  friend class Handles;
  struct Box;

  Resource* resource() const;
  [[noreturn, gnu::cold]] static void fail_other_kind();

  std::shared_ptr<Box> box_;
};

/// Adds `createHandle` and `disposeHandle`.
void export_objects(Napi::Object exports);

}  // namespace aocl::node
