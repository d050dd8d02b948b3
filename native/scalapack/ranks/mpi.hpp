// The MPI library, found at run time. Open MPI's handles are pointers and MPICH's are ints, and a
// word that starts as 0 carries either.
#pragma once

#include <cstdint>

namespace aocl::scalapack {

using Handle = std::uintptr_t;

struct MpiConstants {
  const char* name;
  Handle world, bytes, floats, doubles, sum, no_info;
  /// The addresses that stand for MPI_IN_PLACE and MPI_STATUS_IGNORE.
  Handle in_place, no_status;
  int shared_memory;
};

struct Mpi : MpiConstants {
  int (*init_thread)(int*, char***, int, int*);
  int (*finalize)();
  int (*abort)(Handle, int);
  int (*comm_rank)(Handle, int*);
  int (*comm_size)(Handle, int*);
  int (*comm_split)(Handle, int, int, Handle*);
  int (*comm_split_type)(Handle, int, int, Handle, Handle*);
  int (*ibcast)(void*, int, Handle, int, Handle, Handle*);
  int (*iallreduce)(Handle, void*, int, Handle, Handle, Handle, Handle*);
  int (*iallgather)(const void*, int, Handle, void*, int, Handle, Handle, Handle*);
  int (*isend)(const void*, int, Handle, int, int, Handle, Handle*);
  int (*irecv)(void*, int, Handle, int, int, Handle, Handle*);
  int (*iprobe)(int, int, Handle, int*, Handle);
  int (*test)(Handle*, int*, Handle);
};

/// Whether `mpirun` or `srun` started this process.
bool has_launcher();

/// Loads and initializes the launcher's MPI. Null if there is no launcher, or if it started one
/// rank and there is no MPI. Throws where the ranks would otherwise each run alone.
const Mpi* start_mpi();

}  // namespace aocl::scalapack
