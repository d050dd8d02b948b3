// Left-looking Cholesky on a ring of the last few panels of a band. Each is a full copy of some
// columns from their diagonal block down, with zeros outside the band. A tile is one vector of the
// rows of a panel.
#include "flame/kernels/bands.hpp"
#include "flame/kernels/runs.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <Scalar T>
class PanelRing {
  using R = Real<T>;
  using V = Vector<R>;

 public:
  static constexpr int step = flame::band_step<T>(lanes<T>);

  AOCL_INLINE PanelRing(const flame::Banded<T>& band, T* memory)
      : a_(band.matrix),
        below_(smaller(band.below, a_.rows - 1)),
        height_(round_up(below_, step) + step),
        memory_(memory),
        panel_(memory) {}

  /// Factors the next `size` columns. Returns how many of them have a positive pivot.
  AOCL_INLINE Index advance(Index size) {
    clear_vectors(panel_, step * height_);
    for (Index k = 0; k < size; ++k)
      copy_run(column(k) + k, 1, &a_(first_ + k, first_ + k), a_.row_stride, length_of(k));

    const Index rows = smaller(below_ + step, a_.rows - first_);
    Index sound = 0;
    for (Index top = 0; top < larger(rows, step); top += lanes<T>) {
      subtract_earlier_panels(top);
      if (top + lanes<T> == step) sound = factor_diagonal_block(size);
      if (top >= step) solve_tile(top);
    }

    for (Index k = 0; k < sound; ++k)
      copy_run(&a_(first_ + k, first_ + k), a_.row_stride, column(k) + k, 1, length_of(k));
    if (sound < size) a_(first_ + sound, first_ + sound) = reals(column(sound) + sound)[0];
    first_ += step;
    panel_ += step * height_;
    if (panel_ == memory_ + height_ * height_) panel_ = memory_;
    return sound;
  }

 private:
  AOCL_INLINE T* column(Index k) const { return panel_ + k * height_; }
  AOCL_INLINE Index length_of(Index k) const { return smaller(below_ + 1, a_.rows - first_ - k); }

  AOCL_INLINE void subtract_earlier_panels(Index top) const {
    // By the real and the imaginary part of each multiplier.
    V sums[step * parts<T>];
    unrolled<step * parts<T>>([&](int k) { sums[k] = V{}; });
    const T* earlier = panel_;
    for (Index back = step; back <= first_ && back + top < below_ + step; back += step) {
      earlier = (earlier == memory_ ? memory_ + height_ * height_ : earlier) - step * height_;
      const Index first_reaching = larger(back + top - below_, 0);
      const T* l = earlier + first_reaching * height_ + back;
      for (Index t = first_reaching; t < step; ++t, l += height_) {
        const V x = load_once(reals(l + top));
        unrolled<step * parts<T>>(
            [&](int k) { sums[k] = multiply_add(x, broadcast(reals(l)[k]), sums[k]); });
      }
    }
    unrolled<step>([&](int k) {
      V sum = sums[k * parts<T>];
      if constexpr (ComplexScalar<T>) sum += swap_parts(sums[2 * k + 1]) * alternate<R>(1, -1);
      store(reals(column(k) + top), load(reals(column(k) + top)) - sum);
    });
  }

  /// What is above the diagonal is spoiled, and not read again.
  AOCL_INLINE Index factor_diagonal_block(Index size) {
    constexpr int vectors = step / lanes<T>;
    for (Index k = 0; k < size; ++k) {
      T* const l = column(k);
      const R square = reals(l + k)[0];
      if (!(square > 0)) return k;
      // Where it can, the next column goes by the unscaled one, and does not wait for the root.
      R weight = 1 / square;
      const R root = std::sqrt(square);
      const R inverse = inverses_[k] = 1 / root;
      V source[vectors];
      unrolled<vectors>([&](int v) { source[v] = load(reals(l + v * lanes<T>)); });
      if (!has_safe_reciprocal(square)) [[unlikely]] {
        weight = inverse;
        unrolled<vectors>([&](int v) { source[v] *= inverse; });
      }
      for (Index c = k + 1; c < smaller(size, k + below_ + 1); ++c) {
        const Factor<T> factor(-conjugate(l[c]) * weight);
        unrolled<vectors>([&](int v) {
          R* at = reals(column(c) + v * lanes<T>);
          store(at, factor.times_plus(source[v], load(at)));
        });
      }
      unrolled<vectors>([&](int v) {
        R* at = reals(l + v * lanes<T>);
        store(at, load(at) * inverse);
      });
      l[k] = root;
    }
    return size;
  }

  /// L10 = A10 L00⁻ᴴ
  AOCL_INLINE void solve_tile(Index top) const {
    V x[step];
    unrolled<step>([&](int k) { x[k] = load(reals(column(k) + top)); });
    const T* l = panel_;
    unrolled<step>([&](auto k) {
      store(reals(column(k) + top), x[k] *= inverses_[k]);
      const V negated = -x[k];
      unrolled<step - 1 - k>([&](int later) {
        const int c = k + 1 + later;
        x[c] = Factor<T>(conjugate(l[c])).times_plus(negated, x[c]);
      });
      l += height_;
    });
  }

  const flame::Matrix<T> a_;
  const Index below_;
  /// Of a panel. The ring has as many columns.
  const Index height_;
  T* const memory_;
  T* panel_;
  Index first_ = 0;
  /// Of the diagonal of L00.
  R inverses_[step]{};
};

template <Scalar T>
[[gnu::flatten]] Index band_cholesky(const flame::Banded<T>& a, T* memory,
                                     flame::StopRequest stops) {
  PanelRing<T> ring(a, memory);
  for (Index first = 0; first < a.matrix.rows && !stops(); first += ring.step) {
    const Index size = smaller(ring.step, a.matrix.rows - first);
    if (const Index sound = ring.advance(size); sound < size) return first + sound;
  }
  return -1;
}

template <Scalar T>
consteval flame::BandCholeskyKernels<T> make(flame::BandCholeskyKernels<T> /*type*/) {
  return {band_cholesky<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::BandCholeskyKernels, make)
