#include "node/binding.hpp"

#include <cstring>
#include <memory>

#include "node/job.hpp"

namespace aocl::node {

napi_value to_array_buffer(napi_env env, const Bytes& bytes) {
  if (bytes.empty()) return nullptr;
  // Node-API's own way to make one ends the process when there is no memory for it.
  try {
    auto buffer = Addon::of(env)
                      .array_buffer.New({Napi::Number::New(env, static_cast<double>(bytes.size()))})
                      .As<Napi::ArrayBuffer>();
    if (buffer.ByteLength() != bytes.size()) throw std::bad_alloc();
    std::memcpy(buffer.Data(), bytes.data(), bytes.size());
    return buffer;
  } catch (const Napi::Error&) {
    throw std::bad_alloc();
  }
}

napi_value start_operation(napi_env env, const char* name, LaterWork work,
                           std::span<const napi_value> values) {
  struct State {
    LaterWork::result_type give;
    Napi::FunctionReference done;
  };
  const auto state = std::make_shared<State>();
  state->done = Napi::Persistent(Napi::Function(env, values.back()));
  const auto report = Napi::Function::New(env, [state, name](const Napi::CallbackInfo& info) {
    const Napi::Env loop = info.Env();
    const State ended = std::move(*state);
    Napi::Value error = info[0];
    napi_value bytes = nullptr;
    try {
      if (error.IsUndefined()) bytes = ended.give(loop, Addon::of(loop).slot_data);
    } catch (const std::bad_alloc&) {
      error = to_javascript(loop, name, std::current_exception());
    }
    ended.done.Call({error, bytes != nullptr ? bytes : loop.Undefined()});
  });
  return start_job(
      name, [give = &state->give, run = std::move(work)] { *give = run(); },
      values.first(values.size() - 1), report);
}

}  // namespace aocl::node
