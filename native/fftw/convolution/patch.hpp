// Rectangular parts of arrays of any rank. A part keeps the indices that it has in the whole.
#pragma once

#include <array>
#include <utility>
#include <vector>

#include "core/memory/workspace.hpp"
#include "core/settings/settings.hpp"
#include "fftw/kernels/rows.hpp"
#include "fftw/stages.hpp"

namespace aocl::fftw {

inline constexpr std::size_t most_axes = 32;

/// An index along each axis.
using Point = std::array<Index, most_axes>;

/// A range along each axis. Its rows lie along the last.
using Box = std::vector<Range>;

inline Range common(Range a, Range b) {
  const Index first = larger(a.first, b.first);
  return {first, larger(smaller(a.end(), b.end()) - first, 0)};
}

/// Every i + j.
inline Range sums_of(Range i, Range j) { return {i.first + j.first, i.size + j.size - 1}; }

/// Every k - j.
inline Range differences_of(Range k, Range j) { return sums_of(k, {1 - j.end(), j.size}); }

inline Index volume_of(const Box& box) {
  Index volume = 1;
  for (const Range& range : box) volume *= range.size;
  return volume;
}

inline Point corner_of(const Box& box) {
  Point corner{};
  for (std::size_t axis = 0; axis < box.size(); ++axis) corner[axis] = box[axis].first;
  return corner;
}

/// The point that has so many before it in row-major order.
inline Point point_in(const Box& box, Index before) {
  Point point{};
  for (std::size_t axis = box.size(); axis-- > 0; before /= box[axis].size)
    point[axis] = box[axis].first + before % box[axis].size;
  return point;
}

/// Calls `body(point)` with the start of each row of a box that is not empty.
template <class Body>
void for_each_row(const Box& box, const Body& body) {
  Point point = corner_of(box);
  for (bool has_more = true; has_more;) {
    body(point);
    has_more = false;
    for (std::size_t axis = box.size() - 1; !has_more && axis-- > 0;) {
      has_more = ++point[axis] < box[axis].end();
      if (!has_more) point[axis] = box[axis].first;
    }
  }
}

template <class T>
struct Patch {
  /// The element at the corner of the box.
  T* data;
  Box box;
  std::vector<Index> strides;

  T* at(const Point& point) const {
    Index offset = 0;
    for (std::size_t axis = 0; axis < box.size(); ++axis)
      offset += (point[axis] - box[axis].first) * strides[axis];
    return data + offset;
  }

  Patch<const T> read_only() const { return {data, box, strides}; }

  /// Drops what lies outside the range, which must leave something.
  void narrow(std::size_t axis, Range range) {
    const Range kept = common(box[axis], range);
    data += (kept.first - box[axis].first) * strides[axis];
    box[axis] = kept;
  }
};

/// Rows of `pitch` elements each, one after the other.
template <class T>
Patch<T> row_major(T* data, const Box& box, Index pitch) {
  std::vector<Index> strides(box.size(), 1);
  for (std::size_t axis = box.size() - 1; axis-- > 0; pitch *= box[axis].size)
    strides[axis] = pitch;
  return {data, box, strides};
}

/// Calls `body(point, count)` for pieces that cover the rows of a box. It may throw Cancelled.
template <class Body>
void for_each_piece(const Box& box, const Body& body) {
  const std::size_t last = box.size() - 1;
  for_each_row(box, [&](Point& start) {
    stop_if_cancelled();
    in_stages(box[last].size, [&](Range piece) {
      start[last] = box[last].first + piece.first;
      body(std::as_const(start), piece.size);
    });
  });
}

/// to = map(from), over the box of `from`. The rows of both are dense.
template <class From, class To, class Map>
void map_patch(const Patch<From>& from, const Patch<To>& to, const Map& map) {
  for_each_piece(from.box, [&](const Point& start, Index count) {
    std::transform(from.at(start), from.at(start) + count, to.at(start), map);
  });
}

/// A patch with memory of its own, which is not initialised.
template <class T>
class OwnedPatch : public Patch<T> {
 public:
  explicit OwnedPatch(const Box& whole)
      : Patch<T>(row_major<T>(nullptr, whole, whole.back().size)),
        memory_(volume_of(whole) * bytes_of<T>) {
    this->data = memory_.as<T>();
  }

 private:
  Workspace memory_;
};

/// Complex numbers as their interleaved parts.
template <class T>
auto* parts_of(T* data) {
  using R = Real<std::remove_const_t<T>>;
  return reinterpret_cast<std::conditional_t<std::is_const_v<T>, const R, R>*>(data);
}

template <Scalar T>
const RowKernels<T>& row_kernels() {
  return kernels_for<RowKernels<T>>(settings().target);
}

/// The largest size of a part of an element. NaN counts as infinite.
template <Scalar T>
double peak_of(const Patch<const T>& patch) {
  const auto peak_in = row_kernels<T>().peak;
  Real<T> peak = 0;
  for_each_piece(patch.box, [&](const Point& start, Index count) {
    peak = std::max(peak, peak_in(count, parts_of(patch.at(start))));
  });
  return peak;
}

/// Whether more than so many elements pass a test.
template <class T, class Test>
bool has_more_than(Index most, const Patch<T>& patch, const Test& test) {
  Index found = 0;
  for_each_piece(patch.box, [&](const Point& start, Index count) {
    if (found <= most) found += std::count_if(patch.at(start), patch.at(start) + count, test);
  });
  return found > most;
}

/// The terms a[i] b[j] of a convolution, for the i and the j of two patches. Each is a term of
/// output i + j.
template <Scalar T>
struct Tile {
  Patch<const T> a;
  Patch<const T> b;

  std::size_t rank() const { return a.box.size(); }

  Range outputs_along(std::size_t axis) const { return sums_of(a.box[axis], b.box[axis]); }

  /// The j of the terms of output k.
  Range terms_along(std::size_t axis, Index k) const {
    return common(b.box[axis], differences_of({k, 1}, a.box[axis]));
  }

  /// In how many rows of b an output has terms.
  Index rows_of_terms(const Point& output) const {
    Index rows = 1;
    for (std::size_t axis = 0; axis + 1 < rank(); ++axis)
      rows *= terms_along(axis, output[axis]).size;
    return rows;
  }

  Index terms_of(const Point& output) const {
    return rows_of_terms(output) * terms_along(rank() - 1, output[rank() - 1]).size;
  }

  /// Drops the elements that have no term in these outputs, of which some must have one.
  void narrow_to(const Box& outputs) {
    for (std::size_t axis = 0; axis < rank(); ++axis) {
      a.narrow(axis, differences_of(outputs[axis], b.box[axis]));
      b.narrow(axis, differences_of(outputs[axis], a.box[axis]));
    }
  }
};

}  // namespace aocl::fftw
