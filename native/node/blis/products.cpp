// The bodies of matmul, matvec, outer and gram.
#include "flame/support/parts.hpp"
#include "generated/operations/blis_products.hpp"
#include "node/blis/mixed_product.hpp"

namespace aocl::node {
namespace {

/// The innermost of the outer axes is one batch, and takes in those that continue it.
template <Scalar T>
void multiply_batches(array::Stack<const T> a, array::Stack<const T> b, array::Stack<T> c) {
  Index count = 1;
  blis::BatchStrides strides{};
  while (!c.outer.empty()) {
    const int last = c.outer.size() - 1;
    const blis::BatchStrides next{a.outer[last].stride, b.outer[last].stride, c.outer[last].stride};
    if (count == 1) strides = next;
    const bool continues =
        next.a == count * strides.a && next.b == count * strides.b && next.c == count * strides.c;
    if (!continues && c.outer[last].size > 1) break;
    a.outer.pop_back();
    b.outer.pop_back();
    count *= c.outer.pop_back().size;
  }
  for (Index i = 0; i < c.count() && !cancelled(); ++i) {
    if (count == 1) multiply<T>(a[i], b[i], T{0}, c[i]);
    if (count > 1) blis::gemm_batch<T>(T{1}, {a[i]}, {b[i]}, T{0}, c[i], count, strides);
  }
}

/// Each has two axes or more. The outer ones of `a` and `b` are broadcast.
template <Scalar T>
void multiply_stacks(array::View& a, array::View& b, const array::View& out) {
  require(out.rank() >= 2);
  broadcast_stack(a, out);
  broadcast_stack(b, out);
  const int down = out.rank() - 2;
  const int across = down + 1;
  require(a.axes[across].size == b.axes[down].size && a.axes[down].size == out.axes[down].size &&
          b.axes[across].size == out.axes[across].size);
  if (out.empty()) return;
  const auto c = array::stack_of<T>(out);
  if (!a.holds<T>() || !b.holds<T>()) {
    for (Index i = 0; i < c.count() && !cancelled(); ++i)
      multiply_mixed(matrix_at(a, i), matrix_at(b, i), c[i]);
  } else if (down == 0) {
    multiply<T>(array::first_matrix<const T>(a), array::first_matrix<const T>(b), T{0}, c.first);
  } else {
    multiply_batches(array::stack_of<const T>(a), array::stack_of<const T>(b), c);
  }
}

/// The operands of a product, once they are known not to overlap its result.
struct ProductOperands {
  ProductOperands(const ArrayArgument& left, const ArrayArgument& right,
                  const ArrayArgument& result)
      : a(left), b(right), out(result) {
    require_apart(result, left);
    require_apart(result, right);
  }

  void make_b_a_column() {
    insert_axis(b, 0);
    insert_axis(out, 0);
  }

  array::View a;
  array::View b;
  array::View out;
};

}  // namespace

template <Scalar T>
void run(const Matmul& call) {
  ProductOperands operands(call.a, call.b, call.out);
  if (call.b.rank() == 1) operands.make_b_a_column();
  if (call.a.rank() == 1) {
    insert_axis(operands.a, 1);
    insert_axis(operands.out, 1);
  }
  multiply_stacks<T>(operands.a, operands.b, operands.out);
}

template <Scalar T>
void run(const Matvec& call) {
  ProductOperands operands(call.a, call.x, call.out);
  operands.make_b_a_column();
  multiply_stacks<T>(operands.a, operands.b, operands.out);
}

template <Scalar T>
void run(const Outer& call) {
  ProductOperands operands(call.x, call.y, call.out);
  insert_axis(operands.a, 0);
  insert_axis(operands.b, 1);
  multiply_stacks<T>(operands.a, operands.b, operands.out);
}

/// One triangle is computed, and the other is its mirror.
template <Scalar T>
void run(const Gram& call) {
  const auto out = array::matrix_of<T>(call.out);
  require(call.a.rank() == 2 && out.rows == call.a.axes[1].size && out.cols == out.rows);
  require_apart(call.out, call.a);
  if (out.empty()) return;
  constexpr Index converted_rows = 256;
  const Index rows = call.a.axes[0].size;
  const Index step = call.a.holds<T>() ? larger(rows, 1) : converted_rows;
  for (Index i = 0; i == 0 || (i < rows && !cancelled()); i += step) {
    const array::Converted<T> a(part(call.a, 0, i, step));
    blis::rank_k_update<T>(true, true, T{1}, Operand<T>{a.matrix()}.adjoint(), T(i == 0 ? 0 : 1),
                           out);
  }
  flame::mirror_lower(out, true);
}

}  // namespace aocl::node
