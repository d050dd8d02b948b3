// Substitution with a triangle in band storage. The work goes down the stored columns: each is
// taken from the unknowns that follow, or, transposed, gathers those that are known.
#include "flame/blas.hpp"
#include "flame/for_each_column.hpp"
#include "flame/kernels/bands.hpp"
#include "flame/support/parts.hpp"
#include "flame/tiny.hpp"
#include "generated/tuned/triangular.hpp"

namespace aocl::flame {
namespace {

/// For any band and any strides.
template <Scalar T>
void substitute_by_level1(const BandTriangle<T>& a, const Vector<T>& x) {
  const auto [transposes, conjugates] = a.op;
  const Banded<const T> rest = a.band.without_diagonal();
  const bool ascending = (a.band.above == 0) != transposes;
  for (Index step = 0; step < x.size && goes_on_at(step); ++step) {
    const Index j = ascending ? step : x.size - 1 - step;
    const Vector<T> others = x.part(rest.rows_of(j));
    const Index partner = a.pivots != nullptr && others.size > 0 ? a.pivots[j] - 1 : j;
    if (transposes) {
      x[j] -= dot<T>(rest.stored(j), others, conjugates);
    } else {
      std::swap(x[j], x[partner]);
    }
    if (!a.unit) x[j] = true_quotient(x[j], conjugate_if(conjugates, rest.matrix(j, j)));
    if (transposes) {
      std::swap(x[j], x[partner]);
    } else {
      subtract_multiple(others, x[j], rest.stored(j), conjugates);
    }
  }
}

template <Scalar T>
constexpr Index sides_in_a_line = cache_line_bytes / bytes_of<T>;

/// For a cache line's worth of right-hand sides. Their rows pass through a buffer, piece by piece.
template <Scalar T>
void substitute_side_by_side(const BandTriangle<T>& a, Index width, const Matrix<T>& b) {
  constexpr Index capacity = 2 * most_substituted_diagonals;
  alignas(cache_line_bytes) Real<T> memory[capacity * cache_line_bytes / sizeof(Real<T>)];
  const Matrix<T> buffer{reinterpret_cast<T*>(memory), smaller(capacity, b.rows),
                         sides_in_a_line<T>, sides_in_a_line<T>, 1};
  if (b.cols < buffer.cols) fill(whole(buffer), 0);
  const bool is_lower = a.band.above == 0;
  const Division pieces{b.rows, 1, ceil_div(b.rows, capacity - width)};
  for (Index step = 0; step < pieces.parts && !cancelled(); ++step) {
    const Range columns = pieces[is_lower != a.op.transposes ? step : pieces.parts - 1 - step];
    const Index top = is_lower ? columns.first : larger(columns.first - width, 0);
    const Matrix<T> rows = b.block(top, 0, columns.end() + (is_lower ? width : 0) - top, b.cols);
    const Matrix<T> copy = buffer.block(0, 0, rows.rows, rows.cols);
    assign(copy, rows);
    kernels_for<BandSolveKernels<T>>(settings().target).substitute_rows(a, columns, copy.data, top);
    assign(rows, copy);
  }
}

/// A factorization gives no others, but a caller may.
bool are_within_band(const Pivot* pivots, Index n, Index width) {
  bool within = true;
  for (Index j = 0; pivots != nullptr && width > 0 && j + 1 < n; ++j)
    within &= pivots[j] > j && pivots[j] <= j + width + 1;
  return within;
}

}  // namespace

template <Scalar T>
void substitute_in_band(const BandTriangle<T>& a, const Matrix<T>& b) {
  if (b.empty()) return;
  const Index width = smaller(a.band.below + a.band.above, b.rows - 1);
  const Index elements = b.rows * (width + 1);
  const bool suits_kernels =
      width <= most_substituted_diagonals && are_within_band(a.pivots, b.rows, width);
  if (suits_kernels && b.cols >= tuned::triangular::least_sides_together(width)) {
    constexpr Index sides = sides_in_a_line<T>;
    const Index groups = ceil_div(b.cols, sides);
    return share_work(groups, threads_for_streaming(groups * elements * cache_line_bytes), 0,
                      [&](Index group) {
                        substitute_side_by_side(a, width, b.columns({group * sides, sides}));
                      });
  }
  const bool is_dense = a.band.matrix.row_stride == 1 && b.row_stride == 1;
  for_each_column(b, elements, [&](const Vector<T>& x) {
    if (!suits_kernels || !is_dense) return substitute_by_level1(a, x);
    kernels_for<BandSolveKernels<T>>(settings().target).substitute(a, x.data, cancelled);
  });
}

template <Scalar T>
Breakdown solve_band_triangular(const BandTriangle<T>& a, const Matrix<T>& b) {
  if (const Breakdown zero = a.unit ? Breakdown{} : first_zero(diagonal(a.band.matrix)))
    return zero;
  substitute_in_band(a, b);
  return std::nullopt;
}

AOCL_INSTANTIATE_FUNCTION(substitute_in_band);
AOCL_INSTANTIATE_FUNCTION(solve_band_triangular);

}  // namespace aocl::flame
