// Parlett and Reinsch's balancing, in the 2-norm and with the diagonal counted, as James, Langou
// and Lowery advise. A row or column that is zero off the diagonal holds an eigenvalue, and is
// moved aside.
#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/schur/length.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/swaps.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
bool is_isolated(const Vector<T>& line, Index i, Range active) {
  for (Index j = active.first; j < active.end(); ++j) {
    if (j != i && line[j] != T{0}) return false;
  }
  return true;
}

template <Scalar T>
Range isolate_eigenvalues(const Matrix<T>& a, const Vector<Real<T>>& record) {
  Range active{0, a.rows};
  const auto move = [&](Index from, Index to) {
    record[to] = static_cast<Real<T>>(from + 1);
    if (from == to) return;
    swap_vectors(column(a, from), column(a, to));
    swap_vectors(row(a, from), row(a, to));
  };
  for (Index i = active.end() - 1; i >= 0 && active.size > 1 && !cancelled();) {
    if (!is_isolated(row(a, i), i, active)) {
      --i;
      continue;
    }
    move(i, --active.size);
    i = active.end() - 1;
  }
  for (Index j = 0; j < active.end() && active.size > 1 && !cancelled();) {
    if (!is_isolated(column(a, j), j, active)) {
      ++j;
      continue;
    }
    move(j, active.first);
    active = {active.first + 1, active.size - 1};
    j = active.first;
  }
  return active;
}

/// The power of two that column i is best multiplied by, and row i divided by.
template <Scalar T>
Real<T> scale_for(const Matrix<T>& a, Index i, Range active, Real<T> so_far) {
  using R = Real<T>;
  const R down = length_of(column(a, i).part(active).as_column());
  const R across = length_of(row(a, i).part(active).as_column());
  if (!(down > 0 && across > 0 && std::isfinite(down + across))) return 1;
  if (down < 2 * across && across <= 2 * down) return 1;

  // No element, and no scale, may leave the range.
  constexpr R limit = 1 / (2 * least_safe<T>);
  const auto largest = [](const Vector<T>& x) {
    return norm<T>(NormKind::largest, whole(x.as_column()));
  };
  const bool grows = across > down;
  const R room = std::min({limit, limit / largest(grows ? column(a, i) : row(a, i)),
                           limit * largest(grows ? row(a, i) : column(a, i)),
                           grows ? limit / so_far : limit * so_far});
  const auto [lesser, greater] = std::minmax(down, across);
  R factor = 1;
  while (2 * factor < room &&
         (grows ? 2 * lesser * factor < greater / factor : 2 * lesser * factor <= greater / factor))
    factor *= 2;
  if (lesser * factor + greater / factor >= R{0.95F} * (down + across)) return 1;
  return grows ? factor : 1 / factor;
}

}  // namespace

template <Scalar T>
Range balance(const Matrix<T>& a, bool permutes, bool scales, const Vector<Real<T>>& record) {
  const Range active = permutes ? isolate_eigenvalues(a, record) : Range{0, a.rows};
  fill(whole(record.part(active).as_column()), 1);
  // Each pass that changes anything lowers the norm, but perhaps by little.
  for (Index passes = 0, changes = scales ? 1 : 0; changes > 0 && passes < 1000 && !cancelled();
       ++passes) {
    changes = 0;
    for (Index i = active.first; i < active.end() && !cancelled(); ++i) {
      const Real<T> factor = scale_for(a, i, active, record[i]);
      if (factor == 1) continue;
      const T on_diagonal = a(i, i);
      rescale(whole(a.columns({i, 1})), 1, factor);
      rescale(whole(row(a, i).as_column()), factor, 1);
      a(i, i) = on_diagonal;
      record[i] *= factor;
      ++changes;
    }
  }
  return active;
}

template <Scalar T>
void undo_balance(const Balance<const Real<T>>& done, bool permutes, bool scales, bool left,
                  const Matrix<T>& vectors) {
  if (vectors.empty()) return;
  const auto& [active, record] = done;
  for (Index i = active.first; scales && active.size > 1 && i < active.end(); ++i) {
    if (record[i] != 1)
      rescale(whole(row(vectors, i).as_column()), left ? record[i] : 1, left ? 1 : record[i]);
  }
  const auto exchange = [&](Index i) {
    // Read once and tested, since it is about to be an index.
    const Real<T> other = record[i];
    if (other >= 1 && other <= static_cast<Real<T>>(vectors.rows))
      swap_vectors(row(vectors, i),
                   row(vectors, smaller(static_cast<Index>(other), vectors.rows) - 1));
  };
  for (Index i = active.first - 1; permutes && i >= 0; --i) exchange(i);
  for (Index i = active.end(); permutes && i < vectors.rows; ++i) exchange(i);
}

AOCL_INSTANTIATE_FUNCTION(balance);
AOCL_INSTANTIATE_FUNCTION(undo_balance);

}  // namespace aocl::flame
