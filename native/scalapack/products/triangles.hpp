// Clearing and copying a triangle of a distributed matrix. Neither needs a message.
#pragma once

#include "scalapack/products/products.hpp"

namespace aocl::scalapack {

/// Sets the elements above the diagonal to 0, or without `lower` those under it.
template <Scalar T>
void keep_triangle(const DistributedMatrix<T>& a, bool lower) {
  if (a.empty()) return;
  // What is under the diagonal is the lower triangle of the matrix without its first row.
  const DistributedMatrix<T> part = lower ? a : a.from(1, 0);
  for_each_split_column(part, [&](Index j, Index above) {
    for (Index i = lower ? 0 : above; i < (lower ? above : part.local.rows); ++i)
      part.local(i, j) = 0;
  });
}

/// Between matrices of one shape and layout.
template <Scalar T>
void copy_lower_triangle(const DistributedMatrix<T>& from, const DistributedMatrix<T>& to) {
  for_each_split_column(from, [&](Index j, Index above) {
    for (Index i = above; i < from.local.rows; ++i) to.local(i, j) = from.local(i, j);
  });
}

}  // namespace aocl::scalapack
