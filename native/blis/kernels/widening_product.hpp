// Products of a large A and a few columns, whose time goes into reading A from memory. Its elements
// are narrower than the result's, and are widened in registers.
#pragma once

#include "core/matrix_view.hpp"
#include "core/target.hpp"

namespace aocl::blis {

/// C := A B, or C += A B, for a B of few columns, which are dense. A has as many rows as C, and as
/// many columns as B has rows. Its strides count its own elements.
template <class R>
struct WideningProduct {
  const void* a;
  Index a_row_stride;
  Index a_col_stride;
  MatrixView<const R> b;
  MatrixView<R> c;
  bool adds;
};

template <class R>
struct WideningKernels {
  /// Computes some rows of C. Which ones makes no difference to the bits of each.
  using Kernel = void (*)(const WideningProduct<R>&, Range rows);

  /// For an A with dense rows, and for one with dense columns.
  struct Pair {
    Kernel by_rows;
    Kernel by_columns;
  };

  /// The dense rows or columns of A must be at least so long.
  Index vector_length;
  Pair int8;
  Pair uint8;
  Pair float16;
  /// Null if R is float.
  Pair float32;
};

}  // namespace aocl::blis
