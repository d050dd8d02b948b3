#include "flame/least_squares/truncated_svd.hpp"

#include "flame/blas.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/svd/svd.hpp"

namespace aocl::flame {

template <Scalar T>
TruncatedSvd<T>::TruncatedSvd(Index rows, Index cols, Use use)
    : work_(rows, cols),
      u_(rows, use == Use::values ? 0 : smaller(rows, cols)),
      v_(cols, use == Use::values       ? 0
               : use == Use::null_space ? cols
                                        : smaller(rows, cols)),
      values_(smaller(rows, cols)) {}

template <Scalar T>
bool TruncatedSvd<T>::decompose(const Matrix<const T>& a) {
  const Svd<T> svd = v_.empty() ? Svd<T>{values_} : Svd<T>{values_, u_, v_.transposed()};
  for (const Real<T> unit : {Real<T>{1}, Real<T>{0x1p32}}) {
    unit_ = unit;
    assign(work_, a);
    if (unit != 1) rescale<T>(whole<T>(work_), unit, 1);
    if (decompose_singular<T>(work_, svd, Method::divide_and_conquer) != 0) return false;
    if (a.empty() || !std::isinf(values_[0])) break;
  }
  return true;
}

template <Scalar T>
Index TruncatedSvd<T>::rank(double relative, double absolute) const {
  Index count = 0;
  while (count < values_.size && values_[count] > relative * values_[0] + absolute / unit_) ++count;
  return count;
}

/// X = V S⁺ Uᴴ
template <Scalar T>
void TruncatedSvd<T>::pseudoinverse(Index rank, const Matrix<T>& x) const {
  for (Index j = 0; j < rank; ++j) {
    for (Index i = 0; i < u_.rows; ++i) u_(i, j) = u_(i, j) / values_[j] / unit_;
  }
  set_product(x, adjoint(v_.left(rank).transposed()), adjoint(u_.left(rank)));
}

#define AOCL_INSTANTIATE(T) template class TruncatedSvd<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::flame
