#include "fftw/columns.hpp"

#include <bit>
#include <numeric>

#include "fftw/roots.hpp"
#include "fftw/stages.hpp"

namespace aocl::fftw {

template <class R>
Columns<R>::Columns(const FftKernels<R>& kernels, std::span<const int> radices, Sign sign)
    : kernels_(kernels),
      sign_(static_cast<R>(sign)),
      lane_bits_(std::countr_zero<std::uint64_t>(kernels.lanes)) {
  Index rows = 1;
  for (const Index radix : radices) {
    const bool is_first = levels_.empty();
    Level level{radix, rows,
                kernels.has(radix) ? (is_first ? kernels.plain : kernels.twiddled)[radix]
                                   : kernels.any_prime,
                Table<R>(is_first ? 0 : 2 * rows * (radix - 1)),
                Table<R>(kernels.has(radix) ? 0 : 2 * radix)};
    if (!is_first) {
      const Roots<R> root(rows * radix, sign);
      for (Index k = 0; k < rows; ++k) {
        stop_if_cancelled();
        for (Index j = 1; j < radix; ++j)
          root(j * k).put(&level.twiddles[2 * (k * (radix - 1) + j - 1)]);
      }
    }
    if (!kernels.has(radix)) {
      const Roots<R> root(radix, 1);
      for (Index k = 0; k < radix; ++k) root(k).put(&level.roots[2 * k]);
    }
    levels_.push_back(std::move(level));
    rows *= radix;
  }
}

template <class R>
Index Columns<R>::table_bytes() const {
  return std::accumulate(levels_.begin(), levels_.end(), Index{0},
                         [](Index sum, const Level& level) {
                           return sum + level.twiddles.bytes() + level.roots.bytes();
                         });
}

template <class R>
Index Columns<R>::place_of(Index row, const Shape& shape) const {
  Index place = 0;
  for (auto level = levels_.rbegin(); level != levels_.rend(); row /= level++->radix)
    place += row % level->radix *
             (level == levels_.rbegin() ? shape.last_leg : level->rows * shape.pitch);
  return place;
}

template <class R>
AOCL_INLINE typename Columns<R>::ReadyPass Columns<R>::pass(const Level& level, const Shape& shape,
                                                            Index count, Walk reads,
                                                            Walk writes) const {
  return {level.kernel,
          {reads, writes, count, shape.vectors, level.twiddles.data(), level.radix,
           level.roots.data(), sign_}};
}

/// Fills a block of the buffer with the transform up to a level. Without data, `from` is the block.
template <class R>
void Columns<R>::gather(std::size_t level, const Shape& shape, Rows<const R> from, R* block) const {
  // Without vectors, even a line that fits the cache is long work.
  if constexpr (!Scalar<R>) stop_if_cancelled();
  const Level& here = levels_[level];
  const bool is_last = level + 1 == levels_.size();
  const Index leg = is_last ? shape.last_leg : here.rows * shape.pitch;
  if (level == 1) {
    const Walk inside{shape.pitch, leg, shape.last};
    const Walk outside{from.stride * here.radix, from.stride, shape.last_outside};
    const bool is_placed = from.data == nullptr;
    pass(levels_[0], shape, here.radix, is_placed ? inside : outside, inside)(
        is_placed ? block : from.data, block);
  } else {
    for (Index j = 0; j < here.radix; ++j)
      gather(level - 1, shape, {from.data + j * from.stride, from.stride * here.radix},
             block + j * leg);
  }
  const Walk walk{leg, shape.pitch, shape.last};
  if (!is_last) pass(here, shape, here.rows, walk, walk)(block, block);
}

template <class R>
void Columns<R>::run_early_passes(R* buffer, const Shape& shape, Range parts) const {
  for (Index j = parts.first; j < parts.end(); ++j)
    gather(levels_.size() - 2, shape, {nullptr, 0}, buffer + j * shape.last_leg);
}

template <class R>
typename Columns<R>::ReadyPass Columns<R>::last_pass(Index stride, const Shape& shape) const {
  const Level& last = levels_.back();
  return pass(last, shape, last.rows, {shape.last_leg, shape.pitch, shape.last},
              {last.rows * stride, stride, shape.last_outside});
}

template <class R>
void Columns<R>::run_reals(Rows<const R> from, Index read, Rows<R> to, Index written,
                           R* buffer) const {
  Shape shape = shape_for((read + 1) / 2);
  shape.last_outside = read - 2 * lanes();
  const Level& last = levels_.back();
  const Walk writes{last.rows * to.stride, to.stride, written - 2 * lanes()};
  if (levels_.size() > 1) {
    gather(levels_.size() - 1, shape, from, buffer);
  } else if (from.data != to.data || shape.last == shape.last_outside) {
    return pass(last, shape, 1, {from.stride, 0, shape.last_outside}, writes)(from.data, to.data);
  } else {
    // Vectors that overlap cannot work in place, so a pass of radix 1 copies them.
    ReadyPass copy = pass(last, shape, last.radix, {0, from.stride, shape.last_outside},
                          {0, shape.last_leg, shape.last});
    copy.kernel = kernels_.plain[1];
    copy(from.data, buffer);
  }
  pass(last, shape, last.rows, {shape.last_leg, shape.pitch, shape.last}, writes)(buffer, to.data);
}

AOCL_INSTANTIATE_TRANSFORM_CLASS(Columns);

}  // namespace aocl::fftw
