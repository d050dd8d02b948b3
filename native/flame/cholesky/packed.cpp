// Packed storage has no rectangles for level 3, so panels are unpacked two at a time: the one being
// factored, and each earlier one in turn.
#include "blis/level2/triangular_vector.hpp"
#include "flame/blas.hpp"
#include "flame/cholesky/cholesky.hpp"
#include "flame/for_each_column.hpp"
#include "generated/tuned/cholesky.hpp"

namespace aocl::flame {
namespace {

/// A block of the lower triangle from (top, left) down, or the transpose of the upper's.
template <Scalar T, class Stored = T>
class Unpacked {
 public:
  Unpacked(const blis::Band<Stored>& packed, Index top, Index left, Index cols)
      : packed_(packed),
        top_(top),
        left_(left),
        memory_(packed.lower ? packed.rows - top : cols, packed.lower ? cols : packed.rows - top) {
    for_each_run([](const Vector<Stored>& stored, const Vector<T>& full) { assign(full, stored); });
  }

  Matrix<T> matrix() const { return packed_.lower ? memory_.from(0, 0) : memory_.transposed(); }

  void pack() const {
    for_each_run([](const Vector<T>& stored, const Vector<T>& full) { assign(stored, full); });
  }

 private:
  template <class Body>
  void for_each_run(const Body& body) const {
    const auto [down, across] = packed_.lower ? std::pair{top_, left_} : std::pair{left_, top_};
    for (Index j = 0; j < memory_.cols; ++j) {
      const Range stored = packed_.stored_rows(across + j);
      const Index first = larger(stored.first, down);
      const Index size = smaller(stored.end(), down + memory_.rows) - first;
      body({packed_.at(first, across + j), size, 1}, column(memory_, j).part({first - down, size}));
    }
  }

  const blis::Band<Stored>& packed_;
  Index top_;
  Index left_;
  ScratchMatrix<T> memory_;
};

/// B := (L Lᴴ)⁻¹ B
template <Scalar T>
void solve_by_unpacked_panels(const blis::Band<const T>& l, const Matrix<T>& b) {
  const Index width = panel_width(tuned::cholesky::packed_panel);
  const Index panels = ceil_div(l.rows, width);
  const Op op{false, l.conjugated};
  for (Index step = 0; step < 2 * panels && !cancelled(); ++step) {
    const Index first = smaller(step, 2 * panels - 1 - step) * width;
    const Unpacked<T, const T> panel(l, first, first, smaller(width, l.rows - first));
    const auto [l00, l01, l10, l11] = panel.matrix().quarters(panel.matrix().cols);
    const Matrix<T> b0 = b.from(first, 0).top(l00.rows);
    const Matrix<T> b1 = b.from(first + l00.rows, 0);
    if (step < panels) {
      solve_left(op(lower(l00)), b0);
      subtract_product(b1, op(operand(l10)), b0);
    } else {
      subtract_product(b0, op.adjoint()(operand(l10)), b1);
      solve_left(op.adjoint()(lower(l00)), b0);
    }
  }
}

}  // namespace

template <Scalar T>
Breakdown factor_packed_cholesky(const blis::Band<T>& a) {
  const Index width = panel_width(tuned::cholesky::packed_panel);
  for (Index first = 0; first < a.rows && !cancelled(); first += width) {
    const Index size = smaller(width, a.rows - first);
    const Unpacked<T> panel(a, first, first, size);
    const auto [a00, a01, a10, a11] = panel.matrix().quarters(size);
    for (Index left = 0; left < first; left += width) {
      const Unpacked<T> earlier(a, first, left, width);
      const Matrix<T> beside = earlier.matrix().top(size);
      multiply_lower(a00, -1, beside, adjoint(beside), 1);
      subtract_product(a10, earlier.matrix().from(size, 0), adjoint(beside));
    }
    const Breakdown column = factor_cholesky(a00);
    if (!column) solve_right(a10, lower(a00).adjoint());
    panel.pack();
    if (column) return first + *column;
  }
  return std::nullopt;
}

template <Scalar T>
Scratch packed_cholesky_scratch(Index n) {
  const Index width = smaller(panel_width(tuned::cholesky::packed_panel), n);
  const Scratch unpacked = matrix_scratch<T>(n, width) | matrix_scratch<T>(width, n);
  return unpacked + unpacked + (cholesky_scratch<T>(width) | blas_scratch(n, width));
}

template <Scalar T>
void solve_packed_cholesky(const blis::Band<const T>& factor, const Matrix<T>& b) {
  const auto adjoint_of = [](blis::Band<const T> triangle) {
    triangle.transposed = !triangle.transposed;
    triangle.conjugated = !triangle.conjugated;
    return triangle;
  };
  const auto l = factor.lower != factor.transposed ? factor : adjoint_of(factor);
  if (b.cols >= tuned::cholesky::least_unpacked_sides) return solve_by_unpacked_panels(l, b);
  for_each_column(b, b.rows * b.rows, [&](const Vector<T>& x) {
    blis::solve_triangular_vector(l, x);
    blis::solve_triangular_vector(adjoint_of(l), x);
  });
}

template <Scalar T>
Scratch solve_packed_scratch(Index n, Index cols) {
  if (cols < tuned::cholesky::least_unpacked_sides) return blas_scratch(n, 1);
  const Index width = smaller(panel_width(tuned::cholesky::packed_panel), n);
  return (matrix_scratch<T>(n, width) | matrix_scratch<T>(width, n)) +
         blas_scratch(n, larger(width, cols));
}

AOCL_INSTANTIATE_FUNCTION(solve_packed_scratch);
AOCL_INSTANTIATE_FUNCTION(factor_packed_cholesky);
AOCL_INSTANTIATE_FUNCTION(packed_cholesky_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_packed_cholesky);

}  // namespace aocl::flame
