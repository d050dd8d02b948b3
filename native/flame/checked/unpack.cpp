#include "flame/checked/unpack.hpp"

#include "flame/blas.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/swaps.hpp"
#include "flame/tiny.hpp"
#include "generated/tuned/systems.hpp"

namespace aocl::flame {
namespace {

/// Calls `body(first, last, partner)` for each block of D, in order. Its last row was exchanged
/// with `partner`. The pivots of an LU factorization are blocks of one row.
template <Scalar T>
void for_each_pivot(const Factored<T>& f, const auto& body) {
  for (Index first = 0; first < smaller(f.a.matrix.rows, f.a.matrix.cols);) {
    const Index last = f.pivots[first] < 0 ? first + 1 : first;
    body(first, last, Index{std::abs(f.pivots[first])} - 1);
    first = last + 1;
  }
}

}  // namespace

template <Scalar T>
void unpack_upper(const Operand<T>& a, const Matrix<T>& to) {
  if (larger(to.rows, to.cols) <= largest_tiny_order || (ComplexScalar<T> && a.conjugated)) {
    for (Index i = 0; i < to.rows; ++i) {
      // Adding 0 takes the sign from the conjugate of a real number.
      for (Index j = 0; j < to.cols; ++j)
        to(i, j) = j < i ? T{0} : conjugate_if(a.conjugated, a(i, j)) + T{0};
    }
    return;
  }
  constexpr Index height = tuned::systems::unpacked_rows;
  for (Index i = 0; i < smaller(to.rows, to.cols); i += height) {
    const Matrix<T> strip = to.from(i, i).top(height);
    assign(strip, a.block(i, i, strip.rows, strip.cols));
  }
  fill(below_diagonal(to), 0);
}

template <Scalar T>
void unpack_row_order(const Factored<T>& f, const Vector<Pivot>& order) {
  for (Index i = 0; i < order.size; ++i) order[i] = static_cast<Pivot>(i);
  for_each_pivot(f,
                 [&](Index, Index last, Index partner) { std::swap(order[last], order[partner]); });
}

template <Scalar T>
void make_permutation(const Vector<const Pivot>& order, const Matrix<T>& p) {
  fill(whole(p), 0);
  for (Index j = 0; j < order.size; ++j) p(order[j], j) = 1;
}

template <Scalar T>
void unpack_l(const Factored<T>& f, const Matrix<T>& l) {
  unpack_upper<T>({f.a.matrix.transposed()}, l.transposed());
  if (f.structure == Structure::positive_definite) return;
  fill(whole(diagonal(l).as_column()), 1);
  if (f.structure == Structure::general) return;
  // Each column is stored without the later exchanges, and the earlier ones are undone here.
  for (Index end = l.rows; end > 0;) {
    const Index last = end - 1;
    const Index first = f.pivots[last] < 0 ? last - 1 : last;
    const Index partner = std::abs(f.pivots[last]) - 1;
    if (first < last) l(last, first) = 0;
    if (partner != last) swap_vectors(row(l, last).from(first), row(l, partner).from(first));
    end = first;
  }
}

template <Scalar T>
void unpack_u(const Factored<T>& f, const Matrix<T>& u) {
  unpack_upper(f.is_symmetric() ? adjoint(f.a.matrix) : operand(f.a.matrix), u);
}

template <Scalar T>
void unpack_d(const Factored<T>& f, const Matrix<T>& d) {
  const Matrix<T>& a = f.a.matrix;
  fill(whole(d), 0);
  for_each_pivot(f, [&](Index first, Index last, Index) {
    d(first, last) = conjugate_if(f.structure == Structure::hermitian, a(last, first)) + T{0};
    d(last, first) = a(last, first);
    d(first, first) = a(first, first);
    d(last, last) = a(last, last);
  });
}

AOCL_INSTANTIATE_FUNCTION(unpack_upper);
AOCL_INSTANTIATE_FUNCTION(unpack_row_order);
AOCL_INSTANTIATE_FUNCTION(make_permutation);
AOCL_INSTANTIATE_FUNCTION(unpack_l);
AOCL_INSTANTIATE_FUNCTION(unpack_u);
AOCL_INSTANTIATE_FUNCTION(unpack_d);

}  // namespace aocl::flame
