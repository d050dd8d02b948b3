// U01 = L00⁻¹ A01, and A11 - L10 U01 is what remains to be factored.
#include "flame/lu/lu.hpp"

#include <cstring>
#include <tuple>

#include "flame/scratch.hpp"
#include "scalapack/factor/factor.hpp"
#include "scalapack/factor/look_ahead.hpp"

namespace aocl::scalapack {
namespace {

/// A panel whose rows are spread. Each rank works on its own rows under a copy of the top square,
/// so the only message of a column is that in which all propose a pivot and its row.
template <Scalar T>
class DistributedLuPanel {
 public:
  DistributedLuPanel(const Matrix<T>& work, const Axis& rows, Pivot* pivots)
      : work_(work), rows_(rows), pivots_(pivots), width_(work.cols) {}

  void factor(Range cols) {
    if (cols.size == 1) return eliminate(cols.first);
    const Index half = flame::half_of(cols.size);
    const auto [a00, a01, a10, a11] =
        work_.from(cols.first, cols.first).left(cols.size).quarters(half);
    factor({cols.first, half});
    flame::solve_left(flame::unit_lower(a00), a01);
    flame::subtract_product(a11, a10, a01);
    factor({cols.first + half, cols.size - half});
  }

 private:
  void eliminate(Index k) {
    const Group& group = *rows_.group;
    // The copies of the top may differ in their last bits, so only its owner speaks for it.
    const Index first = rows_.is_mine(0) ? k : width_;
    const Vector<T> candidates = column(work_, k).from(first);
    const Index best = candidates.size > 0 ? first + blis::index_of_largest<T>(candidates) : -1;
    // The row, and after it its index.
    constexpr Index extra = ceil_div(bytes_of<Index>, bytes_of<T>);
    std::vector<T> proposal(width_ + extra);
    if (best >= 0) flame::assign<T>({proposal.data(), width_, 1}, row(work_, best));
    const Index mine = best < width_ ? best : global_row(best);
    std::memcpy(static_cast<void*>(&proposal[width_]), &mine, sizeof mine);
    const std::vector<T> proposals = group.gather<T>(proposal);

    const T* winner = nullptr;
    Index pivot = -1;
    // The owner of the top has a candidate for certain.
    for (Index turn = 0; turn < group.size; ++turn) {
      const T* theirs = &proposals[(rows_.owner(0) + turn) % group.size * (width_ + extra)];
      Index index = 0;
      std::memcpy(&index, theirs + width_, sizeof index);
      if (turn == 0 ||
          (index >= 0 && std::pair(abs1(theirs[k]), -index) > std::pair(abs1(winner[k]), -pivot)))
        std::tie(winner, pivot) = std::pair(theirs, index);
    }
    pivots_[k] = static_cast<Pivot>(pivot + 1);
    const Index place = pivot < width_ ? pivot : pivot == mine ? best : k;
    if (place != k) flame::assign<T>(row(work_, place), row(work_, k));
    flame::assign<T>(row(work_, k), {winner, width_, 1});
    if (work_(k, k) != T{0}) flame::divide(column(work_, k).from(k + 1), work_(k, k));
  }

  Index global_row(Index place) const {
    return rows_.index_at(rows_.before(width_) + place - width_);
  }

  Matrix<T> work_;
  Axis rows_;
  Pivot* pivots_;
  Index width_;
};

template <Scalar T>
struct LuMethod {
  static constexpr bool tall_has_top = false;

  void factor(Panel<T>& panel) {
    const auto [first, width] = panel.cols;
    const DistributedMatrix<T> columns = a.from(first, first).columns({0, width});
    const Matrix<T> top = columns.some_rows({0, width}).local;
    const Matrix<T> below = columns.from(width, 0).local;
    const Group& group = *a.rows.group;
    if (group.size == 1) {
      flame::factor_lu(columns.local, panel.integers.data());
      flame::assign(panel.square, top);
    } else {
      if (!top.empty()) flame::assign(panel.square, top);
      group.broadcast(panel.square.elements(), columns.rows.owner(0));
      const flame::ScratchMatrix<T> work(width + below.rows, width);
      flame::assign(work.top(width), panel.square);
      flame::assign(work.from(width, 0), below);
      DistributedLuPanel<T>(work, columns.rows, panel.integers.data()).factor({0, width});
      flame::assign(panel.square, work.top(width));
      if (!top.empty()) flame::assign(top, panel.square);
      flame::assign(below, work.from(width, 0));
    }
    flame::assign(panel.tall, below);
  }

  bool arrive(const Panel<T>& panel) {
    const auto [first, width] = panel.cols;
    for (Index k = 0; k < width; ++k)
      pivots[first + k] = static_cast<Pivot>(first + panel.integers[k]);
    const double left = 1 - static_cast<double>(first) / static_cast<double>(a.steps());
    report(1 - left * left * left);
    return true;
  }

  void update(const Panel<T>& panel, Range cols) {
    const DistributedMatrix<T> columns = a.columns(cols);
    if (columns.local.cols == 0) return;
    swap_rows<T>(columns, pivots.subspan(panel.cols.first, panel.cols.size), panel.cols.first);
    const Matrix<T> u01 = columns.some_rows(panel.cols).local;
    if (!u01.empty()) flame::solve_left(flame::unit_lower<T>(panel.square), u01);
    Matrix<T> shared = u01;
    if (a.rows.group->size > 1) {
      copy.reshape(panel.cols.size, u01.cols);
      if (!u01.empty()) flame::assign(copy, u01);
      a.rows.group->broadcast(copy.elements(), a.rows.owner(panel.cols.first));
      shared = copy;
    }
    add_local_product<T>(columns.from(panel.cols.end(), 0).local, -1, {panel.tall}, {shared});
  }

  DistributedMatrix<T> a;
  std::span<Pivot> pivots;
  FunctionRef<void(double)> report;
  Dense<T> copy{0, 0};
};

}  // namespace

template <Scalar T>
Breakdown factor_lu(const DistributedMatrix<T>& given, std::span<Pivot> pivots,
                    FunctionRef<void(double)> report) {
  const Aligned<T> a = squared(given, true);
  LuMethod<T> method{a, pivots, report};
  factor_with_look_ahead<T>(a, method);
  // Each panel gets all the later swaps in one pass.
  a.cols.part({0, a.steps()}).for_each_run([&](Range run, Index /*place*/) {
    swap_rows<T>(a.columns(run), pivots.subspan(run.end()), run.end());
  });
  a.write_back();
  report(1);
  return first_zero_on_diagonal(given);
}

template <Scalar T>
void solve_lu(const DistributedMatrix<T>& factors, std::span<const Pivot> pivots, Op op,
              const DistributedMatrix<T>& b) {
  const DistributedTriangle<T> l{factors, true, true};
  const DistributedTriangle<T> u{factors, false};
  if (!op.transposes) swap_rows(b, pivots, 0);
  solve_left((op.transposes ? u : l).as(op), b);
  solve_left((op.transposes ? l : u).as(op), b);
  if (op.transposes) swap_rows(b, pivots, 0, true);
}

template <Scalar T>
Breakdown invert_lu(const DistributedMatrix<T>& factors, std::span<const Pivot> pivots) {
  if (const Breakdown zero = first_zero_on_diagonal(factors)) return zero;
  const Temporary<T> inverse(factors.rows, factors.cols, factors.grid);
  set_identity<T>(inverse);
  solve_lu<T>(factors, pivots, {}, inverse);
  redistribute<T>(inverse, factors);
  return std::nullopt;
}

AOCL_INSTANTIATE_FUNCTION(factor_lu);
AOCL_INSTANTIATE_FUNCTION(solve_lu);
AOCL_INSTANTIATE_FUNCTION(invert_lu);

}  // namespace aocl::scalapack
