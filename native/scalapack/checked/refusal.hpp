// How a plain name ends without an answer. All ranks reach the same verdict at the same step, so
// none is left waiting for another.
#pragma once

#include <algorithm>
#include <new>

#include "generated/enums/scalapack_finding.hpp"
#include "scalapack/ranks/group.hpp"

namespace aocl::scalapack {

/// It is thrown. Each finding says which of the numbers go with it.
struct Refusal {
  Finding finding;
  Index row = 0;
  Index col = 0;
  Index other_row = 0;
  Index other_col = 0;
  double rcond = 0;
};

/// Does a step that sends nothing. If a rank runs out of memory in it, all of them refuse.
void on_each_rank(const Group& all, const auto& step) {
  char has_failed = 0;
  try {
    step();
  } catch (const std::bad_alloc&) {
    has_failed = 1;
  }
  const std::vector<char> failures = all.gather_one(has_failed);
  const Index first = std::ranges::find(failures, 1) - failures.begin();
  if (first < all.size) throw Refusal{Finding::no_memory, first};
}

}  // namespace aocl::scalapack
