// A matrix that is not in memory in the type that an algorithm computes in.
#pragma once

#include "core/function_ref.hpp"
#include "flame/views.hpp"

namespace aocl::flame {

/// Copies the block that starts at (i, j), and has the shape of `to`.
template <Scalar T>
using BlockReader = Exactly<FunctionRef<void(Index i, Index j, const Matrix<T>& to)>>;

template <Scalar T>
struct StreamedMatrix {
  BlockReader<T> read;
  /// Blocks with dense rows are then the quicker to copy to.
  bool runs_along_rows;

  /// A place for a block of this shape, in memory for so many elements.
  Matrix<T> place_in(T* memory, Index rows, Index cols) const {
    return runs_along_rows ? column_major(memory, cols, rows, cols).transposed()
                           : column_major(memory, rows, cols, rows);
  }

  Matrix<T> block(T* memory, Range rows, Range cols) const {
    const Matrix<T> place = place_in(memory, rows.size, cols.size);
    read(rows.first, cols.first, place);
    return place;
  }
};

}  // namespace aocl::flame
