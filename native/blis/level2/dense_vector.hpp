// Level-2 kernels want dense vectors. Copying a strided one costs little beside the matrix.
#pragma once

#include <optional>

#include "blis/level1/matrix_copy.hpp"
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

/// y := beta y, and then `add(x, y)` on dense vectors.
template <Scalar T, class Add>
AOCL_INLINE void update_vector(T alpha, const VectorView<const T>& x, T beta,
                               const VectorView<T>& y, const Add& add) {
  if (x.size == 0 || y.size == 0) return;
  if (alpha == T{0}) return scale_output(beta, y.as_column());
  const DenseVector<const T> dense_x(x);
  const DenseVector<T> dense_y(y);
  if (beta != T{1}) scale_output(beta, dense_y.as_column());
  add(dense_x.data(), dense_y.data());
}

}  // namespace aocl::blis
