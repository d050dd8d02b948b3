// Arrays of row or column numbers. Algorithms use them as indices, so those from JavaScript are
// checked, and worked on in a copy that no other thread can change meanwhile.
#pragma once

#include <algorithm>

#include "call/checks/lapack.hpp"
#include "core/memory/workspace.hpp"
#include "flame/support/swaps.hpp"

namespace aocl::call {

using flame::Pivot;

/// Each of `count` numbers that lie `stride` apart must be a row of so many.
void require_rows(Name name, const Pivot* pivots, Range which, Index stride, Index rows);

/// They must describe the blocks and swaps of a symmetric factorization.
void require_blocks(Name name, VectorView<const Pivot> pivots, Uplo uplo);

template <class P>
class Integers {
 public:
  Integers(Name name, Array<P> array, Index count)
      : data(array.data), extent(fixed(name, array, count).extent), name_(name) {
    if (!array.is_from_javascript()) return;
    auto* copy = copy_.emplace(count * bytes_of<Pivot>).template as<Pivot>();
    std::copy_n(array.data, count, copy);
    data = copy;
  }

  ~Integers() {
    if constexpr (!std::is_const_v<P>) {
      if (copy_ && std::uncaught_exceptions() == 0) std::copy_n(data, size(), extent.memory.data);
    }
  }

  Index size() const { return extent.memory.rows; }

  void require_rows(Index rows) const {
    if (copy_) call::require_rows(name_, data, {0, size()}, 1, rows);
  }
  void require_blocks(Uplo uplo) const {
    if (copy_) call::require_blocks(name_, {data, size(), 1}, uplo);
  }

  P* data;
  Extent<P> extent;

 private:
  Name name_;
  std::optional<Workspace> copy_;
};

/// The arguments of `laswp` that say what to swap.
class RowSwaps : public Integers<const Pivot> {
 public:
  RowSwaps(Name k1_name, Index k1, Name k2_name, Index k2, Name name, Array<const Pivot> array,
           Name increment_name, Index increment);

  flame::Swaps swaps{};
  /// The last row that is named, as far as that is known.
  Index rows;
};

}  // namespace aocl::call
