// All ranks: their start, their grids, their agreement before each call, and their end.
#pragma once

#include <optional>
#include <string>

#include "scalapack/ranks/group.hpp"

namespace aocl::scalapack {

/// The first ranks of the job, row by row.
struct Grid {
  Group all;
  /// The ranks in this one's column, and those in its row.
  Group down;
  Group across;
};

/// The first call starts MPI, and gives each rank its share of the host.
const Group& world();

/// All ranks call this. It returns the grid's number, which is the same for the same shape.
Index make_grid(Index rows, Index cols);
const Grid& grid_numbered(Index number);

struct Objection {
  /// The rank whose error this is, or -1 if the calls differ.
  Index rank;
  std::string error;
};

/// Each of the first `ranks` ranks tells what call it is making, as text, and its error if it has
/// one. All get the same answer: the first error, or else the first rank whose call differs.
///
/// Rank 0, which is in every grid, hears them all. So they meet even if they have different grids
/// in mind. One that is too much in error to know the grid gives 0 for `ranks`.
std::optional<Objection> agree(Index ranks, const std::string& call, const std::string& error);

/// For the end of the process. With a status of 0 it waits for the other ranks, and fails whatever
/// calls they still make. With any other it has them all ended.
void leave_job(int status);

/// For a failure of one rank that the others cannot be told of, as in the middle of a call.
[[noreturn]] void abort_job(const char* reason, int status = 1);

}  // namespace aocl::scalapack
