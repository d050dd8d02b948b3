// Packing: copying a block into the order in which the micro-kernel reads it.
#pragma once

#include "core/matrix_view.hpp"
#include "core/simd/vector.hpp"
#include "generated/tuned/tiles.hpp"

namespace aocl::AOCL_TARGET {

/// Copies a matrix into panels of `Height` rows, each stored column by column. What the last panel
/// holds below the matrix's last row is undefined.
template <Scalar T, int Height>
class Packer {
  using R = Real<T>;
  using V = Vector<R>;
  static constexpr int width = lanes<T>;

 public:
  [[gnu::flatten]] static void pack(MatrixView<const T> from, T* panels) {
    if (from.row_stride == 1) return from_dense_columns(from, panels);
    for (Index i = 0; i < from.rows; i += Height, panels += Height * from.cols) {
      const auto panel = from.block(i, 0, Height, from.cols);
      if (from.col_stride == 1) {
        from_dense_rows(panel, panels);
      } else {
        from_any_strides(panel, panels);
      }
    }
  }

 private:
  /// Reads a few columns at a time from top to bottom, which the hardware prefetcher can follow.
  static void from_dense_columns(MatrixView<const T> from, T* panels) {
    constexpr Index streams = tuned::tiles::packed_streams;
    for (Index first = 0; first < from.cols; first += streams) {
      const Index end = smaller(first + streams, from.cols);
      Index i = 0;
      for (; i + Height <= from.rows; i += Height) {
        for (Index j = first; j < end; ++j) {
          copy_whole_run(from.data + i + j * from.col_stride, panels + i * from.cols + j * Height);
        }
      }
      if (i == from.rows) continue;
      for (Index j = first; j < end; ++j) {
        copy_run(from.data + i + j * from.col_stride, panels + i * from.cols + j * Height,
                 from.rows - i);
      }
    }
  }

  static void copy_whole_run(const T* from, T* to) {
    constexpr int whole = Height / width * width;
    unrolled<Height / width>(
        [&](int v) { store(reals(to + v * width), load(reals(from + v * width))); });
    __builtin_memcpy(reals(to + whole), reals(from + whole), (Height - whole) * sizeof(T));
  }

  static void copy_run(const T* from, T* to, Index count) {
    unrolled<ceil_div(Height, width)>([&](int v) {
      const Index left = count - v * width;
      if (left > 0) write(to + v * width, read(from + v * width, left), Height - v * width);
    });
  }

  /// Transposes squares of one vector's width in registers.
  static void from_dense_rows(MatrixView<const T> panel, T* to) {
    unrolled<ceil_div(Height, width)>([&](int v) {
      const Index top = v * width;
      if (top >= panel.rows) return;
      const T* rows[width];
      unrolled<width>([&](int r) { rows[r] = &panel(smaller(top + r, panel.rows - 1), 0); });
      const auto move_square = [&](Index j, Index cols) {
        V square[width];
        unrolled<width>(
            [&](int r) { square[r] = top + r < Height ? read(rows[r] + j, cols) : V{}; });
        transpose<T>(square);
        unrolled<width>([&](int col) {
          if (col < cols) write(to + (j + col) * Height + top, square[col], Height - top);
        });
      };
      Index j = 0;
      for (; j + width <= panel.cols; j += width) move_square(j, width);
      if (j < panel.cols) move_square(j, panel.cols - j);
    });
  }

  static void from_any_strides(MatrixView<const T> panel, T* to) {
    for (Index j = 0; j < panel.cols; ++j) {
      for (Index i = 0; i < panel.rows; ++i) {
        __builtin_memcpy(to + j * Height + i, &panel(i, j), sizeof(T));
      }
    }
  }

  /// Up to `count` elements.
  static V read(const T* from, Index count) {
    return count >= width ? load(reals(from)) : FirstLanes<R>(count * parts<T>).load(reals(from));
  }

  /// Up to `count` elements, where `count` is known at compile time.
  static void write(T* to, V v, Index count) {
    __builtin_memcpy(reals(to), &v, smaller(count, width) * sizeof(T));
  }
};

}  // namespace aocl::AOCL_TARGET
