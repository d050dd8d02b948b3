// Finding the factors. The matrix is cut as in tridiagonal/divide_and_conquer.cpp or
// svd/divide_and_conquer.cpp.
#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "flame/compact_form/compact_form.hpp"
#include "flame/divide_and_conquer/merge.hpp"
#include "flame/kernels/secular_roots.hpp"
#include "flame/support/rotation.hpp"
#include "flame/svd/svd.hpp"
#include "flame/tridiagonal/tridiagonal.hpp"
#include "generated/tuned/compact_form.hpp"
#include "generated/tuned/divide_and_conquer.hpp"

namespace aocl::flame {
namespace {

/// With less, a bidiagonal matrix could have empty parts.
Index compact_leaf() { return larger(leaf_size(tuned::compact_form::leaf), 4); }

Index levels_of(Index n) {
  Index levels = 0;
  while (compact_leaf() << levels < n) ++levels;
  return levels;
}

Index leaf_rows(CompactKind kind) {
  return kind == CompactKind::bidiagonal ? 2 * (compact_leaf() + 1) : compact_leaf();
}

/// For work that takes about n divisions for each of n columns.
void share_columns(Index n, FunctionRef<void(Range)> body) {
  constexpr Index between_looks = 512;
  stream_in_parallel(n, 8, tuned::divide_and_conquer::division_cost * n * n, [&](Range mine) {
    for (Index j = mine.first; j < mine.end() && !cancelled(); j += between_looks)
      body({j, smaller(between_looks, mine.end() - j)});
  });
}

/// Makes a bidiagonal matrix square, by chasing the one element of its extra column up and out.
template <std::floating_point R>
void drop_extra_column(const TwoDiagonals<R>& b, R element, const Matrix<R>& v) {
  for (Index i = b.size() - 1; i >= 0; --i) {
    const Rotation<R> g = rotation_for(b.d[i], element);
    rotate(column(v, i), column(v, b.size()), g.c, g.s);
    b.d[i] = g.r;
    if (i > 0) element = -g.s * std::exchange(b.e[i - 1], g.c * b.e[i - 1]);
  }
}

}  // namespace

template <std::floating_point R>
CompactForm<R>::CompactForm(const TwoDiagonals<R>& t, CompactKind kind)
    : n_(t.size()),
      kind_(kind),
      factors_(Index{2} << levels_of(n_)),
      leaves_(leaf_rows(kind), n_),
      rotations_(n_ * levels_of(n_)),
      columns_(rotations_.size),
      poles_(rotations_.size),
      weights_(rotations_.size),
      scales_(rotations_.size),
      roots_(rotations_.size) {
  const ScratchMatrix<R> ends(2, n_);
  const R unit = t.unit();
  t.rescale(unit, 1);
  divide_and_conquer(
      n_, compact_leaf(), is_bidiagonal() ? 1 : 0, bytes_to_reserve<R>(merge_scratch(n_)), false,
      [&](Range part) { solve_leaf(t, part, ends); },
      [&](Range part, Index split) { merge(t, part, split, ends); });
  rescale(whole(t.d.as_column()), 1, unit);
}

template <std::floating_point R>
void CompactForm<R>::solve_leaf(const TwoDiagonals<R>& t, Range part, const Matrix<R>& ends) {
  const TwoDiagonals<R> leaf = t.part(part);
  const Matrix<R> right = leaf_vectors(part, CompactBasis::right);
  fill_with_diagonal(whole(right), 0, 1);
  if (is_bidiagonal()) {
    const Matrix<R> left = leaf_vectors(part, CompactBasis::left);
    fill_with_diagonal(whole(left), 0, 1);
    if (part.end() < n_) drop_extra_column(leaf, t.e[part.end() - 1], right);
    if (bidiagonal_by_qr(leaf, left, right.left(part.size)) != 0) converged_ = false;
  } else {
    if (part.first > 0) leaf.d[0] -= std::abs(t.e[part.first - 1]);
    if (part.end() < n_) leaf.d[part.size - 1] -= std::abs(t.e[part.end() - 1]);
    if (diagonalize_by_qr(leaf, right) != 0) converged_ = false;
  }
  for (Index j = 0; j < right.cols; ++j) {
    ends(0, part.first + j) = right(0, j);
    ends(1, part.first + j) = right(right.rows - 1, j);
  }
  factors_[factor_count_++] = {part, true};
}

template <std::floating_point R>
void CompactForm<R>::merge(const TwoDiagonals<R>& t, Range part, Index split,
                           const Matrix<R>& all_ends) {
  const Matrix<R> ends = all_ends.columns(columns_of(part, CompactBasis::right));
  const Vector<R> d = t.d.part(part);
  const Index half = split - part.first;
  const double beta = t.e[is_bidiagonal() ? split : split - 1];
  const double before = is_bidiagonal() ? std::exchange(d[half], R{0}) : std::sqrt(0.5);
  const double after = is_bidiagonal() ? beta : std::copysign(before, beta);
  // The rows at the cut make z, and are no ends of the whole.
  const ScratchVector<double> z(ends.cols);
  for (Index j = 0; j < z.size; ++j) {
    const bool is_before = j < half + (is_bidiagonal() ? 1 : 0);
    z[j] = (is_before ? before : after) * std::exchange(ends(is_before ? 1 : 0, j), R{0});
  }

  Factor factor{part, false, used_.fetch_add(d.size)};
  const auto record = [&](const ColumnRotation<R>& rotation) {
    rotations_[factor.first + factor.rotations++] = rotation;
  };
  if (z.size > d.size) {
    // Both halves have a null vector. One mixture of them is that of the whole.
    const auto [c, s, r] = rotation_for(z[half], z[d.size]);
    record({static_cast<Pivot>(d.size), static_cast<Pivot>(half), static_cast<R>(c),
            static_cast<R>(s)});
    z[half] = r;
  }
  MergeDeflation<R> deflation(d, z.head(d.size));
  is_bidiagonal() ? deflation.of_bidiagonal(half, record)
                  : deflation.of_symmetric(2 * std::abs(beta), record);

  const Vector<const Index> kept = deflation.kept();
  factor.kept = kept.size;
  const ScratchVector<double> kept_z(kept.size);
  const SecularEquation equation = deflation.equation(&poles_[factor.first], kept_z.data);
  PointNearPole* roots = &roots_[factor.first];
  share_columns(kept.size, [&](Range mine) {
    secular_kernels().find_roots(equation, mine, roots);
    for (Index j = mine.first; j < mine.end(); ++j) {
      columns_[factor.first + j] = static_cast<Pivot>(kept[j]);
      d[kept[j]] = deflation.value_of(roots[j]);
    }
  });
  double* weights = &weights_[factor.first];
  share_columns(kept.size, [&](Range mine) { equation.fit_weights(roots, mine, weights); });
  share_columns(kept.size, [&](Range mine) {
    for (Index j = mine.first; j < mine.end(); ++j) {
      const double squares = quotient_kernels().sum(kept.size, equation.d, weights, roots[j]).slope;
      scales_[factor.first + j] = 1 / std::sqrt(squares);
    }
  });
  if (cancelled()) return;
  if (part.size < n_) multiply_by(factor, ends, {});
  factors_[factor_count_++] = factor;
}

template <std::floating_point R>
Scratch CompactForm<R>::merge_scratch(Index n) {
  const Index leaf = smaller(n, compact_leaf()) + 1;
  const Scratch z = vector_scratch<double>(n + 1);
  return tridiagonal_qr_scratch<R>(leaf, true) | bidiagonal_qr_scratch<R>(leaf, true) |
         (z + z + MergeDeflation<R>::scratch(n) + factor_scratch(2, n));
}

template <std::floating_point R>
Scratch CompactForm<R>::scratch(Index n, CompactKind kind, Index rows) {
  const Index merged = n * levels_of(n);
  const Index factors = Index{2} << levels_of(n);
  const Scratch list_of_strips = vector_scratch<bool>(n) + vector_scratch<Range>(factors);
  return vector_scratch<Factor>(factors) + matrix_scratch<R>(leaf_rows(kind), n) +
         vector_scratch<ColumnRotation<R>>(merged) + vector_scratch<Pivot>(merged) +
         vector_scratch<double>(merged) + vector_scratch<double>(merged) +
         vector_scratch<double>(merged) + vector_scratch<PointNearPole>(merged) +
         ((matrix_scratch<R>(2, n) + merge_scratch(n)) | (list_of_strips + strip_scratch(rows, n)));
}

template class CompactForm<float>;
template class CompactForm<double>;

}  // namespace aocl::flame
