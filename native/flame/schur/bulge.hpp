// Francis's implicit step with two shifts. The first column of (H - s₀)(H - s₁) gives a reflector
// that puts a bulge in the corner of a block, and reflectors of order 3 chase that down and out.
// Complex matrices take the same step. Everything here needs dense columns.
#pragma once

#include "flame/householder/reflector.hpp"
#include "flame/kernels/paths.hpp"
#include "flame/schur/blocks.hpp"
#include "flame/scratch.hpp"

namespace aocl::flame {

/// For a real matrix, both real or each other's conjugates.
template <Scalar T>
using Shifts = std::array<Complex<T>, 2>;

/// The reflector that turns (x₀, x₁, x₂) into (beta, 0, 0). Beta replaces x₀.
///
/// Most steps of a converging sweep hardly do more than change a sign, and should hardly round. So
/// beta keeps the phase of -x₀, and tau is found from its distance to 2.
template <Scalar T>
AOCL_INLINE ReflectorStep<T> reflector_step(T& x0, T x1, T x2) {
  using R = Real<T>;
  const R squares = abs2(x1) + abs2(x2);
  if (is_easy_to_reflect(x0, squares) && (!ComplexScalar<T> || has_safe_reciprocal(x0))) {
    const R size = modulus(x0);
    const R length = std::sqrt(abs2(x0) + squares);
    const T phase = ComplexScalar<T> ? x0 / size : T{std::copysign(R{1}, std::real(x0))};
    const T scale = conjugate(phase) / (size + length);
    const R tau = 2 - squares / (length * (size + length));
    const T v1 = times(x1, scale);
    const T v2 = times(x2, scale);
    x0 = -length * phase;
    return {v1, v2, -tau, -tau * conjugate(v1), -tau * conjugate(v2)};
  }
  if (x1 == T{0} && x2 == T{0}) return {};
  T rest[]{x1, x2};
  const T tau = make_reflector<T>(x0, {rest, 2, 1});
  return {rest[0], rest[1], -tau, -times(tau, conjugate(rest[0])), -times(tau, conjugate(rest[1]))};
}

/// A multiple of the first column of (H - s₀)(H - s₁), for a block of at least 3 rows.
template <Scalar T>
std::array<T, 3> first_column(const Matrix<T>& h, const Shifts<T>& shifts) {
  const Complex<T> near = h(0, 0) - shifts[0];
  const Complex<T> far = h(0, 0) - shifts[1];
  const Real<T> unit = abs1(far) + abs1(h(1, 0));
  if (unit == 0) return {};
  const T coupling = h(1, 0) / unit;
  const auto narrow = [](Complex<T> z) {
    if constexpr (ComplexScalar<T>)
      return z;
    else
      return z.real();
  };
  return {narrow(times(near, far / unit)) + times(h(0, 1), coupling),
          times(coupling, narrow(near + (h(1, 1) - shifts[1]))), times(coupling, h(2, 1))};
}

/// x += (x₀ + v₁ x₁ + v₂ x₂) t for each of some triples, or pairs.
template <int Size, Scalar T>
AOCL_INLINE void reflect_each(T* x, Index along, Index next, Index count,
                              const ReflectorStep<T> step) {
  for (; count > 0; --count, x += next) {
    const T x0 = x[0];
    const T x1 = x[along];
    const T x2 = Size == 3 ? x[2 * along] : T{0};
    const T sum =
        Size == 3 ? x0 + times(step.v1, x1) + times(step.v2, x2) : x0 + times(step.v1, x1);
    x[0] = x0 + times(sum, step.t0);
    x[along] = x1 + times(sum, step.t1);
    if (Size == 3) x[2 * along] = x2 + times(sum, step.t2);
  }
}

template <Scalar T>
AOCL_INLINE ReflectorStep<T> conjugate_of(const ReflectorStep<T>& s) {
  return {conjugate(s.v1), conjugate(s.v2), conjugate(s.t0), conjugate(s.t1), conjugate(s.t2)};
}

/// Multiplies 2 or 3 rows by the adjoint of a reflector.
template <Scalar T>
void reflect_rows(const Matrix<T>& rows, const ReflectorStep<T>& step);

/// Takes the `steps` of the bulge of `shifts` through a block, where step k reflects rows k to k
/// + 2. Only the rows and columns in `window` are updated. The reflectors are left in `path` for
/// the rest.
template <Scalar T>
void chase(const Matrix<T>& h, Range block, const Shifts<T>& shifts, Range steps, Range window,
           ReflectorStep<T>* path);

/// Finds the last block before `end` that has nothing negligible on its subdiagonal, and zeroes the
/// element before it.
template <Scalar T>
Range unreduced_block(const Matrix<T>& h, Index first, Index end);

/// Shifts that owe nothing to the eigenvalues, for an iteration that has stalled.
template <Scalar T>
Shifts<T> exceptional_shifts(const Matrix<T>& h, Index row_index);

/// How many more steps of bulges an iteration may take. The iterations within it draw on the same
/// budget, since limits of their own would multiply.
class StepBudget {
 public:
  /// Ordinary matrices take from 1 to 10 n².
  explicit StepBudget(Index order) : left_(100 * (order + 10) * (order + 10)) {}

  /// For a sweep through a block. False if there are too few, or if the block has gone to NaN.
  template <Scalar T>
  bool spend(const Matrix<T>& h, Range block, Index bulges) {
    const Index last = block.end() - 1;
    left_ = std::isnan(abs1(h(last, last - 1))) ? -1 : left_ - bulges * block.size;
    return !is_spent();
  }
  bool is_spent() const { return left_ < 0; }

 private:
  Index left_;
};

/// One bulge at a time, for small matrices. Returns as `reduce_to_schur`.
template <Scalar T>
Index iterate_with_one_bulge(const SchurWork<T>& work, Range active, StepBudget& budget);
template <Scalar T>
Scratch one_bulge_scratch(Index n);

/// The same for any size.
template <Scalar T>
Index iterate_qr(const SchurWork<T>& work, Range active, StepBudget& budget);
template <Scalar T>
Scratch iterate_qr_scratch(Index n);

}  // namespace aocl::flame
