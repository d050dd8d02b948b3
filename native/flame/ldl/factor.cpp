// Panel by panel. With a panel's L and W = L D,
//
//   what remains = A - L Wᴴ
#include <span>

#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/kernels/ldl_panel.hpp"
#include "generated/tuned/ldl.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Index width_for(Index remaining) {
  const Index usual =
      ComplexScalar<T> ? tuned::ldl::complex_panel(remaining) : tuned::ldl::real_panel(remaining);
  return smaller(panel_width(usual), remaining);
}

}  // namespace

template <Scalar T>
Breakdown factor_ldl(const Ldl<T>& ldl) {
  const Index n = ldl.a.rows;
  Breakdown first_zero;
  for (Index first = 0; first < n && !cancelled();) {
    const Index width = width_for<T>(n - first);
    const Matrix<T> a = ldl.a.from(first, first);
    const ScratchMatrix<T> l(round_up(a.rows, ldl_row_unit), width + 1);
    const ScratchMatrix<T> w(l.rows, l.cols);
    const ScratchVector<PivotBlock> blocks(width);
    const Index count = kernels_for<LdlKernels<T>>(settings().target)
                            .eliminate(a, ldl.hermitian, width, l, w, blocks.data);
    for (const PivotBlock& block : std::span(blocks.data, count)) {
      const Index k = first + block.first;
      ldl.record({k, block.size, first + block.partner});
      if (block.size == 1 && !(abs1(ldl.a(k, k)) > 0) && !first_zero) first_zero = ldl.flipped(k);
    }
    const Index done = blocks[count - 1].end();
    multiply_lower(a.from(done, done), -1, l.block(done, 0, a.rows - done, done),
                   mirror(ldl.hermitian, w.block(done, 0, a.rows - done, done)), 1);
    first += done;
  }
  return first_zero;
}

template <Scalar T>
Scratch ldl_scratch(Index n) {
  const Index width = width_for<T>(n);
  const Scratch panel = matrix_scratch<T>(round_up(n, ldl_row_unit), width + 1);
  return panel + panel + vector_scratch<PivotBlock>(width) + blas_scratch(n, n);
}

AOCL_INSTANTIATE_FUNCTION(factor_ldl);
AOCL_INSTANTIATE_FUNCTION(ldl_scratch);

}  // namespace aocl::flame
