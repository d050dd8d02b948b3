// Reordering the blocks of a Schur form, or of a pencil's, by exchanging neighbours.
#pragma once

#include "core/threads/cancellation.hpp"
#include "flame/schur/blocks.hpp"

namespace aocl::flame {

/// Exchanges a block with the `below` rows after it. False, with nothing changed, if that would not
/// be stable. Columns must be dense.
template <Scalar T>
bool exchange_blocks(const SchurWork<T>& work, Range upper_block, Index below);

/// Moves a block towards row `to` with `exchange(upper_block, below)`, and returns where it ends
/// up. A pair that turns into two real eigenvalues on the way goes on as one block.
template <class T, class Exchange>
Range move_block(const Matrix<T>& t, Range block, Index to, const Exchange& exchange) {
  while (block.first > to) {
    const Range neighbour = block_before(t, block.first);
    if (neighbour.first < to || !exchange(neighbour, block.size)) return block;
    block.first = neighbour.first;
  }
  while (block.first < to && block.end() < t.rows) {
    const Range neighbour = block_from(t, block.end());
    if (!exchange(block, neighbour.size)) return block;
    block.first += neighbour.size;
  }
  return block;
}

/// As `move_eigenvalue`, with any exchange.
template <class T, class Exchange>
bool move_row(const Matrix<T>& t, Index& from, Index& to, const Exchange& exchange) {
  const auto block_of = [&](Index i) { return block_from(t, block_before(t, i + 1).first); };
  const Range block = block_of(from);
  const Range target = block_of(to);
  const Index wanted = target.first > block.first ? target.end() - block.size : target.first;
  from = block.first;
  to = move_block(t, block, wanted, exchange).first;
  return to == wanted;
}

template <class T, class Exchange>
bool move_chosen(const Matrix<T>& t, const Flag* chosen, const Exchange& exchange) {
  Index front = 0;
  for (Range block{0, 0}; block.end() < t.rows;) {
    block = block_from(t, block.end());
    if (!is_chosen(chosen, block)) continue;
    if (cancelled() || move_block(t, block, front, exchange).first != front) return false;
    front += block.size;
  }
  return true;
}

}  // namespace aocl::flame
