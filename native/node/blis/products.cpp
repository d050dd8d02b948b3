// The bodies of matmul, matvec, outer and gram.
#include "array/stack.hpp"
#include "blis/arrays/gram.hpp"
#include "blis/arrays/stack_product.hpp"
#include "generated/operations/blis_products.hpp"
#include "generated/operations/matrix_products.hpp"

namespace aocl::node {
namespace {

/// All three have the same outer sizes, if any.
template <Scalar T>
void multiply_if_shapes_agree(const array::View& a, const array::View& b, const array::View& out) {
  const int down = out.rank() - 2;
  const int across = down + 1;
  require(a.axes[across].size == b.axes[down].size && a.axes[down].size == out.axes[down].size &&
          b.axes[across].size == out.axes[across].size);
  if (!out.empty()) blis::multiply_stacks<T>(a, b, out);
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

  /// By now each has two axes or more. The outer ones of `a` and `b` are broadcast.
  template <Scalar T>
  void multiply() {
    broadcast_stack(a, out);
    broadcast_stack(b, out);
    multiply_if_shapes_agree<T>(a, b, out);
  }

  array::View a;
  array::View b;
  array::View out;
};

template <Scalar T>
void inner_products(const ArrayArgument& a, bool hermitian, const ArrayArgument& result) {
  const auto out = array::matrix_of<T>(result);
  require(a.rank() == 2 && out.rows == a.axes[1].size && out.cols == out.rows);
  require_apart(result, a);
  blis::gram(a, hermitian, out);
}

}  // namespace

template <Scalar T>
void run(const Matmul& call) {
  if (call.a.rank() == 2 && call.b.rank() == 2 && call.out.rank() == 2) {
    require_apart(call.out, call.a);
    require_apart(call.out, call.b);
    return multiply_if_shapes_agree<T>(call.a, call.b, call.out);
  }
  ProductOperands operands(call.a, call.b, call.out);
  if (call.b.rank() == 1) operands.make_b_a_column();
  if (call.a.rank() == 1) {
    insert_axis(operands.a, 1);
    insert_axis(operands.out, 1);
  }
  operands.multiply<T>();
}

template <Scalar T>
void run(const Matvec& call) {
  ProductOperands operands(call.a, call.x, call.out);
  operands.make_b_a_column();
  operands.multiply<T>();
}

template <Scalar T>
void run(const Outer& call) {
  ProductOperands operands(call.x, call.y, call.out);
  insert_axis(operands.a, 0);
  insert_axis(operands.b, 1);
  operands.multiply<T>();
}

template <Scalar T>
void run(const SymmetricProduct& call) {
  inner_products<T>(call.a, false, call.out);
}

template <Scalar T>
void run(const Gram& call) {
  inner_products<T>(call.a, true, call.out);
}

}  // namespace aocl::node
