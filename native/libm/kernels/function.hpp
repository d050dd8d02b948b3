// How a function is written, and how it runs on a register.
//
// A function is a struct. A simple one has `of(x)`, for any x. The others have three members:
//
//   is_ordinary(x)   the lanes that `ordinary` gets right
//   ordinary(x)      has no branches, and is harmless in the other lanes
//   rare(x)          is right in those other lanes. If it takes only doubles, rare floats are
//                    computed as doubles.
//
// Which of the two computes a lane depends on that lane alone, and so does its result. A function
// may also have a `shortcut(x)` for single numbers, which gives a lane's bits or gives up.
#pragma once

#include "libm/functions.hpp"
#include "libm/kernels/wide.hpp"

namespace aocl::AOCL_TARGET::math {

using libm::Pair;

/// What `ordinary` returns if it learns only on the way which lanes it gets right.
template <class V, class Result = V>
struct Attempt {
  Result result;
  Mask<V> is_right;
};

template <class F, class... V>
concept Simple = requires(V... x) { F::of(x...); };

template <class V, class Result>
AOCL_INLINE auto right_where(Mask<V> mask, Result result) {
  if constexpr (requires { result.is_right; }) {
    return Result{result.result, mask && result.is_right};
  } else {
    return Attempt<V, Result>{result, mask};
  }
}

template <class F, class V, class... More>
AOCL_INLINE auto attempt(V x, More... more) {
  if constexpr (Simple<F, V, More...>) {
    return right_where<V>(V{} == 0, F::of(x, more...));
  } else {
    return right_where<V>(F::is_ordinary(x, more...), F::ordinary(x, more...));
  }
}

/// Applies `f` to results that are one value each, or to the firsts and the seconds of pairs.
template <class F, class V, class... More>
AOCL_INLINE auto each_result(const F& f, V x, More... more) {
  if constexpr (requires { x.second; }) {
    return Pair<decltype(f(x.first, more.first...))>{f(x.first, more.first...),
                                                     f(x.second, more.second...)};
  } else {
    return f(x, more...);
  }
}

template <class F, class... V>
using ResultOf = decltype(attempt<F>(V{}...).result);

template <class F, class V, class... More>
[[gnu::noinline, gnu::flatten]] ResultOf<F, V, More...> on_registers(V x, More... more);

template <class F, class V, class... More>
[[gnu::noinline, gnu::flatten]] ResultOf<F, V, More...> rare(V x, More... more) {
  if constexpr (requires {
                  { F::rare(x, more...) } -> std::same_as<ResultOf<F, V, More...>>;
                }) {
    return F::rare(x, more...);
  } else {
    return each_result([](Doubles lower, Doubles upper) { return narrowed(lower, upper); },
                       on_registers<F>(widened<0>(x), widened<0>(more)...),
                       on_registers<F>(widened<1>(x), widened<1>(more)...));
  }
}

template <class F, class V, class Result, class... More>
AOCL_INLINE Result mended(Attempt<V, Result> tried, V x, More... more) {
  if constexpr (!Simple<F, V, More...>) {
    if (!always(tried.is_right)) [[unlikely]] {
      return each_result([&](V first, V second) { return tried.is_right ? first : second; },
                         tried.result, rare<F>(x, more...));
    }
  }
  return tried.result;
}

template <class F, class V, class... More>
ResultOf<F, V, More...> on_registers(V x, More... more) {
  return mended<F>(attempt<F>(x, more...), x, more...);
}

}  // namespace aocl::AOCL_TARGET::math
