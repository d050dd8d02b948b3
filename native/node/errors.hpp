// C++ exceptions as JavaScript errors.
#pragma once

#include <napi.h>

#include <exception>

namespace aocl::node {

/// The error for an exception that `routine` threw. Its message starts with the routine's name.
[[gnu::cold]] Napi::Value to_javascript(Napi::Env env, const char* routine,
                                        const std::exception_ptr& exception);

/// Throws the exception being handled into JavaScript.
[[gnu::cold]] void throw_to_javascript(napi_env env, const char* routine) noexcept;

}  // namespace aocl::node
