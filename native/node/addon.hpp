// The addon's state in one JavaScript environment: the main thread, or a worker.
#pragma once

#include <napi.h>

#include <atomic>
#include <memory>
#include <string>
#include <unordered_map>

namespace aocl::node {

inline constexpr std::size_t slot_count = 1024;

/// Whether any environment of the process has such buffers. Until then no call pays for asking.
inline std::atomic<bool> buffers_can_be_immutable = false;

class PendingCalls;

struct Addon {
  /// A Float64Array through which JavaScript passes numbers. Reading a number from it is a load,
  /// where Node-API would take a call.
  Napi::ObjectReference slots;
  double* slot_data = nullptr;
  /// The constructor, as it was when the addon was loaded.
  Napi::FunctionReference array_buffer;
  /// (code, message) => Error
  Napi::FunctionReference create_error;
  /// The getter of `ArrayBuffer.prototype.immutable`, where there is one.
  Napi::FunctionReference is_immutable;
  /// What `export_function` has named. Making them all into functions would double the time to
  /// load.
  std::unordered_map<std::string, napi_callback> callbacks;
  std::shared_ptr<PendingCalls> pending_calls;

  static Addon& of(Napi::Env env) { return *env.GetInstanceData<Addon>(); }
};

// Each part of the addon adds its functions to `exports`.
void export_settings(Napi::Object exports);
void export_operations(Napi::Object exports);
void export_blis_routines(Napi::Object exports);
void export_flame_routines(Napi::Object exports);
void export_scalapack_job(Napi::Object exports);

}  // namespace aocl::node
