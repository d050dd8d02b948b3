#include "core/simd/vector.hpp"
#include "fftw/kernels/pass_loops.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <class Number>
struct VectorLanes {
  using R = Number;
  using V = Vector<R>;
  static constexpr int count = lanes<R> / 2;
  static constexpr int registers = this_descriptor.registers;
  /// Whether any `pick` is one instruction.
  static constexpr bool shuffles_freely = vector_bytes >= 64;

  AOCL_INLINE static V load(const R* from) { return load_once(from); }
  AOCL_INLINE static void store(R* to, V v) { AOCL_TARGET::store(to, v); }
  AOCL_INLINE static V broadcast(R x) { return AOCL_TARGET::broadcast(x); }
  AOCL_INLINE static V alternate(R re, R im) { return AOCL_TARGET::alternate(re, im); }
  AOCL_INLINE static V multiply_add(V a, V b, V c) { return AOCL_TARGET::multiply_add(a, b, c); }
  AOCL_INLINE static V swap(V v) { return swap_parts(v); }
  AOCL_INLINE static V real_parts(V v) {
    return shuffle<[](int i) { return i & ~1; }>(v, v);
  }
  AOCL_INLINE static V imaginary_parts(V v) {
    return shuffle<[](int i) { return i | 1; }>(v, v);
  }
  AOCL_INLINE static V reverse(V v) {
    return shuffle<[](int i) { return i ^ (lanes<R> - 2); }>(v, v);
  }
  /// Real i of the result is real `Pick(i)` of a followed by b.
  template <auto Pick>
  AOCL_INLINE static V pick(V a, V b) {
    return shuffle<Pick>(a, b);
  }
  AOCL_INLINE static V times(V x, V re, V im) { return multiply_alternate(x, re, swap(x) * im); }
  /// The rest of a transposition, after that of each square of this size.
  template <int Size>
  AOCL_INLINE static void transpose_blocks(V (&rows)[count]) {
    AOCL_TARGET::transpose<std::complex<R>, Size>(rows);
  }
  AOCL_INLINE static void transpose(V (&rows)[count]) { transpose_blocks<1>(rows); }
  AOCL_INLINE static void transpose(V (&rows)[2 * count]) { AOCL_TARGET::transpose<R>(rows); }

  /// Hides that a stride is the same each time round a loop. GCC would keep each of its multiples
  /// on the stack, and computing them again is faster.
  AOCL_INLINE static Index fresh(Index stride) {
    asm volatile("" : "+r"(stride));
    return stride;
  }
};

template <class R>
consteval fftw::FftKernels<R> make(fftw::FftKernels<R> /*type*/) {
  using Loops = fftw::PassLoops<VectorLanes<R>>;
  return []<std::size_t... I>(std::index_sequence<I...>) {
    return Loops::template with_radices<this_descriptor.radices[I]...>();
  }(std::make_index_sequence<this_descriptor.radices.size()>{});
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(make,
                    template struct KernelsOf<fftw::FftKernels<float>, AOCL_TARGET::this_target>;
                    template struct KernelsOf<fftw::FftKernels<double>, AOCL_TARGET::this_target>;)
