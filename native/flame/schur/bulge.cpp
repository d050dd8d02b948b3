#include "flame/schur/bulge.hpp"

#include <algorithm>

#include "flame/support/norms.hpp"
#include "generated/tuned/schur.hpp"

namespace aocl::flame {
namespace {

/// The eigenvalues of a 2 x 2 block. If it and they are real, twice the one nearer to its last
/// element, which cannot be torn between two clusters.
template <Scalar T>
Shifts<T> francis_shifts(const Matrix<T>& m) {
  if constexpr (!ComplexScalar<T>) {
    // Away from the ends of the range, the plain formula is good enough for a shift.
    const T p = (m(0, 0) - m(1, 1)) / 2;
    const T product = m(0, 1) * m(1, 0);
    if (const T discriminant = p * p + product; has_safe_reciprocal(discriminant)) {
      const T root = std::sqrt(std::abs(discriminant));
      if (discriminant < 0) return {{{m(1, 1) + p, root}, {m(1, 1) + p, -root}}};
      const T nearer = m(1, 1) - product / (p + std::copysign(root, p));
      return {nearer, nearer};
    }
  }
  Shifts<T> shifts = eigenvalues_of_pair<T>(m);
  if (!ComplexScalar<T> && shifts[0].imag() == 0)
    shifts.fill(shifts[abs1(shifts[0] - m(1, 1)) <= abs1(shifts[1] - m(1, 1)) ? 0 : 1]);
  return shifts;
}

/// Ahues and Tisseur's test, which compares what dropping an element does to an eigenvalue with the
/// size of that eigenvalue. It keeps the small eigenvalues of a graded matrix accurate.
template <Scalar T>
bool is_negligible(const Matrix<T>& h, Index i, Range among) {
  using R = Real<T>;
  constexpr R precision = 2 * unit_roundoff<T>;
  const R under = abs1(h(i, i - 1));
  const R neighbours = (i - 1 > among.first ? abs1(h(i - 1, i - 2)) : 0) +
                       (i + 1 < among.end() ? abs1(h(i + 1, i)) : 0);
  // Below this, a bulge underflows before it can do any more.
  const R tiny = least_safe<T> * std::max(neighbours, R{1});
  if (under <= tiny) return true;
  const R on_diagonal = abs1(h(i - 1, i - 1)) + abs1(h(i, i));
  const R around = on_diagonal == 0 ? neighbours : on_diagonal;
  if (!(under <= precision * around)) return false;
  const auto [small_off, large_off] = std::minmax({under, abs1(h(i - 1, i))});
  const auto [small_on, large_on] = std::minmax({abs1(h(i, i)), abs1(h(i - 1, i - 1) - h(i, i))});
  const R unit = large_off + large_on;
  return small_off * (large_off / unit) <= std::max(tiny, precision * small_on * (large_on / unit));
}

/// The test of last resort, for a block so steeply graded that shifts do not get through it. Drops
/// what is negligible beside the whole block, and says whether there was any.
template <Scalar T>
bool split_by_norm(const Matrix<T>& block) {
  const Real<T> noise = unit_roundoff<T> * norm<T>(NormKind::largest, {block, 1, block.cols});
  for (Index i = block.rows - 1; i > 0 && std::isfinite(noise); --i) {
    if (abs1(block(i, i - 1)) > noise) continue;
    block(i, i - 1) = 0;
    return true;
  }
  return false;
}

}  // namespace

template <Scalar T>
void reflect_rows(const Matrix<T>& rows, const ReflectorStep<T>& step) {
  (rows.rows == 3
       ? reflect_each<3, T>(rows.data, 1, rows.col_stride, rows.cols, conjugate_of(step))
       : reflect_each<2, T>(rows.data, 1, rows.col_stride, rows.cols, conjugate_of(step)));
}

template <Scalar T>
void chase(const Matrix<T>& h, Range block, const Shifts<T>& shifts, Range steps, Range window,
           ReflectorStep<T>* path) {
  // The next step needs only the rows near the diagonal. Those above wait for a few steps, and then
  // go through the vector kernel.
  constexpr Index group = tuned::schur::delayed_steps;
  const auto reflect_path = path_kernels<T>().reflect;
  const Index stride = h.col_stride;
  for (Index top = steps.first; top < steps.end(); top += group) {
    const Index end = smaller(top + group, steps.end());
    for (Index k = top; k < end; ++k) {
      const bool is_last = k + 2 == block.end();
      ReflectorStep<T>& step = path[k - steps.first];
      if (k == block.first) {
        auto [x0, x1, x2] = first_column(h.from(k, k), shifts);
        step = reflector_step(x0, x1, x2);
      } else {
        T* bulge = &h(k, k - 1);
        step = reflector_step(bulge[0], std::exchange(bulge[1], T{0}),
                              is_last ? T{0} : std::exchange(bulge[2], T{0}));
      }
      const Index rows = smaller(k + 4, block.end()) - top;
      if (is_last) {
        reflect_each<2>(&h(k, k), 1, stride, window.end() - k, conjugate_of(step));
        reflect_each<2>(&h(top, k), stride, 1, rows, step);
      } else {
        reflect_each<3>(&h(k, k), 1, stride, window.end() - k, conjugate_of(step));
        reflect_each<3>(&h(top, k), stride, 1, rows, step);
      }
    }
    if (top == window.first) continue;
    reflect_path(
        h.block(window.first, top, top - window.first, smaller(end + 2, block.end()) - top),
        path + (top - steps.first), end - top);
  }
}

template <Scalar T>
Range unreduced_block(const Matrix<T>& h, Index first, Index end) {
  Index start = end - 1;
  while (start > first && !is_negligible(h, start, {first, end - first})) --start;
  if (start > first) h(start, start - 1) = 0;
  return {start, end - start};
}

template <Scalar T>
Shifts<T> exceptional_shifts(const Matrix<T>& h, Index row_index) {
  const Index i = row_index;
  const Real<T> size = abs1(h(i, i - 1)) + abs1(h(i - 1, i - 2));
  const Complex<T> shift = h(i, i) + size * Complex<T>(0.75F, 0.66F);
  return {shift, ComplexScalar<T> ? Complex<T>(h(i, i) + size * Real<T>{0.5F}) : conjugate(shift)};
}

template <Scalar T>
Index iterate_with_one_bulge(const SchurWork<T>& work, Range active, StepBudget& budget) {
  const Matrix<T>& h = work.h;
  const ScratchVector<ReflectorStep<T>> path(active.size);
  Index stalls = 0;
  for (Index end = active.end(); end > active.first;) {
    const Range block = unreduced_block(h, active.first, end);
    if (block.size <= 2) {
      if (block.size == 2) work.standardize_at(block.first);
      end = block.first;
      stalls = 0;
      continue;
    }
    if (!budget.spend(h, block, 1)) return end;
    if (++stalls > 60 + block.size && split_by_norm(square_at(h, block))) continue;
    const Shifts<T> shifts =
        stalls % 10 != 0 ? francis_shifts(square_at(h, {end - 2, 2}))
                         : exceptional_shifts(h, stalls % 20 == 0 ? block.first + 2 : end - 1);
    chase(h, block, shifts, {block.first, block.size - 1}, work.reach_of(block), path.data);
    if (!work.z.empty())
      path_kernels<T>().reflect(work.z.columns(block), path.data, block.size - 1);
  }
  return 0;
}

template <Scalar T>
Scratch one_bulge_scratch(Index n) {
  return vector_scratch<ReflectorStep<T>>(n);
}

AOCL_INSTANTIATE_FUNCTION(reflect_rows);
AOCL_INSTANTIATE_FUNCTION(chase);
AOCL_INSTANTIATE_FUNCTION(unreduced_block);
AOCL_INSTANTIATE_FUNCTION(exceptional_shifts);
AOCL_INSTANTIATE_FUNCTION(iterate_with_one_bulge);
AOCL_INSTANTIATE_FUNCTION(one_bulge_scratch);

}  // namespace aocl::flame
