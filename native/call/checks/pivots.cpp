#include "call/checks/pivots.hpp"

namespace aocl::call {
namespace {

[[noreturn]] void fail_entry(Name name, Index index, const std::string& needed, Index value) {
  const std::string entry = text(name.text, "[", index, "]");
  fail_value({entry.c_str(), name.position}, needed.c_str(), value);
}

/// How many elements of `ipiv` the swaps reach to.
Index swaps_length(Name k1_name, Index k1, Name k2_name, Index k2, Name increment_name,
                   Index increment) {
  between(k1_name, k1, 1, largest_order);
  between(k2_name, k2, k1 - 1, largest_order);
  between(increment_name, increment, -largest_order, largest_order);
  if (increment == 0) fail_value(increment_name, "other than 0", 0);
  return k2 < k1 ? 0 : k1 + (k2 - k1) * std::abs(increment);
}

}  // namespace

void require_rows(Name name, const Pivot* pivots, Range which, Index stride, Index rows) {
  for (Index k = 0, i = which.first; k < which.size; ++k, i += stride) {
    if (pivots[i] < 1 || pivots[i] > rows) fail_entry(name, i, text("from 1 to ", rows), pivots[i]);
  }
}

void require_blocks(Name name, VectorView<const Pivot> pivots, Uplo uplo) {
  const Index n = pivots.size;
  const Index direction = uplo == Uplo::lower ? 1 : -1;
  for (Index i = uplo == Uplo::lower ? 0 : n - 1; i >= 0 && i < n; i += direction) {
    const Index entry = pivots[i];
    if (entry < 0) {
      if (i + direction < 0 || i + direction == n)
        fail_entry(name, i, "positive, since no block of order 2 starts there", entry);
      i += direction;
      if (pivots[i] != entry)
        fail_entry(name, i, text(entry, " like the other entry of its block"), pivots[i]);
    }
    // A row is only ever exchanged with one that is eliminated later.
    const auto [least, most] =
        uplo == Uplo::lower ? std::pair{i + 1, n} : std::pair{Index{1}, i + 1};
    if (std::abs(entry) < least || std::abs(entry) > most)
      fail_entry(name, i, text("from ", least, " to ", most, " but for its sign"), entry);
  }
}

RowSwaps::RowSwaps(Name k1_name, Index k1, Name k2_name, Index k2, Name name,
                   Array<const Pivot> array, Name increment_name, Index increment)
    : Integers(name, array,
               array.is_from_javascript()
                   ? swaps_length(k1_name, k1, k2_name, k2, increment_name, increment)
                   : 0),
      rows(0) {
  if (k2 < k1 || increment == 0) return;
  swaps = {{data + k1 - 1, k2 - k1 + 1, std::abs(increment)}, k1 - 1, increment < 0};
  rows = k2;
  if (!array.is_from_javascript()) return;
  call::require_rows(name, data, {k1 - 1, swaps.pivots.size}, swaps.pivots.stride, largest_order);
  for (Index k = 0; k < swaps.pivots.size; ++k) rows = larger(rows, swaps.pivots[k]);
}

}  // namespace aocl::call
