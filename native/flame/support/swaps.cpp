#include "flame/support/swaps.hpp"

#include <cstring>
#include <numeric>
#include <optional>

#include "core/memory/prefetch.hpp"
#include "core/threads/partition.hpp"
#include "generated/tuned/lu.hpp"

namespace aocl::flame {
namespace {

/// Calls `body(row, other_row)` for each swap.
template <class Body>
AOCL_INLINE void for_each_swap(const Swaps& swaps, const Body& body) {
  const Index count = swaps.pivots.size;
  const Index direction = swaps.backwards ? -1 : 1;
  const Index step = direction * swaps.pivots.stride;
  const Index start = swaps.backwards ? count - 1 : 0;
  const Pivot* pivot = &swaps.pivots[start];
  for (Index i = swaps.first + start, left = count; left > 0; --left, i += direction, pivot += step)
    body(i, Index{*pivot} - 1);
}

/// All swaps go through a few columns while those are in cache, and ask for the same rows of the
/// next few, which no hardware could predict.
template <int Count, Scalar T>
AOCL_INLINE void swap_in_columns(T* first, Index row_stride, Index col_stride, const Swaps& swaps) {
  for_each_swap(swaps, [&](Index i, Index p) {
    T* x = first + i * row_stride;
    T* y = first + p * row_stride;
    T saved[2][Count];
#pragma GCC unroll 4
    for (int j = 0; j < Count; ++j) {
      saved[0][j] = x[j * col_stride];
      saved[1][j] = y[j * col_stride];
      prefetch<Cache::l2>(y + (j + Count) * col_stride);
    }
#pragma GCC unroll 4
    for (int j = 0; j < Count; ++j) {
      x[j * col_stride] = saved[1][j];
      y[j * col_stride] = saved[0][j];
    }
  });
}

/// Where most rows move, it takes half the loads and stores to work out once where each comes from.
/// A column is then read from memory in order, too.
class Permutation {
 public:
  static constexpr Index most_bytes = tuned::lu::most_permuted_bytes;

  /// The rows that the swaps reach, if that way pays.
  template <Scalar T>
  static std::optional<Range> rows_if_suited(const Matrix<T>& a, const Swaps& swaps) {
    if (a.row_stride != 1 || a.cols < tuned::lu::least_permuted_columns) return std::nullopt;
    Index first = swaps.first;
    Index last = first + swaps.pivots.size - 1;
    for_each_swap(swaps, [&](Index /*i*/, Index p) {
      first = smaller(first, p);
      last = larger(last, p);
    });
    const Index size = last + 1 - first;
    if (size > 2 * swaps.pivots.size || size * bytes_of<T> > most_bytes) return std::nullopt;
    return Range{first, size};
  }

  Permutation(Range rows, const Swaps& swaps) : rows_(rows) {
    std::iota(from_, from_ + rows.size, 0);
    for_each_swap(
        swaps, [&](Index i, Index p) { std::swap(from_[i - rows.first], from_[p - rows.first]); });
  }

  template <Scalar T>
  void apply(const Matrix<T>& a) const {
    std::byte before[most_bytes];
    for (Index j = 0; j < a.cols; ++j) {
      T* x = &a(rows_.first, j);
      std::memcpy(before, x, rows_.size * sizeof(T));
#pragma GCC unroll 4
      for (Index i = 0, size = rows_.size; i < size; ++i)
        std::memcpy(static_cast<void*>(x + i), before + from_[i] * sizeof(T), sizeof(T));
    }
  }

 private:
  Range rows_;
  std::uint16_t from_[most_bytes / sizeof(float)];
};

}  // namespace

template <Scalar T>
void swap_rows(const Matrix<T>& a, const Swaps& swaps) {
  if (a.cols == 0 || swaps.pivots.size == 0) return;
  const Index bytes = 4 * swaps.pivots.size * a.cols * bytes_of<T>;
  stream_in_parallel(a.cols, 16, bytes, [&](Range cols) {
    const Matrix<T> mine = a.columns(cols);
    if (mine.col_stride == 1 && mine.row_stride != 1) {
      return for_each_swap(swaps, [&](Index i, Index p) {
        if (i != p) swap_vectors(row(mine, i), row(mine, p));
      });
    }
    if (const auto rows = Permutation::rows_if_suited(mine, swaps))
      return Permutation(*rows, swaps).apply(mine);
    Index j = 0;
    for (; j + 4 <= mine.cols; j += 4)
      swap_in_columns<4>(&mine(0, j), a.row_stride, a.col_stride, swaps);
    for (; j < mine.cols; ++j) swap_in_columns<1>(&mine(0, j), a.row_stride, 0, swaps);
  });
}

template <Scalar T>
void swap_symmetrically(const Matrix<T>& a, Index i, Index j, bool hermitian) {
  if (i == j) return;
  swap_vectors(row(a, i).head(i), row(a, j).head(i));
  std::swap(a(i, i), a(j, j));
  // Between the two, column i meets the mirror image of column j.
  for (Index k = i + 1; k < j; ++k) {
    const T saved = conjugate_if(hermitian, a(k, i));
    a(k, i) = conjugate_if(hermitian, a(j, k));
    a(j, k) = saved;
  }
  a(j, i) = conjugate_if(hermitian, a(j, i));
  swap_vectors(column(a, i).from(j + 1), column(a, j).from(j + 1));
}

AOCL_INSTANTIATE_FUNCTION(swap_rows);
AOCL_INSTANTIATE_FUNCTION(swap_symmetrically);

}  // namespace aocl::flame
