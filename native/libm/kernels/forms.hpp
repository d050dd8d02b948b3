// The other forms of a function: on half a register, on numbers and on arrays.
#pragma once

#include "libm/environment.hpp"
#include "libm/errors.hpp"
#include "libm/kernels/binades.hpp"
#include "libm/kernels/function.hpp"

namespace aocl::AOCL_TARGET::math {

/// `Type` is the struct of the function with this name.
template <libm::Name name>
struct Implementation;

template <class F, class Half, class... More>
auto on_half_registers(Half x, More... more) {
  return [&]<int... I>(std::integer_sequence<int, I...>) {
    constexpr int count = sizeof...(I);
    return each_result([](auto y) -> Half { return __builtin_shufflevector(y, y, I...); },
                       on_registers<F>(__builtin_shufflevector(x, x, I..., I + count...),
                                       __builtin_shufflevector(more, more, I..., I + count...)...));
  }(std::make_integer_sequence<int, sizeof(Half) / sizeof(x[0])>{});
}

/// Sets errno if the result calls for it.
template <class F, class Result, class R, class... More>
[[gnu::cold, gnu::noinline]] Result reported(Result result, R x, More... more) {
  if constexpr (requires { result.first; }) {
    libm::report(result.first, false, x, more...);
  } else if constexpr (requires { F::report; }) {
    F::report(result, is_smaller(result, least_normal<R>), x, more...);
  } else {
    constexpr bool underflows = requires { F::underflows; };
    libm::report(result, underflows && is_smaller(result, least_normal<R>), x, more...);
  }
  return result;
}

template <class F, class R, class... More>
[[gnu::noinline]] ResultOf<F, R, More...> on_rare_numbers(R x, More... more) {
  ResultOf<F, R, More...> result;
  {
    const libm::Quiet quiet;
    asm volatile("" : "+m"(x));  // These two keep the arithmetic inside the scope.
    const auto all = on_registers<F>(broadcast(x), broadcast(more)...);
    result = each_result([](Vector<R> y) -> R { return y[0]; }, all);
    asm volatile("" : "+m"(result));
  }
  return reported<F>(result, x, more...);
}

template <class F, class... R>
AOCL_INLINE bool is_quiet(R... x) {
  if constexpr (Simple<F, R...>) {
    return (is_smaller(x, infinity<R>) && ...);
  } else if constexpr (requires { F::is_quiet(x...); }) {
    return F::is_ordinary(x...) && F::is_quiet(x...);
  } else {
    return F::is_ordinary(x...);
  }
}

/// It goes by the name, and is always emitted, so that C's entry points can jump straight to it.
template <libm::Name name, class Result, class R, class... More>
[[gnu::flatten, gnu::used]] Result on_numbers(R x, More... more) {
  using F = typename Implementation<name>::Type;
  if constexpr (requires { F::shortcut(x, more...); }) {
    if (const auto [y, is_right] = F::shortcut(x, more...); usually(is_right)) return y;
  }
  if (!is_quiet<F>(x, more...)) [[unlikely]]
    return on_rare_numbers<F>(x, more...);
  const auto [y, is_right] = attempt<F>(x, more...);
  if (!is_right) [[unlikely]]
    return on_rare_numbers<F>(x, more...);
  if constexpr (Simple<F, R, More...> && std::same_as<Result, R>) {
    if (!is_positive_normal(magnitude(y))) [[unlikely]]
      return reported<F>(y, x, more...);
  }
  return y;
}

/// Gives the results from element i on to `write(address, register)`.
template <class R, class Result, class Write>
AOCL_INLINE void put(const libm::Arrays<R>& arrays, Index i, Result y, const Write& write) {
  if constexpr (requires { y.second; }) {
    write(arrays.first + i, y.first);
    write(arrays.second + i, y.second);
  } else {
    write(arrays.first + i, y);
  }
}

/// For the few elements at either end of an array. `Input` counts the inputs.
template <class F, class R, int... Input>
[[gnu::noinline]] void on_edge(Index i, Index end, const libm::Arrays<R>& arrays) {
  const R* const in[] = {arrays.x, arrays.y, arrays.z};
  SignedBits<Vector<R>> lane;
  for (int place = 0; place < lanes<R>; ++place) lane[place] = place;
  for (; i < end; i += lanes<R>) {
    const auto count = static_cast<int>(smaller(end - i, lanes<R>));
    const FirstLanes<R> part(count);
    // The spare lanes repeat the first, so that they are no rarer than it.
    put(arrays, i, on_registers<F>((lane < count ? part.load(in[Input] + i) : in[Input][i])...),
        [&](R* to, Vector<R> y) { part.store(to, y); });
  }
}

/// Two registers at a time, because one is a long chain of operations that wait for each other.
template <class F, class R, int... Input>
[[gnu::flatten]] void on_arrays(Index n, const libm::Arrays<R>& given) {
  using V = Vector<R>;
  constexpr Index width = lanes<R>;
  const libm::Arrays<R> arrays = given;
  const R* const in[] = {arrays.x, arrays.y, arrays.z};
  const auto whole = [](R* to, V y) { store(to, y); };

  const Index to_aligned =
      -reinterpret_cast<std::uintptr_t>(arrays.first) % vector_bytes / sizeof(R);
  Index i = n < 16 * width ? 0 : to_aligned;
  if (i > 0) on_edge<F, R, Input...>(0, i, given);
  for (; i + 2 * width <= n; i += 2 * width) {
    const V x0[] = {load_once(in[Input] + i)...};
    const V x1[] = {load_once(in[Input] + i + width)...};
    auto y0 = attempt<F>(x0[Input]...);
    auto y1 = attempt<F>(x1[Input]...);
    if (!always(y0.is_right && y1.is_right)) [[unlikely]] {
      y0.result = mended<F>(y0, x0[Input]...);
      y1.result = mended<F>(y1, x1[Input]...);
    }
    put(arrays, i, y0.result, whole);
    put(arrays, i + width, y1.result, whole);
  }
  if (i < n) on_edge<F, R, Input...>(i, n, given);
}

template <class T, int>
using Each = T;

template <libm::Name name, class R, int... Input>
consteval libm::Forms<R> forms_with_inputs() {
  using F = typename Implementation<name>::Type;
  using Result = ResultOf<F, Each<R, Input>...>;
  libm::Forms<R> forms{on_arrays<F, R, Input...>, sizeof...(Input), !std::same_as<Result, R>, {}};
  forms.add(&on_numbers<name, Result, Each<R, Input>...>);
  forms.add(&on_registers<F, Each<Vector<R>, Input>...>);
  if constexpr (vector_bytes == 32)
    forms.add(&on_half_registers<F, Each<libm::RegisterOf<R, 16>, Input>...>);
  return forms;
}

template <class F>
concept Binary = Simple<F, double, double> || requires { F::is_ordinary(0.0, 0.0); };

template <libm::Name name>
consteval libm::Function<name> compile(libm::Function<name> /*table*/) {
  using F = typename Implementation<name>::Type;
  if constexpr (Simple<F, double, double, double>) {
    return {forms_with_inputs<name, float, 0, 1, 2>(), forms_with_inputs<name, double, 0, 1, 2>()};
  } else if constexpr (Binary<F>) {
    return {forms_with_inputs<name, float, 0, 1>(), forms_with_inputs<name, double, 0, 1>()};
  } else {
    return {forms_with_inputs<name, float, 0>(), forms_with_inputs<name, double, 0>()};
  }
}

}  // namespace aocl::AOCL_TARGET::math

AOCL_PUBLISH_TABLES(math::compile)

/// Compiles the struct F as the function `name` of this target.
#define AOCL_PUBLISH_FUNCTION(name, F)                                          \
  template <>                                                                   \
  struct aocl::AOCL_TARGET::math::Implementation<aocl::libm::Name::name> {      \
    using Type = F;                                                             \
  };                                                                            \
  template struct aocl::KernelsOf<aocl::libm::Function<aocl::libm::Name::name>, \
                                  aocl::AOCL_TARGET::this_target>
