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

/// Writes each index, counted from the start, times `step`. It reads an index once, so no other
/// thread can change it after it is checked. `given` may be the same memory as `offsets`.
template <class T>
std::optional<WrongIndex> resolve(const char* given, Index length, Index step,
                                  std::span<Index> offsets) {
  for (std::size_t place = 0; place < offsets.size(); ++place) {
    if (place % 65536 == 65535 && cancelled()) break;
    const T value = reinterpret_cast<const volatile T*>(given)[place];
    const bool is_whole = std::integral<T> || (std::abs(value) <= 0x1p53 &&
                                               static_cast<T>(static_cast<Index>(value)) == value);
    const Index index = is_whole ? static_cast<Index>(value) : length;
    const Index from_start = index + ((index >> 63) & length);
    if (static_cast<std::uint64_t>(from_start) >= static_cast<std::uint64_t>(length))
      return WrongIndex{static_cast<Index>(place), static_cast<double>(value)};
    const Index offset = from_start * step;
    std::memcpy(&offsets[place], &offset, sizeof offset);
  }
  return std::nullopt;
}

/// How many elements from the first an element lies, by its number in row-major order.
Index offset_of(const Axes& axes, Index index) {
  Index offset = 0;
  for (int axis = axes.size() - 1; axis > 0; index /= axes[axis--].size)
    offset += index % axes[axis].size * axes[axis].stride;
  return offset + index * axes[0].stride;
}

/// The distances of the picked elements from the start of a line, in bytes.
std::optional<WrongIndex> find_offsets(const View& indices, const Axes& line, Index bytes,
                                       std::span<Index> offsets) {
  if (offsets.empty()) return std::nullopt;
  const Index length = View{nullptr, {}, line}.size();
  const Index step = line.size() == 1 ? line[0].stride * bytes : 1;
  const Axes list = merged_axes(indices.axes);
  const bool is_direct = indices.holds<std::int32_t>() && list.size() == 1 && list[0].stride == 1;
  const View doubles = row_major(offsets.data(), Element::float64, indices.axes);
  if (!is_direct) copy(indices, doubles);
  const auto wrong =
      (is_direct
           ? resolve<std::int32_t>
           : resolve<double>)(static_cast<const char*>(is_direct ? indices.data : doubles.data),
                              length, step, offsets);
  if (wrong || line.size() == 1 || cancelled()) return wrong;
  for_each_index(std::ssize(offsets),
                 [&](Index i) { offsets[i] = offset_of(line, offsets[i]) * bytes; });
  return std::nullopt;
}

/// Element i of a row is at `offsets[i]` in `from`. Here the steps of `from` lead from row to row.
template <int Bytes>
void pick(std::span<const Index> offsets, Index rows, Patch from, Patch to) {
  for (Index row = 0; row < rows; ++row) {
    const char* source = from.at<char>(row, 0);
    char* target = to.at<char>(row, 0);
    const Index count = std::ssize(offsets);
    const Index* const places = offsets.data();
#pragma GCC unroll 4
    for (Index i = 0; i < count; ++i) std::memcpy(target + i * to.step, source + places[i], Bytes);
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
    const Threads within = shares_lines ? threads : Threads{1};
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
  const std::span offsets(room.as<Index>(), count);
  // The strides of an empty array may be anything.
  const Axes line = a.empty() ? Axes{{axis ? a.axes[*axis].size : 0, 0}}
                              : merged_axes(a.axes, axis ? only(*axis) : ~AxisSet{0});
  if (const auto wrong = find_offsets(indices, line, bytes_in(a.element), offsets)) return wrong;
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
    target.data = static_cast<char*>(out.data) + offset_of(picked, done) * bytes_in(out.element);
    pick_lines(axis ? a : View{a.data, a.element, {{1, 0}}}, first, offsets.subspan(done, run),
               target);
  }
  return std::nullopt;
}

}  // namespace aocl::array
