// What started this process, as its environment and its ancestors tell.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace aocl::scalapack {

struct Launcher {
  /// The variable that shows it.
  const char* variable;
  /// How many ranks it started, or 0 if it does not say.
  long ranks;
  /// The MPI libraries that may be its own, the likeliest first.
  std::vector<std::string> libraries;
};

/// MPI starts at the first call, so a script may set its variables after the import. A test runner
/// keeps them apart from the process's own. Empty if it is not set.
std::string mpi_variable(const char* name);

/// The `mpirun` or `srun` that made this process a rank. A rank's child process has none, and
/// neither has the only task of a launcher that belongs to no MPI.
std::optional<Launcher> find_launcher();

/// Whether another process of this same program lies between this one and the launcher. That may be
/// a wrapper such as npx, or it may be the rank.
bool descends_from_same_program();

}  // namespace aocl::scalapack
