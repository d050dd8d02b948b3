#include "blis/arrays/gram.hpp"

#include "array/converted.hpp"
#include "blis/level1/matrix_copy.hpp"
#include "blis/level3/gemm.hpp"
#include "blis/level3/symmetric_products.hpp"
#include "core/arithmetic.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/tuned/gram.hpp"

namespace aocl::blis {
namespace {

/// At least the lower triangle of C := Aᵀ A + beta C, or the same with Aᴴ.
template <Scalar T>
void add_inner_products(MatrixView<const T> a, bool hermitian, T beta, MatrixView<T> c) {
  const Operand<T> left{a.transposed(), hermitian};
  if (c.rows <= tuned::gram::most_order_for_gemm(a.rows)) return gemm<T>(T{1}, left, {a}, beta, c);
  gemm_triangle<T>(true, T{1}, left, {a}, beta, c);
}

/// Fills the upper triangle from the lower, and makes a Hermitian diagonal real.
template <Scalar T>
void complete_upper(MatrixView<T> c, bool hermitian) {
  if (c.rows > tuned::gram::mirrored_leaf) {
    const auto [c00, c01, c10, c11] = c.quarters(round_up(c.rows / 2, 8));
    copy_scaled<T>(T{1}, {c10.transposed(), hermitian}, c01);
    complete_upper(c00, hermitian);
    return complete_upper(c11, hermitian);
  }
  for (Index i = 0; i < c.rows; ++i) {
    for (Index j = 0; j < i; ++j) c(j, i) = conjugate_if(hermitian, c(i, j));
    if (ComplexScalar<T> && hermitian) c(i, i) = std::real(c(i, i));
  }
}

}  // namespace

template <Scalar T>
void gram(const array::View& a, bool hermitian, MatrixView<T> c) {
  if (c.empty()) return;
  hermitian &= ComplexScalar<T>;
  const Index rows = a.axes[0].size;
  const Index step = a.holds<T>() ? larger(rows, 1) : tuned::gram::converted_rows;
  for (Index i = 0; i == 0 || (i < rows && !cancelled()); i += step) {
    const array::Converted<T> some(part(a, 0, i, step));
    add_inner_products(some.matrix(), hermitian, T(i == 0 ? 0 : 1), c);
  }
  complete_upper(c, hermitian);
}

AOCL_INSTANTIATE_FUNCTION(gram);

}  // namespace aocl::blis
