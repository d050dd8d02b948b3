#include "scalapack/ranks/mpi.hpp"

#ifndef _WIN32
#include <dlfcn.h>
#endif

#include <optional>

#include "core/error.hpp"
#include "scalapack/ranks/launcher.hpp"

namespace aocl::scalapack {
namespace {

#ifdef _WIN32

std::optional<Mpi> open_library(const std::string& /*name*/, std::string& reasons) {
  reasons = " neither Open MPI nor MPICH runs on Windows.";
  return std::nullopt;
}

#else

/// MPI 5 has this function in every library. In one without the standard ABI it gives -1.
bool has_standard_abi(void* library) {
  const auto get_version =
      reinterpret_cast<int (*)(int*, int*)>(dlsym(library, "MPI_Abi_get_version"));
  int major = -1;
  int minor = -1;
  if (get_version != nullptr) get_version(&major, &minor);
  return major >= 1;
}

MpiConstants constants_of(void* library) {
  if (has_standard_abi(library)) {
    return {.name = "MPI ABI",
            .world = 0x101,
            .bytes = 0x247,
            .floats = 0x210,
            .doubles = 0x214,
            .sum = 0x21,
            .no_info = 0x130,
            .in_place = 1,
            .no_status = 0,
            .shared_memory = 221,
            .one_thread_at_a_time = 2048};
  }
  const auto object = [&](const char* name) {
    return reinterpret_cast<Handle>(dlsym(library, text("ompi_mpi_", name).c_str()));
  };
  if (object("comm_world") != 0) {
    return {.name = "Open MPI",
            .world = object("comm_world"),
            .bytes = object("byte"),
            .floats = object("float"),
            .doubles = object("double"),
            .sum = object("op_sum"),
            .no_info = object("info_null"),
            .in_place = 1,
            .no_status = 0,
            .shared_memory = 0,
            .one_thread_at_a_time = 2};
  }
  return {.name = "MPICH",
          .world = 0x4400'0000,
          .bytes = 0x4C00'010D,
          .floats = 0x4C00'040A,
          .doubles = 0x4C00'080B,
          .sum = 0x5800'0003,
          .no_info = 0x1C00'0000,
          .in_place = ~Handle{0},
          .no_status = 1,
          .shared_memory = 1,
          .one_thread_at_a_time = 2};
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

const Mpi* start_mpi() {
  const std::optional<Launcher> launcher = find_launcher();
  if (!launcher) return nullptr;
  const long expected = launcher->ranks;
  const auto failure = [&](const std::string& problem) {
    return Error(ErrorCode::no_mpi,
                 text("a launcher started this process (", launcher->variable, " is set), but ",
                      problem, "\nInstall the launcher's own Open MPI or MPICH, or name its ",
                      "library in AOCL_MPI_LIBRARY."));
  };
  static std::optional<Mpi> mpi;
  std::string reasons;
  for (const std::string& name : launcher->libraries) {
    if (mpi) break;
    mpi = open_library(name, reasons);
    int provided = 0;
    if (mpi) mpi->init_thread(nullptr, nullptr, mpi->one_thread_at_a_time, &provided);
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
