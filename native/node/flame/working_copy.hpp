// The algorithms for spectra destroy their matrices and want dense columns, so they work on copies.
#pragma once

#include "flame/scratch.hpp"
#include "flame/support/norms.hpp"
#include "node/binding.hpp"
#include "node/flame/matrices.hpp"

namespace aocl::node {

/// Column-major workspace with the shape of an argument. It is empty if that was left out.
template <Scalar T>
class WorkingCopy : public flame::ScratchMatrix<T> {
 public:
  explicit WorkingCopy(const ArrayArgument& argument)
      : flame::ScratchMatrix<T>(side_of(argument, 0), side_of(argument, 1)), argument_(argument) {}

  /// Whether it was left out, or else is square and of this order.
  bool fits(Index order) const {
    return !argument_.is_given() || (this->rows == order && this->cols == order);
  }

  void load_unchecked() const {
    if (this->empty()) return;
    const Matrix<T>& own = *this;
    if (!argument_.holds<T>()) return array::copy(argument_, array::view_of(own));
    flame::assign(own, array::matrix_of<const T>(argument_));
  }

  /// Throws if an element is NaN or infinite.
  void load() const {
    load_unchecked();
    if (!is_finite()) require_finite(argument_);
  }

  bool is_finite() const { return flame::is_finite<T>(flame::whole<T>(*this)); }

  void store() const { store_in(argument_); }

  void store_in(const ArrayArgument& out) const {
    if (this->empty() || cancelled()) return;
    const Matrix<T> to = array::matrix_of<T>(out);
    require(to.rows == this->rows && to.cols == this->cols);
    flame::assign(to, *this);
  }

 private:
  static Index side_of(const ArrayArgument& argument, int axis) {
    if (!argument.is_given()) return 0;
    require(argument.rank() == 2);
    const Sides sides(argument);
    return axis == 0 ? sides.rows : sides.cols;
  }

  const ArrayArgument& argument_;
};

/// A result that is dense and has this length.
template <class T>
flame::Vector<T> dense_vector(const ArrayArgument& argument, Index length) {
  const flame::Vector<T> x = array::vector_of<T>(argument);
  require(x.size == length && (x.stride == 1 || length <= 1));
  return {x.data, length, 1};
}

template <Scalar T>
bool is_finite_vector(const flame::Vector<T>& x) {
  return flame::is_finite<T>(flame::whole(x.as_column()));
}

/// Room for the elements of a row-major matrix whose shape or type only the body knows.
template <Scalar T>
Matrix<T> matrix_in_bytes(Bytes& bytes, Index rows, Index cols) {
  bytes.resize(rows * cols * sizeof(T));
  return {reinterpret_cast<T*>(bytes.data()), rows, cols, cols, 1};
}

}  // namespace aocl::node
