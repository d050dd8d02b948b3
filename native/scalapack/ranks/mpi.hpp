// The MPI library, found at run time. Handles are pointers in Open MPI and in MPI 5's standard ABI,
// and ints in MPICH. A word that starts as 0 carries either.
#pragma once

#include <cstdint>

namespace aocl::scalapack {

using Handle = std::uintptr_t;

struct MpiConstants {
  const char* name;
  Handle world, bytes, floats, doubles, sum, no_info;
  /// The addresses that stand for MPI_IN_PLACE and MPI_STATUS_IGNORE.
  Handle in_place, no_status;
  /// MPI_COMM_TYPE_SHARED and MPI_THREAD_SERIALIZED.
  int shared_memory, one_thread_at_a_time;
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

/// Loads and initializes the launcher's MPI. Null if there is no launcher, or if it started one
/// rank and there is no MPI. Throws where the ranks would otherwise each run alone.
const Mpi* start_mpi();

}  // namespace aocl::scalapack
