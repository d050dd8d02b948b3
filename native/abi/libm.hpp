// How libm's entry points reach a kernel: one comparison and one jump, once the first call has
// found it. Files for wide registers include this too, so nothing here may be shared with another
// file.
#pragma once

#include "abi/libm_core.hpp"
#include "generated/target_descriptors.hpp"
#include "libm/environment.hpp"

#ifdef AOCL_COMMONEST_TARGET
namespace aocl::AOCL_COMMONEST_TARGET::math {
template <libm::Name name, class Result, class R, class... More>
[[gnu::visibility("hidden")]] Result on_numbers(R x, More... more);
}
#endif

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

  static constexpr bool needs_nearest = libm::needs_rounding_to_nearest[static_cast<int>(name)];
#ifdef AOCL_COMMONEST_TARGET
  /// On a float, a jump through a pointer would take a quarter of the time.
  static constexpr bool jumps_directly = std::is_arithmetic_v<V>;
#else
  static constexpr bool jumps_directly = false;
#endif

  /// For a register that is wider than the target's.
  static Result as_array(V x, More... more) {
    const V in[2] = {x, more...};
    V out[2];
    exported::on_arrays(
        name, sizeof(V) / sizeof(R),
        libm::Arrays<R>{reinterpret_cast<const R*>(in), reinterpret_cast<const R*>(in + 1),
                        reinterpret_cast<R*>(out), reinterpret_cast<R*>(out + 1)});
    Result result;
    __builtin_memcpy(&result, out, sizeof result);
    return result;
  }

  /// For the first call, another target than the usual one, or another rounding mode.
  [[gnu::noinline]] static Result with_care(V x, More... more) {
    Signature* found = __atomic_load_n(&form, __ATOMIC_RELAXED);
    if (found == nullptr) {
      const auto [forms, are_commonest] = exported::forms(name, sizeof(V), R{});
      found = forms->template as<Signature>();
      if constexpr (sizeof(V) > 16) found = found != nullptr ? found : as_array;
      __atomic_store_n(&form, found, __ATOMIC_RELAXED);
      if (!jumps_directly || are_commonest)
        __atomic_store_n(&key, libm::probe_of_nearest, __ATOMIC_RELEASE);
    }
    const libm::RoundingToNearest rounding(needs_nearest);
    return found(x, more...);
  }

  static Result call(V x, More... more) {
    const bool is_usual = needs_nearest
                              ? libm::rounding_probe_gives(key)
                              : __atomic_load_n(&key, __ATOMIC_ACQUIRE) == libm::probe_of_nearest;
    if (!is_usual) [[unlikely]]
      return with_care(x, more...);
    return usual()(x, more...);
  }

  AOCL_INLINE static Signature* usual() {
#ifdef AOCL_COMMONEST_TARGET
    if constexpr (jumps_directly)
      return AOCL_COMMONEST_TARGET::math::on_numbers<name, Result, V, More...>;
#endif
    return __atomic_load_n(&form, __ATOMIC_RELAXED);
  }

  static inline constinit Signature* form = nullptr;
  /// No probe matches it until `usual` is right.
  static inline constinit std::uint64_t key = 2;
};

template <libm::Name name, class V, class... More>
V evaluate(V x, More... more) {
  return Dispatch<name, V, V, More...>::call(x, more...);
}

template <libm::Name name, class V, class... More>
libm::Pair<V> evaluate_pair(V x, More... more) {
  return Dispatch<name, libm::Pair<V>, V, More...>::call(x, more...);
}

template <class V, class Place>
void c_sincos(V x, Place* sine, Place* cosine) {
  const libm::Pair<V> both = evaluate_pair<libm::Name::sincos>(x);
  *sine = both.first;
  *cosine = both.second;
}

}  // namespace
}  // namespace aocl::abi
