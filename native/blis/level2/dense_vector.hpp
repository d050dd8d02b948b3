// Level-2 kernels want dense vectors. Copying a strided one costs little beside the matrix.
#pragma once

#include <optional>

#include "core/memory/workspace.hpp"
#include "core/vector_view.hpp"

namespace aocl::blis {

/// The vector itself if it is dense, or else a copy. A copy of a writable one goes back at the end
/// of the scope.
template <class T>
class DenseVector {
  using Element = std::remove_const_t<T>;

 public:
  explicit DenseVector(VectorView<T> view) : view_(view), data_(view.data) {
    if (view.is_dense()) return;
    Element* copy = workspace_.emplace(view.size * bytes_of<T>).template as<Element>();
    for (Index i = 0; i < view.size; ++i) copy[i] = view[i];
    data_ = copy;
  }

  ~DenseVector() {
    if constexpr (!std::is_const_v<T>) {
      for (Index i = 0; workspace_ && i < view_.size; ++i) view_[i] = data_[i];
    }
  }

  T* data() const { return data_; }
  T& operator[](Index i) const { return data_[i]; }
  MatrixView<T> as_column() const { return column_major(data_, view_.size, 1, view_.size); }

 private:
  VectorView<T> view_;
  T* data_;
  std::optional<Workspace> workspace_;
};

}  // namespace aocl::blis
