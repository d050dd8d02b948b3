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

void export_function(Napi::Object exports, const std::string& name, napi_callback callback) {
  Addon::of(exports.Env()).callbacks.emplace(name, callback);
}

}  // namespace aocl::node
