// How large the rows and columns of a matrix are, from one pass over it.
#pragma once

#include "flame/accuracy/sizes.hpp"
#include "scalapack/accuracy/lines.hpp"

namespace aocl::scalapack {

/// Of diag(row_weights) A diag(col_weights), where empty weights stand for ones. Sizes are as in
/// `flame::Sizes`, and all ranks must ask for the same ones.
template <Scalar T>
class DistributedSizes {
  using R = Real<T>;

 public:
  explicit DistributedSizes(const DistributedMatrix<T>& a, const Weights& row_weights = {},
                            const Weights& col_weights = {})
      : a_(a), own_(a.local.rows, a.local.cols) {
    const std::vector<R> down = own_part(a.rows, row_weights);
    const std::vector<R> across = own_part(a.cols, col_weights);
    own_.measure(flame::whole<const T>(a.local), down.data(), across.data());
  }

  Weights row_sums() const { return join(a_, own_.rows.sums, std::plus{}); }
  Weights col_sums() const { return join(a_.transposed(), own_.cols.sums, std::plus{}); }
  Weights row_largest() const { return join(a_, own_.rows.largest, std::ranges::max); }
  Weights col_largest() const { return join(a_.transposed(), own_.cols.largest, std::ranges::max); }

 private:
  static std::vector<R> own_part(const Axis& axis, const Weights& all) {
    std::vector<R> part(axis.local_size(), 1);
    axis.for_each_run([&](Range run, Index place) {
      for (Index k = 0; k < run.size && !all.empty(); ++k)
        part[place + k] = static_cast<R>(all[run.first + k]);
    });
    return part;
  }

  static Weights join(const DistributedMatrix<T>& a, const Vector<R>& mine, const auto& combine) {
    return join_rows(a, Weights(mine.data, mine.data + mine.size), combine);
  }

  DistributedMatrix<T> a_;
  flame::Sizes<T> own_;
};

}  // namespace aocl::scalapack
