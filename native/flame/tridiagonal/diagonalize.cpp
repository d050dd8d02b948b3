// The choice between the QR iteration and divide and conquer in compact form. Both need only panels
// of memory. The latter is faster, but its errors are all of the size of the largest row's.
#include "flame/compact_form/compact_form.hpp"
#include "flame/tridiagonal/tridiagonal.hpp"
#include "generated/tuned/compact_form.hpp"

namespace aocl::flame {
namespace {

bool repays_compact_form(Index n) {
  return n > 2 * panel_width(tuned::compact_form::half_order_for_qr);
}

}  // namespace

template <std::floating_point R>
bool has_even_rows(const TwoDiagonals<R>& t) {
  const R least = t.unit() / 1024;
  for (Index i = 0; i < t.size(); ++i) {
    const R size = std::abs(t.d[i]) + (i > 0 ? std::abs(t.e[i - 1]) : 0) +
                   (i < t.e.size ? std::abs(t.e[i]) : 0);
    if (!(size > least && std::isfinite(size))) return false;
  }
  return true;
}

template <std::floating_point R>
Index diagonalize(const TwoDiagonals<R>& t, const Exactly<Bases<R>>& bases) {
  if (!repays_compact_form(t.size()) || !has_even_rows(t)) return diagonalize_by_qr(t, bases);
  const CompactForm<R> form(t, CompactKind::tridiagonal);
  for (const Matrix<R>& basis : bases.matrices()) form.multiply(basis, CompactBasis::right, false);
  sort_with_columns(t.d, false, {bases});
  return form.converged() ? 0 : 1;
}

template <std::floating_point R>
Scratch diagonalize_scratch(Index n, Index rows) {
  const Scratch by_qr = tridiagonal_qr_scratch<R>(n, true);
  if (!repays_compact_form(n)) return by_qr;
  return by_qr | (CompactForm<R>::scratch(n, CompactKind::tridiagonal, rows) + sort_scratch<R>(n));
}

AOCL_INSTANTIATE_FOR_REALS(has_even_rows);
AOCL_INSTANTIATE_FOR_REALS(diagonalize);
AOCL_INSTANTIATE_FOR_REALS(diagonalize_scratch);

}  // namespace aocl::flame
