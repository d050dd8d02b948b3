// Operations are what the plain names call: they take strided views, and each has an async twin.
//
// An operation is a struct with a `name`, a count of `arrays`, and `prepare<T>(arguments)`, which
// reads its numbers and then its arrays, checks everything, and returns the work as a function that
// touches no JavaScript value.
#pragma once

#include "node/arguments.hpp"
#include "node/job.hpp"

namespace aocl::node {

template <class Operation, std::size_t Count, class Use>
void with_prepared(Arguments<Count>& arguments, const Use& use) {
  const auto dtype = static_cast<DType>(arguments.integer("dtype"));
  with_dtype(dtype, [&]<class T>() { use(Operation::template prepare<T>(arguments)); });
}

template <class Operation>
napi_value run_now(napi_env env, napi_callback_info info) {
  return bound_call<Operation::arrays>(env, info, Operation::name, [](auto& arguments) {
    with_prepared<Operation>(arguments, [](const auto& work) { work(); });
  });
}

/// Takes a callback after the arrays, and returns a function that cancels.
template <class Operation>
napi_value run_later(napi_env env, napi_callback_info info) {
  napi_value cancel = nullptr;
  bound_call<Operation::arrays + 1>(env, info, Operation::name, [&](auto& arguments) {
    with_prepared<Operation>(arguments, [&](const auto& work) {
      const auto values = arguments.values();
      cancel = start_job(Operation::name, work, values.first(Operation::arrays),
                         Napi::Function(env, values.back()));
    });
  });
  return cancel;
}

template <class Operation>
void export_operation(Napi::Object exports) {
  export_function(exports, text(Operation::name, "Now"), run_now<Operation>);
  export_function(exports, text(Operation::name, "Later"), run_later<Operation>);
}

}  // namespace aocl::node
