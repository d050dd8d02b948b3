// The schedule of a blocked factorization. A step factors a panel of columns, which is hard to
// share among threads, and then updates the columns after it, which is easy. So one thread updates
// just the next panel and factors it, while the others update the rest.
//
// The tasks depend on the sizes alone, and so do the bits of the result.
#pragma once

#include "core/function_ref.hpp"
#include "flame/scratch.hpp"
#include "generated/target_descriptors.hpp"

namespace aocl::flame {

struct Panel {
  Range cols;
  /// 0 and 1 in turn. Two panels are in use at a time, so each needs buffers of its own.
  int slot;
};

struct Schedule {
  Index rows;
  Index cols;
  /// The width of a panel when so many columns remain to be factored. It must not grow.
  FunctionRef<Index(Index remaining)> width;
  FunctionRef<void(Panel)> factor;
  FunctionRef<void(Panel, Range later_cols)> update;
  /// What an update needs, for at most `widest_update` columns.
  Scratch update_scratch;
};

template <Scalar T>
void factor_with_look_ahead(const Schedule& schedule);

/// Whether a matrix has enough panels for that, and is not so tall that they take most of the time.
bool repays_look_ahead(Index rows, Index cols, Index width);

/// The most rows of a matrix of at most this size that repays it, or 0 if none does.
Index most_look_ahead_rows(Index rows, Index cols, Index width);

/// The most columns of an update, other than that of the next panel.
Index widest_update();

/// Of a blis::SharedFactor of this size.
template <Scalar T>
Scratch shared_factor_scratch(Index rows, Index cols) {
  return matrix_scratch<T>(rows + most_tile_rows, cols);
}

}  // namespace aocl::flame
