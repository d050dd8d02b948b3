// Dulmage and Mendelsohn's decomposition. Each column is matched with a row in which it is not 0,
// and must then come after the columns of all other such rows. Columns that wait for each other in
// a cycle are a block.
#include "flame/support/block_triangular.hpp"

#include <algorithm>
#include <numeric>

#include "core/threads/cancellation.hpp"

namespace aocl::flame {
namespace {

using Pattern = BlockTriangularForm::Pattern;
constexpr Index unset = -1;

/// A cheap test that spares dense matrices the search.
bool has_full_arrow(Index n, Pattern is_nonzero) {
  for (Index i = 0; i < n; ++i) {
    if (!is_nonzero(i, 0) || !is_nonzero(0, i) || !is_nonzero(i, i)) return false;
  }
  return true;
}

/// From the diagonal, by shortest augmenting paths. What is left over is matched in order.
void match_rows(Pattern is_nonzero, const Vector<Index>& row_of) {
  const Index n = row_of.size;
  const ScratchVector<Index> column_of(n);
  const ScratchVector<Index> reached_from(n);
  const ScratchVector<Index> queue(n + 1);
  for (Index j = 0; j < n; ++j) row_of[j] = column_of[j] = is_nonzero(j, j) ? j : unset;

  const auto find_free_row = [&](Index start) {
    std::fill_n(reached_from.data, n, unset);
    queue[0] = start;
    for (Index next = 0, waiting = 1; next < waiting; ++next) {
      for (Index i = 0; i < n; ++i) {
        if (reached_from[i] != unset || !is_nonzero(i, queue[next])) continue;
        reached_from[i] = queue[next];
        if (column_of[i] == unset) return i;
        queue[waiting++] = column_of[i];
      }
    }
    return unset;
  };
  for (Index j = 0; j < n && !cancelled(); ++j) {
    for (Index i = row_of[j] == unset ? find_free_row(j) : unset; i != unset;) {
      column_of[i] = reached_from[i];
      i = std::exchange(row_of[column_of[i]], i);
    }
  }
  for (Index j = 0, i = 0; j < n; ++j) {
    if (row_of[j] != unset) continue;
    while (column_of[i] != unset) ++i;
    row_of[j] = i++;
  }
}

}  // namespace

BlockTriangularForm::BlockTriangularForm(Index n, Pattern is_nonzero, Permuting permuting)
    : rows(n), cols(n), firsts_(n) {
  std::iota(rows.data, rows.data + n, 0);
  std::iota(cols.data, cols.data + n, 0);
  std::fill_n(firsts_.data, n, 0);
  if (has_full_arrow(n, is_nonzero)) return;
  const ScratchVector<Index> row_of(n);
  std::iota(row_of.data, row_of.data + n, 0);
  if (permuting == rows_and_columns_apart) match_rows(is_nonzero, row_of);
  find_components(is_nonzero, row_of);
}

/// The three members and `row_of`, beside the four indices of a visit and the open columns.
Scratch BlockTriangularForm::search_scratch(Index n) {
  return matrix_scratch<double>(n, 3 + 1 + 4 + 1);
}

/// Tarjan's search, which closes a component only after all that it waits for.
void BlockTriangularForm::find_components(Pattern is_nonzero, const Vector<Index>& row_of) {
  const Index n = row_of.size;
  struct Visit {
    Index parent = unset;
    /// The next column to look at.
    Index next = 0;
    /// In the stack of open columns, or n once it is closed.
    Index place = unset;
    /// The least place that it is known to reach.
    Index lowest = unset;
  };
  const ScratchVector<Visit> visits(n);
  const ScratchVector<Index> open(n);
  std::fill_n(visits.data, n, Visit{});
  Index height = 0;
  Index placed = 0;
  const auto enter = [&](Index j, Index parent) {
    visits[j] = {parent, 0, height, height};
    return open[height++] = j;
  };
  const auto close = [&](Index bottom) {
    const Index first = placed;
    for (; height > bottom; ++placed) {
      const Index j = cols[placed] = open[--height];
      rows[placed] = row_of[j];
      firsts_[placed] = first;
      visits[j].place = n;
    }
    std::sort(rows.data + first, rows.data + placed);
    std::sort(cols.data + first, cols.data + placed);
  };

  for (Index root = 0; root < n; ++root) {
    for (Index j = visits[root].place == unset ? enter(root, unset) : unset; j != unset;) {
      Visit& visit = visits[j];
      if (visit.next == n) {
        if (visit.lowest == visit.place) close(visit.place);
        j = visit.parent;
        if (j != unset) visits[j].lowest = smaller(visits[j].lowest, visit.lowest);
      } else if (const Index k = visit.next++; is_nonzero(row_of[k], j)) {
        if (visits[k].place == unset) {
          j = enter(k, j);
        } else {
          visit.lowest = smaller(visit.lowest, visits[k].place);
        }
      }
    }
  }
}

template <Scalar T>
void permute_rows(const Matrix<T>& a, const Vector<Index>& order, bool undoes) {
  if (a.empty() || std::is_sorted(order.data, order.data + order.size)) return;
  const ScratchVector<T> old(a.rows);
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) old[i] = a(i, j);
    for (Index i = 0; i < a.rows; ++i) a(undoes ? order[i] : i, j) = old[undoes ? i : order[i]];
  }
}

AOCL_INSTANTIATE_FUNCTION(permute_rows);

}  // namespace aocl::flame
