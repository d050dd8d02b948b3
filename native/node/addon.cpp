#include "node/addon.hpp"

#include "node/job.hpp"
#include "node/object.hpp"

namespace aocl::node {
namespace {

/// We keep a pointer to the slots, so they live in a buffer that cannot be detached if there is
/// one.
Napi::Float64Array create_slots(Napi::Env env) {
  const Napi::Object global = env.Global();
  const auto construct = [&](const char* type, Napi::Value argument) {
    return global.Get(type).As<Napi::Function>().New({argument});
  };
  const char* buffer_type = global.Has("SharedArrayBuffer") ? "SharedArrayBuffer" : "ArrayBuffer";
  const auto bytes = Napi::Number::New(env, slot_count * sizeof(double));
  return construct("Float64Array", construct(buffer_type, bytes)).As<Napi::Float64Array>();
}

void set_error_factory(const Napi::CallbackInfo& info) {
  Addon::of(info.Env()).create_error = Napi::Persistent(info[0].As<Napi::Function>());
}

void set_immutable_getter(const Napi::CallbackInfo& info) {
  Addon::of(info.Env()).is_immutable = Napi::Persistent(info[0].As<Napi::Function>());
  buffers_can_be_immutable = true;
}

/// (name) => the function, or undefined
Napi::Value create_function(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  const Addon& addon = Addon::of(env);
  const auto found = addon.callbacks.find(info[0].As<Napi::String>());
  if (found == addon.callbacks.end()) return env.Undefined();
  const auto& [name, callback] = *found;
  napi_value function = nullptr;
  const napi_status status =
      napi_create_function(env, name.data(), name.size(), callback, addon.slot_data, &function);
  if (status != napi_ok) throw Napi::Error::New(env);
  return {env, function};
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  Napi::Float64Array slots = create_slots(env);
  env.SetInstanceData(
      new Addon{Napi::Persistent(slots.As<Napi::Object>()),
                slots.Data(),
                Napi::Persistent(env.Global().Get("ArrayBuffer").As<Napi::Function>()),
                {},
                {},
                {},
                {}});
  exports["version"] = AOCL_VERSION;
  exports["slots"] = slots;
  exports["setErrorFactory"] = Napi::Function::New<set_error_factory>(env);
  exports["setImmutableGetter"] = Napi::Function::New<set_immutable_getter>(env);
  exports["createFunction"] = Napi::Function::New<create_function>(env);
  export_settings(exports);
  export_jobs(exports);
  export_objects(exports);
  export_operations(exports);
  export_blis_routines(exports);
  export_flame_routines(exports);
  export_scalapack_job(exports);
  return exports;
}

}  // namespace

NODE_API_MODULE(aocl, initialize)

}  // namespace aocl::node
