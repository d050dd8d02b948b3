// What qr keeps of each matrix.
#pragma once

#include "generated/enums/flame_independence.hpp"
#include "node/flame/records.hpp"

namespace aocl::node {

using flame::Independence;

/// The tail of a record is the scalars of the reflectors, and then the order of the columns,
/// counted from 0. A matrix whose rank is in doubt has an extra: a column-major copy of it, and
/// then what R suggests.
class QrRecords {
 public:
  QrRecords(const ArrayArgument& records, const ArrayArgument& spent, Index rows, Index cols)
      : rows_(rows),
        cols_(cols),
        steps_(smaller(rows, cols)),
        element_(records.element),
        records_(records, spent, rows, cols, steps_ + cols) {
    require(cols <= std::numeric_limits<Pivot>::max());
  }

  const array::Axes& outer() const { return records_.outer; }
  array::View factors(Index index) const { return records_.factors(index); }
  array::View tau(Index index) const { return {records_.tail(index), element_, {{steps_, 1}}}; }
  flame::Vector<Pivot> order(Index index) const {
    std::byte* start = records_.tail(index) + steps_ * array::bytes_in(element_);
    return {reinterpret_cast<Pivot*>(start), cols_, 1};
  }

  /// For a record that has been back in JavaScript.
  flame::Vector<Pivot> checked_order(Index index) const {
    const flame::Vector<Pivot> all = order(index);
    require(std::all_of(all.data, all.data + cols_, [&](Pivot j) { return j >= 0 && j < cols_; }));
    return all;
  }

  Index extra_bytes() const { return rows_ * cols_ * array::bytes_in(element_) + 1; }
  array::View original_in(std::byte* extra) const {
    return {extra, element_, {{rows_, 1}, {cols_, rows_}}};
  }
  Independence& suggestion_in(std::byte* extra) const {
    return *reinterpret_cast<Independence*>(extra + extra_bytes() - 1);
  }

 private:
  Index rows_;
  Index cols_;
  Index steps_;
  array::Element element_;
  Records records_;
};

}  // namespace aocl::node
