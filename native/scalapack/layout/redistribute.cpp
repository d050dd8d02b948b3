#include "scalapack/layout/redistribute.hpp"

#include "generated/tuned/distributed.hpp"

namespace aocl::scalapack {
namespace {

/// Some of a rank's places along an axis.
struct Places {
  std::vector<Range> runs;
  Index count = 0;

  void add(Range run) {
    if (!runs.empty() && runs.back().end() == run.first) {
      runs.back().size += run.size;
    } else {
      runs.push_back(run);
    }
    count += run.size;
  }
};

/// This rank's places along `mine`, by who owns those indices along `other`.
std::vector<Places> by_owner(const Axis& mine, const Axis& other) {
  std::vector<Places> places(other.group->size);
  mine.for_each_run([&](Range run, Index place) {
    for (Index i = run.first; i < run.end();) {
      const Index length = smaller(other.run_at(i).size, run.end() - i);
      places[other.owner(i)].add({place + i - run.first, length});
      i += length;
    }
  });
  return places;
}

Places all_places(Index count) { return {{{0, count}}, count}; }

/// Copies between some rows and columns of one matrix and the whole of a packed one.
template <bool Packs, Scalar T>
void copy_places(const Operand<T>& from, const Matrix<T>& to, const Places& rows,
                 const Places& cols) {
  const auto source = [](Index place, Index packed) { return Packs ? place : packed; };
  const auto target = [](Index place, Index packed) { return Packs ? packed : place; };
  // With short runs, a call for each block would cost more than its elements.
  const bool goes_singly = rows.count < tuned::distributed::least_run * std::ssize(rows.runs);
  Index j = 0;
  for (const Range across : cols.runs) {
    for (Index k = 0; k < (goes_singly ? across.size : 1); ++k) {
      const Index from_col = source(across.first, j) + k;
      const Index to_col = target(across.first, j) + k;
      Index i = 0;
      for (const Range down : rows.runs) {
        const Index from_row = source(down.first, i);
        const Index to_row = target(down.first, i);
        for (Index l = 0; goes_singly && l < down.size; ++l)
          to(to_row + l, to_col) = conjugate_if(from.conjugated, from(from_row + l, from_col));
        if (!goes_singly) {
          flame::assign(to.block(to_row, to_col, down.size, across.size),
                        from.block(from_row, from_col, down.size, across.size));
        }
        i += down.size;
      }
    }
    j += across.size;
  }
}

template <Scalar T>
void pack(const Operand<T>& a, const Places& rows, const Places& cols, Dense<T>& packed) {
  packed.reshape(rows.count, cols.count);
  copy_places<true, T>(a, packed, rows, cols);
}

template <Scalar T>
void unpack(const Dense<T>& packed, const Places& rows, const Places& cols, const Matrix<T>& a) {
  copy_places<false, T>({packed}, a, rows, cols);
}

/// The indices that this rank has along an axis.
Places own_indices(const Axis& axis) {
  Places places;
  axis.for_each_run([&](Range run, Index /*place*/) { places.add(run); });
  return places;
}

/// Of a matrix's elements on this rank, those that each rank has in another layout.
template <Scalar T>
class Shares {
 public:
  Shares(const DistributedMatrix<T>& mine, const DistributedMatrix<T>& other)
      : other_(other),
        rows_(by_owner(mine.rows, other.rows)),
        cols_(by_owner(mine.cols, other.cols)) {}

  const Places& rows(Index rank) const { return of(rows_, other_.rows, rank); }
  const Places& cols(Index rank) const { return of(cols_, other_.cols, rank); }

 private:
  const Places& of(const std::vector<Places>& places, const Axis& axis, Index rank) const {
    return rank < other_.grid->all.size ? places[rank / axis.rank_step % axis.group->size] : none_;
  }

  const DistributedMatrix<T>& other_;
  std::vector<Places> rows_;
  std::vector<Places> cols_;
  Places none_;
};

}  // namespace

/// In round s, each rank sends to the one s after it. So it holds two messages at a time.
template <Scalar T>
void redistribute(const DistributedMatrix<T>& from, const DistributedMatrix<T>& to) {
  if (from.grid == to.grid && from.rows.matches(to.rows) && from.cols.matches(to.cols)) {
    if (!to.local.empty()) flame::assign(to.local, from.operand());
    return;
  }
  const Group& group = from.grid->all.size > to.grid->all.size ? from.grid->all : to.grid->all;
  const Shares<T> outgoing(from, to);
  const Shares<T> incoming(to, from);
  Dense<T> sent;
  Dense<T> received;
  for (Index round = 0; round < group.size; ++round) {
    const Index target = (group.me + round) % group.size;
    const Index source = (group.me + group.size - round) % group.size;
    pack(from.operand(), outgoing.rows(target), outgoing.cols(target), sent);
    if (round > 0) {
      received.reshape(incoming.rows(source).count, incoming.cols(source).count);
      Pending pending;
      group.start_receive(std::as_writable_bytes(received.elements()), source, pending);
      group.start_send(std::as_bytes(sent.elements()), target, pending);
    }
    unpack(round > 0 ? received : sent, incoming.rows(source), incoming.cols(source), to.local);
  }
}

template <Scalar T>
Dense<T> replicated(const DistributedMatrix<T>& a) {
  Dense<T> mine;
  pack(a.operand(), all_places(a.local.rows), all_places(a.local.cols), mine);
  Dense<T> all(a.rows.size, a.cols.size);
  std::ranges::fill(all.elements(), -T{0});  // Adding -0 changes nothing, not even a sign.
  unpack(mine, own_indices(a.rows), own_indices(a.cols), all);
  a.grid->all.sum(all.elements());
  return all;
}

template <Scalar T>
Dense<T> own_rows(const Axis& axis, flame::ConstMatrix<T> all) {
  Dense<T> mine;
  pack<T>({all}, own_indices(axis), all_places(all.cols), mine);
  return mine;
}

template <Scalar T>
void keep_own(flame::ConstMatrix<T> all, const DistributedMatrix<T>& to) {
  copy_places<true, T>({all}, to.local, own_indices(to.rows), own_indices(to.cols));
}

template <Scalar T>
void start_sharing(const DistributedMatrix<T>& columns, Dense<T>& panel, Pending& pending) {
  panel.reshape(columns.local.rows, columns.cols.size);
  if (columns.cols.is_mine(0) && !panel.empty()) flame::assign(panel, columns.operand());
  columns.cols.group->start_broadcast(panel.elements(), columns.cols.owner(0), pending);
}

/// The members of `from`'s group all want the same rows, and each gives those that it has.
template <Scalar T>
Dense<T> turned(flame::ConstMatrix<T> panel, const Axis& from, const Axis& to) {
  const std::vector<Places> wanted = by_owner(to, from);
  const Places cols = all_places(panel.cols);
  std::vector<Dense<T>> shares(from.group->size);
  Pending pending;
  for (Index member = 0; member < from.group->size; ++member) {
    shares[member].reshape(wanted[member].count, panel.cols);
    if (member == from.group->me)
      pack<T>({panel}, by_owner(from, to)[to.group->me], cols, shares[member]);
    from.group->start_broadcast(shares[member].elements(), member, pending);
  }
  pending.wait();
  if (shares.size() == 1) return std::move(shares[0]);
  Dense<T> result(to.local_size(), panel.cols);
  for (Index member = 0; member < from.group->size; ++member)
    unpack(shares[member], wanted[member], cols, result);
  return result;
}

AOCL_INSTANTIATE_FUNCTION(redistribute);
AOCL_INSTANTIATE_FUNCTION(replicated);
AOCL_INSTANTIATE_FUNCTION(own_rows);
AOCL_INSTANTIATE_FUNCTION(keep_own);
AOCL_INSTANTIATE_FUNCTION(start_sharing);
AOCL_INSTANTIATE_FUNCTION(turned);

}  // namespace aocl::scalapack
