#include "scalapack/ranks/launcher.hpp"

#ifdef _WIN32
#include <process.h>
#else
#include <unistd.h>
#endif

#include <algorithm>
#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string_view>

#include "core/error.hpp"
#include "core/settings/environment.hpp"

namespace aocl::scalapack {
namespace {

struct LauncherSign {
  const char* variable;
  /// Whether that holds the number of ranks, and not just this one's.
  bool is_count;
  bool suits_open_mpi;
  bool suits_mpich;
};

/// `aocl run` sets AOCL_RANKS, for a launcher that is none of the others. A launcher within a Slurm
/// step passes on the step's variables, so those come after it.
constexpr std::array launcher_signs{LauncherSign{"OMPI_COMM_WORLD_SIZE", true, true, false},
                                    LauncherSign{"PMI_SIZE", true, false, true},
                                    LauncherSign{"PMI_PORT", false, false, true},
                                    LauncherSign{"AOCL_RANKS", true, true, true},
                                    LauncherSign{"SLURM_STEP_NUM_TASKS", true, true, true},
                                    LauncherSign{"PMIX_RANK", false, true, true}};

/// The programs of Open MPI 4, Open MPI 5, MPICH and Slurm whose children are ranks.
constexpr std::array<std::string_view, 8> rank_starters{
    "orterun",         "orted",           "prte",      "prterun", "prted",
    "hydra_pmi_proxy", "mpiexec.gforker", "slurmstepd"};

struct Process {
  std::string id;
  /// Empty if the system does not tell.
  std::filesystem::path program;

  static Process of(const std::string& id) {
    std::error_code unknown;
    return {id, std::filesystem::read_symlink(text("/proc/", id, "/exe"), unknown)};
  }
  bool starts_ranks() const {
    return std::ranges::count(rank_starters, program.filename().string()) > 0;
  }
};

/// "0" if there is none.
std::string parent_of(const std::string& id) {
  std::ifstream status(text("/proc/", id, "/status"));
  constexpr std::string_view label = "PPid:\t";
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with(label)) return line.substr(label.size());
  }
  return "0";
}

/// From the parent up to the launcher, or without one as far as they go.
std::vector<Process> ancestors() {
  std::vector<Process> found;
  for (std::string id = parent_of("self"); id != "0"; id = parent_of(id)) {
    if (found.emplace_back(Process::of(id)).starts_ranks()) break;
  }
  return found;
}

/// A rank leaves its process id in the environment, which its children inherit together with the
/// launcher's variables. So do the ranks of a launcher that it starts, and they are ranks.
bool is_child_of_rank(const std::vector<Process>& lineage) {
  const char* rank = std::getenv("AOCL_RANK_PID");
  if (rank == nullptr || rank == std::to_string(getpid())) return false;
  return lineage.empty() || !lineage.back().starts_ranks() ||
         std::ranges::count(lineage, rank, &Process::id) > 0;
}

/// Those under the launcher's own prefix, and then the same names for the loader to find.
std::vector<std::string> libraries_for(const LauncherSign& sign,
                                       const std::vector<Process>& lineage) {
  const std::string chosen = mpi_variable("AOCL_MPI_LIBRARY");
  if (!chosen.empty()) return {chosen};
  std::vector<std::string> names;
  if (sign.suits_open_mpi) names.emplace_back("libmpi.so.40");
  if (sign.suits_mpich) names.insert(names.end(), {"libmpich.so.12", "libmpi.so.12"});
  names.emplace_back("libmpi_abi.so.1");
  if (lineage.empty() || !lineage.back().starts_ranks()) return names;

  const std::filesystem::path prefix = lineage.back().program.parent_path().parent_path();
  std::vector<std::string> libraries;
  for (const std::string& name : names) {
    for (const char* folder : {"lib", "lib64"}) {
      std::error_code unknown;
      const std::filesystem::path path = prefix / folder / name;
      if (std::filesystem::exists(path, unknown)) libraries.push_back(path.string());
    }
  }
  libraries.insert(libraries.end(), names.begin(), names.end());
  return libraries;
}

}  // namespace

std::string mpi_variable(const char* name) {
  const char* own = std::getenv(name);
  return own != nullptr ? own : environment().variable(name);
}

std::optional<Launcher> find_launcher() {
  for (const LauncherSign& sign : launcher_signs) {
    const char* value = std::getenv(sign.variable);
    if (value == nullptr) continue;
    const long ranks = sign.is_count ? std::strtol(value, nullptr, 10) : 0;
    // Open MPI ends a process of Slurm's that has no PMI, even if it is alone.
    if (ranks == 1 && sign.suits_open_mpi && sign.suits_mpich) break;
    const std::vector<Process> lineage = ancestors();
    if (is_child_of_rank(lineage)) break;
    return Launcher{sign.variable, ranks, libraries_for(sign, lineage)};
  }
  return std::nullopt;
}

bool descends_from_same_program() {
  const std::filesystem::path own = Process::of("self").program;
  return !own.empty() && std::ranges::count(ancestors(), own, &Process::program) > 0;
}

}  // namespace aocl::scalapack
