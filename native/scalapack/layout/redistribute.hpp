// Moving a matrix from one layout to another.
#pragma once

#include <optional>

#include "generated/tuned/distributed.hpp"
#include "scalapack/layout/distributed_matrix.hpp"

namespace aocl::scalapack {

/// `to` := `from`, in any two layouts. All ranks of the larger grid call it.
template <Scalar T>
void redistribute(const DistributedMatrix<T>& from, const DistributedMatrix<T>& to);

/// A matrix in the layout that an algorithm needs: itself if it has that, and otherwise a copy.
/// So only this class knows of odd offsets, oblong blocks and transposes.
template <Scalar T>
class Aligned : public DistributedMatrix<T> {
 public:
  Aligned(const DistributedMatrix<T>& a, const Axis& down, const Axis& across,
          bool needs_dense_columns = false)
      : DistributedMatrix<T>(a), original_(a) {
    // A test that all ranks answer alike: only the first axis of a grid has dense columns.
    const bool is_dense = a.rows.group == &a.grid->down && !a.conjugated;
    if (a.rows.matches(down) && a.cols.matches(across) && (is_dense || !needs_dense_columns))
      return;
    copy_.emplace(down.part({0, a.rows.size}), across.part({0, a.cols.size}), a.grid);
    redistribute<T>(a, *copy_);
    DistributedMatrix<T>::operator=(*copy_);
  }

  void write_back() const {
    if (copy_) redistribute<T>(*copy_, original_);
  }

 private:
  DistributedMatrix<T> original_;
  std::optional<Temporary<T>> copy_;
};

/// Panels are no wider than this.
inline constexpr Index widest_block = tuned::distributed::widest_panel;

/// The axis itself if it starts with a whole block of this size, and otherwise one that does.
inline Axis in_blocks_of(Index block, const Axis& axis) {
  return axis.block == block && axis.offset % block == 0 ? axis : axis.fresh(axis.size, block);
}

/// With square blocks that start at its corner, so that each block of the diagonal has one owner.
template <Scalar T>
Aligned<T> squared(const DistributedMatrix<T>& a, bool needs_dense_columns = false) {
  const Index block = smaller(smaller(a.rows.block, a.cols.block), widest_block);
  return {a, in_blocks_of(block, a.rows), in_blocks_of(block, a.cols), needs_dense_columns};
}

/// With the rows of `like`, and its columns dealt to the same group as those of `like`, in blocks
/// that start at the corner.
template <Scalar T>
Aligned<T> beside(const DistributedMatrix<T>& like, const DistributedMatrix<T>& a, Index block) {
  const bool has_group = a.cols.group == like.cols.group;
  return {a, like.rows, has_group ? in_blocks_of(block, a.cols) : like.cols.fresh(0, block)};
}

/// A method that only flame has gets a whole matrix, if that has no more elements than this.
inline constexpr Index most_replicated_elements = Index{1} << 24;

/// The whole of a narrow matrix, on every rank.
template <Scalar T>
Dense<T> replicated(const DistributedMatrix<T>& a);

/// The rows of a whole matrix that this rank has along an axis.
template <Scalar T>
Dense<T> own_rows(const Axis& axis, flame::ConstMatrix<T> all);

/// `to` := this rank's part of a whole matrix.
template <Scalar T>
void keep_own(flame::ConstMatrix<T> all, const DistributedMatrix<T>& to);

/// Starts to give each rank of a row its rows of some columns, which lie in one block.
template <Scalar T>
void start_sharing(const DistributedMatrix<T>& columns, Dense<T>& panel, Pending& pending);

/// From a panel whose rows follow one axis, the same with its rows following the grid's other axis.
template <Scalar T>
Dense<T> turned(flame::ConstMatrix<T> panel, const Axis& from, const Axis& to);

/// Exchanges row `first + k` with row `pivots[k] - 1` for each k in turn, or `backwards`.
template <Scalar T>
void swap_rows(const DistributedMatrix<T>& a, std::span<const Pivot> pivots, Index first,
               bool backwards = false);

}  // namespace aocl::scalapack
