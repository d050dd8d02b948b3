// The native half of @aocl/libm. Both calls start with the dtype, the function and two numbers.
#include "core/settings/settings.hpp"
#include "libm/arrays.hpp"
#include "node/operation.hpp"

namespace aocl::node {
namespace {

libm::Name read_function(auto& arguments) {
  const Index index = arguments.integer("function");
  if (index < 0 || index >= Index{libm::function_count})
    throw Error(ErrorCode::invalid_value, "there is no such function");
  return static_cast<libm::Name>(index);
}

template <class R>
void evaluate_numbers(Arguments<1>& arguments) {
  const auto& forms = libm::forms_of<R>(read_function(arguments), settings().target);
  const R x = arguments.scalar<R>();
  const auto [first, second] = forms.on_numbers(x, arguments.scalar<R>());
  arguments.give(first);
  arguments.give(second);
}

napi_value math_on_numbers(napi_env env, napi_callback_info info) {
  return bound_call<1>(env, info, "libm", [](Arguments<1>& arguments) {
    if (arguments.integer("dtype") == Index(DType::float32)) {
      evaluate_numbers<float>(arguments);
    } else {
      evaluate_numbers<double>(arguments);
    }
  });
}

/// Its other numbers are the length, and for x and y whether each is an array. The arrays follow:
/// those inputs, and the results.
struct MathOnArrays {
  static constexpr const char* name = "mathOnArrays";
  static constexpr std::size_t arrays = 4;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    using R = Real<T>;
    const libm::Name function = read_function(arguments);
    const libm::Pair<R> numbers{arguments.template scalar<R>(), arguments.template scalar<R>()};
    const Index n = call::size({"n", 0}, arguments.integer("n"));
    const bool has_x = arguments.integer("x") != 0;
    const bool has_y = arguments.integer("y") != 0;
    const auto read = [&](bool is_there, const char* label) {
      if (!is_there) return call::Extent<R>{column_major<R>(nullptr, 0, 1, 0), label, true};
      const auto array = arguments.template array<R>(label);
      if (array.length < n) call::fail_count({label, 0}, n, array.length, 1);
      return call::Extent<R>{column_major(array.data, n, 1, 0), label, true};
    };
    const auto x = read(has_x, "$0");
    const auto y = read(has_y, "$1");
    const auto first = read(true, "$2");
    const auto second = read(libm::forms_of<R>(function, Target::portable).gives_pairs(), "$3");
    call::apart(first, second);
    for (const auto* result : {&first, &second}) {
      call::apart_or_same(*result, x);
      call::apart_or_same(*result, y);
    }
    const libm::Arrays<R> all{x.memory.data, y.memory.data, first.memory.data, second.memory.data};
    return [=] { libm::apply(function, n, all, numbers); };
  }
};

}  // namespace

void export_libm(Napi::Object exports) {
  export_function(exports, "mathOnNumbers", math_on_numbers);
  export_operation<MathOnArrays>(exports);
}

}  // namespace aocl::node
