#include "node/errors.hpp"

#include "core/error.hpp"
#include "node/addon.hpp"

namespace aocl::node {
namespace {

const char* name_of(ErrorCode code) {
  switch (code) {
    case ErrorCode::invalid_type: return "ERR_AOCL_INVALID_TYPE";
    case ErrorCode::array_too_short: return "ERR_AOCL_ARRAY_TOO_SHORT";
    case ErrorCode::shape_mismatch: return "ERR_AOCL_SHAPE_MISMATCH";
    case ErrorCode::overlap: return "ERR_AOCL_OVERLAP";
    case ErrorCode::unsupported_target: return "ERR_AOCL_UNSUPPORTED_TARGET";
    case ErrorCode::non_finite: return "ERR_AOCL_NON_FINITE";
    case ErrorCode::no_mpi: return "ERR_AOCL_NO_MPI";
    default: return "ERR_AOCL_INVALID_VALUE";
  }
}

}  // namespace

Napi::Value to_javascript(Napi::Env env, const char* routine, const std::exception_ptr& exception) {
  const auto create = [&](const char* code, const char* message) {
    return Addon::of(env).create_error.Call(
        {Napi::String::New(env, code), Napi::String::New(env, text(routine, ": ", message))});
  };
  try {
    std::rethrow_exception(exception);
  } catch (const Napi::Error& error) {
    return error.Value();
  } catch (const Error& error) {
    return create(name_of(error.code), error.what());
  } catch (const std::bad_alloc&) {
    return create("ERR_AOCL_OUT_OF_MEMORY", "could not allocate scratch memory");
  }
}

void throw_to_javascript(napi_env env, const char* routine) noexcept {
  try {
    napi_throw(env, to_javascript(env, routine, std::current_exception()));
  } catch (const Napi::Error& error) {
    // Building the error failed, as it does at the end of the stack or in a worker that is ending.
    napi_throw(env, error.Value());
  } catch (...) {
    napi_throw_range_error(env, "ERR_AOCL_OUT_OF_MEMORY", routine);
  }
}

}  // namespace aocl::node
