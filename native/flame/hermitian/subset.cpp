// Some eigenvalues of a Hermitian matrix, and their vectors. For a few, bisection and inverse
// iteration cost least. For more, all the values are found by divide and conquer in compact form,
// and only the wanted vectors are formed. Clusters make that cheaper,
// whereas inverse iteration must orthogonalize within them.
#include <algorithm>

#include "flame/blas.hpp"
#include "flame/compact_form/compact_form.hpp"
#include "flame/hermitian/reduction.hpp"
#include "generated/tuned/compact_form.hpp"

namespace aocl::flame {
namespace {

bool is_for_bisection(Index n, Index count, bool wants_vectors) {
  const Index share =
      wants_vectors ? tuned::compact_form::iterated_one_in : tuned::compact_form::bisected_one_in;
  return count * share <= n - tuned::compact_form::least_bisected_order;
}

/// Z is 0, or empty.
template <std::floating_point R>
Selected select_by_bisection(const TwoDiagonals<const R>& t, const Selection<R>& wanted, R* values,
                             const Matrix<R>& z, Pivot* failures) {
  const ScratchVector<Pivot> blocks(2 * t.size());
  Pivot* const ends = blocks.data + t.size();
  const Index count = bisect(t, wanted, !z.empty(), values, {blocks.data, ends}).values;
  if (z.empty()) return {count, 0};
  return {count, find_vectors<R>(t, values, {blocks.data, ends}, z.left(count), failures)};
}

/// The rows from `first` on, up to an element that is negligible beside its two neighbours.
template <std::floating_point R>
Range unreduced_from(const TwoDiagonals<R>& t, Index first) {
  const auto root = [&](Index i) { return std::sqrt(std::abs(t.d[i])); };
  Index end = first + 1;
  while (end < t.size() &&
         !(std::abs(t.e[end - 1]) <= 2 * unit_roundoff<R> * root(end - 1) * root(end)))
    ++end;
  return {first, end - first};
}

/// Z is 0. Each block of T is decomposed at its own scale. The choice needs the values of all, and
/// there is room for one form, so all but the longest are decomposed again for their vectors. That
/// still costs less than one form of the whole.
template <std::floating_point R>
bool select_in_blocks(const TwoDiagonals<R>& t, Range indices, const Matrix<R>& z) {
  const Index n = t.size();
  const ScratchMatrix<R> memory(n, 2);
  const TwoDiagonals<R> copy{column(memory, 0), column(memory, 1).head(n - 1)};
  assign(copy.d, t.d);
  assign(copy.e, t.e.head(n - 1));
  bool converged = true;
  Range longest = unreduced_from(t, 0);
  for (Index first = longest.end(); first < n && !cancelled();) {
    Range block = unreduced_from(t, first);
    first = block.end();
    if (block.size > longest.size) std::swap(block, longest);
    if (block.size > 1)
      converged &= CompactForm<R>(copy.part(block), CompactKind::tridiagonal).converged();
  }

  const ScratchVector<Index> order(n);
  const ScratchVector<Index> within_block(indices.size);
  Index* const chosen = order.data + indices.first;
  Index* const end = chosen + indices.size;
  const auto columns_from = [&](Range block) {
    const auto before = [&](Index row) {
      return std::partition_point(chosen, end, [row](Index i) { return i < row; }) - chosen;
    };
    return Range{before(block.first), before(block.end()) - before(block.first)};
  };
  const auto form_vectors = [&](const CompactForm<R>& form, Range block) {
    const Range cols = columns_from(block);
    for (Index j = 0; j < cols.size; ++j) within_block[j] = chosen[cols.first + j] - block.first;
    if (cols.size > 0)
      form.form_eigenvectors(within_block.head(cols.size),
                             z.block(block.first, cols.first, block.size, cols.size));
  };
  {
    const CompactForm<R> form(copy.part(longest), CompactKind::tridiagonal);
    converged &= form.converged();
    find_order<R>(order, copy.d);
    if (longest.size < n) std::sort(chosen, end);
    form_vectors(form, longest);
  }
  for (Range block{0, 0}; block.end() < n && !cancelled();) {
    block = unreduced_from(t, block.end());
    if (block.first != longest.first && columns_from(block).size > 0)
      form_vectors(CompactForm<R>(t.part(block), CompactKind::tridiagonal), block);
  }
  for (Index j = 0; j < indices.size; ++j) t.d[indices.first + j] = copy.d[chosen[j]];
  sort_with_columns(t.d.part(indices), false, {z});
  return converged;
}

/// Z is 0, or empty. The wanted values end up at their indices of the diagonal. False if that did
/// not converge.
template <std::floating_point R>
bool select_among_all(const TwoDiagonals<R>& t, Range indices, const Matrix<R>& z) {
  return z.empty() ? diagonalize_by_qr(t) == 0 : select_in_blocks(t, indices, z);
}

/// `wanted` is in the scale of T. Leaves the vectors of T in Z.
template <Scalar T>
Selected select_tridiagonal(const TwoDiagonals<Real<T>>& t, const Selection<Real<T>>& wanted,
                            Real<T>* values, const Matrix<T>& z, Pivot* failures) {
  using R = Real<T>;
  const TwoDiagonals<const R> given{t.d, t.e};
  const Range indices = indices_of(given, wanted);
  const Vector<R> found{values, indices.size, 1};
  const Matrix<T> vectors = z.left(indices.size);
  fill(whole(vectors), 0);
  // Only bisection can do better than the rounding of the largest element.
  const bool is_strict = wanted.tolerance > 0 && wanted.tolerance < unit_roundoff<R> * t.unit();
  // Divide and conquer would not match such values with their vectors if they come from small rows.
  const bool needs_bisection = is_strict && (z.empty() || !has_even_rows(t));
  if (needs_bisection || is_for_bisection(t.size(), indices.size, !z.empty())) {
    const Selected selected =
        select_by_bisection(given, wanted, values, real_parts(vectors), failures);
    // The list of failures would no longer name the right columns.
    if (selected.failures == 0) sort_with_columns(found.head(selected.values), false, {vectors});
    return selected;
  }

  if (is_strict) select_by_bisection<R>(given, wanted, values, {}, nullptr);
  const bool converged = select_among_all(t, indices, real_parts(vectors));
  std::fill_n(failures, vectors.cols, 0);
  if (!is_strict) assign(found, t.d.part(indices));
  // The count came from Sturm's sequence, which rounds differently.
  for (Index j = 0; j < found.size && wanted.kind == wanted.by_value; ++j)
    found[j] = std::min(std::max(found[j], std::nextafter(wanted.low, wanted.high)), wanted.high);
  return {indices.size, converged ? 0 : 1};
}

}  // namespace

template <Scalar T>
Selected select_hermitian(const Hermitian<T>& a, Selection<Real<T>> wanted, Real<T>* values,
                          const Matrix<T>& z, Pivot* failures, bool has_room) {
  using R = Real<T>;
  const Index n = a.stored.rows;
  const ScratchVector<R> d(n);
  const Reduction<T> reduction(
      a, d, z.empty() || has_room ? hermitian_stages<T>(n, !z.empty()) : Stages::one);
  if (cancelled() || n == 0) return {0, 0};
  Selected found{n, 0};

  const bool is_all =
      wanted.kind == wanted.all || (wanted.kind == wanted.by_index && wanted.indices.size == n);
  if (is_all && !(wanted.tolerance > 0)) {
    const bool converged =
        z.empty() ? diagonalize_by_qr(reduction.t) == 0 : reduction.find_all_vectors(z);
    found.failures = converged ? 0 : 1;
    std::fill_n(failures, z.cols, 0);
    assign(Vector<R>{values, n, 1}, d);
  } else {
    for (R* number : {&wanted.low, &wanted.high, &wanted.tolerance})
      reduction.scale.apply(whole(column_major(number, 1, 1, 1)));
    found = select_tridiagonal(reduction.t, wanted, values, z, failures);
    if (!z.left(found.values).empty()) reduction.apply_q(z.left(found.values));
  }
  reduction.scale.undo(whole(column_major(values, found.values, 1, n)));
  return found;
}

template <Scalar T>
Scratch select_hermitian_scratch(Index n, Index vectors) {
  using R = Real<T>;
  const Scratch blocks = vector_scratch<Pivot>(2 * n);
  Scratch next = tridiagonal_qr_scratch<R>(n, false) | (blocks + bisect_scratch<R>(n));
  if (vectors > 0) {
    next = next | (blocks + find_vectors_scratch<R>(n, vectors)) |
           (matrix_scratch<R>(n, 2) + vector_scratch<Index>(n) + vector_scratch<Index>(vectors) +
            CompactForm<R>::scratch(n, CompactKind::tridiagonal, n) + sort_scratch<R>(n)) |
           reflectors_scratch<T>(n, n, vectors);
  }
  if (vectors == n) next = next | tridiagonal_halves_scratch<R>(n);
  return vector_scratch<R>(n) + Reduction<T>::scratch(n, next, hermitian_stages<T>(n, false));
}

AOCL_INSTANTIATE_FUNCTION(select_hermitian);
AOCL_INSTANTIATE_FUNCTION(select_hermitian_scratch);

}  // namespace aocl::flame
