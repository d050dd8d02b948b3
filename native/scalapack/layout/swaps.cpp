#include "flame/support/swaps.hpp"

#include <map>

#include "scalapack/layout/redistribute.hpp"

namespace aocl::scalapack {

/// The swaps add up to a permutation, which takes one message for each pair of members.
template <Scalar T>
void swap_rows(const DistributedMatrix<T>& a, std::span<const Pivot> pivots, Index first,
               bool backwards) {
  const Group& group = *a.rows.group;
  const Index count = std::ssize(pivots);
  if (a.local.cols == 0 || count == 0) return;
  if (group.size == 1)
    return flame::swap_rows(a.local, {{pivots.data(), count, 1}, first, backwards});

  std::map<Index, Index> source_of;
  const auto source = [&](Index i) -> Index& { return source_of.try_emplace(i, i).first->second; };
  for (Index step = 0; step < count; ++step) {
    const Index k = backwards ? count - 1 - step : step;
    std::swap(source(first + k), source(pivots[k] - 1));
  }
  std::vector<std::vector<Index>> leaving(group.size);
  std::vector<std::vector<Index>> arriving(group.size);
  for (const auto& [to, from] : source_of) {
    if (to == from) continue;
    if (a.rows.is_mine(from)) leaving[a.rows.owner(to)].push_back(a.rows.before(from));
    if (a.rows.is_mine(to)) arriving[a.rows.owner(from)].push_back(a.rows.before(to));
  }

  std::vector<Dense<T>> sent(group.size);
  std::vector<Dense<T>> received(group.size);
  Pending pending;
  for (Index member = 0; member < group.size; ++member) {
    Dense<T>& rows = sent[member];
    rows.reshape(std::ssize(leaving[member]), a.local.cols);
    for (Index j = 0; j < rows.cols; ++j) {
      for (Index i = 0; i < rows.rows; ++i) rows(i, j) = a.local(leaving[member][i], j);
    }
    if (member == group.me) continue;
    received[member].reshape(std::ssize(arriving[member]), a.local.cols);
    group.start_receive(std::as_writable_bytes(received[member].elements()), member, pending);
    group.start_send(std::as_bytes(rows.elements()), member, pending);
  }
  pending.wait();
  received[group.me] = std::move(sent[group.me]);
  for (Index j = 0; j < a.local.cols; ++j) {
    for (Index member = 0; member < group.size; ++member) {
      const Dense<T>& rows = received[member];
      for (Index i = 0; i < rows.rows; ++i) a.local(arriving[member][i], j) = rows(i, j);
    }
  }
}

AOCL_INSTANTIATE_FUNCTION(swap_rows);

}  // namespace aocl::scalapack
