// The outputs are cut into blocks of a few times the shorter operand, which stay in the cache and
// which threads share. The blocks depend on the shapes alone.
#include "fftw/convolution/convolve.hpp"

#include <bit>
#include <cmath>
#include <optional>

#include "array/copy.hpp"
#include "array/stack.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"
#include "fftw/convolution/direct.hpp"
#include "fftw/convolution/sums.hpp"
#include "fftw/whole/views.hpp"
#include "generated/tuned/convolution.hpp"

namespace aocl::fftw {
namespace {

namespace limits = tuned::convolution;

struct Arrays {
  View a;
  View b;
  View out;

  int rank() const { return out.rank(); }
  Index most_terms_along(int axis) const { return smaller(a.axes[axis].size, b.axes[axis].size); }
};

/// Those that `out` gets.
Range middle_outputs(const View& a, const View& b, const View& out, int axis) {
  const Index size = out.axes[axis].size;
  return {(a.axes[axis].size + b.axes[axis].size - 1 - size) / 2, size};
}

template <Scalar T>
bool has_dense_rows(const View& view) {
  const array::Axis last = view.axes[view.rank() - 1];
  return view.holds<T>() && (last.stride == 1 || last.size == 1);
}

template <Scalar T>
void convolve_tiny(const View& a, const View& b, const View& out) {
  if (!has_dense_rows<T>(a) || !has_dense_rows<T>(b)) {
    const Temporary<T> dense_a(a.axes);
    const Temporary<T> dense_b(b.axes);
    array::copy(a, dense_a.view);
    array::copy(b, dense_b.view);
    return convolve_tiny<T>(dense_a.view, dense_b.view, out);
  }
  if (!has_dense_rows<T>(out)) {
    const Temporary<T> dense(out.axes);
    convolve_tiny<T>(a, b, dense.view);
    return array::copy(dense.view, out);
  }
  const int last = out.rank() - 1;
  const auto plane = [last](const View& view) {
    const array::Axis rows = last == 0 ? array::Axis{1, 0} : view.axes[0];
    return Plane<T>{
        static_cast<const T*>(view.data), {0, rows.size}, {0, view.axes[last].size}, rows.stride};
  };
  const Range rows = last == 0 ? Range{0, 1} : middle_outputs(a, b, out, 0);
  const Range cols = middle_outputs(a, b, out, last);
  if (last == 0) {
    std::span x(static_cast<const T*>(a.data), a.axes[0].size);
    std::span h(static_cast<const T*>(b.data), b.axes[0].size);
    if (x.size() < h.size()) std::swap(x, h);
    if (std::isfinite(row_kernels<T>().peak(std::ssize(h), parts_of(h.data()))))
      return sum_short_line(x, h, cols, static_cast<T*>(out.data));
  }
  for (Index i = 0; i < rows.size; ++i) {
    T* sums = static_cast<T*>(out.data) + i * out.axes[0].stride;
    std::fill_n(sums, cols.size, T{});
    add_row_of_sums(plane(a), plane(b), rows.first + i, cols, sums);
  }
}

/// Exchanges the last axis with another, if that has longer rows.
void choose_last_axis(Arrays& arrays) {
  const auto merit = [&](int axis) {
    return smaller(arrays.out.axes[axis].size, limits::long_row) *
           smaller(arrays.most_terms_along(axis), limits::long_row);
  };
  const int last = arrays.rank() - 1;
  int best = last;
  for (int axis = last; axis-- > 0;) {
    if (merit(axis) > merit(best)) best = axis;
  }
  // Long rows need no copy to fill vectors, which lie across the outputs.
  if (arrays.out.axes[last].size >= limits::least_row_kept_last &&
      has_short_filter(arrays.a, arrays.b))
    return;
  for (View* view : {&arrays.a, &arrays.b, &arrays.out})
    std::swap(view->axes[best], view->axes[last]);
}

/// How many outputs a block has along each axis. With its margin, that is a power of two.
Point block_shape(const Arrays& arrays) {
  const Index least =
      has_short_filter(arrays.a, arrays.b) ? limits::least_direct_block : limits::least_block;
  Point shape{};
  const auto margin = [&](int axis) { return arrays.most_terms_along(axis) - 1; };
  const auto length = [&](int axis) {
    return smaller(shape[axis], arrays.out.axes[axis].size) + margin(axis);
  };
  Index volume = 1;
  for (int axis = 0; axis < arrays.rank(); ++axis) {
    const auto power =
        std::bit_ceil(static_cast<std::uint64_t>(limits::margins_in_block * margin(axis)));
    shape[axis] = static_cast<Index>(power) - margin(axis);
    volume = smaller(volume * smaller(length(axis), least), least);
  }
  for (int axis = arrays.rank(); axis-- > 0;) {
    while (volume < least && shape[axis] < arrays.out.axes[axis].size) {
      volume /= length(axis);
      shape[axis] = 2 * shape[axis] + margin(axis);
      volume *= length(axis);
    }
  }
  return shape;
}

/// A box of an array as a patch of T with dense rows: in the array if it has those, or else apart.
template <Scalar T>
class DensePart {
 public:
  /// The array's first element has the indices of `origin`.
  DensePart(View array, const Box& box, const Point& origin) : part_(std::move(array)) {
    for (int axis = 0; axis < part_.rank(); ++axis)
      part_ = slice_of(part_, axis, {box[axis].first - origin[axis], box[axis].size});
    if (!has_dense_rows<T>(part_)) {
      patch = own_.emplace(box);
      return;
    }
    patch = {static_cast<T*>(part_.data), box, std::vector<Index>(box.size(), 1)};
    for (int axis = 0; axis + 1 < part_.rank(); ++axis)
      patch.strides[axis] = part_.axes[axis].stride;
  }

  Patch<const T> read() const {
    if (own_) array::copy(part_, own_view());
    return patch.read_only();
  }

  void write_back() const {
    if (own_) array::copy(own_view(), part_);
  }

  Patch<T> patch;

 private:
  View own_view() const {
    View view = array::view_of(patch.data, part_.axes);
    for (int axis = 0; axis < view.rank(); ++axis) view.axes[axis].stride = patch.strides[axis];
    return view;
  }

  View part_;
  std::optional<OwnedPatch<T>> own_;
};

template <Scalar T>
void convolve_block(const Arrays& arrays, const Box& block, const Point& first_output) {
  Box of_a(block.size());
  Box of_b(block.size());
  for (int axis = 0; axis < arrays.rank(); ++axis) {
    const Range all_of_b{0, arrays.b.axes[axis].size};
    of_a[axis] = common({0, arrays.a.axes[axis].size}, differences_of(block[axis], all_of_b));
    of_b[axis] = common(all_of_b, differences_of(block[axis], of_a[axis]));
  }
  const DensePart<T> a(arrays.a, of_a, {});
  const DensePart<T> b(arrays.b, of_b, {});
  const DensePart<T> sums(arrays.out, block, first_output);
  sum_terms<T>({a.read(), b.read()}, sums.patch);
  sums.write_back();
}

template <Scalar T>
void convolve_along_all(const View& a, const View& b, const View& out) {
  const Index most_terms =
      out.rank() == 1 ? limits::most_terms_of_short_line / parts<T> : limits::most_tiny_terms;
  if (out.rank() <= 2 && out.size() <= limits::most_tiny_outputs &&
      a.size() <= most_terms / b.size())
    return convolve_tiny<T>(a, b, out);

  Arrays arrays{a, b, out};
  choose_last_axis(arrays);
  const Point shape = block_shape(arrays);
  Box outputs;
  Box grid;
  for (int axis = 0; axis < arrays.rank(); ++axis) {
    outputs.push_back(middle_outputs(arrays.a, arrays.b, arrays.out, axis));
    grid.push_back({0, ceil_div(outputs[axis].size, shape[axis])});
  }

  const Threads threads{settings().threads, volume_of(outputs) / limits::outputs_in_a_microsecond};
  share_work(volume_of(grid), threads, 0, [&](Index task) {
    const Point place = point_in(grid, task);
    Box block = outputs;
    for (std::size_t axis = 0; axis < block.size(); ++axis)
      block[axis] =
          common(block[axis], {block[axis].first + place[axis] * shape[axis], shape[axis]});
    convolve_block<T>(arrays, block, corner_of(outputs));
  });
}

/// Pairs of operands that have nothing to do with each other: one for each index along the axes
/// that are not convolved. Where an operand has the size 1, convolving is broadcasting, so the
/// blocks deal with such an axis.
class Batch {
 public:
  Batch(const View& a, const View& b, AxisSet axes, const View& out)
      : first_{a, b, out}, outer_{a, b, out} {
    for (Arrays* arrays : {&first_, &outer_})
      arrays->a.axes = arrays->b.axes = arrays->out.axes = {};
    for (int axis = 0; axis < out.rank(); ++axis) {
      const bool is_outer = !axes.has(axis) && a.axes[axis].size == b.axes[axis].size;
      Arrays& side = is_outer ? outer_ : first_;
      side.a.axes.push_back(a.axes[axis]);
      side.b.axes.push_back(b.axes[axis]);
      side.out.axes.push_back(out.axes[axis]);
    }
  }

  Index size() const { return outer_.out.size(); }

  Arrays operator[](Index index) const {
    Arrays pair = first_;
    for (View Arrays::*view : {&Arrays::a, &Arrays::b, &Arrays::out})
      (pair.*view).data = array::element_at(outer_.*view, index).data;
    return pair;
  }

 private:
  Arrays first_;
  Arrays outer_;
};

}  // namespace

bool has_short_filter(const View& a, const View& b) {
  return smaller(a.size(), b.size()) <= limits::few_terms;
}

template <Scalar T>
void convolve(const View& a, const View& b, AxisSet axes, const View& out) {
  if (std::popcount(axes.bits) == out.rank()) return convolve_along_all<T>(a, b, out);
  const Batch batch(a, b, axes, out);
  // With fewer pairs than threads, each shares its own blocks out instead.
  const Threads threads{batch.size() < settings().threads ? 1 : settings().threads,
                        out.size() / limits::outputs_in_a_microsecond};
  const Index each = out.size() / batch.size();
  const Division tasks{batch.size(), 1,
                       ceil_div(batch.size(), ceil_div(limits::least_block, each))};
  share_work(tasks.parts, threads, 0, [&](Index task) {
    for (Index index = tasks[task].first; index < tasks[task].end(); ++index) {
      stop_if_cancelled();
      const Arrays pair = batch[index];
      convolve_along_all<T>(pair.a, pair.b, pair.out);
    }
  });
}

AOCL_INSTANTIATE_FUNCTION(convolve);

}  // namespace aocl::fftw
