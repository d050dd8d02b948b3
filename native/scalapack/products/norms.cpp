#include "scalapack/products/products.hpp"

namespace aocl::scalapack {

template <Scalar T>
Real<T> norm(flame::NormKind kind, const DistributedMatrix<T>& a) {
  using flame::NormKind;
  using R = Real<T>;
  if (kind == NormKind::infinity) return norm(NormKind::one, a.transposed());
  const auto of_column = [](NormKind its_kind, const std::vector<R>& x) {
    return flame::norm<R>(its_kind, flame::whole(column_major(x.data(), std::ssize(x), 1, 0)));
  };
  if (kind != NormKind::one) {
    const R mine = flame::norm<T>(kind, flame::whole<const T>(a.local));
    return of_column(kind, a.grid->all.gather_one(mine));
  }
  // In single precision, a long sum would lose its small terms.
  std::vector<double> sums(a.local.cols);
  if (a.local.is_row_major()) {
    for (Index i = 0; i < a.local.rows; ++i) {
      for (Index j = 0; j < a.local.cols; ++j) sums[j] += modulus(a.local(i, j));
    }
  } else {
    for (Index j = 0; j < a.local.cols; ++j) sums[j] = flame::sum_of_moduli<T>(column(a.local, j));
  }
  a.rows.group->sum(std::span(sums));
  const R mine = of_column(NormKind::largest, std::vector<R>(sums.begin(), sums.end()));
  return of_column(NormKind::largest, a.grid->all.gather_one(mine));
}

template <Scalar T>
Breakdown first_zero_on_diagonal(const DistributedMatrix<T>& a) {
  Index first = a.steps();
  a.for_each_on_diagonal([&](Index i, const T& element) {
    if (element == T{0}) first = smaller(first, i);
  });
  first = std::ranges::min(a.grid->all.gather_one(first));
  return first < a.steps() ? Breakdown(first) : std::nullopt;
}

AOCL_INSTANTIATE_FUNCTION(norm);
AOCL_INSTANTIATE_FUNCTION(first_zero_on_diagonal);

}  // namespace aocl::scalapack
