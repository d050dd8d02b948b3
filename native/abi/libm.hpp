// How libm's entry points reach a kernel: one jump through a pointer that the first call sets.
// Files for wide registers include this too, so nothing here may be shared with another file.
#pragma once

#include "libm/arrays.hpp"

namespace aocl::avx2::math {
template <libm::Name name, class Result, class R, class... More>
[[gnu::visibility("hidden")]] Result on_numbers(R x, More... more);
}

namespace aocl::abi {
namespace {

template <class V>
auto lane_of(V x) {
  if constexpr (std::is_arithmetic_v<V>) {
    return x;
  } else {
    return +x[0];
  }
}

template <libm::Name name, class Result, class V, class... More>
struct Dispatch {
  using R = decltype(lane_of(V{}));
  using Signature = Result(V, More...);

  /// For a register that is wider than the target's.
  static Result as_array(V x, More... more) {
    const V in[2] = {x, more...};
    V out[2];
    libm::apply<R>(name, sizeof(V) / sizeof(R),
                   {reinterpret_cast<const R*>(in), reinterpret_cast<const R*>(in + 1),
                    reinterpret_cast<R*>(out), reinterpret_cast<R*>(out + 1)});
    Result result;
    __builtin_memcpy(&result, out, sizeof result);
    return result;
  }

  static Result first_call(V x, More... more) {
    Signature* found = libm::forms_for_width<R>(name, sizeof(V)).template as<Signature>();
    if constexpr (sizeof(V) > 16) found = found != nullptr ? found : as_array;
    __atomic_store_n(&form, found, __ATOMIC_RELAXED);
    return found(x, more...);
  }

  static inline constinit Signature* form = first_call;

  static Result call(V x, More... more) {
    Signature* chosen = __atomic_load_n(&form, __ATOMIC_RELAXED);
#ifdef __x86_64__
    // On a float, an indirect jump takes a quarter of the time.
    if constexpr (std::is_arithmetic_v<V>) {
      constexpr Signature* usual = avx2::math::on_numbers<name, Result, V, More...>;
      if (chosen == usual) [[likely]]
        return usual(x, more...);
      asm("" : "+r"(chosen));  // Or the compiler makes one jump of the two.
    }
#endif
    return chosen(x, more...);
  }
};

template <libm::Name name, class V, class... More>
V evaluate(V x, More... more) {
  return Dispatch<name, V, V, More...>::call(x, more...);
}

template <libm::Name name, class V>
libm::Pair<V> evaluate_pair(V x) {
  return Dispatch<name, libm::Pair<V>, V>::call(x);
}

template <class V, class Place>
void c_sincos(V x, Place* sine, Place* cosine) {
  const libm::Pair<V> both = evaluate_pair<libm::Name::sincos>(x);
  *sine = both.first;
  *cosine = both.second;
}

}  // namespace
}  // namespace aocl::abi
