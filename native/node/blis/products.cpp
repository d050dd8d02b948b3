// The bodies of matmul, matvec, outer and gram.
#include "array/copy.hpp"
#include "array/stack.hpp"
#include "blis/arrays/gram.hpp"
#include "blis/arrays/stack_product.hpp"
#include "generated/operations/blis_products.hpp"
#include "generated/operations/matrix_products.hpp"
#include "node/staged.hpp"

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

/// Has `write` fill `out`, by way of scratch memory if that could change an input too early.
template <class Write>
void write_product(const ArrayArgument& out, const ArrayArgument& a, const ArrayArgument& b,
                   const Write& write) {
  if (!out.is_near(a) && !out.is_near(b)) return write(out);
  const Staged product(out.element, out);
  write(product.view());
  array::copy(product.view(), out);
}

/// The operands of a product, while vectors are made into matrices.
struct ProductOperands {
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
  write_product(result, a, a, [&](const array::View& view) {
    const auto out = array::matrix_of<T>(view);
    require(a.rank() == 2 && out.rows == a.axes[1].size && out.cols == out.rows);
    blis::gram(a, hermitian, out);
  });
}

}  // namespace

template <Scalar T>
void run(const Matmul& call) {
  write_product(call.out, call.a, call.b, [&](const array::View& out) {
    if (call.a.rank() == 2 && call.b.rank() == 2 && out.rank() == 2)
      return multiply_if_shapes_agree<T>(call.a, call.b, out);
    ProductOperands operands{call.a, call.b, out};
    if (call.b.rank() == 1) operands.make_b_a_column();
    if (call.a.rank() == 1) {
      insert_axis(operands.a, 1);
      insert_axis(operands.out, 1);
    }
    operands.multiply<T>();
  });
}

template <Scalar T>
void run(const Matvec& call) {
  write_product(call.out, call.a, call.x, [&](const array::View& out) {
    ProductOperands operands{call.a, call.x, out};
    operands.make_b_a_column();
    operands.multiply<T>();
  });
}

template <Scalar T>
void run(const Outer& call) {
  write_product(call.out, call.x, call.y, [&](const array::View& out) {
    ProductOperands operands{call.x, call.y, out};
    insert_axis(operands.a, 0);
    insert_axis(operands.b, 1);
    operands.multiply<T>();
  });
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
