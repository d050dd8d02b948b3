// Kernels of one lane, for the precisions and the lengths that no vector fits.
#include "fftw/kernels/pass_loops.hpp"
#include "generated/target_descriptors.hpp"

namespace aocl::fftw {
namespace {

template <class Number>
struct OneLane {
  using R = Number;
  static constexpr int count = 1;
  static constexpr int registers = 16;

  struct V {
    R re;
    R im;
    AOCL_INLINE V operator+(V v) const { return {re + v.re, im + v.im}; }
    AOCL_INLINE V operator-(V v) const { return {re - v.re, im - v.im}; }
    AOCL_INLINE V operator*(V v) const { return {re * v.re, im * v.im}; }
    AOCL_INLINE V operator-() const { return {-re, -im}; }
  };

  AOCL_INLINE static V load(const R* from) { return {from[0], from[1]}; }
  AOCL_INLINE static void store(R* to, V v) { Complex<R>{v.re, v.im}.put(to); }
  AOCL_INLINE static V broadcast(R x) { return {x, x}; }
  AOCL_INLINE static V alternate(R re, R im) { return {re, im}; }
  AOCL_INLINE static V multiply_add(V a, V b, V c) { return a * b + c; }
  AOCL_INLINE static V swap(V v) { return {v.im, v.re}; }
  AOCL_INLINE static V real_parts(V v) { return {v.re, v.re}; }
  AOCL_INLINE static V imaginary_parts(V v) { return {v.im, v.im}; }
  AOCL_INLINE static V reverse(V v) { return v; }
  template <auto Pick>
  AOCL_INLINE static V pick(V a, V b) {
    const R all[]{a.re, a.im, b.re, b.im};
    return {all[Pick(0)], all[Pick(1)]};
  }
  AOCL_INLINE static V times(V x, V re, V im) {
    return {x.re * re.re - x.im * im.re, x.im * re.re + x.re * im.re};
  }
  AOCL_INLINE static void transpose(V (& /*rows*/)[1]) {}
  AOCL_INLINE static void transpose(V (&rows)[2]) { std::swap(rows[0].im, rows[1].re); }
  AOCL_INLINE static Index fresh(Index stride) { return stride; }
};

template <class R>
constinit const FftKernels<R> scalar_kernels =
    PassLoops<OneLane<R>>::template with_radices<2, 3, 4, 5, 8>();

}  // namespace

template <class R>
const FftKernels<R>& kernels_within(Target target, Index lanes) {
  if constexpr (Scalar<R>) {
    for (;; target = descriptor_of(target).fallback) {
      const auto& kernels = kernels_for<FftKernels<R>>(target);
      if (kernels.lanes <= lanes) return kernels;
      if (target == baseline_target) break;
    }
  }
  if constexpr (std::is_same_v<R, double>) {
    return kernels_for<FftKernels<R>>(baseline_target);
  } else {
    return scalar_kernels<R>;
  }
}

AOCL_INSTANTIATE_TRANSFORM(kernels_within);

}  // namespace aocl::fftw
