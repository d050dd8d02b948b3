#include "array/take.hpp"

#include <bit>
#include <cstring>

#include "array/copy.hpp"
#include "array/elements.hpp"
#include "array/staging.hpp"
#include "core/memory/workspace.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/tuned/take.hpp"

namespace aocl::array {
namespace {

/// Turns each index, which is a double, into the distance of its element from the start of a line,
/// in bytes. The copy is ours, so no other thread can change an index once it is checked.
std::optional<WrongIndex> resolve(std::span<Index> indices, const Axes& line, Index bytes) {
  const auto length = static_cast<double>(View{nullptr, {}, line}.size());
  for (Index& slot : indices) {
    const auto given = std::bit_cast<double>(slot);
    if (!(given >= -length && given < length) ||
        static_cast<double>(static_cast<Index>(given)) != given)
      return WrongIndex{&slot - indices.data(), given};
    auto index = static_cast<Index>(given < 0 ? given + length : given);
    Index offset = 0;
    for (int axis = line.size() - 1; axis > 0; index /= line[axis--].size)
      offset += index % line[axis].size * line[axis].stride;
    slot = (offset + index * line[0].stride) * bytes;
  }
  return std::nullopt;
}

/// Element i of a row is at `offsets[i]` in `from`. Here the steps of `from` lead from row to row.
template <int Bytes>
void pick(std::span<const Index> offsets, Index rows, Patch from, Patch to) {
  for (Index row = 0; row < rows; ++row) {
    const char* source = from.at<char>(row, 0);
    char* target = to.at<char>(row, 0);
    for (Index i = 0; const Index offset : offsets)
      std::memcpy(target + i++ * to.step, source + offset, Bytes);
  }
}

auto picker_for(Index bytes) {
  constexpr std::array pickers{pick<1>, pick<2>, pick<4>, pick<8>, pick<16>};
  return pickers[std::countr_zero(static_cast<std::uint64_t>(bytes))];
}

/// `out` has one axis for the line.
void pick_lines(const View& a, int axis, std::span<const Index> offsets, const View& out) {
  namespace sizes = tuned::take;
  const Index count = std::ssize(offsets);
  const Index bytes = bytes_in(a.element);
  const Index to_step = out.axes[axis].stride * bytes;
  Batches batches({&out, &a}, only(axis), count);
  const Index to_stride = batches.stride(0) * bytes;
  const Index from_stride = batches.stride(1) * bytes;
  // Then an index stands for a run of neighbours, such as a row of a matrix.
  const bool copies_runs = to_stride < std::abs(to_step) && batches.run_length() >= sizes::long_run;
  batches.set_size(copies_runs ? sizes::block : larger(sizes::block / count, sizes::long_run));
  const Index turn = larger(sizes::block / batches.size(), sizes::least_turn);
  const Conversion copy_run = conversion(a.element, a.element);
  const auto pick_block = picker_for(bytes);
  const Threads threads =
      threads_for(static_cast<double>(out.size()) * sizes::nanoseconds_per_element);
  const bool shares_lines = batches.are_too_few_for(threads);

  batches.run(shares_lines ? Threads{1} : threads, 0, [&](const Batches::Batch& batch, char*) {
    const Threads within{shares_lines ? threads.most : 1, threads.microseconds / batches.count()};
    parallel_for(ceil_div(count, turn), within, [&](Index task) {
      if (cancelled()) return;
      const auto some = offsets.subspan(task * turn, smaller(turn, count - task * turn));
      char* to = batch.starts[0] + task * turn * to_step;
      if (!copies_runs)
        return pick_block(some, batch.size, {batch.starts[1], 0, from_stride},
                          {to, to_step, to_stride});
      for (Index i = 0; const Index offset : some)
        copy_run({batch.size, 1}, {batch.starts[1] + offset, from_stride, 0},
                 {to + i++ * to_step, to_stride, 0});
    });
  });
}

}  // namespace

std::optional<WrongIndex> take(const View& a, std::optional<int> axis, const View& indices,
                               const View& out) {
  const Index count = indices.size();
  const Workspace room(count * bytes_of<double>);
  copy(indices, row_major(room.as<void>(), Element::float64, indices.axes));
  const std::span offsets(room.as<Index>(), count);
  // The strides of an empty array may be anything.
  const Axes line = a.empty() ? Axes{{axis ? a.axes[*axis].size : 0, 0}}
                              : merged_axes(a.axes, axis ? only(*axis) : ~AxisSet{0});
  if (const auto wrong = resolve(offsets, line, bytes_in(a.element))) return wrong;
  if (out.empty() || cancelled()) return std::nullopt;

  const int first = axis.value_or(0);
  const Axes picked = merged_axes(out.axes, (only(indices.rank()) - 1) << first);
  View target{out.data, out.element, {}};
  for (int at = 0; at < first; ++at) target.axes.push_back(out.axes[at]);
  target.axes.push_back(picked[picked.size() - 1]);
  for (int at = first + indices.rank(); at < out.rank(); ++at) target.axes.push_back(out.axes[at]);
  // The axes of the indices are one run in `out`, unless that is a slice or a transpose.
  const Index run = target.axes[first].size;
  for (Index done = 0; done < count && !cancelled(); done += run) {
    Index offset = 0;
    Index rest = done / run;
    for (int at = picked.size() - 2; at >= 0; rest /= picked[at--].size)
      offset += rest % picked[at].size * picked[at].stride;
    target.data = static_cast<char*>(out.data) + offset * bytes_in(out.element);
    pick_lines(axis ? a : View{a.data, a.element, {{1, 0}}}, first, offsets.subspan(done, run),
               target);
  }
  return std::nullopt;
}

}  // namespace aocl::array
