// Kågström and Kressner's multishift QZ iteration. Early deflation and sweeps take turns, and the
// eigenvalues that the first could not deflate are the shifts of the second.
//
// A step of a bulge takes two reflectors of order 3. That of the rows clears a column of A, and
// fills a 3 x 3 block of B. That of the columns is Watkins and Elsner's opposite reflector, which
// clears the first column of this block. One element under the diagonal of B goes along with it.
#include "flame/pencil/qz.hpp"
#include "generated/tuned/pencil.hpp"
#include "generated/tuned/schur.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
using Triple = std::array<T, 3>;

/// The reflector whose first column is a null vector of both rows. Elimination with the largest
/// element of r leaves each row a residual at the level of its own rounding, whatever their rank.
template <Scalar T>
AOCL_INLINE ReflectorStep<T> opposite_reflector(Triple<T> r, Triple<T> s) {
  if (r[0] == T{0} && s[0] == T{0}) return {};
  if (r == Triple<T>{}) std::swap(r, s);
  const int better = abs1(r[2]) > abs1(r[1]) ? 2 : 1;
  const int pivot = abs1(r[0]) > abs1(r[better]) ? 0 : better;
  const int u = pivot == 0 ? 1 : 0;
  const int v = pivot == 2 ? 1 : 2;
  const T of_u = quotient(r[u], r[pivot]);
  const T of_v = quotient(r[v], r[pivot]);
  T x_u = s[v] - times(s[pivot], of_v);
  T x_v = times(s[pivot], of_u) - s[u];
  if (const Real<T> size = abs1(x_u) + abs1(x_v); !has_safe_reciprocal(size)) {
    x_u = size == 0 ? T{1} : x_u / size;
    x_v = size == 0 ? T{0} : x_v / size;
  }
  Triple<T> x;
  x[u] = x_u;
  x[v] = x_v;
  x[pivot] = -(times(of_u, x_u) + times(of_v, x_v));
  return reflector_step(x[0], x[1], x[2]);
}

/// The first column of (A B⁻¹ - s₀)(A B⁻¹ - s₁) for the block at row j. It is 0, and the bulge does
/// nothing, if earlier ones have brought an infinite eigenvalue up there.
template <Scalar T>
Triple<T> start_of_bulge(const QzWork<T>& work, Index j, const Shifts<double>& shifts) {
  if (!work.is_finite_in({j, 2})) return {};
  const auto [m00, m10, m01, m11] = work.quotient_at(j);
  Wide<T> m[]{m00, m10, 0, m01, m11, quotient(work.in_a(j + 2, j + 1), work.in_b(j + 1, j + 1))};
  const auto x = first_column(column_major(m, 3, 2, 3), shifts);
  const double unit = power_of_two_below(abs1(x[0]) + abs1(x[1]) + abs1(x[2]));
  return {static_cast<T>(x[0] / unit), static_cast<T>(x[1] / unit), static_cast<T>(x[2] / unit)};
}

/// Step k, in the rows from `top` on and the columns before `end`. `Size` is 2 for the last one.
template <int Size, Scalar T>
AOCL_INLINE ReflectorStep<T> step_in_pencil(const Pencil<T>& pencil, Index k, Index top, Index end,
                                            Index end_of_block, const ReflectorStep<T>& of_rows) {
  const auto& [a, b, q, z] = pencil;
  reflect_each<Size>(&b(k, k), 1, b.col_stride, end - k, conjugate_of(of_rows));
  const auto row_of_b = [&b = pencil.b, k](Index i) {
    return Triple<T>{b(i, k), b(i, k + 1), Size == 3 ? b(i, k + 2) : T{0}};
  };
  const ReflectorStep<T> of_cols =
      opposite_reflector(row_of_b(k + 1), Size == 3 ? row_of_b(k + 2) : Triple<T>{0, 0, 1});
  reflect_each<Size>(&a(k, k), 1, a.col_stride, end - k, conjugate_of(of_rows));
  reflect_each<Size>(&a(top, k), a.col_stride, 1, smaller(k + 4, end_of_block) - top, of_cols);
  reflect_each<Size>(&b(top, k), b.col_stride, 1, k + Size - top, of_cols);
  for (Index i = 1; i < Size; ++i) b(k + i, k) = 0;
  return of_cols;
}

/// As `chase`.
template <Scalar T>
void chase_in_pencil(const QzWork<T>& work, Range block, const Shifts<double>& shifts, Range steps,
                     Range window, BulgePaths<T> paths) {
  constexpr Index group = tuned::schur::delayed_steps;
  const auto reflect_path = path_kernels<T>().reflect;
  for (Index top = steps.first; top < steps.end(); top += group) {
    const Index end = smaller(top + group, steps.end());
    for (Index k = top; k < end; ++k) {
      const bool is_last = k + 2 == block.end();
      Triple<T> start;
      if (k == block.first) start = start_of_bulge(work, k, shifts);
      T* bulge = k == block.first ? start.data() : &work.a(k, k - 1);
      const ReflectorStep<T> of_rows = reflector_step(
          bulge[0], std::exchange(bulge[1], T{0}), is_last ? T{0} : std::exchange(bulge[2], T{0}));
      paths.of_rows[k - steps.first] = of_rows;
      paths.of_cols[k - steps.first] =
          is_last ? step_in_pencil<2>(work, k, top, window.end(), block.end(), of_rows)
                  : step_in_pencil<3>(work, k, top, window.end(), block.end(), of_rows);
    }
    if (top == window.first) continue;
    for (const Matrix<T>& m : {work.a, work.b}) {
      reflect_path(
          m.block(window.first, top, top - window.first, smaller(end + 2, block.end()) - top),
          paths.of_cols + (top - steps.first), end - top);
    }
  }
}

/// At most half the block, so that windows within windows do not multiply the work.
Index pencil_window_for(Index order) {
  return smaller(panel_width(tuned::pencil::window(order)) + 1, order / 2);
}

Index whole_window() { return smaller(small_pencil_order(), tuned::pencil::most_whole_window); }

}  // namespace

Index small_pencil_order() { return larger(leaf_size(tuned::pencil::leaf), 4); }

template <Scalar T>
void take_multishift_turn(const QzWork<T>& work, Range block) {
  const Index small = whole_window();
  const Index window =
      block.size <= small ? block.size : smaller(pencil_window_for(work.a.rows), block.size / 2);
  const ScratchVector<Complex128> values(window);
  const ScratchVector<Shifts<double>> shifts(window / 2);
  const Deflation found = deflate_pencil_early(work, block, window, values.data);
  block.size -= found.converged;
  if (block.size <= small || tuned::pencil::nibble * found.converged > window) return;

  const Index bulges = pair_up<Wide<T>>(values.head(found.shifts), shifts.data, shifts.size);
  if (bulges == 0) return;
  vary_clustered<Wide<T>>(column_major(work.quotient_at(block.first).data(), 2, 2, 2), shifts.data,
                          bulges);
  const auto chase_one = [&](Index bulge, Range steps, Range within, BulgePaths<T> paths) {
    chase_in_pencil(work, block, shifts[bulge], steps, within, paths);
  };
  sweep_in_chains<T>({work.a, work.b, work.q, work.z, block, work.reach, chase_one}, bulges);
}

template <Scalar T>
Scratch multishift_turn_scratch(Index n) {
  if (n <= small_pencil_order()) return {};
  const Index window = larger(pencil_window_for(n), whole_window());
  const Index bulges = window / 2;
  return vector_scratch<Complex128>(window) + vector_scratch<Shifts<double>>(bulges) +
         (pencil_deflation_scratch<T>(n, window) | chains_scratch<T>(bulges));
}

AOCL_INSTANTIATE_FUNCTION(take_multishift_turn);
AOCL_INSTANTIATE_FUNCTION(multishift_turn_scratch);

}  // namespace aocl::flame
