#include "blis/arrays/stack_product.hpp"

#include "array/stack.hpp"
#include "blis/arrays/gemm_or_gemv.hpp"
#include "blis/arrays/matrix_product.hpp"
#include "core/threads/cancellation.hpp"

namespace aocl::blis {
namespace {

/// The innermost of the outer axes is one batch, and takes in those that continue it.
template <Scalar T>
void multiply_batches(array::Stack<const T> a, array::Stack<const T> b, array::Stack<T> c) {
  Index count = 1;
  BatchStrides strides{};
  while (!c.outer.empty()) {
    const int last = c.outer.size() - 1;
    const BatchStrides next{a.outer[last].stride, b.outer[last].stride, c.outer[last].stride};
    if (count == 1) strides = next;
    const bool continues =
        next.a == count * strides.a && next.b == count * strides.b && next.c == count * strides.c;
    if (!continues && c.outer[last].size > 1) break;
    a.outer.pop_back();
    b.outer.pop_back();
    count *= c.outer.pop_back().size;
  }
  for (Index i = 0; i < c.count() && !cancelled(); ++i) {
    if (count == 1) gemm_or_gemv<T>(a[i], b[i], T{0}, c[i]);
    if (count > 1) gemm_batch<T>(T{1}, {a[i]}, {b[i]}, T{0}, c[i], count, strides);
  }
}

}  // namespace

template <Scalar T>
void multiply_stacks(const array::View& a, const array::View& b, const array::View& out) {
  using array::stack_of;
  if (out.rank() == 2) return multiply_matrices(a, b, array::first_matrix<T>(out));
  const auto c = stack_of<T>(out);
  if (a.holds<T>() && b.holds<T>())
    return multiply_batches(stack_of<const T>(a), stack_of<const T>(b), c);
  for (Index i = 0; i < c.count() && !cancelled(); ++i)
    multiply_matrices(matrix_at(a, i), matrix_at(b, i), c[i]);
}

AOCL_INSTANTIATE_FUNCTION(multiply_stacks);

}  // namespace aocl::blis
