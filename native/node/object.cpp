// Node-API runs finalizers only when the event loop turns, so a loop that makes objects would keep
// them all. But a weak reference is empty as soon as the garbage collector has found its handle
// dead. So making a handle first tells the collector how much memory the others hold, which prompts
// it to run, and frees those that it has found.
#include "node/object.hpp"

#include <atomic>
#include <unordered_map>

#include "core/error.hpp"
#include "node/errors.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace aocl::node {

struct Object::Box {
  explicit Box(std::shared_ptr<std::atomic<Index>> total) : total_bytes(std::move(total)) {}
  ~Box() { *total_bytes -= bytes; }

  /// The bytes of all boxes of one thread of JavaScript.
  std::shared_ptr<std::atomic<Index>> total_bytes;
  std::unique_ptr<Resource> resource;
  Index bytes = 0;
};

/// The handles of one thread of JavaScript. Each is an external value that holds a serial number,
/// and not an address, so a stale or foreign one is harmless.
class Handles {
 public:
  static Handles& of_this_thread() {
    thread_local Handles handles;
    return handles;
  }

  napi_value create(napi_env env) {
    report_bytes(env);
    if (sweep_credit_ >= std::ssize(entries_)) {
      sweep(env);
      report_bytes(env);
    }
    sweep_credit_ += 2;

    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    void* const serial = reinterpret_cast<void*>(++last_serial_);
    Object object;
    object.box_ = std::make_shared<Object::Box>(total_bytes_);
    Entry& entry = entries_[serial] = {env, nullptr, std::move(object)};
    napi_value handle = nullptr;
    if (napi_create_external(env, serial, nullptr, nullptr, &handle) != napi_ok ||
        napi_add_finalizer(env, handle, serial, finalize, nullptr, &entry.weak) != napi_ok) {
      entries_.erase(serial);
      throw Napi::Error::New(env);
    }
    return handle;
  }

  const Object* find(void* serial) const {
    const auto found = entries_.find(serial);
    return found == entries_.end() ? nullptr : &found->second.object;
  }

  void remove(napi_env env, void* serial) {
    if (const auto found = entries_.find(serial); found != entries_.end()) erase(found);
    report_bytes(env);
  }

 private:
  struct Entry {
    napi_env env;
    napi_ref weak;
    Object object;
  };
  using Entries = std::unordered_map<void*, Entry>;

  /// Looking at one entry takes less time than filling this much memory did.
  static constexpr Index bytes_per_credit = 1024;
  static constexpr Index bytes_between_trims = Index{64} << 20;

  static void finalize(napi_env env, void* serial, void* /*hint*/) {
    of_this_thread().remove(env, serial);
  }

  Entries::iterator erase(Entries::iterator at) {
    napi_delete_reference(at->second.env, at->second.weak);
    return entries_.erase(at);
  }

  void sweep(napi_env env) {
    // The handles that we look at must be let go before the collector next runs.
    const Napi::HandleScope scope(env);
    for (auto at = entries_.begin(); at != entries_.end();) {
      napi_value handle = nullptr;
      const napi_status status = napi_get_reference_value(at->second.env, at->second.weak, &handle);
      at = status == napi_ok && handle == nullptr ? erase(at) : std::next(at);
    }
    sweep_credit_ = 0;
  }

  void report_bytes(napi_env env) {
    const Index change = *total_bytes_ - reported_bytes_;
    if (change == 0) return;
    reported_bytes_ += change;
    if (change < 0) note_freed(-change);
    sweep_credit_ += larger(change, 0) / bytes_per_credit;
    std::int64_t all_external_bytes = 0;
    napi_adjust_external_memory(env, change, &all_external_bytes);
  }

  /// Whatever small thing outlives a freed table splits its hole in the heap, and the next table no
  /// longer fits. glibc gives the pages of such holes back only when it is asked.
  void note_freed(Index bytes) {
    untrimmed_bytes_ += bytes;
    if (untrimmed_bytes_ < bytes_between_trims) return;
    untrimmed_bytes_ = 0;
#ifdef __GLIBC__
    malloc_trim(0);
#endif
  }

  Entries entries_;
  std::uintptr_t last_serial_ = 0;
  std::shared_ptr<std::atomic<Index>> total_bytes_ = std::make_shared<std::atomic<Index>>(0);
  Index reported_bytes_ = 0;
  Index untrimmed_bytes_ = 0;
  /// How many entries a sweep may look at. New handles and new memory earn it, which keeps the time
  /// of all sweeps in proportion to theirs, however many objects stay alive.
  Index sweep_credit_ = 0;
};

namespace {

/// Null, which no handle has, for any other kind of value.
void* serial_of(napi_env env, napi_value handle) {
  void* serial = nullptr;
  napi_get_value_external(env, handle, &serial);
  return serial;
}

Napi::Value create_handle(const Napi::CallbackInfo& info) {
  try {
    return {info.Env(), Handles::of_this_thread().create(info.Env())};
  } catch (...) {
    throw_to_javascript(info.Env(), "createHandle");
    return {};
  }
}

void dispose_handle(const Napi::CallbackInfo& info) {
  Handles::of_this_thread().remove(info.Env(), serial_of(info.Env(), info[0]));
}

}  // namespace

Object Object::from(napi_env env, napi_value handle) {
  const Object* object = Handles::of_this_thread().find(serial_of(env, handle));
  if (object == nullptr) throw Error(ErrorCode::invalid_value, "the object has been disposed");
  return *object;
}

void Object::hold(std::unique_ptr<Resource> resource, Index bytes) const {
  if (!is_empty()) throw Error(ErrorCode::invalid_value, "the object is not a new one");
  box_->resource = std::move(resource);
  box_->bytes = bytes;
  *box_->total_bytes += bytes;
}

Resource* Object::resource() const { return box_->resource.get(); }

void Object::fail_other_kind() {
  throw Error(ErrorCode::invalid_type, "the object is of another kind");
}

void export_objects(Napi::Object exports) {
  exports["createHandle"] = Napi::Function::New<create_handle>(exports.Env());
  exports["disposeHandle"] = Napi::Function::New<dispose_handle>(exports.Env());
}

}  // namespace aocl::node
