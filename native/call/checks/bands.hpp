// Matrix arguments of level 2 that become a Band: bands, and triangles in any storage.
#pragma once

#include "blis/level2/band.hpp"
#include "call/checks/matrices.hpp"

namespace aocl::call {

using blis::Band;

/// Each column (or in row-major, each row) takes `below + above + 1` elements, `ld` from the next.
template <class T>
AOCL_INLINE Checked<Band<T>, T> band(Name name, Array<T> array, Name ld_name, Index ld,
                                     Layout layout, Index rows, Index cols, Index below,
                                     Index above) {
  const auto describe = [=] {
    return text(describe_matrix(layout, rows, cols), " with ", below + above + 1, " diagonal(s)");
  };
  const bool by_rows = layout == Layout::row_major;
  if (by_rows) {
    std::swap(rows, cols);
    std::swap(below, above);
  }
  const Index height = below + above + 1;
  if (ld < height) fail_leading_dimension(ld_name, ld, height, describe());
  const Index stored = rows == 0 ? 0 : cols;
  require_length(name, array, stored, ld, height,
                 [=] { return text(describe(), " and ", ld_name.text, " ", ld); });
  return {
      {array.data + (stored == 0 ? 0 : above), rows, cols, below, above, ld - 1, 0, by_rows, false},
      {column_major(array.data, height, stored, ld), name.text, array.is_from_javascript()}};
}

/// The triangle that column-major storage sees.
AOCL_INLINE bool is_stored_lower(Layout layout, Uplo uplo) {
  return (uplo == Uplo::lower) == (layout == Layout::column_major);
}

template <class T>
AOCL_INLINE Checked<Band<T>, T> band_triangle(Name name, Array<T> array, Name ld_name, Index ld,
                                              Layout layout, Uplo uplo, Index n, Index k) {
  auto checked = band(name, array, ld_name, ld, layout, n, n, uplo == Uplo::lower ? k : 0,
                      uplo == Uplo::lower ? 0 : k);
  checked.lower = is_stored_lower(layout, uplo);
  return checked;
}

template <class T>
AOCL_INLINE Band<T> whole_triangle(T* data, Layout layout, Uplo uplo, Index n, Index step,
                                   Index growth) {
  const bool lower = is_stored_lower(layout, uplo);
  return {data,  n,    n, lower ? n : 0, lower ? 0 : n, step, growth, layout == Layout::row_major,
          false, lower};
}

template <class T>
AOCL_INLINE Checked<Band<T>, T> full_triangle(Name name, Array<T> array, Name ld_name, Index ld,
                                              Layout layout, Uplo uplo, Index n) {
  return {whole_triangle(array.data, layout, uplo, n, ld, 0),
          matrix(name, array, ld_name, ld, layout, n, n).extent};
}

template <class T>
AOCL_INLINE Checked<Band<T>, T> packed_triangle(Name name, Array<T> array, Layout layout, Uplo uplo,
                                                Index n) {
  // n (n + 1) / 2, as two whole factors.
  const Index runs = (n + 1) / 2;
  const Index run = n | 1;
  require_length(name, array, runs, run, run,
                 [=] { return text("a packed triangle of order ", n); });
  const bool lower = is_stored_lower(layout, uplo);
  return {whole_triangle(array.data, layout, uplo, n, lower ? n : 0, lower ? -1 : 1),
          {column_major(array.data, runs * run, 1, 0), name.text, array.is_from_javascript()}};
}

template <class T>
AOCL_INLINE Band<T> applied(Transpose op, Band<T> a, Diag diag = Diag::non_unit) {
  a.transposed = a.transposed != transposes(op);
  a.conjugated = op == Transpose::conjugate_transpose;
  a.unit = diag == Diag::unit;
  return a;
}

}  // namespace aocl::call
