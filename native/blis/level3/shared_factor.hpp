// A left factor that is packed once, and then multiplies many blocks of columns on any threads.
#pragma once

#include "blis/level3/gemm_plan.hpp"
#include "blis/level3/product.hpp"
#include "core/memory/workspace.hpp"
#include "core/settings/settings.hpp"

namespace aocl {
class Crew;
}

namespace aocl::blis {

template <Scalar T>
class SharedFactor {
 public:
  /// Has room for a factor up to this size. Against a row-major C it is not the operand that
  /// kernels want packed, so it is then read where it lies.
  SharedFactor(Index max_rows, Index max_cols, bool row_major_c);

  /// A must stay as it is for as long as it is used. A crew shares the packing.
  void set(const Operand<T>& a, Crew* crew = nullptr);

  /// Some columns of C := alpha A B + beta C, on this thread. A `structure` must be that of a lower
  /// triangle of C. A C with fewer rows than A goes with the last of them.
  void multiply(T alpha, const Operand<T>& b, T beta, const MatrixView<T>& c, Range cols,
                Structure structure = {}) const;

 private:
  const Settings& now_;
  const GemmKernels<T>& kernels_;
  bool row_major_c_;
  Workspace panels_;
  Operand<T> a_{};
};

}  // namespace aocl::blis
