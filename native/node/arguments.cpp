#include "node/arguments.hpp"

#include <cmath>

namespace aocl::node {

Index to_integer(const char* name, double value) {
  if (std::abs(value) < 0x1p53 && std::trunc(value) == value) return static_cast<Index>(value);
  throw Error(ErrorCode::invalid_value,
              text(name, " must be a safe integer, but is ", call::as_javascript_shows(value)));
}

void fail_not_array(const char* name) {
  throw Error(ErrorCode::invalid_type, text(name, " must be a typed array"));
}

void refuse_immutable(napi_env env, napi_value array, const char* name) {
  const Napi::FunctionReference& is_immutable = Addon::of(env).is_immutable;
  napi_value buffer = nullptr;
  if (napi_get_typedarray_info(env, array, nullptr, nullptr, nullptr, &buffer, nullptr) != napi_ok)
    fail_not_array(name);
  // A SharedArrayBuffer is no ArrayBuffer, and is never immutable.
  if (is_immutable.IsEmpty() || !Napi::Value(env, buffer).IsArrayBuffer()) return;
  if (is_immutable.Call(buffer, {}).ToBoolean()) {
    throw Error(ErrorCode::invalid_type,
                text(name, " is written, so it must not lie in an immutable ArrayBuffer"));
  }
}

void export_function(Napi::Object exports, const std::string& name, napi_callback callback) {
  Addon::of(exports.Env()).callbacks.emplace(name, callback);
}

}  // namespace aocl::node
