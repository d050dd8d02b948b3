// The reflectors of one sweep do not overlap, and each overlaps two of the next sweep's. So those
// of several sweeps may be applied step by step, which keeps a few rows of C in L1 (Haidar, Ltaief
// and Dongarra's diamonds). Small bundles of them carry few zeros, and their sums fit in registers.
// Each thread takes a strip of C's columns through all of Q.
#include "flame/two_stage/chase_reflectors.hpp"

#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"
#include "flame/blas.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/two_stage.hpp"

namespace aocl::flame {
namespace {

Index groups_for(Index order, Index width) { return ceil_div(larger(order - 1, 0), width); }

/// The last group has one step, and each before it has one more.
Index steps_of_last(Index groups) { return groups * (groups + 1) / 2; }

Index elements_of_a_step(Index width) { return width / bundle_sweeps * bundle_size(width); }

/// The last bundles reach past the end of C.
Index rows_of_a_strip(Index order, Index width) { return (groups_for(order, width) + 1) * width; }

}  // namespace

template <Scalar T>
ChaseReflectors<T>::ChaseReflectors(Index order, Index width, bool conjugated)
    : width_(width),
      groups_(groups_for(order, width)),
      conjugated_(conjugated),
      memory_(steps_of_last(groups_) * elements_of_a_step(width)) {
  fill(whole(memory_.as_column()), 0);
}

template <Scalar T>
T* ChaseReflectors<T>::bundles_of(Index group, Index step) const {
  return memory_.data + (steps_of_last(groups_ - 1 - group) + step) * elements_of_a_step(width_);
}

template <Scalar T>
void ChaseReflectors<T>::record(Index sweep, Index step, const ShortReflector<T>& h,
                                Index pivot) const {
  const Index place = (width_ - 1 - sweep % width_) / bundle_sweeps;
  const Index j = sweep % bundle_sweeps;
  T* to = bundles_of(sweep / width_, step) + place * bundle_size(width_) + j * (bundle_sweeps + 1);
  for (Index i = 0; i < width_; ++i, ++pivot)
    to[i * bundle_sweeps] = conjugate_if(conjugated_, h.v[pivot < width_ ? pivot : pivot - width_]);
  to[(width_ + bundle_sweeps - 1) * bundle_sweeps] = conjugate_if(conjugated_, h.tau);
}

template <Scalar T>
void ChaseReflectors<T>::complete() const {
  const Index size = bundle_size(width_);
  const Index rows = width_ + bundle_sweeps - 1;
  stream_in_parallel(memory_.size / size, 1, memory_.size * bytes_of<T>, [&](Range mine) {
    for (Index bundle = mine.first; bundle < mine.end() && !cancelled(); ++bundle) {
      const Matrix<T> v{memory_.data + bundle * size, rows + bundle_sweeps, bundle_sweeps,
                        bundle_sweeps, 1};
      for (Index j = 1; j < bundle_sweeps; ++j) {
        T sums[bundle_sweeps]{};
        for (Index l = j; l < rows; ++l) {
          for (Index i = 0; i < bundle_sweeps; ++i) sums[i] += times(conjugate(v(l, i)), v(l, j));
        }
        for (Index i = 0; i < j; ++i) v(rows + i, j) = sums[i];
      }
    }
  });
}

template <Scalar T>
void ChaseReflectors<T>::apply(const Matrix<T>& c) const {
  if (groups_ == 0) return;
  const BulgeKernels<T>& kernels = bulge_kernels<T>();
  const Index cols = kernels.strip_width;
  const Index microseconds =
      memory_.size * bytes_of<T> * parts<T> / tuned::two_stage::bytes_in_a_microsecond * 2 * c.cols;
  share_work(ceil_div(c.cols, cols), {max_threads, microseconds},
             apply_scratch(c.rows, width_).bytes, [&](Index task) {
               if (cancelled()) return;
               const Matrix<T> some = c.from(1, 0).columns({task * cols, cols});
               const ScratchVector<T> memory(rows_of_a_strip(c.rows, width_) * cols);
               const Matrix<T> strip{memory.data, some.rows, some.cols, cols, 1};
               fill(whole(memory.from(some.cols < cols ? 0 : some.rows * cols).as_column()), 0);
               assign(strip, some);
               for (Index group = groups_ - 1; group >= 0 && !cancelled(); --group) {
                 for (Index step = 0; group + step < groups_; ++step)
                   kernels.apply_bundles(bundles_of(group, step), width_,
                                         memory.data + (group + step) * width_ * cols);
               }
               assign(some, strip);
             });
}

template <Scalar T>
Scratch ChaseReflectors<T>::scratch(Index order, Index width) {
  const Index groups = groups_for(order, width);
  return matrix_scratch<T>(groups * elements_of_a_step(width), groups / 2 + 1);
}

template <Scalar T>
Scratch ChaseReflectors<T>::apply_scratch(Index order, Index width) {
  return vector_scratch<T>(rows_of_a_strip(order, width) * bulge_kernels<T>().strip_width);
}

#define AOCL_INSTANTIATE(T) template class ChaseReflectors<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
