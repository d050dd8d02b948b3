// One view for the full, band and packed storage of level 2. In each, a column's stored elements
// are adjacent, so one algorithm serves all three.
#pragma once

#include "core/matrix_view.hpp"

namespace aocl::blis {

/// A matrix S with `below` diagonals under the main one and `above` over it. S(i, j) is at
/// data[i + j step + growth j (j + 1) / 2], where growth is 0 unless S is a packed triangle.
///
/// The matrix that it stands for is S, transposed and conjugated as the flags say. That is also how
/// row-major storage is seen.
template <class T>
struct Band {
  T* data;
  Index rows;
  Index cols;
  Index below;
  Index above;
  Index step;
  Index growth;
  bool transposed;
  bool conjugated;
  /// For a triangle of S: which one, and whether its diagonal is taken as ones.
  bool lower = false;
  bool unit = false;

  T* at(Index i, Index j) const { return data + i + j * step + growth * (j * (j + 1) / 2); }

  Range stored_rows(Index j) const {
    const Index first = smaller(larger(j - above, 0), rows);
    return {first, smaller(j + below + 1, rows) - first};
  }

  /// For a triangle: the stored rows of a column but the diagonal's.
  Range off_diagonal(Index j) const {
    const Range all = stored_rows(j);
    return {lower ? j + 1 : all.first, all.size - 1};
  }

  /// Whether S is a whole triangle in full storage, of which `block` can take rectangles.
  bool is_full_triangle() const { return growth == 0 && below + above >= cols - 1; }

  Band<const T> read_only() const {
    return {data, rows, cols, below, above, step, growth, transposed, conjugated, lower, unit};
  }

  MatrixView<T> block(Range down, Range across) const {
    return {at(down.first, across.first), down.size, across.size, 1, step};
  }
};

}  // namespace aocl::blis
