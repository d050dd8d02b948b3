#include "scalapack/ranks/group.hpp"

#include <algorithm>
#include <exception>
#include <thread>

namespace aocl::scalapack {
namespace {

const Mpi& mpi() { return *network().mpi; }

/// Calls `start(address, bytes)` for each piece.
template <class Byte>
void in_pieces(std::span<Byte> data, const auto& start) {
  const Index most = network().piece_bytes;
  for (Index first = 0; first < std::ssize(data); first += most)
    start(data.data() + first, static_cast<int>(smaller(most, std::ssize(data) - first)));
}

}  // namespace

Network& network() {
  static Network one;
  return one;
}

void keep_messages_moving() {
  if (network().mpi == nullptr) return;
  constexpr int unused_tag = 1;
  int found = 0;
  // A collective may take several turns to get going.
  for (int turn = 0; turn < 16; ++turn)
    mpi().iprobe(0, unused_tag, mpi().world, &found, mpi().no_status);
}

/// After an exception the others may never answer, and the job is about to be aborted.
Pending::~Pending() {
  if (std::uncaught_exceptions() == 0) wait();
}

void Pending::wait() {
  for (Handle& request : requests_) {
    for (int is_done = 0;;) {
      mpi().test(&request, &is_done, mpi().no_status);
      if (is_done != 0) break;
      if (network().is_crowded) std::this_thread::yield();
    }
  }
  requests_.clear();
}

Handle* Pending::add(Index bytes) {
  network().messages += 1;
  network().bytes += bytes;
  return &requests_.emplace_back(0);
}

void Group::broadcast_bytes(std::span<std::byte> data, Index root, Pending& pending) const {
  if (size == 1) return;
  in_pieces(data, [&](std::byte* piece, int bytes) {
    mpi().ibcast(piece, bytes, mpi().bytes, static_cast<int>(root), communicator,
                 pending.add(bytes));
  });
}

void Group::sum_bytes(std::span<std::byte> data, Index real_bytes, Pending& pending) const {
  if (size == 1) return;
  const Handle type = real_bytes == 4 ? mpi().floats : mpi().doubles;
  in_pieces(data, [&](std::byte* piece, int bytes) {
    mpi().iallreduce(mpi().in_place, piece, static_cast<int>(bytes / real_bytes), type, mpi().sum,
                     communicator, pending.add(bytes));
  });
}

void Group::gather_bytes(std::span<const std::byte> mine, void* all) const {
  Pending pending;
  if (size == 1 || size * std::ssize(mine) > network().piece_bytes) {
    // A broadcast from each member goes in pieces, and straight to its place.
    const auto part_of = [&](Index member) {
      return std::span(static_cast<std::byte*>(all) + member * std::ssize(mine), mine.size());
    };
    std::ranges::copy(mine, part_of(larger(me, 0)).begin());
    for (Index member = 0; member < size; ++member)
      broadcast_bytes(part_of(member), member, pending);
    return;
  }
  const auto bytes = static_cast<int>(mine.size());
  mpi().iallgather(mine.data(), bytes, mpi().bytes, all, bytes, mpi().bytes, communicator,
                   pending.add(size * bytes));
}

void Group::start_send(std::span<const std::byte> data, Index to, Pending& pending) const {
  in_pieces(data, [&](const std::byte* piece, int bytes) {
    mpi().isend(piece, bytes, mpi().bytes, static_cast<int>(to), 0, communicator,
                pending.add(bytes));
  });
}

void Group::start_receive(std::span<std::byte> data, Index from, Pending& pending) const {
  in_pieces(data, [&](std::byte* piece, int bytes) {
    mpi().irecv(piece, bytes, mpi().bytes, static_cast<int>(from), 0, communicator,
                pending.add(bytes));
  });
}

Group Group::split(Index colour, Index place) const {
  if (size == 1) return *this;
  Handle part = 0;
  mpi().comm_split(communicator, static_cast<int>(colour), static_cast<int>(place), &part);
  return group_of(part);
}

Group group_of(Handle communicator) {
  int size = 0;
  int me = 0;
  mpi().comm_size(communicator, &size);
  mpi().comm_rank(communicator, &me);
  return {communicator, size, me};
}

}  // namespace aocl::scalapack
