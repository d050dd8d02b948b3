#include "scalapack/ranks/job.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <mutex>
#include <thread>

#include "core/cpu/cgroup.hpp"
#include "core/error.hpp"
#include "core/settings/environment.hpp"
#include "scalapack/ranks/launcher.hpp"

namespace aocl::scalapack {
namespace {

/// This rank's CPUs, each divided among the ranks that are allowed on it, and no more than an equal
/// part of the quota.
double share_of_cpus(const Group& host) {
  const std::vector<LogicalCpu> cpus = allowed_cpus();
  int last = 0;
  for (const LogicalCpu& cpu : cpus) last = std::max(last, cpu.id);
  std::vector<double> ranks_on(std::ranges::max(host.gather_one(last)) + 1);
  for (const LogicalCpu& cpu : cpus) ranks_on[cpu.id] = 1;
  host.sum(std::span(ranks_on));
  double share = 1e-9;  // Six thirds must not add up to less than 2.
  for (const LogicalCpu& cpu : cpus) share += 1 / ranks_on[cpu.id];
  const std::optional<int> quota = cgroup_cpu_quota();
  return quota ? std::min(share, *quota / static_cast<double>(host.size)) : share;
}

/// What the user has chosen stays.
void share_host(const Group& host) {
  if (host.size == 1) return;
  const double share = share_of_cpus(host);
  network().is_crowded = share < 1;
  network().messages = network().bytes = 0;  // Traffic is that of the algorithms.
  const Choices& asked = environment().choices;
  configure([&](Choices& chosen) {
    if (!chosen.threads && !asked.threads) chosen.threads = std::max(static_cast<int>(share), 1);
    if (!chosen.instance && !asked.instance) chosen.instance = Instance::multi;
  });
}

Group start_world() {
  const Mpi* mpi = network().mpi = start_mpi();
  if (mpi == nullptr) return {};
  const Index limit =
      std::strtoll(mpi_variable("AOCL_MPI_PIECE_BYTES").c_str(), nullptr, 10) / 16 * 16;
  if (limit > 0) network().piece_bytes = smaller(limit, network().piece_bytes);
  Handle host = 0;
  mpi->comm_split_type(mpi->world, mpi->shared_memory, 0, mpi->no_info, &host);
  share_host(group_of(host));
  return group_of(mpi->world);
}

/// Without MPI, workers may make grids at the same time.
std::mutex grids_mutex;
std::deque<Grid> grids;

const std::string leaving = "the end of its script";
bool has_left = false;

/// From a rank to rank 0, and back as the verdict.
struct Vote {
  Index ranks;
  std::size_t hash;
  /// Of a vote, whether `words` are an error. Of a verdict, `Objection::rank`.
  Index mark;
  std::array<char, 1000> words;

  static Vote of(Index ranks, std::size_t hash, Index mark, const std::string& words) {
    Vote vote{ranks, hash, mark, {}};
    words.copy(vote.words.data(), vote.words.size() - 1);
    return vote;
  }
  void receive(Index rank) {
    Pending pending;
    world().start_receive(std::as_writable_bytes(std::span(this, 1)), rank, pending);
  }
  void start_send(Index rank, Pending& pending) const {
    world().start_send(std::as_bytes(std::span(this, 1)), rank, pending);
  }
};

/// On rank 0. A verdict without words lets the call go on.
Vote judge(const Vote& own) {
  Vote verdict =
      own.mark != 0 ? Vote::of(own.ranks, 0, 0, own.words.data()) : Vote::of(own.ranks, 0, -1, "");
  for (Index rank = 1; rank < (verdict.ranks > 0 ? verdict.ranks : world().size); ++rank) {
    Vote vote{};
    vote.receive(rank);
    const Index ranks = verdict.ranks > 0 || vote.ranks <= rank ? verdict.ranks : vote.ranks;
    if (vote.mark != 0 && verdict.mark < 0) {
      verdict = Vote::of(0, 0, rank, vote.words.data());
    } else if (vote.hash != own.hash && verdict.words[0] == 0) {
      verdict = Vote::of(0, 0, -1,
                         text("ranks must make the same calls, but rank 0 is at ", own.words.data(),
                              " and rank ", rank, " at ", vote.words.data()));
    }
    verdict.ranks = ranks;
  }
  Pending pending;
  for (Index rank = 1; rank < (verdict.ranks > 0 ? verdict.ranks : world().size); ++rank)
    verdict.start_send(rank, pending);
  pending.wait();
  return verdict;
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

std::optional<Objection> agree(Index ranks, const std::string& call, const std::string& error) {
  if (has_left)
    throw Error(ErrorCode::no_mpi, "this rank has left the job, as its process is ending");
  if (world().size == 1) return std::nullopt;
  const Network before = network();
  const Vote own = Vote::of(ranks, std::hash<std::string>{}(call), error.empty() ? 0 : 1,
                            error.empty() ? call : error);
  Vote verdict{};
  if (world().me == 0) {
    verdict = judge(own);
  } else {
    Pending pending;
    own.start_send(0, pending);
    verdict.receive(0);
  }
  network() = before;  // Traffic is that of the algorithms.
  if (verdict.words[0] == 0) return std::nullopt;
  return Objection{verdict.mark, verdict.words.data()};
}

void leave_job(int status) {
  if (network().mpi == nullptr) return;
  if (status != 0) {
    // Node prints an uncaught exception only after its handlers of 'exit' have run.
    static const int failure = status;
    std::atexit([] { abort_job(text("exits with status ", failure).c_str(), failure); });
    return;
  }
  while (agree(world().size, leaving, "")) {}
  has_left = true;
  network().mpi->finalize();
}

void abort_job(const char* reason, int status) {
  std::fprintf(stderr, "aocl: rank %d %s, and ends the job\n", static_cast<int>(world().me),
               reason);
  // The launcher drops what it has not yet passed on, which at times includes MPI's own message.
  std::this_thread::sleep_for(std::chrono::milliseconds(200));
  network().mpi->abort(network().mpi->world, status);
  std::abort();
}

}  // namespace aocl::scalapack
