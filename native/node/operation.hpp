// Operations are what the plain names call: they take strided views, and each has an async twin.
//
// An operation is a struct with a `name`, a count of `arrays`, and `prepare<T>(arguments)`, which
// checks everything and returns the work as a function that touches no JavaScript value.
#pragma once

#include "node/arguments.hpp"
#include "node/job.hpp"

namespace aocl::node {

/// Throws unless every element of a view that starts at `offset` is among the first `length`.
void require_inside(const char* name, Index length, int parts, Index offset,
                    std::span<const Index> shape, std::span<const Index> stride);

/// Reads what `writeView` in @aocl/core wrote: offset, then each dimension's size and stride.
template <class T, std::size_t Count>
call::Checked<MatrixView<T>> read_matrix(Arguments<Count>& arguments, const char* name) {
  const auto array = arguments.template array<T>(name);
  const Index offset = arguments.integer(name);
  std::array<Index, 2> shape{};
  std::array<Index, 2> stride{};
  for (std::size_t axis = 0; axis < shape.size(); ++axis) {
    shape[axis] = arguments.integer(name);
    stride[axis] = arguments.integer(name);
  }
  require_inside(name, array.length, parts<std::remove_const_t<T>>, offset, shape, stride);
  const bool empty = shape[0] == 0 || shape[1] == 0;
  return {
      {array.data + (empty ? 0 : offset), shape[0], shape[1], stride[0], stride[1]}, name, true};
}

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
  export_function(exports, Operation::name, run_now<Operation>);
  export_function(exports, text(Operation::name, "Async"), run_later<Operation>);
}

}  // namespace aocl::node
