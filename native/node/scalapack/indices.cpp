// The maps between global and local indices, and the arrays that are dealt out like a matrix's rows
// or columns.

#include "generated/operations/scalapack_indices.hpp"
#include "node/scalapack/matrices.hpp"
#include "scalapack/layout/redistribute.hpp"

namespace aocl::node {
namespace {

constexpr Index largest_safe_integer = (Index{1} << 53) - 1;

/// An axis for any processes, which needs no MPI.
class Dealt {
 public:
  explicit Dealt(const Deal& deal) : deal_(deal), group_{.size = deal.count, .me = deal.me} {
    require(fits_descriptor(deal.block) && fits_descriptor(deal.count) && deal.block > 0);
    require(deal.source >= 0 && deal.source < deal.count && deal.me >= -1 && deal.me < deal.count);
  }

  scalapack::Axis axis() const { return {0, deal_.block, deal_.source * deal_.block, &group_, 0}; }

 private:
  Deal deal_;
  scalapack::Group group_;
};

/// One number for each step of a factorization, on the ranks that have the step's row or column.
template <class T>
struct PerStep {
  PerStep(const ArrayArgument& array, const Placement& placement, bool is_by_rows) {
    const WholeAxes whole(placement);
    const scalapack::Axis& axis = is_by_rows ? whole.rows : whole.cols;
    const Range steps{is_by_rows ? placement.rows.first : placement.cols.first,
                      smaller(placement.rows.size, placement.cols.size)};
    const Range places = axis.local(steps);
    if (places.size > 0) own = first_elements<T>(array, places.end()).subspan(places.first);
    along = axis.part(steps);
    across = (is_by_rows ? whole.cols : whole.rows).fresh(1, 1);
    grid = whole.grid;
  }

  /// What the first row or column of the grid has.
  template <Scalar Sent>
  scalapack::Dense<Sent> gathered() const {
    const scalapack::Temporary<Sent> column(along, across, grid);
    if (!column.local.empty()) std::ranges::copy(own, column.local.data);
    return replicated(column);
  }

  void keep_own(const ArrayArgument& array) const {
    const auto whole = first_elements<const T>(array, along.size);
    for (Index place = 0; place < std::ssize(own); ++place)
      own[place] = whole[along.index_at(place)];
  }

  std::span<T> own;
  scalapack::Axis along;
  scalapack::Axis across;
  const scalapack::Grid* grid;
};

std::span<std::int32_t> all_integers(const ArrayArgument& array) {
  return first_elements<std::int32_t>(array, array.size());
}

}  // namespace

IndicesBefore::Result run(const IndicesBefore& call) {
  require(call.end >= 0);
  return {Dealt(call.deal).axis().before(call.end)};
}

OwnerOfIndex::Result run(const OwnerOfIndex& call) {
  require(call.index >= 0);
  return {Dealt(call.deal).axis().owner(call.index)};
}

GlobalIndex::Result run(const GlobalIndex& call) {
  const Dealt dealt(call.deal);
  require(call.place >= 0 && call.place <= largest_safe_integer / call.deal.count);
  return {dealt.axis().index_at(call.place)};
}

void run(const GlobalIndices& call) {
  const Dealt dealt(call.deal);
  const auto indices = all_integers(call.indices);
  require(fits_descriptor(std::ssize(indices)));
  for (Index place = 0; place < std::ssize(indices); ++place)
    indices[place] = static_cast<std::int32_t>(dealt.axis().index_at(place));
}

FirstPivotOutside::Result run(const FirstPivotOutside& call) {
  const auto pivots = all_integers(call.pivots);
  const auto found = std::ranges::find_if(
      pivots, [&](Index pivot) { return pivot < call.least || pivot > call.most; });
  return {found == pivots.end() ? -1 : found - pivots.begin()};
}

void run(const GatherPivots& call) {
  const PerStep<flame::Pivot> pivots(call.own, call.placement, true);
  const auto whole = first_elements<flame::Pivot>(call.whole, pivots.along.size);
  std::ranges::transform(pivots.gathered<double>().elements(), whole.begin(), [&](double pivot) {
    return static_cast<flame::Pivot>(static_cast<Index>(pivot) - call.placement.rows.first);
  });
}

void run(const KeepOwnPivots& call) {
  const PerStep<flame::Pivot> pivots(call.own, call.placement, true);
  pivots.keep_own(call.whole);
  for (flame::Pivot& pivot : pivots.own)
    pivot = static_cast<flame::Pivot>(pivot + call.placement.rows.first);
}

template <Scalar T>
void run(const GatherTaus& call) {
  const PerStep<T> taus(call.own, call.placement, false);
  const auto whole = first_elements<T>(call.whole, taus.along.size);
  std::ranges::copy(taus.template gathered<T>().elements(), whole.begin());
}

template <Scalar T>
void run(const KeepOwnTaus& call) {
  PerStep<T>(call.own, call.placement, false).keep_own(call.whole);
}

/// Reading the argument has checked it.
void run(const RequireMutable& /*call*/) {}

}  // namespace aocl::node
