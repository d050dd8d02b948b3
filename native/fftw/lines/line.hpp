// Transforms of one dimension whose elements lie side by side. All others are made of these and of
// `Columns`.
#pragma once

#include <memory>

#include "fftw/columns.hpp"
#include "generated/enums/fftw_real_kind.hpp"

namespace aocl::fftw {

/// It never changes, so any number of threads may run it at once.
template <class R>
class Line {
 public:
  virtual ~Line() = default;

  /// `out` may be `in`. Otherwise they do not overlap, and `in` is only read.
  virtual void run(const R* in, R* out, int threads) const = 0;

  Needs needs;
};

template <class R>
using LinePointer = std::shared_ptr<const Line<R>>;

// Complex lines.

/// One column, for kernels of one lane.
template <class R>
LinePointer<R> direct_line(Columns<R> columns);

/// A first pass of this radix, which turns the line into the rows for `rest`.
template <class R>
LinePointer<R> turned_line(const FftKernels<R>& kernels, int radix, Columns<R> rest, Sign sign);

/// Whether such a line can do without its buffer, at the price of a second table of places.
template <class R>
bool works_in_output(Index lanes, Index radix, Index length, Index last_radix);

/// Two trips through memory, each with blocks of so many columns.
template <class R>
LinePointer<R> four_step_line(const FftKernels<R>& kernels, Columns<R> first, Columns<R> second,
                              Index width, Sign sign);

/// A forward transform that convolutions are done with.
template <class R>
struct Convolver {
  Index length;
  LinePointer<R> line;
  /// Null, or the same in a wider precision, for the factor that is known in advance.
  LinePointer<Wider<R>> precise;
  const FftKernels<R>& kernels;
};

/// The tables that Rader's method adds to those of its convolver.
template <class R>
constexpr Index rader_bytes(Index prime) {
  return (prime + 1) * bytes_of<R> + prime / 2 * bytes_of<std::int32_t>;
}

/// For a prime, which is one more than the length of the convolver.
template <class R>
LinePointer<R> rader_line(const Convolver<R>& convolver, Sign sign);

/// How many of its first elements a line reads and writes. It takes the other inputs for 0.
struct Kept {
  Index inputs;
  Index outputs;
};

/// For any n. The convolver is at least inputs + outputs - 1 long, or 2 n - 2 if both are n.
template <class R>
LinePointer<R> bluestein_line(Index n, Kept kept, const Convolver<R>& convolver, Sign sign);

// Real lines.

/// Where real lines get those that they rest on. Here and below, `room` is how many bytes the
/// tables of a line should take at most. A line with less room may be slower.
template <class R>
class LineSource {
 public:
  virtual ~LineSource() = default;
  virtual LinePointer<R> complex_line(Index n, Sign sign, Index room) = 0;
  virtual LinePointer<R> odd_real_line(Index n, Sign sign, Index room) = 0;
};

/// From n reals to the first n / 2 + 1 terms of their spectrum, or with a positive sign back.
template <class R>
LinePointer<R> real_line(Index n, Sign sign, Index room, LineSource<R>& source, Target target);

// The ways to do that for an odd n.

/// For up to `most_summed_terms` in half the spectrum, which fill at least a vector.
template <class R>
LinePointer<R> summed_real_line(const FftKernels<R>& kernels, Index n, Sign sign);

/// Half the spectrum of `first` fills at least a vector, and so do as many reals as `second` has.
template <class R>
LinePointer<R> four_step_real_line(const FftKernels<R>& kernels, Columns<R> first,
                                   Columns<R> second, Index width, Sign sign);

/// With a convolver of prime / 2, or of at least prime - 1.
template <class R>
LinePointer<R> rader_real_line(Index prime, const Convolver<R>& convolver, Sign sign, Index room,
                               Target target);

/// With a convolver of at least n + n / 2.
template <class R>
LinePointer<R> bluestein_real_line(Index n, const Convolver<R>& convolver, Sign sign);

/// By a whole complex line, which is best where four steps would have narrow vectors.
template <class R>
LinePointer<R> widened_real_line(Index n, LinePointer<R> complex, Sign sign);

/// The first DCT needs two points.
template <class R>
LinePointer<R> real_to_real_line(RealKind kind, Index n, Index room, LineSource<R>& source,
                                 Target target);

}  // namespace aocl::fftw
