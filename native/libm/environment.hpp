// The floating-point environment. Kernels take rounding to nearest for granted, and those for
// unusual inputs raise flags in lanes that they then drop. Callers from C must notice neither.
#pragma once

#include <cfenv>

#include "core/scalar.hpp"

namespace aocl::libm {

/// What the probe below gives when rounding to nearest. It never gives 2.
inline constexpr std::uint64_t probe_of_nearest = 0xFFFF'FFFF'0000'0001;

/// Rounds ¾ and -¾ to integers, which is many times quicker than reading the mode. Another thread
/// may be storing to `expected`. Compilers spend two more instructions on this, a tenth of expf.
AOCL_INLINE bool rounding_probe_gives(const std::uint64_t& expected) {
#ifdef __x86_64__
  alignas(16) static constexpr float quarters[4]{0.75F, -0.75F};
  double rounded = 0;
  bool is_equal = false;
#ifdef __AVX__
  asm volatile("vcvtps2dq %1, %x0" : "=x"(rounded) : "m"(quarters));
#else
  asm volatile("cvtps2dq %1, %0" : "=x"(rounded) : "m"(quarters));
#endif
  asm volatile("cmp %2, %1"
               : "=@cce"(is_equal)
               : "r"(__builtin_bit_cast(std::uint64_t, rounded)), "m"(expected)
               : "memory");
  return is_equal;
#else
  return std::fegetround() == FE_TONEAREST &&
         __atomic_load_n(&expected, __ATOMIC_ACQUIRE) == probe_of_nearest;
#endif
}

/// Until the end of the scope, if `is_needed`.
class RoundingToNearest {
 public:
  AOCL_INLINE explicit RoundingToNearest(bool is_needed)
      : before_(is_needed && !rounding_probe_gives(probe_of_nearest) ? std::fegetround()
                                                                     : FE_TONEAREST) {
    if (before_ != FE_TONEAREST) std::fesetround(FE_TONEAREST);
  }
  AOCL_INLINE ~RoundingToNearest() {
    if (before_ != FE_TONEAREST) std::fesetround(before_);
  }
  RoundingToNearest(const RoundingToNearest&) = delete;
  RoundingToNearest& operator=(const RoundingToNearest&) = delete;

 private:
  int before_;
};

/// Until the end of the scope nothing traps, and then the flags are as they were.
class Quiet {
 public:
  Quiet(const Quiet&) = delete;
  Quiet& operator=(const Quiet&) = delete;
#ifdef __x86_64__
  AOCL_INLINE Quiet() { __builtin_ia32_ldmxcsr(before_ | all_masks); }
  AOCL_INLINE ~Quiet() { __builtin_ia32_ldmxcsr(before_); }

 private:
  static constexpr unsigned all_masks = 0x1F80;
  unsigned before_ = __builtin_ia32_stmxcsr();
#else
  Quiet() { std::feholdexcept(&before_); }
  ~Quiet() { std::fesetenv(&before_); }

 private:
  std::fenv_t before_;
#endif
};

}  // namespace aocl::libm
