// The first step of `checked.hpp` for a triangle that is read a block at a time. It only accepts:
// whatever is in doubt is left to that.
#include "core/threads/cancellation.hpp"
#include "flame/accuracy/limits.hpp"
#include "flame/blas.hpp"
#include "flame/streamed/streamed.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/trial_values.hpp"
#include "generated/tuned/converted.hpp"

namespace aocl::flame {
namespace {

/// Calls `body(block, rows, cols)` for the blocks that meet a triangle, until it says false. Each
/// has only its elements within that, and those on the diagonal only `with_diagonal`.
template <Scalar T>
bool all_blocks_of(const StreamedMatrix<T>& a, Index n, bool is_lower, bool with_diagonal,
                   const auto& body) {
  const Index side = smaller(panel_width(tuned::converted::block(1)), n);
  const ScratchVector<T> memory(side * side);
  for (Index far = 0; far < n; far += side) {
    for (Index near = 0; near <= far; near += side) {
      Range rows{far, smaller(side, n - far)};
      Range cols{near, smaller(side, n - near)};
      if (!is_lower) std::swap(rows, cols);
      Banded<T> block = whole(a.block(memory.data, rows, cols));
      if (near == far) (is_lower ? block.above : block.below) = with_diagonal ? 0 : -1;
      if (cancelled() || !body(block, rows, cols)) return false;
    }
  }
  return true;
}

template <class Lines>
void include_lines(const Lines& all, Range range, const Lines& part) {
  for (Index i = 0; i < range.size; ++i) {
    all.sums[range.first + i] += part.sums[i];
    all.largest[range.first + i] = std::max(all.largest[range.first + i], part.largest[i]);
  }
}

}  // namespace

template <Scalar T>
std::optional<ReadPart> find_sound_triangle(const Recipe& recipe, const StreamedMatrix<T>& a,
                                            Index order) {
  using R = Real<T>;
  const auto is_all_zeros = [&](bool is_lower) {
    return all_blocks_of(a, order, is_lower, false, [](const Banded<T>& block, Range, Range) {
      return !find_nonzero<T>(block);
    });
  };
  const bool is_named = recipe.part != ReadPart::whole;
  const bool is_lower = is_named ? recipe.part == ReadPart::lower : is_all_zeros(false);
  if (!is_named && !is_lower && !is_all_zeros(true)) return std::nullopt;

  const bool unit = recipe.has_unit_diagonal;
  Sizes<T> sizes(order, order);
  for (const auto& lines : {sizes.rows, sizes.cols}) {
    for (const Vector<R>& each : {lines.sums, lines.largest})
      fill(whole(each.as_column()), unit ? 1 : 0);
  }
  const auto measure = [&](const Banded<T>& block, Range rows, Range cols) {
    Sizes<T> own(rows.size, cols.size);
    own.measure(block);
    include_lines(sizes.rows, rows, own.rows);
    include_lines(sizes.cols, cols, own.cols);
    return std::isfinite(own.cols.norm());
  };
  if (!all_blocks_of(a, order, is_lower, !unit, measure) || !sizes.is_balanced(balanced_spread))
    return std::nullopt;

  // As in `estimate_condition`. A zero on the diagonal shows in this too.
  const ReadPart part = is_lower ? ReadPart::lower : ReadPart::upper;
  const ScratchMatrix<T> response(order, 1);
  const auto respond = [&](Op op) {
    substitute_streamed<T>(a, is_lower, unit, op, response);
    return blis::norm<T>(column(response, 0));
  };
  fill_with_trial_values<T>(response, 1);
  const R length = respond(as_it_is);
  if (sizes.cols.norm() * length < singular_condition<T> * R{0x1p-26}) return part;
  divide(column(response, 0), length);
  const bool is_harmless = sizes.cols.norm() * respond(as_adjoint) < harmless_condition<T>;
  return is_harmless && std::isfinite(length) ? std::optional{part} : std::nullopt;
}

AOCL_INSTANTIATE_FUNCTION(find_sound_triangle);

}  // namespace aocl::flame
