// Fernando and Parlett's dqds. On the squares q and e of the two diagonals, a sweep turns B into
// the C with Cᵀ C = B Bᵀ - shift I. It takes no roots, and subtracts nothing but the shift.
//
// That must stay below the least eigenvalue. It is one step of Laguerre's method, which does, and
// needs only the traces of (Bᵀ B)⁻¹ and of its square. The sweep before has summed those on its
// way. Large blocks go to multisection instead.
#include "flame/svd/dqds.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/tridiagonal/multisection.hpp"

namespace aocl::flame {
namespace {

struct QdRow {
  double q;
  double e;
  /// The two traces, for the rows of its block up to this one.
  double trace;
  double trace_of_square;
};

/// A sum of many shifts, with what its roundings have lost.
struct TotalShift {
  double sum = 0;
  double lost = 0;

  void add(double shift) {
    const auto [lesser, greater] = std::minmax({sum, shift});
    sum = greater + lesser;
    lost += lesser - (sum - greater);
  }
};

double laguerre_shift(const QdRow& last, Index order) {
  const auto m = static_cast<double>(order);
  const double spread = std::max(m * last.trace_of_square - abs2(last.trace), 0.0);
  const double shift = m / (last.trace + std::sqrt((m - 1) * spread));
  return shift > 0 ? shift * (1 - 4 * m * unit_roundoff<double>) : 0;
}

/// Returns the row after the last e that has become negligible, or 0. Or nothing, if the shift was
/// too large.
std::optional<Index> qd_sweep(const QdRow* from, QdRow* to, Index order, double shift,
                              double negligible) {
  double d = from[0].q - shift;
  double e = 0;
  // The squared length of a column of C⁻¹, and the sum of its squared products with those before.
  double length = 0;
  double products = 0;
  double trace = 0;
  double trace_of_square = 0;
  Index split = 0;
  for (Index i = 0; d >= 0; ++i) {
    const bool is_last = i + 1 == order;
    const double q = is_last ? d : d + from[i].e;
    const double ratio = is_last ? 0 : from[i + 1].q / q;
    d = d * ratio - shift;
    const double inverse = 1 / q;
    products = e * inverse * (products + length * length);
    length = inverse + e * inverse * length;
    trace += length;
    trace_of_square += length * length + 2 * products;
    e = from[i].e * ratio;
    to[i] = {q, e, trace, trace_of_square};
    if (is_last) return split;
    if (e <= negligible) split = i + 1;
  }
  return std::nullopt;
}

class Dqds {
 public:
  Dqds(Index order, double roundoff)
      : rows_(order), spare_(order), shifts_(order), roundoff_(roundoff), budget_(40 * order) {}

  QdRow& operator[](Index i) const { return rows_[i]; }

  /// Leaves the eigenvalues in q. False if that failed.
  bool run() {
    std::fill_n(shifts_.data, shifts_.size, TotalShift{});
    for (Index end = rows_.size; end > 0;) {
      Index first = end - 1;
      while (first > 0 && rows_[first - 1].e > 0) --first;
      if (repays_multisection(end - first)) {
        multisect({first, end - first});
      } else if (!converge({first, end - first})) {
        return false;
      }
      end = first_done_;
    }
    return true;
  }

 private:
  /// For a block that has had no shifts.
  void multisect(Range block) {
    const ScratchVector<double> q(block.size);
    const ScratchVector<double> e(block.size);
    for (Index i = 0; i < block.size; ++i) {
      q[i] = rows_[block.first + i].q;
      e[i] = rows_[block.first + i].e;
    }
    squared_values_by_multisection(q, e.data, roundoff_);
    for (Index i = 0; i < block.size; ++i) rows_[block.first + i].q = q[i];
    first_done_ = block.first;
  }

  /// Finds the eigenvalues of a block, but for the parts that split off its top.
  bool converge(Range block) {
    QdRow* const home = rows_.data;
    QdRow* now = home;
    QdRow* next = spare_.data;
    TotalShift total = shifts_[block.end() - 1];
    // The least eigenvalues appear at the bottom, and get there sooner from nearby.
    if (2 * home[block.first].q < home[block.end() - 1].q) turn_round(block);
    for (bool has_traces = false; block.size > 0;) {
      const Index last = block.end() - 1;
      if (block.size == 1 || now[last - 1].e <= tolerance_ * (total.sum + now[last].q)) {
        home[last].q = total.sum + (total.lost + now[last].q);
        --block.size;
        continue;
      }
      double shift = has_traces ? laguerre_shift(now[last], block.size) : 0;
      std::optional<Index> split;
      for (int tries = 0; !split; ++tries) {
        if (--budget_ < 0 || cancelled()) return false;
        if (tries > 0) shift *= tries == 1 ? 0.999 : 0;
        split = qd_sweep(now + block.first, next + block.first, block.size, shift,
                         tolerance_ * total.sum);
      }
      std::swap(now, next);
      total.add(shift);
      has_traces = *split == 0 || *split == block.size - 1;
      if (!has_traces) block = set_aside(now, block, *split, total);
    }
    first_done_ = block.first;
    return true;
  }

  void turn_round(Range block) const {
    for (Index i = block.first, j = block.end() - 1; i < j; ++i, --j) {
      std::swap(rows_[i].q, rows_[j].q);
      std::swap(rows_[i].e, rows_[j - 1].e);
    }
  }

  /// Keeps the first rows of a block for later, and returns the others.
  Range set_aside(const QdRow* now, Range block, Index count, TotalShift total) const {
    const Index end = block.first + count;
    for (Index i = block.first; i < end; ++i) {
      rows_[i] = now[i];
      shifts_[i] = total;
    }
    rows_[end - 1].e = 0;
    return {end, block.size - count};
  }

  ScratchVector<QdRow> rows_;
  ScratchVector<QdRow> spare_;
  /// What has been taken from the eigenvalues of each row that waits.
  ScratchVector<TotalShift> shifts_;
  double roundoff_;
  /// For squares.
  double tolerance_ = abs2(roundoff_);
  Index budget_;
  Index first_done_ = 0;
};

}  // namespace

template <std::floating_point R>
bool bidiagonal_by_dqds(const TwoDiagonals<R>& b) {
  const Index n = b.size();
  const double unit = b.unit();
  Dqds dqds(n, unit_roundoff<R>);
  for (Index i = 0; i < n; ++i) {
    dqds[i] = {abs2(b.d[i] / unit), i + 1 < n ? abs2(b.e[i] / unit) : 0, 0, 0};
    if (!(dqds[i].q > 0x1p-400 && dqds[i].q + dqds[i].e < 8)) return false;
  }
  if (!dqds.run()) return false;
  for (Index i = 0; i < n; ++i) {
    if (!(dqds[i].q > 0x1p-600)) return false;
  }
  for (Index i = 0; i < n; ++i) b.d[i] = static_cast<R>(std::sqrt(dqds[i].q) * unit);
  fill(whole(b.e.as_column()), 0);
  return true;
}

template <std::floating_point R>
Scratch dqds_scratch(Index n) {
  return vector_scratch<QdRow>(n) + vector_scratch<QdRow>(n) + vector_scratch<TotalShift>(n) +
         multisection_scratch(n);
}

AOCL_INSTANTIATE_FOR_REALS(bidiagonal_by_dqds);
AOCL_INSTANTIATE_FOR_REALS(dqds_scratch);

}  // namespace aocl::flame
