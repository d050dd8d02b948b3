// The results of the distributed plain names.
#pragma once

#include "scalapack/checked/refusal.hpp"

namespace aocl::node {

/// The Result of an operation that gives a verdict. `body` may fill in more of it.
template <class Call>
typename Call::Result verdict_of(const Call& /*call*/, const auto& body) {
  typename Call::Result result{};
  try {
    body(result);
  } catch (const scalapack::Refusal& refusal) {
    result.finding = refusal.finding;
    result.row = refusal.row;
    result.col = refusal.col;
    result.other_row = refusal.other_row;
    result.other_col = refusal.other_col;
    result.rcond = refusal.rcond;
  }
  return result;
}

}  // namespace aocl::node
