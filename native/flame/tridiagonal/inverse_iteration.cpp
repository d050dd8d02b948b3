// Solving with T - λ I magnifies the eigenvector of λ above all others. Those of close eigenvalues
// are magnified too, and so are taken out after each solve.
#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/lu/lu.hpp"
#include "flame/tridiagonal/tridiagonal.hpp"

namespace aocl::flame {
namespace {

template <std::floating_point R>
class InverseIteration {
 public:
  /// For one block of T. Its numbers are taken in units that bring it near 1.
  InverseIteration(const TwoDiagonals<const R>& t, Index most_neighbours)
      : unit(t.unit()),
        t_(t),
        factors_(t.size(), 4),
        pivots_(t.size()),
        x_(t.size()),
        overlaps_(most_neighbours) {}

  /// False if it did not converge.
  bool find(const Vector<R>& vector, R shift, const Matrix<R>& neighbours) {
    int good_steps = 0;
    for (int step = 0; step < 8 && good_steps < 3; ++step) {
      if (good_steps == 0 && step % 3 == 0) {
        factor(shift + static_cast<R>(step) * unit_roundoff<R>);
        start();
      }
      good_steps = magnify(neighbours) ? good_steps + 1 : 0;
    }
    // The eigenvalue was only rough, as bisection leaves it under a wide tolerance.
    for (int step = 0; step < 8 && good_steps == 0; ++step) {
      factor(rayleigh_quotient());
      good_steps = magnify(neighbours) && magnify(neighbours) ? 2 : 0;
    }
    assign(vector, x_);
    return good_steps > 0;
  }

  const R unit;

 private:
  R* diagonal(Index which) const { return column(factors_, which).data; }

  /// One step. Returns whether x grew enough to leave a residual within a few n eps.
  bool magnify(const Matrix<R>& neighbours) {
    const R enough = 1 / (40 * static_cast<R>(x_.size) * unit_roundoff<R>);
    blis::scale<R>(unit_roundoff<R>, x_);
    solve_tridiagonal_lu<R>({diagonal(0), diagonal(1), diagonal(2), diagonal(3), x_.size},
                            pivots_.data, {}, x_.as_column());
    // Twice is enough.
    for (int pass = 0; pass < 2 && neighbours.cols > 0; ++pass) {
      const Matrix<R> overlaps = overlaps_.head(neighbours.cols).as_column();
      set_product(overlaps, neighbours.transposed(), x_.as_column());
      subtract_product(x_.as_column(), neighbours, overlaps);
    }
    const R length = blis::norm<R>(x_);
    divide(x_, std::copysign(length, x_[blis::index_of_largest<R>(x_)]));
    return length >= enough * unit_roundoff<R> && std::isfinite(length);
  }

  R rayleigh_quotient() const {
    R sum = 0;
    for (Index i = 0; i < x_.size; ++i) {
      const R beside = i + 1 < x_.size ? 2 * (t_.e[i] / unit) * x_[i + 1] : 0;
      sum += x_[i] * (t_.d[i] / unit * x_[i] + beside);
    }
    return sum;
  }

  void start() {
    for (Index i = 0; i < x_.size; ++i) {
      random_ = random_ * 48271 % 2147483647;
      x_[i] = static_cast<R>(random_) / 0x1p30F - 1;
    }
    divide(x_, blis::norm<R>(x_));
  }

  void factor(R shift) {
    const Index n = x_.size;
    for (Index i = 0; i < n; ++i) {
      factors_(i, 1) = t_.d[i] / unit - shift;
      if (i + 1 < n) factors_(i, 0) = factors_(i, 2) = t_.e[i] / unit;
    }
    factor_tridiagonal_lu<R>({diagonal(0), diagonal(1), diagonal(2), diagonal(3), n}, pivots_.data);
    for (Index i = 0; i < n; ++i) {
      R& pivot = factors_(i, 1);
      if (std::abs(pivot) < unit_roundoff<R> / 8)
        pivot = std::copysign(unit_roundoff<R> / 8, pivot);
    }
  }

  TwoDiagonals<const R> t_;
  ScratchMatrix<R> factors_;
  ScratchVector<Pivot> pivots_;
  ScratchVector<R> x_;
  ScratchVector<R> overlaps_;
  /// Park and Miller's generator.
  Index random_ = 20'261'220;
};

}  // namespace

template <std::floating_point R>
Index find_vectors(const TwoDiagonals<const R>& t, const R* values,
                   const Splitting<const Pivot>& splitting, const Matrix<R>& z, Pivot* failures) {
  Index failed = 0;
  std::fill_n(failures, z.cols, 0);
  for (Index j = 0; j < z.cols && !cancelled();) {
    const Index block = splitting.block_of[j];
    const Index top = block == 1 ? 0 : splitting.ends[block - 2];
    const Range rows{top, splitting.ends[block - 1] - top};
    const Matrix<R> vectors = z.block(top, 0, rows.size, z.cols);
    InverseIteration<R> iteration(t.part(rows), z.cols);
    // Vectors whose values are further apart than this are orthogonal to within n eps anyway.
    const R reach = std::max(R{4} / static_cast<R>(rows.size), R{0.004F});
    R shift = -std::numeric_limits<R>::infinity();
    for (Index oldest = j; j < z.cols && splitting.block_of[j] == block && !cancelled(); ++j) {
      const R value = values[j] / iteration.unit;
      while (value - values[oldest] / iteration.unit > reach && oldest < j) ++oldest;
      // Equal shifts would magnify the same few vectors of a cluster again and again.
      shift = std::max(value, shift + 8 * unit_roundoff<R> * std::abs(value));
      if (rows.size == 1) {
        vectors(0, j) = 1;
      } else if (!iteration.find(column(vectors, j), shift,
                                 vectors.columns({oldest, j - oldest}))) {
        failures[failed++] = static_cast<Pivot>(j + 1);
      }
    }
  }
  return failed;
}

template <std::floating_point R>
Scratch find_vectors_scratch(Index n, Index cols) {
  return matrix_scratch<R>(n, 4) + vector_scratch<Pivot>(n) + vector_scratch<R>(n) +
         vector_scratch<R>(cols) + blas_scratch(n, cols);
}

AOCL_INSTANTIATE_FOR_REALS(find_vectors);
AOCL_INSTANTIATE_FOR_REALS(find_vectors_scratch);

}  // namespace aocl::flame
