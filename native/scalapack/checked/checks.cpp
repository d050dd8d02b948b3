#include "scalapack/checked/checks.hpp"

#include "array/scan.hpp"
#include "array/stack.hpp"
#include "scalapack/accuracy/structure.hpp"

namespace aocl::scalapack {
namespace {

template <Scalar T>
Position find_below_diagonal(const DistributedMatrix<T>& a) {
  const Position mirrored = find_above_diagonal(a.transposed());
  return mirrored ? Position{{mirrored->second, mirrored->first}} : std::nullopt;
}

}  // namespace

template <Scalar T>
void require_finite(const DistributedMatrix<T>& a, Finding otherwise) {
  double ranks_with_others = array::all_finite(array::view_of(a.local)) ? 0 : 1;
  a.grid->all.sum(std::span(&ranks_with_others, 1));
  if (ranks_with_others > 0) throw Refusal{otherwise};
}

template <Scalar T>
bool is_lower_triangular(const DistributedMatrix<T>& a) {
  const Position above = find_above_diagonal(a);
  const Position below = find_below_diagonal(a);
  if (above && below)
    throw Refusal{Finding::not_triangular, below->first, below->second, above->first,
                  above->second};
  return below.has_value();
}

template <Scalar T>
void require_triangular(const DistributedMatrix<T>& a, bool lower) {
  if (const Position stray = lower ? find_above_diagonal(a) : find_below_diagonal(a))
    throw Refusal{lower ? Finding::not_lower : Finding::not_upper, stray->first, stray->second};
}

template <Scalar T>
bool reads_lower_triangle(const DistributedMatrix<T>& a) {
  const bool has_upper = find_above_diagonal(a).has_value();
  const bool has_lower = find_below_diagonal(a).has_value();
  const Position place = find_asymmetry(a, !(has_upper && has_lower));
  if (!place) return has_lower || !has_upper;
  require_finite(a, Finding::a_not_finite);
  throw Refusal{Finding::not_symmetric, place->first, place->second};
}

template <Scalar T>
void copy_late(const DistributedMatrix<T>& a, std::optional<Temporary<T>>& copy) {
  on_each_rank(a.grid->all,
               [&] { flame::assign(copy.emplace(a.rows, a.cols, a.grid).local, a.local); });
}

AOCL_INSTANTIATE_FUNCTION(require_finite);
AOCL_INSTANTIATE_FUNCTION(is_lower_triangular);
AOCL_INSTANTIATE_FUNCTION(require_triangular);
AOCL_INSTANTIATE_FUNCTION(reads_lower_triangle);
AOCL_INSTANTIATE_FUNCTION(copy_late);

}  // namespace aocl::scalapack
