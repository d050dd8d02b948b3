// Plane rotations, plain and modified, that turn (a, b) into (r, 0).
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "blis/level1/vector_updates.hpp"
#include "core/arithmetic.hpp"

namespace aocl::blis {

/// Finds c and s with c a + s b = r and c b - s a = 0, where r has the sign of the larger of a and
/// b. `a` becomes r. `b` becomes Stewart's z, from which c and s can be recovered: s if |a| > |b|,
/// and otherwise 1 / c, or 1 if c is 0.
template <std::floating_point R>
void make_rotation(R& a, R& b, R& c, R& s) {
  if (b == 0) {
    c = 1;
    s = b = 0;
    return;
  }
  const bool a_leads = std::abs(a) > std::abs(b);
  // Relative to the larger, so that c and s are right even if r overflows or is subnormal.
  const R lead = a_leads ? a : b;
  const R length = hypotenuse(R{1}, (a_leads ? b : a) / lead);
  c = a / lead / length;
  s = b / lead / length;
  a = lead * length;
  b = a_leads ? s : c != 0 ? 1 / c : 1;
}

/// Finds a real c >= 0 and s with c a + s b = r and c b - conj(s) a = 0. `a` becomes r.
template <ComplexScalar T>
void make_rotation(T& a, T b, Real<T>& c, T& s) {
  using R = Real<T>;
  if (b == T{0}) {
    c = 1;
    s = 0;
    return;
  }
  const auto largest_part = [](T z) { return std::max(std::abs(z.real()), std::abs(z.imag())); };
  const R scale = std::max(largest_part(a), largest_part(b));
  const R a_size = std::abs(a / scale);
  const R length = hypotenuse(a_size, std::abs(b / scale));
  // The phase of a is taken at a's own scale, where it cannot underflow.
  const T phase = a == T{0} ? T{1} : a / largest_part(a) / std::abs(a / largest_part(a));
  c = a_size / length;
  s = times(phase, std::conj(b / scale) / length);
  a = phase * length * scale;
}

/// A modified rotation H, as the five numbers (flag, h11, h21, h12, h22). The flag tells which
/// entries are implied and not stored.
enum ModifiedForm : std::int8_t {
  identity = -2,
  full = -1,
  unit_diagonal = 0,
  unit_off_diagonal = 1
};

/// Finds H, free of square roots, with H (x, y)ᵀ = (x', 0)ᵀ and Hᵀ D' H = D, for D = diag(d1, d2).
/// d1, d2 and x become d1', d2' and x'. If the problem has no real solution, all are set to 0.
template <std::floating_point R>
void make_modified_rotation(R& d1, R& d2, R& x, R y, VectorView<R> param) {
  if (d1 >= 0 && d2 * y == 0) {
    param[0] = identity;
    return;
  }
  const R x_weight = d1 * x * x;
  const R y_weight = d2 * y * y;
  ModifiedForm form = std::abs(x_weight) > std::abs(y_weight) ? unit_diagonal : unit_off_diagonal;
  using Row = std::array<R, 2>;
  Row top = form == unit_diagonal ? Row{1, d2 * y / (d1 * x)} : Row{d1 * x / (d2 * y), 1};
  Row bottom = form == unit_diagonal ? Row{-y / x, 1} : Row{-1, x / y};
  const R determinant = top[0] * bottom[1] - top[1] * bottom[0];

  if (d1 < 0 || (form == unit_diagonal ? determinant <= 0 : y_weight < 0)) {
    form = full;
    top = bottom = {0, 0};
    d1 = d2 = x = 0;
  } else {
    if (form == unit_off_diagonal) std::swap(d1, d2);
    x = (form == unit_diagonal ? x : y) * determinant;
    d1 /= determinant;
    d2 /= determinant;
  }

  // The weights shrink with every rotation. Keep them near 1 by moving powers of 4096 into H's
  // rows.
  const auto rescale = [&](R& weight, Row& row) {
    constexpr R step = 4096;
    R moved = 1;
    while (std::isfinite(weight) && weight != 0 &&
           (std::abs(weight) <= 1 / (step * step) || std::abs(weight) >= step * step)) {
      const R factor = std::abs(weight) < 1 ? 1 / step : step;
      weight /= factor * factor;
      moved *= factor;
      form = full;
    }
    row = {row[0] * moved, row[1] * moved};
    return moved;
  };
  x *= rescale(d1, top);
  rescale(d2, bottom);

  param[0] = form;
  if (form != unit_diagonal) {
    param[1] = top[0];
    param[4] = bottom[1];
  }
  if (form != unit_off_diagonal) {
    param[2] = bottom[0];
    param[3] = top[1];
  }
}

template <std::floating_point R>
void apply_modified_rotation(VectorView<R> x, VectorView<R> y, VectorView<const R> param) {
  const R flag = param[0];
  if (flag == R{identity}) return;
  if (flag < 0) return mix<R>(x, y, {param[1], param[3], param[2], param[4]});
  if (flag == 0) return mix<R>(x, y, {1, param[3], param[2], 1});
  mix<R>(x, y, {param[1], 1, -1, param[4]});
}

}  // namespace aocl::blis
