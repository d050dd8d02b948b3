#include "scalapack/ranks/job.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <mutex>
#include <thread>

#include "core/environment.hpp"
#include "core/error.hpp"

namespace aocl::scalapack {
namespace {

/// What the user has chosen stays.
void share_host(Index ranks) {
  const Index allowed = available_parallelism();
  const Index of_host = larger(std::thread::hardware_concurrency(), 1);
  const Index cores = smaller(of_host, cgroup_cpu_quota().value_or(of_host));
  network().is_crowded = ranks > cores;
  if (ranks == 1) return;
  const Choices& asked = environment().choices;
  configure([&](Choices& chosen) {
    if (!chosen.threads && !asked.threads)
      chosen.threads = static_cast<int>(std::clamp<Index>(cores / ranks, 1, allowed));
    if (!chosen.instance && !asked.instance) chosen.instance = Instance::multi;
  });
}

Group start_world() {
  const Mpi* mpi = network().mpi = start_mpi();
  if (mpi == nullptr) return {};
  if (const char* limit = std::getenv("AOCL_MPI_PIECE_BYTES")) {
    const Index bytes = std::strtoll(limit, nullptr, 10) / 16 * 16;
    if (bytes > 0) network().piece_bytes = smaller(bytes, network().piece_bytes);
  }
  Handle host = 0;
  mpi->comm_split_type(mpi->world, mpi->shared_memory, 0, mpi->no_info, &host);
  share_host(group_of(host).size);
  return group_of(mpi->world);
}

/// Without MPI, workers may make grids at the same time.
std::mutex grids_mutex;
std::deque<Grid> grids;

const std::string leaving = "the end of its script";
int failure_status = 0;

void abort_with_status() {
  // The launcher drops what it has not yet passed on of this rank's last words.
  usleep(200'000);
  network().mpi->abort(network().mpi->world, failure_status);
}

std::string text_from(const Group& group, Index rank, std::string mine, Index length) {
  mine.resize(length);
  group.broadcast(std::span(mine), rank);
  return mine;
}

}  // namespace

const Group& world() {
  static const Group all = start_world();
  return all;
}

Index make_grid(Index rows, Index cols) {
  const Group& all = world();
  const std::lock_guard lock(grids_mutex);
  for (Index i = 0; i < std::ssize(grids); ++i) {
    if (grids[i].down.size == rows && grids[i].across.size == cols) return i;
  }
  const bool is_member = all.me < rows * cols;
  const Group members = rows * cols == all.size ? all : all.split(is_member ? 0 : 1, all.me);
  const Index row = all.me / cols;
  const Index col = all.me % cols;
  grids.push_back(is_member ? Grid{members, members.split(col, row), members.split(row, col)}
                            : Grid{{0, rows * cols, -1}, {0, rows, -1}, {0, cols, -1}});
  return std::ssize(grids) - 1;
}

const Grid& grid_numbered(Index number) {
  const std::lock_guard lock(grids_mutex);
  if (number < 0 || number >= std::ssize(grids))
    throw Error(ErrorCode::invalid_value, "there is no such grid");
  return grids[number];
}

std::optional<Objection> agree(const Group& group, const std::string& call,
                               const std::string& error) {
  struct Vote {
    std::size_t hash;
    Index call_length;
    Index error_length;
  };
  const std::vector<Vote> votes =
      group.gather_one(Vote{std::hash<std::string>{}(call), std::ssize(call), std::ssize(error)});
  for (Index rank = 0; rank < group.size; ++rank) {
    if (votes[rank].error_length > 0)
      return Objection{rank, text_from(group, rank, error, votes[rank].error_length)};
  }
  for (Index rank = 1; rank < group.size; ++rank) {
    if (votes[rank].hash == votes[0].hash) continue;
    const std::string first = text_from(group, 0, call, votes[0].call_length);
    const std::string other = text_from(group, rank, call, votes[rank].call_length);
    return Objection{-1, text("ranks must make the same calls, but rank 0 is at ", first,
                              " and rank ", rank, " at ", other)};
  }
  return std::nullopt;
}

void leave_job(int status) {
  if (network().mpi == nullptr) return;
  if (status != 0) {
    // Node prints an uncaught exception only after its handlers of 'exit' have run.
    failure_status = status;
    std::atexit(abort_with_status);
    return;
  }
  while (agree(world(), leaving, "")) {}
  network().mpi->finalize();
}

void abort_job(const char* reason) {
  std::fprintf(stderr, "aocl: rank %d %s, and ends the job\n", static_cast<int>(world().me),
               reason);
  failure_status = 1;
  abort_with_status();
  std::abort();
}

}  // namespace aocl::scalapack
