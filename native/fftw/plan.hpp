// A transform of any rank, ready to run on any arrays that have its strides.
#pragma once

#include <string>

#include "fftw/planning/planner.hpp"
#include "fftw/sweeps/step.hpp"

namespace aocl::fftw {

/// It never changes, so any number of threads may run it at once.
template <class R>
class Plan {
 public:
  /// Throws an Error for a problem that is not allowed. It and `run` may throw Cancelled.
  Plan(Problem given, Effort effort);

  /// The arrays either start at the same place or do not overlap. In the second case the input is
  /// only read. If memory runs out, it throws before it has written.
  void run(Array<R> in, Array<R> out, int threads) const {
    if (line_ != nullptr && needs_.scratch == 0) return line_->run(in.re, out.re, threads);
    run_reserved(in, out, threads);
  }

  Needs needs() const { return needs_; }

  const Problem problem;
  const Target target;
  /// The recipe for each length.
  std::string description;

 private:
  void run_reserved(Array<R> in, Array<R> out, int threads) const;

  /// A problem that is one dense line needs no steps, and an empty one has neither.
  LinePointer<R> line_;
  StepPointer<R> step_;
  Needs needs_;
  bool works_in_place_ = true;
};

}  // namespace aocl::fftw
