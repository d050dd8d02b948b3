// The arguments of distributed operations, as the algorithms take them.
#pragma once

#include <span>

#include "array/stack.hpp"
#include "generated/records/placement.hpp"
#include "node/array_argument.hpp"
#include "scalapack/layout/distributed_matrix.hpp"

namespace aocl::node {

inline bool fits_descriptor(Index number) { return number >= 0 && number <= INT32_MAX; }

/// The first elements of an array without gaps.
template <class T>
std::span<T> first_elements(const ArrayArgument& array, Index count) {
  const VectorView<T> all = array::vector_of<T>(array);
  require(all.size >= count && all.stride == 1);
  return {all.data, static_cast<std::size_t>(count)};
}

template <class T>
flame::Vector<T> first_as_vector(const ArrayArgument& array, Index count) {
  return {first_elements<T>(array, count).data(), count, 1};
}

/// Pivots that have been found before, for a matrix of so many rows.
inline std::span<flame::Pivot> given_pivots(const ArrayArgument& array, Index count, Index rows) {
  const auto pivots = first_elements<flame::Pivot>(array, count);
  for (const flame::Pivot pivot : pivots) require(pivot >= 1 && pivot <= rows);
  return pivots;
}

/// A matrix's dimensions from their start to the end of the part, before any transposition.
struct WholeAxes {
  explicit WholeAxes(const Placement& placement)
      : grid(&scalapack::grid_numbered(placement.context)),
        rows(axis_of(placement.rows, grid->down, grid->across.size)),
        cols(axis_of(placement.cols, grid->across, 1)) {}

  const scalapack::Grid* grid;
  scalapack::Axis rows;
  scalapack::Axis cols;

 private:
  static scalapack::Axis axis_of(const PlacedAxis& axis, const scalapack::Group& group,
                                 Index rank_step) {
    require(std::ranges::all_of(std::array{axis.block, axis.source, axis.first, axis.size},
                                fits_descriptor));
    require(axis.block > 0 && axis.source < group.size);
    return {axis.first + axis.size, axis.block, axis.source * axis.block, &group, rank_step};
  }
};

template <Scalar T>
scalapack::DistributedMatrix<T> placed(const ArrayArgument& array, const Placement& placement) {
  const auto [grid, rows, cols] = WholeAxes(placement);
  const auto [height, width, lld] = std::array{rows.local_size(), cols.local_size(), placement.lld};
  require(fits_descriptor(lld) && lld >= height);
  const Index needed = height == 0 || width == 0 ? 0 : (width - 1) * lld + height;
  const auto local = column_major(first_elements<T>(array, needed).data(), height, width, lld);
  return scalapack::DistributedMatrix<T>{local, rows, cols, grid}
      .block({placement.rows.first, placement.rows.size},
             {placement.cols.first, placement.cols.size})
      .as({placement.transposes, placement.conjugates});
}

template <Scalar T>
scalapack::DistributedMatrix<T> placed_square(const ArrayArgument& array,
                                              const Placement& placement) {
  require(placement.rows.size == placement.cols.size);
  return placed<T>(array, placement);
}

/// A further matrix of a call, which is on the grid of the first.
template <Scalar T>
scalapack::DistributedMatrix<T> placed_with(const scalapack::DistributedMatrix<T>& first,
                                            const ArrayArgument& array,
                                            const Placement& placement) {
  const auto matrix = placed<T>(array, placement);
  require(matrix.grid == first.grid);
  return matrix;
}

template <Scalar T>
bool has_shape(const scalapack::DistributedMatrix<T>& a, Index rows, Index cols) {
  return a.rows.size == rows && a.cols.size == cols;
}

/// One that has the shape and the layout of the first too.
template <Scalar T>
scalapack::DistributedMatrix<T> placed_like(const scalapack::DistributedMatrix<T>& first,
                                            const ArrayArgument& array,
                                            const Placement& placement) {
  const auto matrix = placed_with(first, array, placement);
  require(has_shape(matrix, first.rows.size, first.cols.size) && matrix.rows.matches(first.rows) &&
          matrix.cols.matches(first.cols));
  return matrix;
}

inline Index info_for(flame::Breakdown breakdown) { return breakdown.value_or(-1) + 1; }

}  // namespace aocl::node
