// Evenly spaced roots of unity, for the loops that come before and after a line.
#pragma once

#include "fftw/kernels/passes.hpp"
#include "fftw/memory.hpp"

namespace aocl::fftw {

/// Term k is factor exp(sign 2πi (first + k step) / order). They span at most half a turn.
template <class R>
struct Progression {
  Index count;
  Index order;
  Sign sign;
  Index first;
  Index step;
  /// A power of two on one of the axes, so that it adds no error.
  Complex<R> factor;
};

/// Keeps every term if there is room. Otherwise it keeps the middle term m of each block, to twice
/// the precision, and the d for which the others are m + m d. Since d is small, the last sum makes
/// nearly all of their error.
template <class R>
class Twiddles {
 public:
  /// `room` is in bytes.
  Twiddles(const Progression<R>& terms, Index room, Target target);

  /// What so many terms take when there is no room.
  static Index least_bytes(Index count);

  Index bytes() const { return all_.bytes() + middles_.bytes() + offsets_.bytes(); }

  /// Calls `body(part, its twiddles)` for parts that cover a range, which starts at a multiple of
  /// 16. They have room for a vector if the range has.
  template <class Body>
  AOCL_INLINE void for_each_part(Range range, const Body& body) const {
    all_.data() != nullptr ? body(range, all_.data() + 2 * range.first) : in_parts(range, body);
  }

 private:
  /// Whole vectors on every target.
  static constexpr Index unit = 16;
  static constexpr Index longest_block = 256;

  static Index block_for(Index count);

  /// Writes whole units.
  void compute(Range part, R* out) const;

  template <class Body>
  [[gnu::noinline]] void in_parts(Range range, const Body& body) const {
    alignas(cache_line_bytes) R twiddles[2 * (longest_block + unit)];
    for (Index first = range.first; first < range.end();) {
      const Index rest = range.end() - first;
      const Range part{first, rest < longest_block + unit ? rest : longest_block};
      compute(part, twiddles);
      body(part, twiddles);
      first = part.end();
    }
  }

  Table<R> all_;
  Table<R> middles_;
  Table<R> offsets_;
  Index block_;
  const FftKernels<R>* kernels_;
};

}  // namespace aocl::fftw
