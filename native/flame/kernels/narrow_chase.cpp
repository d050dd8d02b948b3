// This is the scalar algorithm, on numbers that are vectors.
#include "flame/kernels/narrow_chase.hpp"

#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// A real or complex number in each lane.
template <Scalar T>
struct LaneNumbers {
  using R = Real<T>;
  using V = Vector<R>;
  V re;
  /// Never read if T is real.
  V im;

  AOCL_INLINE static LaneNumbers at(const R* from, Index stride) {
    return {load(from), ComplexScalar<T> ? load(from + stride) : V{}};
  }
  AOCL_INLINE void put(R* to, Index stride) const {
    store(to, re);
    if constexpr (ComplexScalar<T>) store(to + stride, im);
  }
  /// Unlike assignment, it copies only what is read.
  AOCL_INLINE void set(const LaneNumbers& x) {
    re = x.re;
    if constexpr (ComplexScalar<T>) im = x.im;
  }

  AOCL_INLINE LaneNumbers conj() const { return {re, ComplexScalar<T> ? -im : V{}}; }
  AOCL_INLINE LaneNumbers scaled(V x) const { return {re * x, ComplexScalar<T> ? im * x : V{}}; }
  AOCL_INLINE V square() const { return ComplexScalar<T> ? re * re + im * im : re * re; }

  /// This plus a b.
  AOCL_INLINE LaneNumbers plus(const LaneNumbers& a, const LaneNumbers& b) const {
    if constexpr (!ComplexScalar<T>) return {multiply_add(a.re, b.re, re), V{}};
    return {multiply_add(a.re, b.re, multiply_add(-a.im, b.im, re)),
            multiply_add(a.re, b.im, multiply_add(a.im, b.re, im))};
  }
  AOCL_INLINE LaneNumbers times(const LaneNumbers& x) const {
    return LaneNumbers{V{}, V{}}.plus(*this, x);
  }
};

/// The step of one vector of sweeps. Rows 0 to b - 1 are the diagonal block D, and the next b are
/// the block B under it.
template <Scalar T>
class StepInLanes {
  using R = Real<T>;
  using V = Vector<R>;
  using Number = LaneNumbers<T>;

 public:
  AOCL_INLINE StepInLanes(const flame::NarrowStep<T>& step, Index first)
      : step_(step), first_(first), b_(step.width), stride_(step.stride) {
    for (Index i = 1; i < b_; ++i) v_[i].set(Number::at(step.incoming + place(i), stride_));
    minus_tau_ = Number::at(step.incoming + place(0), stride_).scaled(broadcast<R>(-1));
    v_[0].set(one());
  }

  /// D := Hᴴ D H = D + v wᴴ + w vᴴ
  AOCL_INLINE void reflect_diagonal_block() {
    Number* w = spare_;
    Number overlap = zero();
    for (Index j = b_ - 1; j >= 0; --j) {
      Number sum = v_[j].scaled(get(j, j).re);
      for (Index i = j + 1; i < b_; ++i) {
        const Number element = get(i, j);
        sum = sum.plus(element.conj(), v_[i]);
        w[i].set(w[i].plus(element, v_[j]));
      }
      w[j].set(sum);
    }
    for (Index i = 0; i < b_; ++i) overlap = overlap.plus(v_[i].conj(), w[i]);
    const V half = overlap.re * minus_tau_.square() * R{0.5};
    for (Index j = b_ - 1; j >= 0; --j) {
      w[j].set(v_[j].scaled(half).plus(minus_tau_, w[j]));
      const Number of_v = w[j].conj();
      const Number of_w = v_[j].conj();
      for (Index i = j; i < b_; ++i) put(i, j, get(i, j).plus(v_[i], of_v).plus(w[i], of_w));
    }
  }

  /// B := Gᴴ B H, for the G that clears its first column.
  AOCL_INLINE void reflect_lower_block() {
    Number* x = spare_;
    V squares{};
    for (Index i = 0; i < b_; ++i) {
      const Number first = get(b_ + i, 0);
      Number sum = first;
      for (Index j = 1; j < b_; ++j) sum = sum.plus(get(b_ + i, j), v_[j]);
      x[i].set(sum.times(minus_tau_));
      u_[i].set(first.plus(sum, minus_tau_));
      if (i > 0) squares += u_[i].square();
    }
    const Number of_overlap = make_outgoing(squares).conj().scaled(broadcast<R>(-1));
    for (Index j = 1; j < b_; ++j) {
      const Number of_x = v_[j].conj();
      Number overlap = zero();
      for (Index i = 0; i < b_; ++i) {
        column_[i].set(get(b_ + i, j).plus(x[i], of_x));
        overlap = overlap.plus(u_[i].conj(), column_[i]);
      }
      const Number of_u = overlap.times(of_overlap);
      for (Index i = 0; i < b_; ++i) put(b_ + i, j, column_[i].plus(u_[i], of_u));
    }
  }

 private:
  AOCL_INLINE static Number zero() { return {V{}, V{}}; }
  AOCL_INLINE static Number one() { return {broadcast<R>(1), V{}}; }
  AOCL_INLINE Index place(Index array) const { return first_ + array * parts<T> * stride_; }
  AOCL_INLINE Number get(Index i, Index j) const {
    return Number::at(step_.columns[j] + place(i - j), stride_);
  }
  AOCL_INLINE void put(Index i, Index j, const Number& x) const {
    x.put(step_.columns[j] + place(i - j), stride_);
  }

  /// Turns u from the first column into the vector of G, and returns its tau. Where there is
  /// nothing to clear, G is the identity. A NaN is something.
  AOCL_INLINE Number make_outgoing(V squares) {
    const auto is_idle = squares <= flame::negligible_squares<T>;
    const auto unless_idle = [&](const Number& x, const Number& otherwise) {
      return Number{is_idle ? otherwise.re : x.re, is_idle ? otherwise.im : x.im};
    };
    const Number alpha = u_[0].scaled(one().re);
    const V length = square_root(is_idle ? one().re : squares + alpha.square());
    const V beta = alpha.re < 0 ? length : -length;
    const Number excess{alpha.re - beta, alpha.im};
    const Number tau = unless_idle({-excess.re / beta, -excess.im / beta}, zero());
    const Number scale = unless_idle(
        ComplexScalar<T> ? excess.conj().scaled(1 / excess.square()) : Number{1 / excess.re, V{}},
        zero());
    put(b_, 0, unless_idle({beta, V{}}, alpha));
    tau.put(step_.outgoing + place(0), stride_);
    u_[0].set(one());
    for (Index i = 1; i < b_; ++i) {
      put(b_ + i, 0, zero());
      u_[i].set(u_[i].times(scale));
      u_[i].put(step_.outgoing + place(i), stride_);
    }
    return tau;
  }

  static constexpr Index most = tuned::narrow_band::most_width;
  const flame::NarrowStep<T>& step_;
  Index first_;
  Index b_;
  Index stride_;
  Number minus_tau_;
  Number v_[most];
  Number u_[most];
  Number spare_[most];
  Number column_[most];
};

template <Scalar T>
[[gnu::flatten]] void step_in_lanes(const flame::NarrowStep<T>& step) {
  for (Index first = 0; first < step.sweeps; first += lanes<Real<T>>) {
    StepInLanes<T> some(step, first);
    some.reflect_lower_block();
    some.reflect_diagonal_block();
  }
}

template <Scalar T>
consteval flame::NarrowChaseKernels<T> make(flame::NarrowChaseKernels<T> /*type*/) {
  return {step_in_lanes<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::NarrowChaseKernels, make)
