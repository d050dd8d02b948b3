// How a large product is divided. The threads of an L3 group are a team, and each team has a
// rectangle of C. It goes through that in steps, one for each block of B:
//
//   for each slab of the columns, and each kc of the depth
//     pack the block of B         once for the whole team, a part each
//     C piece += A band B strip   the slab's pieces are bands of rows, cut into strips if the
//                                 members are too many for bands alone
#pragma once

#include <vector>

#include "blis/level3/gemm_plan.hpp"
#include "blis/level3/grid.hpp"
#include "blis/level3/product_block.hpp"

namespace aocl::blis {

struct TeamSchedule {
  Range rows;
  Range cols;
  Index depth;
  Index kc;
  Division slabs;
  Division bands;
  Index strips;
  /// Into how many parts the packing of a block is cut; 0 if B is not packed.
  Index packings;

  Index pieces() const { return bands.parts * strips; }
  Index steps() const { return slabs.parts * ceil_div(depth, kc); }

  /// All that a step covers.
  Block block(Index step) const {
    const Index layers = ceil_div(depth, kc);
    const Range slab = slabs[step / layers];
    const Index first = step % layers * kc;
    return {rows, {cols.first + slab.first, slab.size}, {first, smaller(kc, depth - first)}};
  }

  /// One of `parts` strips of a block. It may be empty.
  Block strip(Block whole, Index parts, Index part) const {
    const Range some = Division{whole.cols.size, slabs.unit, parts}[part];
    return {whole.rows, {whole.cols.first + some.first, some.size}, whole.depth};
  }

  Block piece(Block whole, Index index) const {
    const Range band = bands[index / strips];
    whole.rows = {rows.first + band.first, band.size};
    return strip(whole, strips, index % strips);
  }
};

/// A schedule for each of at most `teams`, which have `threads` between them.
template <Scalar T>
std::vector<TeamSchedule> schedule_teams(const GemmKernels<T>& kernels, const Product<T>& product,
                                         const GemmPlan& plan, Index teams, Index threads) {
  const Index mr = kernels.tile_rows;
  const Index nr = kernels.tile_cols;
  const Index m = product.c.rows;
  const Index n = product.c.cols;
  const auto [of, lower, hermitian] = product.structure;
  const Grid grid = partition(m, mr, n, nr, teams, plan.blocks.kc);
  const Index count = of == Structure::c ? teams : grid.pieces();
  const Index members = ceil_div(threads, count);
  // Two blocks of B are in use at a time, so each has half the room.
  const Index nc = plan.pack_b ? plan.blocks.nc / 2 : plan.blocks.nc;
  const auto parts_of = [](Index length, Index limit, Index unit) {
    return ceil_div(length, even_part(length, limit, unit));
  };

  std::vector<TeamSchedule> schedules;
  for (Index team = 0; team < count; ++team) {
    const Range cols = of == Structure::c ? triangle_columns(n, lower, nr, count, team)
                                          : grid.cols[team / grid.rows.parts];
    if (cols.size == 0) continue;
    const Range rows = of == Structure::c ? Diagonal{0, lower}.rows_in(cols, m)
                                          : grid.rows[team % grid.rows.parts];
    const Division slabs{cols.size, nr, parts_of(cols.size, nc, nr)};
    const Grid shares = partition(rows.size, mr, slabs.largest(), nr, members, plan.blocks.kc);
    const Index bands = round_up(parts_of(rows.size, plan.blocks.mc, mr), shares.rows.parts);
    schedules.push_back({.rows = rows,
                         .cols = cols,
                         .depth = product.a.cols,
                         .kc = plan.blocks.kc,
                         .slabs = slabs,
                         .bands = {rows.size, mr, smaller(bands, ceil_div(rows.size, mr))},
                         .strips = shares.cols.parts,
                         .packings = plan.pack_b ? 2 * members : 0});
  }
  return schedules;
}

}  // namespace aocl::blis
