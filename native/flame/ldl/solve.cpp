// With its own swaps moved in front, a panel of the factorization is
//
//   P [L00   ] [D0    ] [L00   ]ᴴ Pᵀ
//     [L10  I] [   A11] [L10  I]
//
// which level 3 can use. The stored factors may not be changed, so that is done on a copy.
#include "core/threads/cancellation.hpp"
#include "flame/ldl/ldl.hpp"
#include "flame/streamed/streamed.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/swaps.hpp"
#include "flame/tiny.hpp"
#include "generated/tuned/ldl.hpp"

namespace aocl::flame {
namespace {

/// Whole blocks that make up at least `width` columns, if there are so many.
template <Scalar T>
Range panel_from(const Ldl<const T>& ldl, Index first, Index width) {
  Index end = first;
  while (end < smaller(first + width, ldl.a.rows)) end = ldl.block_from(end).end();
  return {first, end - first};
}

template <Scalar T>
Range panel_before(const Ldl<const T>& ldl, Index end, Index width) {
  Index first = end;
  while (first > larger(end - width, 0)) first = ldl.block_before(first).first;
  return {first, end - first};
}

template <Scalar T>
class PanelCopy {
 public:
  /// With `read`, the factors come from there.
  PanelCopy(const Ldl<const T>& ldl, Range cols, const BlockReader<T>* read = nullptr)
      : ldl_(ldl),
        cols_(cols),
        memory_(ldl.a.rows - cols.first, cols.size),
        copy_of_d_(cols.size, read != nullptr ? cols.size : 0),
        d_(copy_of_d_) {
    // Running the way the factors do, it meets them without a reversal.
    const Matrix<T> l = ldl.reversed ? memory_.reversed() : memory_.from(0, 0);
    l00 = l.top(cols.size);
    l10 = l.from(cols.size, 0);
    if (read != nullptr) {
      (*read)(cols.first, cols.first, l);
      assign(copy_of_d_, l00);
    } else {
      const auto stored = ldl.a.from(cols.first, cols.first).left(cols.size);
      d_ = stored.top(cols.size);
      copy_part<T>(below_diagonal(d_), l00);
      assign(l10, stored.from(cols.size, 0));
    }
    for_each_block([&](const PivotBlock& block) {
      if (block.size == 2) l(block.last(), block.first) = 0;
      swap_vectors(row(l, block.last()).head(block.first), row(l, block.partner).head(block.first));
    });
  }

  /// Blocks count their rows from the panel's first.
  template <class Body>
  void for_each_block(const Body& body) const {
    for (Index k = cols_.first; k < cols_.end(); k = ldl_.block_from(k).end())
      body(relative(ldl_.block_from(k)));
  }
  template <class Body>
  void for_each_block_backwards(const Body& body) const {
    for (Index k = cols_.end(); k > cols_.first; k = ldl_.block_before(k).first)
      body(relative(ldl_.block_before(k)));
  }

  /// B := D0⁻¹ L00⁻¹ B, showing `between` what the first of those gives.
  template <class Between>
  void solve_l_and_d(const Matrix<T>& b, const Between& between) const {
    solve_left(unit_lower(l00), b);
    between();
    for_each_block([&](const PivotBlock& block) {
      const Index k = block.first;
      solve_pivot_block(d_.block(k, k, block.size, block.size), ldl_.hermitian, false,
                        b.from(block.first, 0).top(block.size));
    });
  }

  /// B := L00⁻ᴴ B
  void solve_mirrored(const Matrix<T>& b) const {
    solve_left(Op{true, ldl_.hermitian}(unit_lower(l00)), b);
  }

  Matrix<T> l00;
  Matrix<T> l10;

 private:
  PivotBlock relative(const PivotBlock& block) const {
    return {block.first - cols_.first, block.size, block.partner - cols_.first};
  }

  const Ldl<const T>& ldl_;
  Range cols_;
  ScratchMatrix<T> memory_;
  ScratchMatrix<T> copy_of_d_;
  /// Has the panel's blocks of D on its diagonal.
  Matrix<const T> d_;
};

/// One column is not worth copying the panels for.
template <Scalar T>
void solve_ldl_vector(const Ldl<const T>& ldl, const Vector<T>& x) {
  // The kernels of level 1 want both vectors to run forwards.
  const auto under = [&](const PivotBlock& block, const auto& whole_column) {
    const auto part = whole_column.from(block.end());
    return ldl.reversed ? part.reversed() : part;
  };
  for (Index k = 0; k < x.size; k = ldl.block_from(k).end()) {
    const PivotBlock block = ldl.block_from(k);
    std::swap(x[block.last()], x[block.partner]);
    for (Index j = k; j < block.end(); ++j)
      subtract_multiple(under(block, x), x[j], under(block, column(ldl.a, j)));
    solve_pivot_block(ldl.a.block(k, k, block.size, block.size), ldl.hermitian, false,
                      x.part({k, block.size}).as_column());
  }
  for (Index end = x.size; end > 0; end = ldl.block_before(end).first) {
    const PivotBlock block = ldl.block_before(end);
    for (Index j = block.first; j < end; ++j)
      x[j] -= dot<T>(under(block, column(ldl.a, j)), under(block, x), ldl.hermitian);
    std::swap(x[block.last()], x[block.partner]);
  }
}

template <Scalar T>
void solve_by_panels(const Ldl<const T>& ldl, const BlockReader<T>* read, const Matrix<T>& x) {
  const Index width = panel_width(tuned::ldl::solve_panel(x.cols));
  const auto swap_in = [](const Matrix<T>& rest) {
    return [rest](const PivotBlock& block) {
      swap_vectors(row(rest, block.last()), row(rest, block.partner));
    };
  };
  for (Range cols{0, 0}; cols.end() < x.rows && !cancelled();) {
    cols = panel_from(ldl, cols.end(), width);
    const PanelCopy<T> panel(ldl, cols, read);
    const Matrix<T> rest = x.from(cols.first, 0);
    panel.for_each_block(swap_in(rest));
    panel.solve_l_and_d(rest.top(cols.size), [&] {
      subtract_product(rest.from(cols.size, 0), panel.l10, rest.top(cols.size));
    });
  }
  for (Range cols{x.rows, 0}; cols.first > 0 && !cancelled();) {
    cols = panel_before(ldl, cols.first, width);
    const PanelCopy<T> panel(ldl, cols, read);
    const Matrix<T> rest = x.from(cols.first, 0);
    subtract_product(rest.top(cols.size), mirror(ldl.hermitian, panel.l10),
                     rest.from(cols.size, 0));
    panel.solve_mirrored(rest.top(cols.size));
    panel.for_each_block_backwards(swap_in(rest));
  }
}

}  // namespace

template <Scalar T>
void solve_pivot_block(ConstMatrix<T> d, bool hermitian, bool transposed, const Matrix<T>& b) {
  const auto divide_row = [&](Index i, T divisor) {
    if (!affords_division(b)) return divide(row(b, i), divisor);
    for (Index j = 0; j < b.cols; ++j) b(i, j) = true_quotient(b(i, j), divisor);
  };
  if (d.rows == 1) return divide_row(0, hermitian ? T{std::real(d(0, 0))} : d(0, 0));
  const auto [under, over, first, second, inverse] = PivotPair<T>(d, hermitian, transposed);
  divide_row(0, over);
  divide_row(1, under);
  for (Index j = 0; j < b.cols; ++j) {
    const T u = b(0, j);
    const T v = b(1, j);
    b(0, j) = times(times(second, u) - v, inverse);
    b(1, j) = times(times(first, v) - u, inverse);
  }
}

template <Scalar T>
Breakdown first_zero_block(const Ldl<const T>& ldl) {
  for (Index k = 0; k < ldl.a.rows; k = ldl.block_from(k).end()) {
    if (ldl.block_from(k).size == 1 && ldl.a(k, k) == T{0}) return ldl.flipped(k);
  }
  return std::nullopt;
}

template <Scalar T>
void solve_ldl(const ConstLdl<T>& ldl, const Matrix<T>& b) {
  if (b.empty()) return;
  const Matrix<T> x = ldl.reversed ? b.upside_down() : b;
  if (x.cols == 1 && b.row_stride == 1 && ldl.a.row_stride == x.row_stride)
    return solve_ldl_vector(ldl, column(x, 0));
  solve_by_panels<T>(ldl, nullptr, x);
}

template <Scalar T>
void solve_streamed_ldl(BlockReader<T> read, bool hermitian, const Pivot* pivots,
                        const Matrix<T>& b) {
  const Matrix<const T> unread = column_major<const T>(nullptr, b.rows, b.rows, b.rows);
  solve_by_panels<T>({unread, false, hermitian, pivots}, &read, b);
}

template <Scalar T>
Scratch solve_ldl_scratch(Index n, Index cols) {
  return matrix_scratch<T>(n, smaller(panel_width(tuned::ldl::solve_panel(cols)) + 1, n)) +
         solve_scratch(n, cols);
}

/// From the last panel to the first. With G = L10 L00⁻¹ and X11 = A11⁻¹ known,
///
///   X10 = -X11 G    and    X00 = L00⁻ᴴ D0⁻¹ L00⁻¹ - Gᴴ X10
template <Scalar T>
Breakdown invert_ldl(const ConstLdl<T>& ldl, const Matrix<T>& stored) {
  if (const Breakdown zero = first_zero_block(ldl)) return zero;
  const Matrix<T> x = ldl.reversed ? stored.reversed() : stored;
  for (Range cols{x.rows, 0}; cols.first > 0 && !cancelled();) {
    cols = panel_before(ldl, cols.first, panel_width(tuned::ldl::inverse_panel));
    const PanelCopy<T> panel(ldl, cols);
    const ScratchMatrix<T> memory(cols.size, cols.size);
    const Matrix<T> own = ldl.reversed ? memory.reversed() : memory.from(0, 0);
    fill_with_diagonal(whole(own), 0, 1);
    panel.solve_l_and_d(own, [] {});
    panel.solve_mirrored(own);

    const Matrix<T> rest = x.from(cols.first, cols.first);
    const auto [x00, x01, x10, x11] = rest.quarters(cols.size);
    const Matrix<T>& g = panel.l10;
    solve_right(g, unit_lower(panel.l00));
    multiply_symmetric(x10, -1, ldl.hermitian, x11, g, 0);
    subtract_product(own, mirror(ldl.hermitian, g), x10);
    if (ldl.hermitian) make_diagonal_real(own);
    copy_part<T>(lower_part(own), x00);
    panel.for_each_block_backwards([&](const PivotBlock& block) {
      swap_symmetrically(rest, block.last(), block.partner, ldl.hermitian);
    });
  }
  return std::nullopt;
}

template <Scalar T>
Scratch invert_ldl_scratch(Index n) {
  const Index width = smaller(panel_width(tuned::ldl::inverse_panel) + 1, n);
  return matrix_scratch<T>(n, width) + matrix_scratch<T>(width, width) + blas_scratch(n, n);
}

AOCL_INSTANTIATE_FUNCTION(solve_pivot_block);
AOCL_INSTANTIATE_FUNCTION(first_zero_block);
AOCL_INSTANTIATE_FUNCTION(solve_ldl);
AOCL_INSTANTIATE_FUNCTION(solve_ldl_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_streamed_ldl);
AOCL_INSTANTIATE_FUNCTION(invert_ldl);
AOCL_INSTANTIATE_FUNCTION(invert_ldl_scratch);

}  // namespace aocl::flame
