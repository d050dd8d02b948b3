// Kågström and Kressner's aggressive early deflation. In the Schur vectors U and V of a trailing
// window, the one element of A that ties it to the rest becomes a spike: that element times the
// first row of U. Eigenvalues whose part of the spike is negligible have converged. The others are
// moved up, and their part of the window is made Hessenberg-triangular again.
#include "flame/pencil/qz.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"

namespace aocl::flame {
namespace {

/// Those of the first `count` rows of a Schur form. Returns how many there are.
template <Scalar T>
Index read_finite_eigenvalues(const QzWork<T>& form, Index count, Complex128* values) {
  Index found = 0;
  for (Range block{0, 0}; block.end() < count;) {
    block = block_from(form.a, block.end());
    const Index j = block.first;
    if (!form.is_finite_in(block)) continue;
    if (block.size == 1) {
      values[found++] = quotient(form.in_a(j, j), form.in_b(j, j));
      continue;
    }
    for (const Complex128 value :
         eigenvalues_of_pair<Wide<T>>(column_major(form.quotient_at(j).data(), 2, 2, 2)))
      values[found++] = value;
  }
  return found;
}

}  // namespace

template <Scalar T>
Deflation deflate_pencil_early(const QzWork<T>& work, Range block, Index size, Complex128* shifts) {
  const Range window{block.end() - size, size};
  const T tie = size < block.size ? work.a(window.first, window.first - 1) : T{0};
  // The spike is the column before S.
  const ScratchMatrix<T> memory[]{
      {size + 1, size + 1}, {size + 1, size + 1}, {size, size + 1}, {size, size + 1}};
  const Pencil<T> bordered{memory[0], memory[1], memory[2], memory[3]};
  const Pencil<T> form{bordered.a.from(1, 1), bordered.b.from(1, 1), bordered.q.from(0, 1),
                       bordered.z.from(0, 1)};
  const auto& [s, p, u, v] = form;
  for (const Matrix<T>& m : {bordered.a, bordered.b}) fill(whole(m), 0);
  for (const Matrix<T>& m : {u, v}) fill_with_diagonal(whole(m), 0, 1);
  copy_part<T>({square_at(work.a, window), 1, size}, s);
  copy_part<T>(upper_part(square_at(work.b, window)), p);
  if (iterate_scaled_qz(form, {0, size}, true, work.scales) != 0) return {0, 0};
  const Index kept = sort_by_convergence<T>(
      s, u, abs1(tie), least_normal<T>,
      [&](Range upper_block, Index below) { return exchange_in_pencil(form, upper_block, below); });
  const Index finite = read_finite_eigenvalues<T>({{form, {0, size}}, work.scales}, kept, shifts);
  if (kept == size) return {0, finite};

  for (Index i = 0; i < kept; ++i) bordered.a(i + 1, 0) = times(tie, conjugate(u(0, i)));
  reduce_to_hessenberg_triangular(bordered, {0, kept + 1});
  copy_part<T>({s, 1, size}, square_at(work.a, window));
  copy_part<T>(upper_part(p), square_at(work.b, window));
  if (size < block.size) work.a(window.first, window.first - 1) = bordered.a(1, 0);

  // The block's own rows go by themselves, so that the eigenvalues do not depend on what else is
  // wanted.
  const Range reach = work.reach;
  for (const Matrix<T>& m : {work.a, work.b}) {
    multiply_in_place(m.block(block.first, window.first, window.first - block.first, size), v);
    multiply_in_place(m.block(reach.first, window.first, block.first - reach.first, size), v);
    multiply_in_place(
        m.block(window.first, block.end(), size, reach.end() - block.end()).transposed(),
        operand(u).conjugate());
  }
  if (!work.q.empty()) multiply_in_place(work.q.columns(window), u);
  if (!work.z.empty()) multiply_in_place(work.z.columns(window), v);
  return {size - kept, finite};
}

template <Scalar T>
Scratch pencil_deflation_scratch(Index n, Index size) {
  const Scratch square = matrix_scratch<T>(size + 1, size + 1);
  return square + square + square + square +
         (iterate_qz_scratch<T>(size) | hessenberg_triangular_scratch<T>(size + 1) |
          multiply_in_place_scratch<T>(n, size));
}

AOCL_INSTANTIATE_FUNCTION(deflate_pencil_early);
AOCL_INSTANTIATE_FUNCTION(pencil_deflation_scratch);

}  // namespace aocl::flame
