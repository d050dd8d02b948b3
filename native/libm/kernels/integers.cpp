// Checks of whole numbers, and their conversions to integers.
#include "libm/integers.hpp"

#include "libm/kernels/binades.hpp"
#include "libm/kernels/rounding.hpp"

namespace aocl::AOCL_TARGET::math {
namespace {

/// Calls `body(i, x, count)` with a register that starts with `count` numbers from place i on. Says
/// whether it returned true in every lane.
template <class R, class Body>
AOCL_INLINE bool holds_as_doubles(Index n, const R* x, const Body& body) {
  constexpr Index width = lanes<double>;
  Mask<Doubles> holds = Doubles{} == 0;
  Index i = 0;
#pragma GCC unroll 2
  for (; i + width <= n; i += width) {
    if constexpr (is_single<R>) {
      holds &= body(i, load_widened(x + i), width);
    } else {
      holds &= body(i, load(x + i), width);
    }
  }
  for (; i < n; ++i) holds &= body(i, broadcast<double>(x[i]), 1);
  return always(holds);
}

template <class V>
AOCL_INLINE void store_lanes(void* to, Index i, V values, Index count) {
  __builtin_memcpy(static_cast<char*>(to) + i * sizeof values[0], &values,
                   count * sizeof values[0]);
}

/// Anything that large is whole already, so rounding does not change the answer.
AOCL_INLINE Mask<Doubles> rounds_to_int64(Doubles x) { return x >= -0x1p63 && x < 0x1p63; }

bool are_whole(Index n, const double* numbers) {
  return holds_as_doubles(n, numbers, [](Index, Doubles x, Index) { return x - Rint::of(x) == 0; });
}

bool fit_int64(Index n, const double* numbers) {
  return holds_as_doubles(n, numbers, [](Index, Doubles x, Index) { return rounds_to_int64(x); });
}

template <class R>
bool to_bytes(Index n, const R* __restrict wholes, void* __restrict to) {
  auto* bytes = static_cast<std::uint8_t*>(to);
  Index i = 0;
  // Compilers pack the lanes of a loop whose length they know.
  for (; i + vector_bytes <= n; i += vector_bytes) {
    for (int k = 0; k < vector_bytes; ++k) bytes[i + k] = static_cast<std::int32_t>(wholes[i + k]);
  }
  for (; i < n; ++i) bytes[i] = static_cast<std::int32_t>(wholes[i]);
  return true;
}

template <class R>
bool to_int32(Index n, const R* wholes, void* to) {
  using Integers = simd::VectorOf<std::int32_t, vector_bytes / 2>::Type;
  return holds_as_doubles(n, wholes, [to](Index i, Doubles x, Index count) {
    const Doubles above = greater(x, broadcast<double>(INT32_MIN));
    store_lanes(to, i, __builtin_convertvector(at_most(above, INT32_MAX), Integers), count);
    return Doubles{} == 0;
  });
}

template <class R>
bool to_int64(Index n, const R* wholes, void* to) {
  // A small integer lies in the low bits of its sum with `rounder`.
  const bool are_small = holds_as_doubles(n, wholes, [to](Index i, Doubles x, Index count) {
    store_lanes(to, i, nearest(x).bits - to_bits(rounder<double>), count);
    return is_smaller(x, 0x1p51);
  });
  return are_small || holds_as_doubles(n, wholes, [to](Index i, Doubles x, Index count) {
           const Mask<Doubles> fits = rounds_to_int64(x);
           store_lanes(to, i, __builtin_convertvector(fits ? x : 0, SignedBits<Doubles>), count);
           return fits;
         });
}

template <class R>
bool to_doubles(Index n, const R* wholes, void* to) {
  return holds_as_doubles(n, wholes, [to](Index i, Doubles x, Index count) {
    store_lanes(to, i, x + 0, count);  // Adding 0 turns -0 into 0.
    return rounds_to_int64(x);
  });
}

}  // namespace

consteval libm::IntegerChecks compile(libm::IntegerChecks /*table*/) {
  return {are_whole, fit_int64};
}

template <class R>
consteval libm::IntegerConversions<R> compile(libm::IntegerConversions<R> /*table*/) {
  return {to_bytes<R>, to_int32<R>, to_int64<R>, to_doubles<R>};
}

}  // namespace aocl::AOCL_TARGET::math

AOCL_PUBLISH_TABLES(math::compile)
template struct aocl::KernelsOf<aocl::libm::IntegerChecks, aocl::AOCL_TARGET::this_target>;
template struct aocl::KernelsOf<aocl::libm::IntegerConversions<float>,
                                aocl::AOCL_TARGET::this_target>;
template struct aocl::KernelsOf<aocl::libm::IntegerConversions<double>,
                                aocl::AOCL_TARGET::this_target>;
