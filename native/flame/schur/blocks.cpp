// With p = (a - d) / 2, the eigenvalues of [a b; c d] are d + z and d - b c / z for z = p ± √(p² +
// b c), and (z, c) is an eigenvector of the first. The sign is the one that does not cancel.
#include "flame/schur/blocks.hpp"

#include <algorithm>

namespace aocl::flame {
namespace {

/// Gives a real block with complex eigenvalues equal diagonal elements. The rotation is by the
/// angle whose double has the tangent (d - a) / (b + c).
template <std::floating_point R>
Rotation<R> equalize_diagonal(const Matrix<R>& m) {
  const R mean = m(0, 0) / 2 + m(1, 1) / 2;
  const Rotation<R> twice = rotation_for(m(0, 1) / 2 + m(1, 0) / 2, m(1, 1) / 2 - m(0, 0) / 2);
  const R c = std::sqrt((1 + twice.c) / 2);
  const R s = twice.s / (2 * c);
  // The antisymmetric part does not turn.
  const R skew = m(0, 1) / 2 - m(1, 0) / 2;
  const R product_root = std::sqrt(std::abs(m(0, 1))) * std::sqrt(std::abs(m(1, 0)));
  const R half_gap = std::abs(m(0, 0) / 2 - m(1, 1) / 2);
  const bool upper_is_larger = std::signbit(twice.r) == std::signbit(skew);
  const R larger_one = upper_is_larger ? twice.r + skew : twice.r - skew;
  // The lesser would cancel, so it comes from the determinant.
  const R lesser_one = (half_gap - product_root) * ((half_gap + product_root) / larger_one);
  m(0, 0) = m(1, 1) = mean;
  m(0, 1) = upper_is_larger ? larger_one : lesser_one;
  m(1, 0) = upper_is_larger ? lesser_one : larger_one;
  return {c, s, 0};
}

}  // namespace

template <Scalar T>
Rotation<T> standardize(const Matrix<T>& block) {
  using R = Real<T>;
  const T b = block(0, 1);
  const T c = block(1, 0);
  const T d = block(1, 1);
  if (c == T{0}) return {1, 0, 0};
  const T p = block(0, 0) / R{2} - d / R{2};
  // b c = product · mean². Roots round, so they are taken only to keep the squares in range.
  const bool is_moderate =
      has_safe_reciprocal(b) && has_safe_reciprocal(c) && has_safe_reciprocal(abs1(p) + 1);
  const R mean = is_moderate ? 1 : std::sqrt(modulus(b)) * std::sqrt(modulus(c));
  const R unit = is_moderate ? 1 : std::max(mean, abs1(p));
  const T product = is_moderate || b == T{0} ? times(b, c) : times(b / modulus(b), c / modulus(c));
  const T discriminant = unit == 0 ? T{0} : times(p / unit, p / unit) + product * abs2(mean / unit);

  if constexpr (!ComplexScalar<T>) {
    if (discriminant < 0) {
      if (p == 0) return {1, 0, 0};
      const Rotation<R> first = equalize_diagonal(block);
      if (block(0, 0) != block(1, 1)) return first;  // NaN
      // Rounding may have made the eigenvalues real after all.
      const Rotation<R> second = standardize(block);
      return {first.c * second.c - first.s * second.s, first.c * second.s + first.s * second.c, 0};
    }
  }
  const T root = std::sqrt(discriminant);
  const T z =
      p + (unit > 0 && std::real(times(conjugate(p / unit), root)) < 0 ? -root : root) * unit;
  const Rotation<T> g = rotation_for(z, c);
  // The corner comes from the skew-Hermitian part alone, and so is 0 if that is.
  const T skew = b - conjugate(c);
  if constexpr (ComplexScalar<T>) {
    block(0, 1) = g.c * g.c * skew + times(times(g.s, g.s), conjugate(skew)) +
                  times(g.c * g.s, T{0, -4 * p.imag()});
  } else {
    block(0, 1) = skew;
  }
  block(0, 0) = d + z;
  block(1, 0) = 0;
  block(1, 1) = z == T{0} ? d : d - product * mean / z * mean;
  return g;
}

template <Scalar T>
std::array<Complex<T>, 2> eigenvalues_of_pair(Matrix<const T> block) {
  T m[]{block(0, 0), block(1, 0), block(0, 1), block(1, 1)};
  standardize(column_major(m, 2, 2, 2));
  if (m[1] == T{0}) return {m[0], m[3]};
  const Complex<T> first(std::real(m[0]), std::sqrt(abs1(m[1])) * std::sqrt(abs1(m[2])));
  return {first, conjugate(first)};
}

template <Scalar T>
void SchurWork<T>::standardize_at(Index first) const {
  const Index end = first + 2;
  const auto [c, s, r] = standardize(square_at(h, {first, 2}));
  if (c == 1 && s == T{0}) return;
  if (wants_t) {
    rotate(row(h, first).from(end), row(h, first + 1).from(end), c, s);
    rotate(column(h, first).head(first), column(h, first + 1).head(first), c, conjugate(s));
  }
  if (!z.empty()) rotate(column(z, first), column(z, first + 1), c, conjugate(s));
}

template <Scalar T>
void read_eigenvalues(Matrix<const T> t, const Spectrum<Real<T>>& values, Index unconverged) {
  for (Range block{0, 0}; block.end() < t.rows;) {
    block = block.end() < unconverged ? Range{block.end(), 1} : block_from(t, block.end());
    values.set(block.first, t(block.first, block.first));
    if (block.size == 1) continue;
    const auto pair = eigenvalues_of_pair(square_at(t, block));
    for (const Index i : {0, 1}) values.set(block.first + i, pair[i]);
  }
}

AOCL_INSTANTIATE_FUNCTION(standardize);
AOCL_INSTANTIATE_FUNCTION(eigenvalues_of_pair);
AOCL_INSTANTIATE_FUNCTION(read_eigenvalues);
#define AOCL_INSTANTIATE(T) template struct SchurWork<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
