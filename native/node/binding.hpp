// Makes an operation of spec/operations into two functions for JavaScript. One runs its body at
// once, and the other beside the event loop.
#pragma once

#include <vector>

#include "node/arguments.hpp"
#include "node/array_argument.hpp"
#include "node/job.hpp"
#include "node/object.hpp"

namespace aocl::node {

/// The types for which a body is a template.
enum class Over : std::uint8_t { nothing, reals, dtypes };

/// A result whose length only the body knows. JavaScript gets a copy, in an ArrayBuffer.
using Bytes = std::vector<std::byte>;

/// Nothing, if there are no bytes.
napi_value to_array_buffer(napi_env env, const Bytes& bytes);

/// Numbers go in the slots. Bytes are the native function's value.
template <class... Values>
napi_value give_all([[maybe_unused]] napi_env env, double* slots, const Values&... values) {
  napi_value buffer = nullptr;
  const auto give = [&]<class T>(const T& value) {
    if constexpr (std::same_as<T, Bytes>) {
      buffer = to_array_buffer(env, value);
    } else if constexpr (ComplexScalar<T>) {
      *slots++ = value.real();
      *slots++ = value.imag();
    } else {
      *slots++ = static_cast<double>(value);
    }
  };
  (give(values), ...);
  return buffer;
}

/// The result of a body that returns nothing.
struct NoResult {
  static napi_value give(napi_env /*env*/, double* /*slots*/) { return nullptr; }
};

/// An operation with its arguments. It holds no JavaScript value, so any thread may run it.
template <class Operation>
class BoundOperation {
  using Signature = typename Operation::Signature;

 public:
  template <std::size_t Count>
  AOCL_INLINE explicit BoundOperation(Arguments<Count>& arguments)
      : dtype_(read_dtype(arguments)), call_(arguments) {}

  auto operator()() const {
    call_.expect_writes();
    if constexpr (std::is_void_v<typename Operation::Result>) {
      run_body();
      return NoResult{};
    } else {
      return run_body();
    }
  }

 private:
  static DType read_dtype([[maybe_unused]] auto& arguments) {
    if constexpr (Signature::over == Over::nothing) return {};
    return arguments.template word<DType>("dtype", Signature::over == Over::reals ? 2 : 4);
  }

  typename Operation::Result run_body() const {
    if constexpr (Signature::over == Over::nothing) {
      return run(call_);
    } else if constexpr (Signature::over == Over::reals) {
      return dtype_ == DType::float32 ? run<float>(call_) : run<double>(call_);
    } else {
      return with_dtype(dtype_, [&]<class T>() { return run<T>(call_); });
    }
  }

  DType dtype_;
  Operation call_;
};

template <class Operation>
napi_value operate_now(napi_env env, napi_callback_info info) {
  using Signature = typename Operation::Signature;
  napi_value given = nullptr;
  bound_call<Signature::values>(env, info, Signature::name, [&](auto& arguments) {
    given = BoundOperation<Operation>(arguments)().give(env, arguments.slots());
  });
  return given;
}

/// Returns the number of its job.
template <class Operation>
napi_value operate_later(napi_env env, napi_callback_info info) {
  using Signature = typename Operation::Signature;
  napi_value job = nullptr;
  bound_call<Signature::values + job_arguments>(env, info, Signature::name, [&](auto& arguments) {
    const auto work = [bound = BoundOperation<Operation>(arguments)] {
      return [result = bound()](napi_env loop, double* slots) { return result.give(loop, slots); };
    };
    job = start_job(env, Signature::name, work, arguments.values());
  });
  return job;
}

template <class Operation>
void bind_operation(Napi::Object exports) {
  export_function(exports, text(Operation::Signature::name, " now"), operate_now<Operation>);
  export_function(exports, text(Operation::Signature::name, " later"), operate_later<Operation>);
}

}  // namespace aocl::node
