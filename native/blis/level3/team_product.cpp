// A team's tasks are numbered in the order of its schedule, and whoever is free takes the next.
// There is no barrier: a task waits only for the earlier ones whose results it needs. Some thread
// is already at work on those, so the product ends with any number of threads, even one.
#include "blis/level3/team_product.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <deque>

#include "blis/level3/team_schedule.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/counter.hpp"
#include "core/threads/thread_scratch.hpp"

namespace aocl::blis {
namespace {

template <Scalar T>
class alignas(cache_line_bytes) Team {
 public:
  Team(const GemmKernels<T>& kernels, const Product<T>& product, const TeamSchedule& schedule)
      : kernels_(kernels), product_(product), schedule_(schedule), steps_done_(schedule.pieces()) {}

  /// A block of A, and two of B.
  Index scratch_size() const { return a_size() + 2 * b_size(); }

  /// How many threads asked before this one.
  Index join() { return joined_.add(); }

  /// Takes tasks until none is left. The first thread to come lends the team its room for B, which
  /// is thus on the team's NUMA node, and stays until nobody needs that any more.
  void work(T* scratch) {
    T* nobodys = nullptr;
    const bool is_host = b_blocks_.compare_exchange_strong(nobodys, scratch + a_size());
    const Index per_step = schedule_.packings + schedule_.pieces();
    const Index tasks = schedule_.steps() * per_step;
    for (Index task = 0; !cancelled() && (task = next_task_.add()) < tasks; tasks_done_.add()) {
      const Index step = task / per_step;
      const Index piece = task % per_step - schedule_.packings;
      piece < 0 ? pack(step, task % per_step) : multiply(step, piece, scratch);
    }
    // After a cancellation, not all tasks have been taken, and now no more can be.
    if (is_host && schedule_.packings > 0)
      tasks_done_.wait_for(smaller(next_task_.add(tasks), tasks));
  }

 private:
  void pack(Index step, Index part) {
    wait_for_steps(step - 1);  // The step before last had the same room.
    const Block block = schedule_.strip(schedule_.block(step), schedule_.packings, part);
    if (block.cols.size > 0 && !cancelled())
      pack_block_of_b(kernels_, product_, block.depth, block.cols, b_panels(step, block));
    packed_[step % 2].add();
  }

  void multiply(Index step, Index piece, T* a_panels) {
    packed_[step % 2].wait_for((step / 2 + 1) * schedule_.packings);
    steps_done_[piece].wait_for(step);
    const Block block = part_that_counts(step, piece);
    const auto [rows, cols, depth] = block;
    if (rows.size > 0 && cols.size > 0 && !cancelled()) {
      multiply_block<T>(kernels_, product_, block,
                        product_.c.block(rows.first, cols.first, rows.size, cols.size),
                        {a_panels, schedule_.packings > 0 ? b_panels(step, block) : nullptr});
    }
    steps_done_[piece].set(step + 1);
  }

  /// In a triangle the widest bands go first, which leaves short tasks for the end.
  Block part_that_counts(Index step, Index piece) const {
    const auto [of, lower, hermitian] = product_.structure;
    if (of != Structure::c) return schedule_.piece(schedule_.block(step), piece);
    Block block =
        schedule_.piece(schedule_.block(step), lower ? schedule_.pieces() - 1 - piece : piece);
    const Range rows = Diagonal{block.rows.first, lower}.rows_in(block.cols, block.rows.size);
    block.rows = {block.rows.first + rows.first, rows.size};
    return block;
  }

  void wait_for_steps(Index steps) const {
    for (const auto& done : steps_done_) done.wait_for(steps);
  }

  T* b_panels(Index step, const Block& part) const {
    const Index columns_before = part.cols.first - schedule_.block(step).cols.first;
    return b_blocks_.load() + step % 2 * b_size() + columns_before * part.depth.size;
  }

  Index a_size() const { return block_size(schedule_.bands); }
  Index b_size() const { return schedule_.packings > 0 ? block_size(schedule_.slabs) : 0; }
  Index block_size(const Division& side) const {
    return whole_lines<T>(round_up(side.largest(), side.unit) * schedule_.kc);
  }

  const GemmKernels<T>& kernels_;
  const Product<T>& product_;
  TeamSchedule schedule_;
  Counter joined_;
  Counter next_task_;
  Counter tasks_done_;
  std::atomic<T*> b_blocks_{nullptr};
  /// The parts that have ever been packed into each of the two blocks of B.
  std::array<Counter, 2> packed_{};
  /// For each piece.
  std::vector<Counter> steps_done_;
};

}  // namespace

template <Scalar T>
void multiply_in_teams(const GemmKernels<T>& kernels, const Product<T>& product,
                       const GemmPlan& plan, const L3Schedule& l3_schedule, int threads) {
  std::deque<Team<T>> teams;
  Index scratch_size = 0;
  for (const TeamSchedule& schedule :
       schedule_teams(kernels, product, plan, l3_schedule.groups_used_by(threads), threads)) {
    scratch_size =
        larger(scratch_size, teams.emplace_back(kernels, product, schedule).scratch_size());
  }
  const Index count = std::ssize(teams);
  const Index members = ceil_div(threads, count);
  parallel_with_scratch<T>(threads, {threads}, scratch_size, [&](Index /*member*/, T* scratch) {
    // A thread joins the team of its own L3 group if that has room, and in the end helps any.
    const Index home = l3_schedule.group_of(current_cpu().value_or(0));
    for (Index turn = 0; turn < 2 * count; ++turn) {
      Team<T>& team = teams[(home + turn) % count];
      if (turn >= count || team.join() < members) team.work(scratch);
    }
  });
}

#define AOCL_INSTANTIATE(T)                                                                  \
  template void multiply_in_teams(const GemmKernels<T>&, const Product<T>&, const GemmPlan&, \
                                  const L3Schedule&, int);
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
