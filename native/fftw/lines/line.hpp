// Transforms of one dimension whose elements lie side by side. All others are made of these and of
// `Columns`.
#pragma once

#include <memory>

#include "fftw/columns.hpp"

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

/// For a prime, which is one more than the length of the convolver.
template <class R>
LinePointer<R> rader_line(const Convolver<R>& convolver, Sign sign);

/// For any n, with a convolver of at least 2 n - 2.
template <class R>
LinePointer<R> bluestein_line(Index n, const Convolver<R>& convolver, Sign sign);

// Real lines.

/// From n reals to the first n / 2 + 1 terms of their spectrum, or with a positive sign back.
/// `complex` has that sign, and the length n / 2 if n is even and otherwise n.
template <class R>
LinePointer<R> real_line(Index n, LinePointer<R> complex, Target target, Sign sign);

/// The same in one kernel, or null if there is none for this length.
template <class R>
LinePointer<R> short_real_line(Index n, Target target, Sign sign);

/// In the order of FFTW's `fftw_r2r_kind`.
enum class RealKind : std::uint8_t {
  r2hc,
  hc2r,
  dht,
  dct1,
  dct3,
  dct2,
  dct4,
  dst1,
  dst3,
  dst2,
  dst4
};

/// Where the real-to-real transforms get the lines that they rest on.
template <class R>
class LineSource {
 public:
  virtual ~LineSource() = default;
  virtual LinePointer<R> complex_line(Index n, Sign sign) = 0;
  virtual LinePointer<R> real_line(Index n, Sign sign) = 0;
};

/// The first DCT needs two points.
template <class R>
LinePointer<R> real_to_real_line(RealKind kind, Index n, LineSource<R>& source, Target target);

}  // namespace aocl::fftw
