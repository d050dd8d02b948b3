#include "flame/accuracy/equilibrate.hpp"

#include "flame/support/parts.hpp"

namespace aocl::flame {
namespace {

/// Calls `body(i, j)` in the order of memory.
template <class T, class Body>
void for_each_element(const Matrix<T>& a, const Body& body) {
  const bool by_rows = a.is_row_major();
  for (Index outer = 0; outer < (by_rows ? a.rows : a.cols) && !a.empty(); ++outer) {
    for (Index inner = 0; inner < (by_rows ? a.cols : a.rows); ++inner)
      by_rows ? body(outer, inner) : body(inner, outer);
  }
}

template <std::floating_point R>
void invert_sizes(const Vector<R>& sizes) {
  for (Index i = 0; i < sizes.size; ++i)
    sizes[i] = 1 / std::clamp(sizes[i], least_normal<R>, 1 / least_normal<R>);
}

}  // namespace

template <Scalar T>
Equilibration<T> find_scales(Matrix<const T> a, const Vector<Real<T>>& r,
                             const Vector<Real<T>>& c) {
  Equilibration<T> found;
  if (a.empty()) return found;
  std::fill_n(r.data, r.size, 0);
  for_each_element(a, [&](Index i, Index j) { r[i] = std::max(r[i], abs1(a(i, j))); });
  found.largest = *std::max_element(r.data, r.data + r.size);
  found.zero = first_zero(r);
  if (found.zero) return found;
  found.row_ratio = spread_of(r);
  invert_sizes(r);

  std::fill_n(c.data, c.size, 0);
  for_each_element(a, [&](Index i, Index j) { c[j] = std::max(c[j], abs1(a(i, j)) * r[i]); });
  if (const Breakdown zero = first_zero(c)) {
    found.zero = a.rows + *zero;
    return found;
  }
  found.column_ratio = spread_of(c);
  invert_sizes(c);
  return found;
}

template <Scalar T>
void scale_rows(const Matrix<T>& a, ConstVector<Real<T>> scales) {
  for_each_element(a, [&](Index i, Index j) { a(i, j) *= scales[i]; });
}

AOCL_INSTANTIATE_FUNCTION(find_scales);
AOCL_INSTANTIATE_FUNCTION(scale_rows);

}  // namespace aocl::flame
