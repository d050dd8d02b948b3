// Some ranks, and the messages among them. A group of one needs no MPI.
#pragma once

#include <span>
#include <vector>

#include "core/scalar.hpp"
#include "scalapack/ranks/mpi.hpp"

namespace aocl::scalapack {

/// What the groups of this process share.
struct Network {
  const Mpi* mpi = nullptr;
  /// With more ranks than cores, a rank that waits gives its core away.
  bool is_crowded = false;
  /// MPI counts in ints, so longer messages go in pieces.
  Index piece_bytes = Index{1} << 30;
  /// The operations that this rank has taken part in, and the bytes of their buffers.
  Index messages = 0;
  Index bytes = 0;
};

Network& network();

/// Lets MPI move messages on. Long computations call this now and then.
void keep_messages_moving();

/// Messages on their way. Their buffers must outlive it.
class Pending {
 public:
  Pending() = default;
  Pending(const Pending&) = delete;
  Pending& operator=(const Pending&) = delete;
  ~Pending();

  void wait();
  /// Counts an operation, and returns the place for its request.
  Handle* add(Index bytes);

 private:
  std::vector<Handle> requests_;
};

struct Group {
  Handle communicator = 0;
  Index size = 1;
  /// -1 on a rank that is no member.
  Index me = 0;

  template <class T>
  void start_broadcast(std::span<T> data, Index root, Pending& pending) const {
    broadcast_bytes(std::as_writable_bytes(data), root, pending);
  }
  template <class T>
  void broadcast(std::span<T> data, Index root) const {
    Pending pending;
    start_broadcast(data, root, pending);
  }

  /// Every member gets the sums.
  template <Scalar T>
  void start_sum(std::span<T> data, Pending& pending) const {
    sum_bytes(std::as_writable_bytes(data), sizeof(Real<T>), pending);
  }
  template <Scalar T>
  void sum(std::span<T> data) const {
    Pending pending;
    start_sum(data, pending);
  }

  /// The arrays of all members, in their order.
  template <class T>
  std::vector<T> gather(std::span<const T> mine) const {
    std::vector<T> all(size * mine.size());
    gather_bytes(std::as_bytes(mine), all.data());
    return all;
  }
  template <class T>
  std::vector<T> gather_one(const T& mine) const {
    return gather(std::span(&mine, 1));
  }

  /// Between two different members. Neither call sends an empty message.
  void start_send(std::span<const std::byte> data, Index to, Pending& pending) const;
  void start_receive(std::span<std::byte> data, Index from, Pending& pending) const;

  /// All members call this. Those of one colour form a group, in the order of their places.
  Group split(Index colour, Index place) const;

 private:
  void broadcast_bytes(std::span<std::byte> data, Index root, Pending& pending) const;
  void sum_bytes(std::span<std::byte> data, Index real_bytes, Pending& pending) const;
  void gather_bytes(std::span<const std::byte> mine, void* all) const;
};

/// With its size and this rank's place.
Group group_of(Handle communicator);

}  // namespace aocl::scalapack
