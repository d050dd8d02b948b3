// Finds the strip for a product, on a target whose descriptor names a header of strips.
#pragma once

#include "blis/kernels/gemm_tile.hpp"

#ifdef AOCL_STRIP_HEADER
#include AOCL_STRIP_HEADER
#endif

namespace aocl::AOCL_TARGET {

#ifdef AOCL_STRIP_HEADER
inline constexpr bool has_strips = true;
static_assert(this_descriptor.tile.vectors == 2,
              "The table of strips is for tiles of two vectors.");
#else
inline constexpr bool has_strips = false;
template <Scalar T, int Vectors, int Columns, bool Ragged, int Alpha, int Beta>
class GemmStrip;
#endif

/// The strips for one alpha and one beta.
template <Scalar T>
class Strips {
  using Product = blis::BlockProduct<T>;
  using Prefetching = void (*)(const Product&, const T* a, const T* b, T* c, Index tiles,
                               Lookahead<T>&);
  using InCache = void (*)(const Product&, const T* b, T* c, Index tiles);
  static constexpr int rows = this_descriptor.tile.vectors * lanes<T>;
  static constexpr int cols = this_descriptor.tile.columns / parts<T>;

 public:
  /// Null if the target has none, or the product's scalars are not the common ones.
  AOCL_INLINE static const Strips* of(const Product& p) {
    if constexpr (has_strips) {
      constexpr auto widths = std::make_integer_sequence<int, cols>{};
      static constexpr Strips add = make<1, 1>(widths);
      static constexpr Strips subtract = make<-1, 1>(widths);
      static constexpr Strips assign = make<1, 0>(widths);
      // A strip finds the end of its depth by B's stride.
      if (p.k * p.b_row_stride == 0) return nullptr;
      if (ComplexScalar<T> && (p.alpha[1] != 0 || p.beta[1] != 0)) return nullptr;
      if (p.alpha[0] == 1 && p.beta[0] == 1) return &add;
      if (p.alpha[0] == 1 && p.beta[0] == 0) return &assign;
      if (p.alpha[0] == -1 && p.beta[0] == 1) return &subtract;
    }
    return nullptr;
  }

  /// For tiles of `n` columns. If A is streamed, each step must prefetch, and not each fourth.
  AOCL_INLINE Prefetching down(const Product& p, Index n, bool streams_a) const {
    if (n == cols && p.a_col_stride == rows && !streams_a) {
      if (p.b_row_stride == 1) return down_packed_[0];
      if (p.b_row_stride == cols) return down_packed_[1];
    }
    return down_[n - 1];
  }

  AOCL_INLINE InCache down_in_cache(Index n) const { return down_in_cache_[n - 1]; }

  /// For tiles of `m` rows.
  AOCL_INLINE InCache across(Index m) const { return across_[m > lanes<T>][m % lanes<T> != 0]; }

 private:
  template <int Alpha, int Beta, int... J>
  static consteval Strips make(std::integer_sequence<int, J...> /*widths*/) {
    using Whole = GemmStrip<T, 2, cols, false, Alpha, Beta>;
    Strips strips;
    strips.down_packed_[0] = Whole::template down_packed<1>;
    strips.down_packed_[1] = Whole::template down_packed<cols>;
    ((strips.down_[J] = GemmStrip<T, 2, J + 1, false, Alpha, Beta>::down), ...);
    ((strips.down_in_cache_[J] = GemmStrip<T, 2, J + 1, false, Alpha, Beta>::down_in_cache), ...);
    strips.across_[0][0] = GemmStrip<T, 1, cols, false, Alpha, Beta>::across;
    strips.across_[0][1] = GemmStrip<T, 1, cols, true, Alpha, Beta>::across;
    strips.across_[1][0] = Whole::across;
    strips.across_[1][1] = GemmStrip<T, 2, cols, true, Alpha, Beta>::across;
    return strips;
  }

  Prefetching down_packed_[2]{};
  Prefetching down_[cols]{};
  InCache down_in_cache_[cols]{};
  InCache across_[2][2]{};
};

}  // namespace aocl::AOCL_TARGET
