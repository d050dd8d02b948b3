// With a tall A = Q R,
//
//   A X ≈ B   has  X = R⁻¹ (the first rows of Qᴴ B)
//   Aᴴ X = B  has  X = Q [R⁻ᴴ B; 0]  as its shortest solution.
//
// A wide matrix is the transpose of a tall one, and conjugates carry through.
#include "flame/blas.hpp"
#include "flame/least_squares/least_squares.hpp"
#include "flame/qr/qr.hpp"
#include "flame/support/safe_scale.hpp"

namespace aocl::flame {

template <Scalar T>
Breakdown solve_full_rank(const Matrix<T>& a, Op op, const Matrix<T>& b) {
  const bool is_wide = a.rows < a.cols;
  const Matrix<T> tall = is_wide ? a.transposed() : a;
  if (is_wide) op = op.transposed();
  const Index rank = tall.cols;
  const ScratchVector<T> tau(rank);
  if (b.empty()) return std::nullopt;
  const SafeScale<T> scale_of_a(whole(a));
  if (scale_of_a.is_zero()) {
    fill(whole(b), 0);
    return std::nullopt;
  }

  factor_qr(tall, tau);
  const Matrix<T> r = tall.top(rank);
  const Breakdown zero = first_zero(diagonal(r));
  if (!zero) {
    const SafeScale<T> scale_of_b(whole(op.transposes ? b.top(rank) : b));
    if (op.transposes) {
      solve_left(op(upper(r)), b.top(rank));
      fill(whole(b.from(rank, 0)), 0);
      apply_reflectors<T>({tall, tau}, op.adjoint(), b);
    } else {
      apply_reflectors<T>({tall, tau}, op.adjoint(), b);
      solve_left(op(upper(r)), b.top(rank));
    }
    scale_of_a.apply(whole(op.transposes ? b : b.top(rank)));
    scale_of_b.undo(whole(b));
  }
  scale_of_a.undo(upper_part(r));
  return zero;
}

template <Scalar T>
Scratch full_rank_scratch(Index rows, Index cols, Index columns_of_b) {
  const Index longer = larger(rows, cols);
  const Index rank = smaller(rows, cols);
  return vector_scratch<T>(rank) + (qr_scratch<T>(longer, rank) |
                                    reflectors_scratch<T>(longer, rank, columns_of_b) |
                                    solve_scratch(rank, columns_of_b));
}

AOCL_INSTANTIATE_FUNCTION(solve_full_rank);
AOCL_INSTANTIATE_FUNCTION(full_rank_scratch);

}  // namespace aocl::flame
