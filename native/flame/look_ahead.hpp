// The schedule of a blocked factorization. A step factors a panel of columns, which is hard to
// share among threads, and then updates the columns after it, which is easy. So a few threads
// update just the next panel and factor it, while the others update the rest.
//
// The number of threads decides only where the later columns are cut, which changes no bit.
#pragma once

#include "core/threads/crew.hpp"
#include "flame/scratch.hpp"
#include "generated/target_descriptors.hpp"

namespace aocl::flame {

struct Panel {
  Range cols;
  /// 0 and 1 in turn. Two panels are in use at a time, so each needs buffers of its own.
  int slot;
};

struct Schedule {
  /// Each thread works out the steps for itself, so they must all follow one snapshot.
  const Settings& now;
  Index rows;
  Index cols;
  /// The width of a panel when so many columns remain to be factored. It must not grow.
  FunctionRef<Index(Index remaining)> width;
  FunctionRef<void(Panel, Crew&)> factor;
  /// Must give a column the same bits in any range of at least `update_unit` columns.
  FunctionRef<void(Panel, Range later_cols)> update;
  /// What either needs.
  Scratch scratch;
  /// So many columns at the end of the diagonal are updated, but left for the caller to factor.
  Index tail = 0;
};

template <Scalar T>
void factor_with_look_ahead(const Schedule& schedule);

/// Beside that of the schedule.
Scratch look_ahead_scratch(Index cols);

/// Whether a matrix has enough panels for that, and is not so tall that they take most of the time.
bool repays_look_ahead(Index rows, Index cols, Index width);

/// The most rows of a matrix of at most this size that repays it, or 0 if none does.
Index most_look_ahead_rows(Index rows, Index cols, Index width);

/// The most columns of an update.
Index widest_update();

/// Of a blis::SharedFactor of this size.
template <Scalar T>
Scratch shared_factor_scratch(Index rows, Index cols) {
  return matrix_scratch<T>(rows + most_tile_rows, cols);
}

}  // namespace aocl::flame
