#include "node/binding.hpp"

#include <cstring>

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

}  // namespace aocl::node
