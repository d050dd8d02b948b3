// The outputs are cut into blocks of a few times the shorter operand, which stay in the cache and
// which threads share. The blocks depend on the shapes alone.
#include "fftw/convolution/convolve.hpp"

#include <bit>
#include <functional>

#include "core/settings/settings.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "fftw/convolution/sums.hpp"

namespace aocl::fftw {
namespace {

/// With the elements around it that it needs, a block has at least so many.
constexpr Index least_block_volume = 4096;

/// Rows of this many outputs, with this many terms each, are long enough for vectors.
constexpr Index long_row = 32;

template <Scalar T>
Index most_terms_along(const Tile<T>& tile, std::size_t axis) {
  return smaller(tile.a.box[axis].size, tile.b.box[axis].size);
}

/// Exchanges the last axis with another, if that has longer rows.
template <Scalar T>
void choose_last_axis(Tile<T>& tile, Patch<T>& out) {
  const auto merit = [&](std::size_t axis) {
    return smaller(out.box[axis].size, long_row) * smaller(most_terms_along(tile, axis), long_row);
  };
  std::size_t best = tile.rank() - 1;
  for (std::size_t axis = best; axis-- > 0;) {
    if (merit(axis) > merit(best)) best = axis;
  }
  const auto exchange = [best](auto& patch) {
    std::swap(patch.box[best], patch.box.back());
    std::swap(patch.strides[best], patch.strides.back());
  };
  exchange(tile.a);
  exchange(tile.b);
  exchange(out);
}

/// How many outputs a block has along each axis. With its margin, that is a power of two.
template <Scalar T>
Point block_shape(const Tile<T>& tile, const Box& outputs) {
  Point shape{};
  const auto margin = [&](std::size_t axis) { return most_terms_along(tile, axis) - 1; };
  const auto length = [&](std::size_t axis) {
    return smaller(shape[axis], outputs[axis].size) + margin(axis);
  };
  Index volume = 1;
  for (std::size_t axis = 0; axis < tile.rank(); ++axis) {
    const auto power = std::bit_ceil(static_cast<std::uint64_t>(4 * margin(axis)));
    shape[axis] = static_cast<Index>(power) - margin(axis);
    volume = smaller(volume * smaller(length(axis), least_block_volume), least_block_volume);
  }
  for (std::size_t axis = tile.rank(); axis-- > 0;) {
    while (volume < least_block_volume && shape[axis] < outputs[axis].size) {
      volume /= length(axis);
      shape[axis] = 2 * shape[axis] + margin(axis);
      volume *= length(axis);
    }
  }
  return shape;
}

/// The patch itself, or a copy in `memory` whose rows are dense.
template <Scalar T>
Patch<const T> with_dense_rows(const Patch<const T>& patch, std::vector<T>& memory) {
  if (patch.strides.back() == 1) return patch;
  memory.resize(volume_of(patch.box));
  const Patch<T> copy = row_major(memory.data(), patch.box, patch.box.back().size);
  map_patch(patch, copy, std::identity{});
  return {copy.data, copy.box, copy.strides};
}

template <Scalar T>
void convolve_block(Tile<T> tile, const Box& block, const Patch<T>& out) {
  tile.narrow_to(block);
  std::vector<T> a;
  std::vector<T> b;
  const std::vector<T> sums =
      sums_of_terms<T>({with_dense_rows(tile.a, a), with_dense_rows(tile.b, b)}, block);
  map_patch(row_major(sums.data(), block, block.back().size), out, std::identity{});
}

}  // namespace

template <Scalar T>
void convolve(Tile<T> operands, Patch<T> out) {
  choose_last_axis(operands, out);
  const Point shape = block_shape(operands, out.box);
  Box grid(operands.rank());
  for (std::size_t axis = 0; axis < grid.size(); ++axis)
    grid[axis] = {0, ceil_div(out.box[axis].size, shape[axis])};

  const Threads threads{settings().threads, volume_of(out.box) / 200};
  share_work(volume_of(grid), threads, 0, [&](Index task) {
    if (cancelled()) return;
    const Point place = point_in(grid, task);
    Box block = out.box;
    for (std::size_t axis = 0; axis < block.size(); ++axis)
      block[axis] =
          common(block[axis], {block[axis].first + place[axis] * shape[axis], shape[axis]});
    convolve_block(operands, block, out);
  });
}

AOCL_INSTANTIATE_FUNCTION(convolve);

}  // namespace aocl::fftw
