// The engine of every transform: that of each column of a matrix, with vectors along its rows.
//
// It is Cooley and Tukey's decimation in time. The first pass takes rows from the input in
// digit-reversed order, the middle ones work in place in a buffer and depth first, so that they
// stay in the nearest cache, and the last writes the output.
#pragma once

#include <vector>

#include "fftw/kernels/passes.hpp"
#include "fftw/memory.hpp"
#include "generated/tuned/fft.hpp"

namespace aocl::fftw {

template <class R>
struct Rows {
  R* data;
  Index stride;
};

template <class R>
class Columns {
 public:
  /// The length is the product of the radices, which are in the order of the passes.
  Columns(const FftKernels<R>& kernels, std::span<const int> radices, Sign sign);

  /// Rows have at least one vector. `to` may be `from`, and the buffer starts on a cache line.
  void run(Rows<const R> from, Rows<R> to, Index width, R* buffer) const {
    run_reals(from, 2 * width, to, 2 * width, buffer);
  }
  /// The same for rows of so many reals, which come to as many vectors on both sides. So one side
  /// may have an odd number, if the other gives each vector a place of its own.
  void run_reals(Rows<const R> from, Index read, Rows<R> to, Index written, R* buffer) const;

  struct ReadyPass {
    typename FftKernels<R>::PassKernel kernel;
    Pass<R> pass;

    void operator()(const R* in, R* out) const { kernel(pass, in, out); }

    /// Some butterflies of a pass that has twiddles.
    void operator()(Range some, const R* in, R* out) const {
      Pass<R> part = pass;
      part.count = some.size;
      part.twiddles += 2 * (pass.radix - 1) * some.first;
      kernel(part, in + some.first * pass.in.step, out + some.first * pass.out.step);
    }
  };

  /// How rows lie in a buffer, and where their last vector starts outside it.
  struct Shape {
    Index vectors;
    Index pitch;
    /// Between the rows of a butterfly of the last pass.
    Index last_leg;
    Index last;
    Index last_outside;
  };

  Shape shape_for(Index width) const { return shape_with(width, pitch_for(width), true); }
  /// For whole vectors. With no gaps, the output can be the buffer.
  Shape dense_shape_for(Index width) const { return shape_with(width, 2 * width, false); }

  /// `run` in two parts, for an input that lies in the buffer with row j at `place_of(j, shape)`.
  /// The last pass goes from there to rows of the given stride.
  void run_early_passes(R* buffer, const Shape& shape) const {
    if (levels_.size() > 1) gather(levels_.size() - 1, shape, {nullptr, 0}, buffer);
  }
  /// With three passes or more: some of the transforms that the last one joins.
  void run_early_passes(R* buffer, const Shape& shape, Range parts) const;
  ReadyPass last_pass(Index stride, const Shape& shape) const;
  Index place_of(Index row, const Shape& shape) const;

  /// It is enough for narrower rows too.
  Index buffer_size(Index width) const {
    return length() * pitch_for(width) + levels_.back().radix * cache_line_bytes / bytes_of<R>;
  }
  Index length() const { return levels_.back().radix * levels_.back().rows; }
  Index passes() const { return std::ssize(levels_); }
  Index lanes() const { return kernels_.lanes; }
  Index table_bytes() const;

 private:
  /// A pass, which joins `radix` transforms of so many rows.
  struct Level {
    Index radix;
    Index rows;
    typename FftKernels<R>::PassKernel kernel;
    Table<R> twiddles;
    Table<R> roots;
  };

  Index whole_vectors(Index width) const { return (2 * width + 2 * lanes() - 1) & -(2 * lanes()); }
  /// Long rows are an odd number of cache lines apart, or those of a butterfly would crowd into a
  /// few sets of the cache. In a short transform, a quarter more room would cost more than that.
  Index pitch_for(Index width) const {
    const Index row = whole_vectors(width);
    const Index bytes = row * bytes_of<R>;
    constexpr Index least = tuned::fft::least_padded_row_bytes;
    return bytes >= least || (bytes >= least / 2 && length() >= tuned::fft::long_column)
               ? odd_lines<R>(row)
               : row;
  }
  /// The rows of a butterfly of the last pass are far apart, and should not share a set either.
  Shape shape_with(Index width, Index pitch, bool has_gaps) const {
    const Index row = whole_vectors(width);
    Index leg = levels_.back().rows * pitch;
    if (has_gaps && leg * bytes_of<R> % tuned::fft::colliding_leg_bytes == 0)
      leg += cache_line_bytes / bytes_of<R>;
    return {row >> (lane_bits_ + 1), pitch, leg, row - 2 * lanes(), 2 * (width - lanes())};
  }
  ReadyPass pass(const Level& level, const Shape& shape, Index count, Walk reads,
                 Walk writes) const;
  void gather(std::size_t level, const Shape& shape, Rows<const R> from, R* block) const;

  const FftKernels<R>& kernels_;
  std::vector<Level> levels_;
  R sign_;
  int lane_bits_;
};

/// Cuts a number of columns into blocks of some width. A rest of less than a vector joins the last.
struct Blocks {
  Index cols;
  Index width;
  Index lanes;

  Index count() const { return (cols - lanes) / width + 1; }
  Index widest() const { return smaller(width + lanes - 1, cols); }
  /// Whole vectors that hold any of them.
  Index padded_width() const { return cols % width == 0 ? width : round_up(widest(), lanes); }
  Range operator[](Index i) const {
    return {i * width, i + 1 == count() ? cols - i * width : width};
  }
};

}  // namespace aocl::fftw
