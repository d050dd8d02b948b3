// The schedule of a blocked factorization. A step factors a panel of columns, which is hard to
// share among threads, and then updates the columns after it, which is easy. So one thread updates
// just the next panel and factors it, while the others update the rest.
//
// The tasks depend on the sizes alone, and so do the bits of the result.
#pragma once

#include "core/function_ref.hpp"
#include "flame/scratch.hpp"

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
};

template <Scalar T>
void factor_with_look_ahead(const Schedule& schedule);

/// Whether a matrix has enough panels for that, and is not so tall that they take most of the time.
bool repays_look_ahead(Index rows, Index cols, Index width);

/// A bound on the elements that a factorization keeps in its two slots.
Index packed_panels_scratch(Index longest, Index shortest, Index width);

}  // namespace aocl::flame
