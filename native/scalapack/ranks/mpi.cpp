#include "scalapack/ranks/mpi.hpp"

#ifndef _WIN32
#include <dlfcn.h>
#endif

#include <array>
#include <cstdlib>
#include <optional>
#include <vector>

#include "core/error.hpp"

namespace aocl::scalapack {
namespace {

struct Launcher {
  const char* variable;
  /// Whether that holds the number of ranks, and not just this one's.
  bool is_count;
  bool suits_open_mpi;
  bool suits_mpich;
};

/// `mpirun` within a Slurm job sets Slurm's variables too, so those come later. The last is set by
/// `aocl run`, for a launcher that is none of the others.
constexpr std::array launchers{Launcher{"OMPI_COMM_WORLD_SIZE", true, true, false},
                               Launcher{"PMI_SIZE", true, false, true},
                               Launcher{"PMI_PORT", false, false, true},
                               Launcher{"SLURM_STEP_NUM_TASKS", true, true, true},
                               Launcher{"PMIX_RANK", false, true, true},
                               Launcher{"AOCL_RANKS", true, true, true}};

const Launcher* find_launcher() {
  for (const Launcher& launcher : launchers) {
    if (std::getenv(launcher.variable) != nullptr) return &launcher;
  }
  return nullptr;
}

std::vector<std::string> libraries_for(const Launcher& launcher) {
  const char* chosen = std::getenv("AOCL_MPI_LIBRARY");
  if (chosen != nullptr && *chosen != 0) return {chosen};
  std::vector<std::string> names;
  if (launcher.suits_open_mpi) names.emplace_back("libmpi.so.40");
  if (launcher.suits_mpich) names.insert(names.end(), {"libmpich.so.12", "libmpi.so.12"});
  return names;
}

#ifdef _WIN32

std::optional<Mpi> open_library(const std::string& /*name*/, std::string& reasons) {
  reasons = " neither Open MPI nor MPICH runs on Windows.";
  return std::nullopt;
}

#else

MpiConstants constants_of(void* library) {
  const auto object = [&](const char* name) {
    return reinterpret_cast<Handle>(dlsym(library, text("ompi_mpi_", name).c_str()));
  };
  if (object("comm_world") == 0) {
    return {"MPICH",     0x4400'0000, 0x4C00'010D, 0x4C00'040A, 0x4C00'080B,
            0x5800'0003, 0x1C00'0000, ~Handle{0},  1,           1};
  }
  return {"Open MPI",
          object("comm_world"),
          object("byte"),
          object("float"),
          object("double"),
          object("op_sum"),
          object("info_null"),
          1,
          0,
          0};
}

/// On failure, adds the reason to `reasons`.
std::optional<Mpi> open_library(const std::string& name, std::string& reasons) {
  // Open MPI's plug-ins look for its symbols among the global ones.
  void* library = dlopen(name.c_str(), RTLD_NOW | RTLD_GLOBAL);
  if (library == nullptr) {
    reasons += text("\n  ", dlerror());
    return std::nullopt;
  }
  Mpi mpi{};
  static_cast<MpiConstants&>(mpi) = constants_of(library);
  const char* missing = nullptr;
  const auto bind = [&]<class Function>(Function& function, const char* symbol) {
    function = reinterpret_cast<Function>(dlsym(library, symbol));
    if (function == nullptr) missing = symbol;
  };
  bind(mpi.finalize, "MPI_Finalize");
  bind(mpi.abort, "MPI_Abort");
  bind(mpi.comm_rank, "MPI_Comm_rank");
  bind(mpi.comm_size, "MPI_Comm_size");
  bind(mpi.comm_split, "MPI_Comm_split");
  bind(mpi.comm_split_type, "MPI_Comm_split_type");
  bind(mpi.ibcast, "MPI_Ibcast");
  bind(mpi.iallreduce, "MPI_Iallreduce");
  bind(mpi.iallgather, "MPI_Iallgather");
  bind(mpi.isend, "MPI_Isend");
  bind(mpi.irecv, "MPI_Irecv");
  bind(mpi.iprobe, "MPI_Iprobe");
  bind(mpi.test, "MPI_Test");
  bind(mpi.init_thread, "MPI_Init_thread");
  if (missing == nullptr) return mpi;
  reasons += text("\n  ", name, " has no ", missing);
  return std::nullopt;
}

#endif

}  // namespace

bool has_launcher() { return find_launcher() != nullptr; }

const Mpi* start_mpi() {
  const Launcher* launcher = find_launcher();
  if (launcher == nullptr) return nullptr;
  const long expected =
      launcher->is_count ? std::strtol(std::getenv(launcher->variable), nullptr, 10) : 0;
  const auto failure = [&](const std::string& problem) {
    return Error(ErrorCode::no_mpi,
                 text("a launcher started this process (", launcher->variable, " is set), but ",
                      problem, "\nInstall the launcher's own Open MPI or MPICH, or name its ",
                      "library in AOCL_MPI_LIBRARY."));
  };
  static std::optional<Mpi> mpi;
  std::string reasons;
  for (const std::string& name : libraries_for(*launcher)) {
    if (mpi) break;
    mpi = open_library(name, reasons);
    constexpr int one_thread_at_a_time = 2;
    int provided = 0;
    if (mpi) mpi->init_thread(nullptr, nullptr, one_thread_at_a_time, &provided);
  }
  if (!mpi && expected == 1) return nullptr;
  if (!mpi) throw failure("no MPI could be loaded:" + reasons);
  int size = 0;
  mpi->comm_size(mpi->world, &size);
  if (expected > 0 && size != expected)
    throw failure(text(mpi->name, " sees ", size, " of its ", expected, " ranks."));
  return &*mpi;
}

}  // namespace aocl::scalapack
