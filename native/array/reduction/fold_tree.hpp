// Folds lines by halves. The tree of halves depends on the problem alone, so the result has the
// same bits whichever threads take its branches.
#pragma once

#include "array/batches.hpp"
#include "array/kernels/fold.hpp"

namespace aocl::array {

struct TypedFold {
  FoldKernel kernel;
  /// What it takes. Other elements must be converted.
  Element element;
};

TypedFold fold_for(Fold fold, Element given);

class FoldTree {
 public:
  /// The lines of one batch, and how to fold them.
  struct Job {
    Fold fold;
    const char* data;
    Index lines;
    /// `scratch_bytes` of them.
    char* scratch;
    /// With more than one thread, a job may throw std::bad_alloc.
    Threads threads;
    /// Multiplies each element. It must be 1, except for float64 and complex128.
    double scale = 1;
    const double* centers = nullptr;
  };

  /// For the first array of `batches`, whose lines have the axes `line`. It sets their size to what
  /// suits `fold`.
  FoldTree(Fold fold, Element element, const Axes& line, Batches& batches);

  Index line_length() const { return inner_[0] * line_[0].size; }
  /// How many places a line has in `Partials`.
  int places() const { return places_; }
  Index scratch_bytes() const;

  void run(const Job& job, Partials into) const;

 private:
  class Walk;

  /// Whether a kernel of this type can read the array where it lies.
  bool is_readable_as(Element kernels, Index lines) const;
  /// For a leaf that must be gathered.
  Index buffer_bytes() const;

  Element element_;
  int places_;
  const Axes& line_;
  /// The elements of a line at one position of each of its axes.
  std::array<Index, Axes::capacity> inner_;
  Index line_stride_;
  Index batch_size_;
  /// Whether kernels get lines as rows, or else as columns.
  bool has_rows_;
  bool is_from_memory_;
};

}  // namespace aocl::array
