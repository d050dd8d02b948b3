// The second stage, after Lang. Sweep s takes all but one element out of column s (for an upper
// band, row s) with a reflector. That fills a block outside the band, and the next reflector takes
// out just its first column, and so on to the end. Later sweeps take the other columns.
//
// At each step, a block on the diagonal and the block under it each take a reflector from the right
// and then one from the left.
//
// A step needs only the next step of the sweep before. So a thread takes a few sweeps down the band
// together, behind the thread with the sweeps before. The bits do not depend on how many.
#include <algorithm>
#include <bit>
#include <memory>

#include "core/threads/cancellation.hpp"
#include "core/threads/counter.hpp"
#include "core/threads/share_work.hpp"
#include "flame/householder/reflector.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/two_stage/cyclic_blocks.hpp"
#include "flame/two_stage/narrow_chase.hpp"
#include "flame/two_stage/two_stage.hpp"
#include "generated/tuned/two_stage.hpp"

namespace aocl::flame {
namespace {

/// The steps that the last sweep of a task has taken.
struct alignas(cache_line_bytes) SweepProgress : Counter {};

template <Scalar T>
class Chase {
 public:
  /// An upper band is given transposed.
  Chase(const Banded<const T>& a, bool hermitian, const TwoDiagonals<Real<T>>& result,
        const ChaseReflectors<T>* left, const ChaseReflectors<T>* right)
      : a_(a),
        hermitian_(hermitian),
        result_(result),
        left_(left),
        right_(right),
        n_(result.size()),
        b_(a.below),
        height_(height_for(b_)),
        blocks_(a, hermitian, height_) {
    const BulgeKernels<T>& kernels = bulge_kernels<T>();
    const std::size_t size = std::countr_zero<std::uint64_t>(height_ / kernels.vector_length);
    if (height_ <= longest_fused()) fused_ = kernels.reflect[size];
  }

  void run() const {
    const Index each = std::clamp<Index>(n_ / b_ / 2 / settings().usable_threads(),
                                         tuned::two_stage::least_sweeps, most_sweeps);
    const ScratchVector<SweepProgress> progress(ceil_div(n_ - 1, each));
    std::uninitialized_default_construct_n(progress.data, progress.size);
    const Index microseconds = n_ * height_ * bytes_of<T> * parts<T> /
                               tuned::two_stage::chased_bytes_in_a_microsecond * n_;
    share_work(progress.size, {1 + n_ / b_ / (each + 2), microseconds}, vectors_scratch(b_).bytes,
               [&](Index task) {
                 sweep_together({task * each, smaller(each, n_ - 1 - task * each)},
                                task > 0 ? &progress[task - 1] : nullptr, progress[task]);
                 progress[task].set(n_);
               });
    result_.d[n_ - 1] = std::real(blocks_.on_diagonal(0)((n_ - 2) % b_, (n_ - 2) % b_));
    for (const ChaseReflectors<T>* kept : {left_, right_}) {
      if (kept != nullptr) kept->complete();
    }
  }

  static Scratch scratch(Index n, Index b) {
    return CyclicBlocks<T>::scratch(n, b, height_for(b)) +
           vector_scratch<SweepProgress>(n / tuned::two_stage::least_sweeps + 1) +
           vectors_scratch(b);
  }

 private:
  static constexpr Index most_sweeps = tuned::two_stage::most_sweeps;

  struct Sweep {
    Index index;
    Index steps;
    /// The place of its first index in each block.
    Index pivot;
    ShortReflector<T> incoming;
    ShortReflector<T> spare;
  };

  static Index longest_fused() {
    const BulgeKernels<T>& kernels = bulge_kernels<T>();
    return kernels.vector_length << (std::size(kernels.reflect) - 1);
  }
  static Index height_for(Index b) {
    const Index unit = bulge_kernels<T>().vector_length;
    const Index vectors = ceil_div(b, unit);
    return unit * (b > longest_fused() ? vectors
                                       : static_cast<Index>(std::bit_ceil<std::uint64_t>(vectors)));
  }
  static Scratch vectors_scratch(Index b) {
    return vector_scratch<T>(2 * most_sweeps * height_for(b));
  }

  void sweep_together(Range which, const Counter* before, Counter& own) const {
    if (cancelled()) return;
    const ScratchVector<T> vectors(2 * which.size * height_);
    fill(whole(vectors.as_column()), 0);
    Sweep sweeps[most_sweeps];
    for (Index j = 0; j < which.size; ++j) {
      const Index s = which.first + j;
      T* v = vectors.data + 2 * j * height_;
      sweeps[j] = {s, ceil_div(n_ - 1 - s, b_), s % b_, {v, 0}, {v + height_, 0}};
    }
    const Index behind = which.size - 1;
    for (Index tick = 0, allowed = 0; tick < sweeps[0].steps + behind; ++tick) {
      if (before != nullptr && allowed < tick + 2) {
        before->wait_for(smaller(tick + 2, n_));
        allowed = before->value();
      }
      for (Index j = 0, k = tick; j < which.size && k >= 0; ++j, --k) {
        if (cancelled()) return;
        if (k < sweeps[j].steps) step(sweeps[j], k);
      }
      own.set(tick + 1 - behind);
    }
  }

  void step(Sweep& sweep, Index k) const {
    auto& [s, steps, pivot, incoming, spare] = sweep;
    const Index old_pivot = (pivot == 0 ? b_ : pivot) - 1;
    if (k == 0) start(sweep, old_pivot);
    if (s > 0) blocks_.move_on(k, old_pivot, s + (k + 1) * b_ < n_);
    if (right_ != nullptr) right_->record(s, k, incoming, pivot);
    if (hermitian_) {
      reflect(blocks_.on_diagonal(k), incoming, incoming, -1);
    } else {
      reflect(blocks_.on_diagonal(k), incoming, spare, pivot);
      std::swap(incoming, spare);
      if (left_ != nullptr) left_->record(s, k, incoming, pivot);
    }
    if (k + 1 == steps) return;
    reflect(blocks_.under(k), incoming, spare, pivot);
    std::swap(incoming, spare);
  }

  /// Makes the first reflector, from the row that is about to leave the first blocks.
  void start(Sweep& sweep, Index old_pivot) const {
    const Index s = sweep.index;
    T* v = sweep.incoming.v;
    if (s == 0) {
      const Vector<const T> x = a_.stored(0);
      result_.d[0] = std::real(x[0]);
      for (Index i = 1; i < x.size; ++i) v[i - 1] = conjugate_if(!hermitian_, x[i]);
    } else {
      for (Index j = 0; j < b_; ++j) v[j] = conjugate(blocks_.on_diagonal(0)(old_pivot, j));
      result_.d[s] = std::real(v[old_pivot]);
      v[old_pivot] = blocks_.corner(0, old_pivot);
    }
    result_.e[s] = make_around(sweep.incoming, sweep.pivot);
  }

  /// Turns a vector into the reflector that leaves only the returned number at the pivot.
  Real<T> make_around(ShortReflector<T>& h, Index pivot) const {
    T alpha = std::exchange(h.v[pivot], T{0});
    h.tau = make_reflector<T>(alpha, {h.v, b_, 1});
    h.v[pivot] = 1;
    return std::real(alpha);
  }

  /// As the kernel, for any order.
  AOCL_INLINE void reflect(const Matrix<T>& a, const ShortReflector<T>& h, ShortReflector<T>& g,
                           Index pivot) const {
    fused_ != nullptr ? fused_(a.data, b_, h, g, pivot) : reflect_in_turn(a, h, g, pivot);
  }

  void reflect_in_turn(const Matrix<T>& a, const ShortReflector<T>& h, ShortReflector<T>& g,
                       Index pivot) const {
    const LeafKernels<T>& kernels = leaf_kernels<T>();
    kernels.reflect_right(a, h.v, h.tau);
    if (pivot >= 0) std::copy_n(&a(0, pivot), b_, g.v);
    const Real<T> beta = pivot >= 0 ? make_around(g, pivot) : 0;
    kernels.reflect(g.v, conjugate(g.tau), a);
    if (pivot >= 0) a(pivot, pivot) = beta;
  }

  Banded<const T> a_;
  bool hermitian_;
  TwoDiagonals<Real<T>> result_;
  const ChaseReflectors<T>* left_;
  const ChaseReflectors<T>* right_;
  Index n_;
  Index b_;
  Index height_;
  CyclicBlocks<T> blocks_;
  typename BulgeKernels<T>::Reflect fused_ = nullptr;
};

/// If no reflectors are kept, a matrix that has its form but for phases only loses those.
template <Scalar T>
void chase(Banded<const T> a, bool hermitian, const TwoDiagonals<Real<T>>& result,
           const ChaseReflectors<T>* left, const ChaseReflectors<T>* right) {
  const Index n = result.size();
  if (left == nullptr && right == nullptr) a.below = smaller(a.below, n - 1);
  if (a.below > 1 && n > 1) return Chase<T>(a, hermitian, result, left, right).run();
  for (Index j = 0; j < n; ++j) {
    result.d[j] = hermitian || j == 0 ? std::real(a.matrix(j, j)) : modulus(a.matrix(j, j));
    if (j + 1 < n) result.e[j] = a.below == 0 ? 0 : modulus(a.matrix(j + 1, j));
  }
}

}  // namespace

template <Scalar T>
void tridiagonalize_band(ConstBanded<T> a, const TwoDiagonals<Real<T>>& t,
                         const ChaseReflectors<T>* q) {
  if (q == nullptr && suits_narrow_chase(t.size(), a.below))
    return tridiagonalize_narrow_band<T>(a, t);
  chase<T>(a, true, t, nullptr, q);
}

template <Scalar T>
void bidiagonalize_band(ConstBanded<T> a, const TwoDiagonals<Real<T>>& b,
                        const ChaseReflectors<T>* q, const ChaseReflectors<T>* p) {
  chase<T>(a.transposed(), false, b, q, p);
}

template <Scalar T>
Scratch chase_scratch(Index n, Index width) {
  if (width <= 1 || n <= 1) return {};
  return Chase<T>::scratch(n, width) | narrow_chase_scratch<T>(n, width);
}

AOCL_INSTANTIATE_FUNCTION(tridiagonalize_band);
AOCL_INSTANTIATE_FUNCTION(bidiagonalize_band);
AOCL_INSTANTIATE_FUNCTION(chase_scratch);

}  // namespace aocl::flame
