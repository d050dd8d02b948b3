// The compiler's vector type, with its width as a parameter.
#pragma once

namespace aocl::simd {

template <class R, int Bytes>
struct VectorOf {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from a dependent alias.
  typedef R Type __attribute__((vector_size(Bytes)));
};

}  // namespace aocl::simd
