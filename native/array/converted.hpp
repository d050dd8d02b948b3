// An array of any element type as one of type T.
#pragma once

#include <optional>

#include "array/copy.hpp"
#include "array/stack.hpp"
#include "core/memory/workspace.hpp"

namespace aocl::array {

/// The bytes of a dense copy in type T. Throws std::bad_alloc if no machine has so many.
template <class T>
Index dense_bytes(const View& view) {
  const Index count = view.size();
  if (count > (Index{1} << 56)) throw std::bad_alloc();
  return count * bytes_of<T>;
}

/// Dense axes of the same sizes. They are row-major, except that a matrix with dense columns stays
/// so.
inline Axes dense_axes(const View& view) {
  Axes axes = view.axes;
  if (axes.size() == 2 && std::abs(axes[0].stride) < std::abs(axes[1].stride))
    return {{axes[0].size, 1}, {axes[1].size, axes[0].size}};
  Index stride = view.empty() ? 0 : 1;
  for (int at = axes.size() - 1; at >= 0; stride *= axes[at--].size) axes[at].stride = stride;
  return axes;
}

/// The array itself if it holds T, and otherwise a copy in workspace. Of a large array, take a
/// block at a time.
template <Scalar T>
class Converted {
 public:
  explicit Converted(const View& source) : view_(source) {
    if (source.holds<T>()) return;
    memory_.emplace(dense_bytes<T>(source));
    view_ = view_of(memory_->as<T>(), dense_axes(source));
    copy(source, view_);
  }

  const View& view() const { return view_; }
  Stack<const T> stack() const { return stack_of<const T>(view_); }
  MatrixView<const T> matrix() const { return matrix_of<const T>(view_); }
  VectorView<const T> vector() const { return vector_of<const T>(view_); }

 private:
  std::optional<Workspace> memory_;
  View view_;
};

}  // namespace aocl::array
