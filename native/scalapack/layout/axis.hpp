// One dimension of a matrix, dealt out in blocks to the members of a group in turn.
#pragma once

#include <utility>

#include "scalapack/ranks/group.hpp"

namespace aocl::scalapack {

struct Axis {
  Index size;
  Index block;
  /// Where index 0 lies in a deal that starts with a whole block for member 0.
  Index offset;
  const Group* group;
  /// How far apart, in the grid's ranks, two neighbours of the group are.
  Index rank_step;

  Index owner(Index i) const { return (offset + i) / block % group->size; }
  bool is_mine(Index i) const { return owner(i) == group->me; }

  /// How many of the indices before i belong to `member`. For one of its own, that is its place.
  Index before(Index i, Index member) const {
    const auto dealt = [&](Index count) {
      const Index round = block * group->size;
      return count / round * block + smaller(larger(count % round - member * block, 0), block);
    };
    return member < 0 ? 0 : dealt(offset + i) - dealt(offset);
  }
  Index before(Index i) const { return before(i, group->me); }
  Index local_size() const { return before(size); }
  /// This rank's places for some indices.
  Range local(Range range) const {
    return {before(range.first), before(range.end()) - before(range.first)};
  }

  /// The index at one of this rank's places.
  Index index_at(Index place) const {
    const Index dealt = place + Axis{size, block, 0, group, rank_step}.before(offset);
    return (dealt / block * group->size + group->me) * block + dealt % block - offset;
  }

  /// From i to the end of its block.
  Range run_at(Index i) const { return {i, smaller(block - (offset + i) % block, size - i)}; }

  Axis part(Range range) const {
    return {range.size, block, offset + range.first, group, rank_step};
  }
  Axis from(Index first) const { return part({first, size - first}); }
  /// Another dimension for the same group.
  Axis fresh(Index new_size, Index new_block) const {
    return {new_size, new_block, 0, group, rank_step};
  }

  /// Whether equal indices have the same owner, and blocks the same ends.
  bool matches(const Axis& other) const {
    return group == other.group && block == other.block &&
           (offset - other.offset) % (block * group->size) == 0;
  }

  /// Calls `visit(indices, first place)` for each of this rank's blocks.
  void for_each_run(const auto& visit) const {
    for (Index i = 0, place = 0; i < size;) {
      const Range run = run_at(i);
      if (is_mine(i)) visit(run, std::exchange(place, place + run.size));
      i = run.end();
    }
  }
};

}  // namespace aocl::scalapack
