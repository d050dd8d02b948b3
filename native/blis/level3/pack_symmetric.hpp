// Packs a block of a symmetric or Hermitian matrix, of which one triangle is stored, as gemm would
// pack it from the whole matrix.
#pragma once

#include <algorithm>

#include "core/arithmetic.hpp"
#include "core/matrix_view.hpp"

namespace aocl::blis {

/// `pack(block, panels)` is the kernel that makes panels of `height` rows.
template <Scalar T, class Pack>
void pack_symmetric(MatrixView<const T> stored, bool lower, bool hermitian, Range rows, Range cols,
                    Index height, const Pack& pack, T* panels) {
  // A block that the diagonal does not cross comes from one triangle.
  const auto pack_side = [&](Range down, Range across, T* to) {
    if (across.size == 0) return;
    const bool mirrored = (down.first > across.first) != lower;
    pack((mirrored ? stored.transposed() : stored)
             .block(down.first, across.first, down.size, across.size),
         to);
    if (!ComplexScalar<T> || !mirrored || !hermitian) return;
    auto* numbers = reinterpret_cast<Real<T>*>(to);
    const Index count = round_up(down.size, height) * across.size;
    for (Index i = 0; i < count; ++i) numbers[2 * i + 1] = -numbers[2 * i + 1];
  };
  if (rows.first >= cols.end() || cols.first >= rows.end()) return pack_side(rows, cols, panels);

  for (Index top = rows.first; top < rows.end(); top += height, panels += height * cols.size) {
    const Range down{top, smaller(height, rows.end() - top)};
    const Index left = std::clamp(down.first, cols.first, cols.end());
    const Index right = std::clamp(down.end(), cols.first, cols.end());
    pack_side(down, {cols.first, left - cols.first}, panels);
    pack_side(down, {right, cols.end() - right}, panels + (right - cols.first) * height);
    for (Index j = left; j < right; ++j) {
      T* column = panels + (j - cols.first) * height - top;
      const Range direct = lower ? Range{j, down.end() - j} : Range{top, j + 1 - top};
      const Range mirror = lower ? Range{top, j - top} : Range{j + 1, down.end() - j - 1};
      for (Index i = direct.first; i < direct.end(); ++i) column[i] = stored(i, j);
      for (Index i = mirror.first; i < mirror.end(); ++i)
        column[i] = conjugate_if(hermitian, stored(j, i));
      if (hermitian) column[j] = std::real(column[j]);
    }
  }
}

}  // namespace aocl::blis
