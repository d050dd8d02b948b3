// Moler and Stewart's QZ iteration: the QR iteration on A B⁻¹, without forming it. Each rotation of
// rows spoils the triangle B in one place, and a rotation of columns mends that. A zero on the
// diagonal of B is an infinite eigenvalue, and is chased to the end of its block.
//
// A large pencil takes turns of multishift.cpp in place of these sweeps, unless its B is graded.
#include "flame/pencil/qz.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/pencil/rotation_path.hpp"
#include "flame/pencil/unbiased_rotation.hpp"
#include "flame/support/norms.hpp"
#include "generated/tuned/pencil.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
class Qz : QzWork<T> {
  using R = Real<T>;
  using QzWork<T>::a;
  using QzWork<T>::b;
  using QzWork<T>::scales;
  using QzWork<T>::quotient_at;

 public:
  Qz(const Pencil<T>& pencil, Range active, bool wants_form, const PencilScales<R>& given)
      : QzWork<T>{{pencil, {0, pencil.a.rows}}, given}, active_(active), wants_form_(wants_form) {}

  Index run() {
    Index budget = 30 * larger(active_.size, 10);
    for (Index end = active_.end(); end > active_.first;) {
      const Range block = unreduced_block(end);
      if (!wants_form_) this->reach = block;
      if (deflate_infinite(block)) continue;
      if (block.size == 1 || (block.size == 2 && settle_pair(block.first))) {
        if (block.size == 1) this->fix_phase(block.first, end);
        end = block.first;
        stalls_ = 0;
        continue;
      }
      // The attempt may have shown B to be singular.
      if (block.size == 2 && deflate_infinite(block)) continue;
      if (--budget < 0 || cancelled()) return end;
      ++stalls_;
      // One bulge at a time has the remedies for an iteration that is stuck.
      if (is_large_ && block.size > 2 && stalls_ < 5) {
        take_multishift_turn<T>(*this, block);
      } else {
        sweep(block);
      }
    }
    return 0;
  }

 private:
  static constexpr R precision = 2 * unit_roundoff<T>;

  Range unreduced_block(Index end) const {
    Index first = end - 1;
    for (; first > active_.first; --first) {
      // Beside its neighbours, so that graded pencils keep their small eigenvalues, unless that
      // stalls.
      const R around = abs1(a(first, first)) + abs1(a(first - 1, first - 1));
      const R scale = around == 0 || stalls_ > 12 ? scales.size_of_a : around;
      if (abs1(a(first, first - 1)) <= std::max(precision * scale, least_normal<T>)) {
        a(first, first - 1) = 0;
        break;
      }
    }
    return {first, end - first};
  }

  /// True if it has split the block.
  bool deflate_infinite(Range block) const {
    const Index last = block.end() - 1;
    // The reduction leaves the zeros of a singular B at the top, where they cost least.
    Index j =
        is_large_ && modulus(b(block.first, block.first)) <= scales.noise_in_b ? block.first : last;
    while (j >= block.first && !(modulus(b(j, j)) <= scales.noise_in_b)) --j;
    if (j < block.first) return false;
    b(j, j) = 0;
    if (block.size == 1) return false;
    if (j == block.first) {
      this->zero_by_rows(a, j, j, j);
      return true;
    }
    for (; j < last; ++j) {
      this->zero_by_rows(b, j, j + 1, j - 1);
      this->zero_by_columns(a, j + 1, j - 1, j + 2);
    }
    this->zero_by_columns(a, last, last - 1, last + 1);
    return true;
  }

  /// For a real 2 x 2 block with complex eigenvalues: makes its part of B diagonal, and says true.
  bool settle_pair(Index j) const {
    if constexpr (ComplexScalar<T>) {
      return false;
    } else {
      if (eigenvalues_of_pair<Wide<T>>(column_major(quotient_at(j).data(), 2, 2, 2))[0].imag() == 0)
        return false;
      // One rotation makes the columns orthogonal, and puts the longer first. Another makes it
      // upright.
      const double unit =
          power_of_two_below(abs1(b(j, j)) + abs1(b(j, j + 1)) + abs1(b(j + 1, j + 1)));
      const double f = b(j, j) / unit;
      const double g = b(j, j + 1) / unit;
      const double h = b(j + 1, j + 1) / unit;
      const double angle = std::atan2(2 * f * g, (f - h) * (f + h) - g * g) / 2;
      this->rotate_columns(
          j, {static_cast<R>(std::cos(angle)), static_cast<R>(-std::sin(angle)), 0}, j + 2);
      this->zero_by_rows(b, j, j, j);
      b(j, j + 1) = 0;
      for (const Index i : {j, j + 1}) this->fix_phase(i, j + 2);
      // The rotations may have shown a double real eigenvalue for what it is.
      return unreduced_block(j + 2).size == 2 && b(j + 1, j + 1) > scales.noise_in_b &&
             eigenvalues_of_pencil<T>(square_at(a, {j, 2}), square_at(b, {j, 2}))[0].alpha.imag() !=
                 0;
    }
  }

  /// The first column of A B⁻¹ - s, or for a complex shift of a real pencil that times A B⁻¹ -
  /// conj(s).
  std::array<T, 3> first_column(Range block) const {
    const auto head = quotient_at(block.first);
    const auto tail = quotient_at(block.end() - 2);
    const auto values = eigenvalues_of_pair<Wide<T>>(column_major(tail.data(), 2, 2, 2));
    Complex128 shift = values[abs1(values[0] - tail[3]) <= abs1(values[1] - tail[3]) ? 0 : 1];
    // A far larger eigenvalue must stay above a small one, or the columns of B lose their grading.
    if (scales.is_exact && abs1(shift) > 64 * std::min(abs1(values[0]), abs1(values[1]))) shift = 0;
    if (stalls_ % 10 == 0)
      shift = tail[3] + abs1(tail[1]) * (0.75 + 0.01 * static_cast<double>(stalls_ % 70));
    // Shifts near infinity are lost on their way down the block. 0 sends such eigenvalues to its
    // top.
    if (stalls_ > 20 && stalls_ % 10 > 6) shift = 0;

    std::array<Wide<T>, 3> x{head[0], head[1], 0};
    if constexpr (ComplexScalar<T>) {
      x[0] -= shift;
    } else if (shift.imag() == 0 || block.size == 2) {
      x[0] -= shift.real();
    } else {
      const Index j = block.first + 1;
      const double scale = power_of_two_below(abs1(head[0] - shift) + abs1(head[1]));
      const double under = head[1] / scale;
      x = {abs2((head[0] - shift) / scale) * scale + head[2] * under,
           under * (head[0] + head[3] - 2 * shift.real()),
           under * this->in_a(j + 1, j) / this->in_b(j, j)};
    }
    const double unit = power_of_two_below(abs1(x[0]) + abs1(x[1]) + abs1(x[2]));
    return {static_cast<T>(x[0] / unit), static_cast<T>(x[1] / unit), static_cast<T>(x[2] / unit)};
  }

  /// Rotates rows i and i + 1 within a window on the diagonal, from column `first` of A on, and
  /// mends B. A has nothing in those columns from row `end` on.
  AOCL_INLINE void step_in(Range window, Index i, const Rotation<T>& g, Index first, Index end,
                           const PencilPath<T>& path) const {
    const auto along_rows = [&](const Matrix<T>& m, Index from) {
      rotate_few(&m(i, from), &m(i + 1, from), m.col_stride, window.end() - from, g);
    };
    along_rows(b, i);
    const Rotation<T> h = unbiased_rotation_for(b(i + 1, i + 1), std::exchange(b(i + 1, i), T{0}));
    b(i + 1, i + 1) = h.r;
    along_rows(a, first);
    rotate_few(&a(window.first, i + 1), &a(window.first, i), 1, end - window.first, h);
    rotate_few(&b(window.first, i + 1), &b(window.first, i), 1, i + 1 - window.first, h);
    path.set(i, g, h);
  }

  /// Step k rotates rows k and k + 1, and with two shifts first rows k + 1 and k + 2. The rest of
  /// the matrices gets a few steps at a time: all the lower rotations, and then all the upper.
  void sweep(Range block) const {
    constexpr Index group = tuned::pencil::delayed_steps;
    const Index end = block.end();
    const Range reach = this->reach;
    std::array<T, 3> start = first_column(block);
    const bool is_double = start[2] != T{0};
    const auto for_each_path = [&](Range steps, const auto& use) {
      if (is_double)
        use(lower_, Range{steps.first + 1, smaller(steps.size, end - 2 - steps.first)});
      use(upper_, steps);
    };
    for (Index top = block.first; top + 1 < end; top += group) {
      const Range steps{top, smaller(group, end - 1 - top)};
      const Range window{top, smaller(steps.size + 2, end - top)};
      for (Index k = top; k < steps.end(); ++k) {
        T* bulge = k == block.first ? start.data() : &a(k, k - 1);
        for (Index i = is_double && k + 2 < end ? 1 : 0; i >= 0; --i) {
          const Rotation<T> g = rotation_for(bulge[i], std::exchange(bulge[i + 1], T{0}));
          bulge[i] = g.r;
          step_in(window, k + i, g, k, smaller(k + (is_double ? 4 : 3), end),
                  i == 1 ? lower_ : upper_);
        }
      }
      for_each_path(steps, [&](const PencilPath<T>& path, Range which) {
        for (const Matrix<T>& m : {a, b}) {
          path.rows.rotate_rows(m.columns({window.end(), reach.end() - window.end()}), which);
          path.cols.rotate_columns(m.block(reach.first, 0, top - reach.first, m.cols), which);
        }
      });
    }
    for_each_path({block.first, block.size - 1}, [&](const PencilPath<T>& path, Range which) {
      path.rows.rotate_columns(this->q, which, true);
      path.cols.rotate_columns(this->z, which);
    });
  }

  PencilPath<T> upper_{a.rows};
  PencilPath<T> lower_{a.rows};
  Range active_;
  bool wants_form_;
  bool is_large_ = !scales.is_exact && active_.size > small_pencil_order();
  Index stalls_ = 0;
};

}  // namespace

/// With D the diagonal of B, those of D^(-1/2) A D^(-1/2) are the pencil's.
template <Scalar T>
std::array<Quotient<T>, 2> eigenvalues_of_pencil(Matrix<const T> a, Matrix<const T> b) {
  using R = Real<T>;
  const R first = std::sqrt(modulus(b(0, 0)));
  const R second = std::sqrt(modulus(b(1, 1)));
  const auto sign = [&](Index j) { return std::copysign(R{1}, std::real(b(j, j))); };
  const R unit = power_of_two_below(norm<T>(NormKind::largest, whole(a)));
  const T m[]{a(0, 0) / unit * (sign(0) * second / first), a(1, 0) / unit * sign(0),
              a(0, 1) / unit * sign(1), a(1, 1) / unit * (sign(1) * first / second)};
  const auto values = eigenvalues_of_pair<T>(column_major(m, 2, 2, 2));
  return {Quotient<T>{values[0] * unit, first * second},
          Quotient<T>{values[1] * unit, first * second}};
}

template <Scalar T>
Index iterate_qz(const Pencil<T>& pencil, Range active, bool wants_form, bool is_exact) {
  using R = Real<T>;
  const auto size_of = [&](const Matrix<T>& m, Index below) {
    return std::max(norm<T>(NormKind::frobenius, {square_at(m, active), below, active.size}),
                    least_normal<T>);
  };
  const R size_of_a = size_of(pencil.a, 1);
  const R size_of_b = size_of(pencil.b, 0);
  const R noise_in_b = std::max(is_exact ? 0 : 2 * unit_roundoff<T> * size_of_b, least_normal<T>);
  return iterate_scaled_qz(pencil, active, wants_form,
                           {size_of_a, noise_in_b, power_of_two_below(size_of_a),
                            power_of_two_below(size_of_b), is_exact});
}

template <Scalar T>
Index iterate_scaled_qz(const Pencil<T>& pencil, Range active, bool wants_form,
                        const PencilScales<Real<T>>& scales) {
  return Qz<T>(pencil, active, wants_form, scales).run();
}

template <Scalar T>
Scratch iterate_qz_scratch(Index n) {
  return PencilPath<T>::scratch(n) + PencilPath<T>::scratch(n) + multishift_turn_scratch<T>(n);
}

AOCL_INSTANTIATE_FUNCTION(eigenvalues_of_pencil);
AOCL_INSTANTIATE_FUNCTION(iterate_qz);
AOCL_INSTANTIATE_FUNCTION(iterate_scaled_qz);
AOCL_INSTANTIATE_FUNCTION(iterate_qz_scratch);

}  // namespace aocl::flame
