// Iterations on Hessenberg matrices want dense columns, which a square matrix can be given for
// free.
#pragma once

#include "blis/level1/matrix_copy.hpp"
#include "core/memory/workspace.hpp"
#include "flame/scratch.hpp"
#include "flame/views.hpp"
#include "generated/tuned/level1.hpp"

namespace aocl::flame {

/// A square matrix with dense columns until the end of the scope. A row-major one is transposed in
/// its own memory, and back.
template <Scalar T>
class InColumnMajor : public Matrix<T> {
 public:
  explicit InColumnMajor(const Matrix<T>& a) : Matrix<T>(a), original_(a) {
    if (a.empty() || a.has_dense_columns()) return;
    Matrix<T>::operator=(a.transposed());
    blis::copy_scaled_in_place<T>(1, {a}, *this);
  }

  // NOLINTNEXTLINE(bugprone-exception-escape): it reuses the workspace that the constructor took.
  ~InColumnMajor() {
    if (this->row_stride != original_.row_stride)
      blis::copy_scaled_in_place<T>(1, {*this}, original_);
  }

  InColumnMajor(const InColumnMajor&) = delete;
  InColumnMajor& operator=(const InColumnMajor&) = delete;

  /// Of each transposition.
  static Scratch scratch() {
    return vector_scratch<T>(tuned::level1::transpose_block * tuned::level1::transpose_block);
  }

 private:
  Matrix<T> original_;
};

}  // namespace aocl::flame
