// A factor F of a covariance matrix, with F Fᵀ = C. It is not flame's, whose bits depend on the
// target.
#pragma once

#include <memory>
#include <numeric>
#include <vector>

#include "core/memory/workspace.hpp"
#include "core/platform.hpp"
#include "rng/kernels/strips.hpp"

namespace aocl::rng {

class Factor {
 public:
  /// The elements are not set. Throws std::bad_alloc.
  Factor(Index rows, Index cols, bool is_triangular)
      : strips{nullptr, rows, cols, is_triangular},
        memory_(allocate_pages(strips.offset(strips.count()) * bytes_of<double>).memory,
                free_aligned) {
    strips.data = static_cast<double*>(memory_.get());
    variables.resize(rows);
    std::iota(variables.begin(), variables.end(), 0);
  }

  /// It has as many columns as C has rank.
  Strips strips;
  /// The variable that each row belongs to.
  std::vector<Index> variables;

 private:
  std::unique_ptr<void, void (*)(void*)> memory_;
};

}  // namespace aocl::rng
