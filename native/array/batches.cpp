#include "array/batches.hpp"

#include "core/settings/settings.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/thread_scratch.hpp"
#include "generated/tuned/batches.hpp"

namespace aocl::array {

Axes merged_axes(const Axes& axes, AxisSet set) {
  Axes merged;
  for (int at = 0; at < axes.size(); ++at) {
    const Axis axis = axes[at];
    if (!has(set, at) || axis.size == 1) continue;
    Axis* last = merged.empty() ? nullptr : merged.end() - 1;
    if (last != nullptr && last->stride == axis.size * axis.stride) {
      *last = {last->size * axis.size, axis.stride};
    } else {
      merged.push_back(axis);
    }
  }
  if (merged.empty()) merged.push_back({1, 1});
  return merged;
}

Threads threads_for(double nanoseconds) {
  const auto microseconds = static_cast<Index>(std::min(nanoseconds / 1000, 1e12));
  const Index repaid = microseconds / tuned::batches::microseconds_per_thread;
  return {repaid < 2 ? 1 : smaller(repaid, settings().usable_threads()), microseconds};
}

Batches::Batches(std::initializer_list<const View*> arrays, AxisSet along, Index line_length) {
  for (const View* array : arrays) {
    starts_[arrays_] = static_cast<char*>(array->data);
    elements_[arrays_++] = array->element;
  }
  const View& leader = **arrays.begin();
  for (int axis = 0, kept = 0; axis < leader.rank(); ++axis) {
    if (has(along, axis)) continue;
    Dimension dimension{leader.axes[axis].size, {}};
    for (int k = 0; const View* array : arrays)
      dimension.strides[k++] = array->axes[array->rank() == leader.rank() ? axis : kept].stride;
    if (dimension.size > 1) add(dimension);
    ++kept;
  }
  merge();
  // Small batches cost more to set up than to work on, so they then lie along a longer axis.
  for (int axis = 1; axis < rank_; ++axis) {
    if (run_length() * line_length >= tuned::batches::least_elements) break;
    if (dimensions_[axis].size > run_length()) run_axis_ = axis;
  }
}

/// Keeps the leader's strides positive and rising.
void Batches::add(Dimension dimension) {
  if (dimension.strides[0] < 0) {
    for (int k = 0; k < arrays_; ++k) {
      starts_[k] += (dimension.size - 1) * dimension.strides[k] * bytes_in(elements_[k]);
      dimension.strides[k] = -dimension.strides[k];
    }
  }
  int at = rank_++;
  for (; at > 0 && dimensions_[at - 1].strides[0] > dimension.strides[0]; --at)
    dimensions_[at] = dimensions_[at - 1];
  dimensions_[at] = dimension;
  lines_ *= dimension.size;
}

void Batches::merge() {
  if (rank_ == 0) dimensions_[0] = {1, {}};
  int last = 0;
  for (int axis = 1; axis < rank_; ++axis) {
    Dimension& inner = dimensions_[last];
    const Dimension& outer = dimensions_[axis];
    bool continues = true;
    for (int k = 0; k < arrays_; ++k)
      continues &= outer.strides[k] == inner.size * inner.strides[k];
    if (continues) {
      inner.size *= outer.size;
    } else {
      dimensions_[++last] = outer;
    }
  }
  rank_ = last + 1;
}

Batches::Batch Batches::operator[](Index index) const {
  Batch batch{size_, starts_};
  for (int axis = 0; index != 0; ++axis) {
    const Dimension& dimension = dimensions_[axis];
    const Index extent = axis == run_axis_ ? size_ : 1;
    const Index places = ceil_div(dimension.size, extent);
    const Index position = index % places * extent;
    index /= places;
    if (axis == run_axis_) batch.size = smaller(size_, dimension.size - position);
    for (int k = 0; k < arrays_; ++k)
      batch.starts[k] += position * dimension.strides[k] * bytes_in(elements_[k]);
  }
  return batch;
}

View Batches::view(const Batch& batch, int array, const Axes& line) const {
  View lines{batch.starts[array], elements_[array], {{batch.size, stride(array)}}};
  for (const Axis axis : line) lines.axes.push_back(axis);
  return lines;
}

bool Batches::are_too_few_for(Threads threads) const {
  return threads.most > 1 && count() < threads.most * tuned::batches::least_per_thread;
}

void Batches::run(Threads threads, Index scratch_bytes,
                  FunctionRef<void(const Batch&, char*)> body) const {
  const Index all = count();
  const Index each =
      threads.most <= 1 ? all : ceil_div(all, threads.most * tuned::batches::tasks_per_thread);
  const auto take = [&](Index task, char* scratch) {
    const Index end = smaller((task + 1) * each, all);
    for (Index index = task * each; index < end && !cancelled(); ++index)
      body((*this)[index], scratch);
  };
  parallel_with_scratch<char>(ceil_div(all, each), threads, scratch_bytes, take);
}

}  // namespace aocl::array
