// The floating-point environment. Kernels take rounding to nearest for granted, and those for
// unusual inputs raise flags in lanes that they then drop. Callers from C must notice neither.
#pragma once

#include <cfenv>

#include "core/scalar.hpp"

namespace aocl::libm {

/// What `rounding_probe` gives when rounding to nearest. It never gives 2.
inline constexpr std::uint64_t probe_of_nearest = 0xFFFF'FFFF'0000'0001;

/// Rounds ¾ and -¾ to integers, which is many times quicker than reading the mode.
AOCL_INLINE std::uint64_t rounding_probe() {
#ifdef __x86_64__
  using Floats [[gnu::vector_size(16)]] = float;
  using Words [[gnu::vector_size(16)]] = std::uint64_t;
  Floats quarters{0.75F, -0.75F};
  asm volatile("" : "+x"(quarters));
  return reinterpret_cast<Words>(__builtin_ia32_cvtps2dq(quarters))[0];
#else
  return std::fegetround() == FE_TONEAREST ? probe_of_nearest : 0;
#endif
}

/// Until the end of the scope, if `is_needed`.
class RoundingToNearest {
 public:
  AOCL_INLINE explicit RoundingToNearest(bool is_needed)
      : before_(is_needed && rounding_probe() != probe_of_nearest ? std::fegetround()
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
