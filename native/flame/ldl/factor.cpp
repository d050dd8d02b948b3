// A pivot may come from any later column, so within a panel the rest of the matrix is left as it
// is. A column is brought up to date when it is looked at, from the panel's L and W = L D:
//
//   what remains = A - L Wᴴ
#include "core/threads/cancellation.hpp"
#include "flame/ldl/ldl.hpp"
#include "flame/support/swaps.hpp"
#include "generated/tuned/ldl.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
class LdlPanel {
  using R = Real<T>;

 public:
  /// The last block may take one column more than `width`.
  LdlPanel(const Matrix<T>& a, bool hermitian, Index width)
      : a_(a), hermitian_(hermitian), l_(a.rows, width + 1), w_(a.rows, width + 1) {}

  /// Eliminates the block that starts at column k.
  PivotBlock eliminate(Index k) {
    const PivotBlock block = choose(k);
    const Index last = block.last();
    swap_symmetrically(a_.from(last, last), 0, block.partner - last, hermitian_);
    swap_vectors(row(l_, last).head(k), row(l_, block.partner).head(k));
    swap_vectors(row(w_, last).head(block.end()), row(w_, block.partner).head(block.end()));

    const Matrix<T> d = w_.block(k, k, block.size, block.size);
    const Matrix<T> l = l_.block(block.end(), k, a_.rows, block.size);
    assign(l, w_.block(block.end(), k, a_.rows, block.size));
    if (block.size == 2 || d(0, 0) != T{0}) solve_pivot_block(d, hermitian_, true, l.transposed());
    assign(a_.block(block.end(), k, a_.rows, block.size), l);
    a_(k, k) = d(0, 0);
    a_(last, k) = d(block.size - 1, 0);
    a_(last, last) = d(block.size - 1, block.size - 1);
    return block;
  }

  void update_rest(Index done) const {
    multiply_lower(a_.from(done, done), -1, l_.from(done, 0).left(done),
                   mirror(hermitian_, w_.from(done, 0).left(done)), 1);
  }

 private:
  /// Leaves the block's columns in W, before its swap.
  PivotBlock choose(Index k) {
    // (1 + √17) / 8 makes the bound on growth the same for both kinds of block.
    constexpr auto alpha = static_cast<R>(0.6403882032022076);
    const Vector<T> own = bring_up_to_date(k, k, k);
    if (own.size == 1) return {k, 1, k};
    const Index r = 1 + blis::index_of_largest<T>(own.from(1));
    const R on_diagonal = abs1(own[0]);
    const R in_column = abs1(own[r]);
    if (!(on_diagonal < alpha * in_column)) return {k, 1, k};

    const Vector<T> other = bring_up_to_date(k, k + r, k + 1);
    other[0] = conjugate_if(hermitian_, own[r]);
    const T other_diagonal = std::exchange(other[r], T{0});
    const R in_row = abs1(other[blis::index_of_largest<T>(other)]);
    other[r] = other_diagonal;
    if (on_diagonal >= alpha * in_column * (in_column / in_row)) return {k, 1, k};
    if (!(abs1(other_diagonal) >= alpha * in_row)) return {k, 2, k + r};
    assign(own, other);
    return {k, 1, k + r};
  }

  /// Puts rows k and on of column j of what remains into a column of W.
  Vector<T> bring_up_to_date(Index k, Index j, Index place) {
    const Vector<T> x = column(w_, place).from(k);
    for (Index i = k; i < j; ++i) x[i - k] = conjugate_if(hermitian_, a_(j, i));
    assign(x.from(j - k), column(a_, j).from(j));
    subtract_product(x.as_column(), l_.from(k, 0).left(k),
                     mirror(hermitian_, w_.block(j, 0, 1, k)));
    if (hermitian_) x[j - k] = std::real(x[j - k]);
    return x;
  }

  Matrix<T> a_;
  bool hermitian_;
  ScratchMatrix<T> l_;
  ScratchMatrix<T> w_;
};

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
    LdlPanel<T> panel(ldl.a.from(first, first), ldl.hermitian, width);
    Index done = 0;
    while (done < width) {
      const PivotBlock block = panel.eliminate(done);
      const Index k = first + done;
      ldl.record({k, block.size, first + block.partner});
      if (block.size == 1 && !(abs1(ldl.a(k, k)) > 0) && !first_zero) first_zero = ldl.flipped(k);
      done = block.end();
    }
    panel.update_rest(done);
    first += done;
  }
  return first_zero;
}

template <Scalar T>
Scratch ldl_scratch(Index n) {
  const Scratch panel = matrix_scratch<T>(n, width_for<T>(n) + 1);
  return panel + panel + blas_scratch(n, n);
}

AOCL_INSTANTIATE_FUNCTION(factor_ldl);
AOCL_INSTANTIATE_FUNCTION(ldl_scratch);

}  // namespace aocl::flame
