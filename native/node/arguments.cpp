#include "node/arguments.hpp"

namespace aocl::node {

void fail_not_integer(const char* name, double value) {
  throw Error(ErrorCode::invalid_value,
              text(name, " must be a safe integer, but is ", call::as_javascript_shows(value)));
}

void fail_not_array(const char* name) {
  throw Error(ErrorCode::invalid_type, text(name, " must be a typed array"));
}

void export_function(Napi::Object exports, const std::string& name, napi_callback callback) {
  Addon::of(exports.Env()).callbacks.emplace(name, callback);
}

}  // namespace aocl::node
