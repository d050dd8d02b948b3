// The product Q of the reflectors that chase bulges down a band. The one at step k of sweep s acts
// on the `width` rows from s + 1 + k width.
#pragma once

#include "flame/kernels/bulges.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

template <Scalar T>
class ChaseReflectors {
 public:
  /// The width must be a multiple of `bundle_sweeps`. An order of 0 takes no memory. If
  /// `conjugated`, this becomes the conjugate of the product.
  ChaseReflectors(Index order, Index width, bool conjugated);

  /// The vector starts at `pivot` and wraps round.
  void record(Index sweep, Index step, const ShortReflector<T>& h, Index pivot) const;
  /// To be called after the last.
  void complete() const;

  /// C := Q C
  void apply(const Matrix<T>& c) const;

  static Scratch scratch(Index order, Index width);
  static Scratch apply_scratch(Index order, Index width);

 private:
  /// A group is `width` sweeps, and its bundles for one step are stored together.
  T* bundles_of(Index group, Index step) const;

  Index width_;
  Index groups_;
  bool conjugated_;
  ScratchVector<T> memory_;
};

}  // namespace aocl::flame
