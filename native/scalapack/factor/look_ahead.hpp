// The schedule of a factorization. One column of ranks factors a panel and sends it along the rows,
// and all update the columns after it. The owners of the next panel update and factor that first,
// so it travels while everyone is busy with the rest.
#pragma once

#include "core/function_ref.hpp"
#include "scalapack/layout/distributed_matrix.hpp"

namespace aocl::scalapack {

template <Scalar T>
struct Panel {
  Range cols;
  /// This rank's rows of the panel, from the schedule's `tall_from` on.
  Dense<T> tall;
  /// These two are the same on all ranks.
  Dense<T> square;
  std::vector<Pivot> integers;
  Pending pending;
};

/// `method` has:
/// - `tall_has_top`, whether `Panel::tall` starts at the diagonal block or under it;
/// - `factor(panel)`, for the panel's owners;
/// - `arrive(panel)`, for all, which returns whether to go on;
/// - `update(panel, cols)`, for all.
template <Scalar T, class Method>
void factor_with_look_ahead(const DistributedMatrix<T>& a, Method& method) {
  const Index block = a.cols.block;
  const Axis pivotal = a.cols.part({0, a.steps()});
  // With a third, a sender seldom waits for the slowest receiver.
  Panel<T> slots[3];
  const auto launch = [&](Range cols) {
    Panel<T>& panel = slots[cols.first / block % 3];
    panel.pending.wait();
    panel.cols = cols;
    panel.tall.reshape(a.from(Method::tall_has_top ? cols.first : cols.end(), 0).local.rows,
                       cols.size);
    panel.square.reshape(cols.size, cols.size);
    panel.integers.assign(cols.size, 0);
    if (a.cols.is_mine(cols.first)) method.factor(panel);
    const Group& row = *a.cols.group;
    const Index owner = a.cols.owner(cols.first);
    row.start_broadcast(std::span(panel.integers), owner, panel.pending);
    row.start_broadcast(panel.square.elements(), owner, panel.pending);
    row.start_broadcast(panel.tall.elements(), owner, panel.pending);
  };

  if (pivotal.size > 0) launch(pivotal.run_at(0));
  for (Index first = 0; first < pivotal.size; first += block) {
    Panel<T>& panel = slots[first / block % 3];
    if (!a.cols.is_mine(first)) panel.pending.wait();
    if (!method.arrive(panel)) return;
    const Range next = pivotal.run_at(panel.cols.end());
    if (next.size > 0) {
      method.update(panel, next);
      launch(next);
    }
    method.update(panel, {next.end(), a.cols.size - next.end()});
  }
}

}  // namespace aocl::scalapack
