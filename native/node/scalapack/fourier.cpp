// Transforms of arrays whose first axis is cut into slabs, one for each rank. The other axes are
// transformed where they lie, and the first after a redistribution that cuts the second instead.
#include "array/copy.hpp"
#include "array/elements.hpp"
#include "fftw/whole/transform.hpp"
#include "generated/operations/scalapack_fourier.hpp"
#include "node/scalapack/matrices.hpp"
#include "node/scalapack/verdict.hpp"
#include "scalapack/layout/redistribute.hpp"

namespace aocl::node {
namespace {

/// This rank's part of a spectrum, whose matrix has a column for each first index. Three axes have
/// an innermost one of so many elements.
template <Scalar T>
array::View own_spectrum(const scalapack::DistributedMatrix<T>& a, int rank, Index innermost) {
  const flame::Matrix<T>& local = a.local;
  require(local.rows % innermost == 0 && local.row_stride == 1);
  array::Axes axes{{local.cols, local.col_stride}, {local.rows / innermost, innermost}};
  if (rank == 3) axes.push_back({innermost, 1});
  return array::view_of(local.data, axes);
}

fftw::Scaling scaling_of(const DistributedFourier& call) {
  if (call.norm == scalapack::SlabNorm::ortho) return fftw::Scaling::orthogonal;
  return (call.norm == scalapack::SlabNorm::backward) == call.is_inverse ? fftw::Scaling::whole
                                                                         : fftw::Scaling::none;
}

/// Whether two arrays have one shape, but for these lengths of their last axes.
bool is_alike(array::View a, Index last_of_a, const array::View& b, Index last_of_b) {
  if (a.rank() != b.rank() || a.axes[a.rank() - 1].size != last_of_a) return false;
  a.axes[a.rank() - 1].size = last_of_b;
  return same_shape(a, b);
}

}  // namespace

template <Scalar R>
DistributedFourier::Result run(const DistributedFourier& call) {
  using enum fftw::Kind;
  using Z = std::complex<R>;
  const auto slab = placed<Z>(call.slab, call.slab_placement);
  const auto columns = placed<Z>(call.columns, call.columns_placement);
  const int rank = call.x.rank();
  const Index n = call.last_length;
  require((rank == 2 || rank == 3) && n > 0 && has_shape(columns, slab.rows.size, slab.cols.size));
  const Index terms = call.is_real ? n / 2 + 1 : n;
  const array::View in_slab = own_spectrum(slab, rank, rank == 3 ? terms : 1);
  const array::View in_columns = own_spectrum(columns, rank, rank == 3 ? terms : 1);
  array::View x = call.x;
  const bool starts_in_columns = call.is_inverse && call.transposed;
  if (starts_in_columns) std::swap(x.axes[0], x.axes[1]);
  require(call.is_inverse
              ? same_shape(x, starts_in_columns ? in_columns : in_slab)
              : is_alike(x, n, in_slab, terms) && !(call.is_real && array::is_complex(x.element)));
  const bool gives_reals = call.is_inverse && call.is_real;
  require(!gives_reals || (call.reals.is_given() && call.reals.holds<R>() &&
                           is_alike(call.reals, n, in_slab, terms)));

  const fftw::Transform of_first{call.is_inverse ? backward : forward, {1}, scaling_of(call)};
  const fftw::Transform of_others{
      call.is_real ? (call.is_inverse ? complex_to_real : real_to_complex) : of_first.kind,
      {rank == 2 ? 0b10U : 0b110U},
      of_first.scaling,
      rank - 1,
      n};
  const auto transform = [&](const fftw::Transform& request, const array::View& from,
                             const array::View& to) {
    on_each_rank(slab.grid->all,
                 [&] { fftw::transform<R>(request, from, to, from.data == to.data); });
  };
  return verdict_of(call, [&](auto& /*result*/) {
    if (!call.is_inverse) {
      transform(of_others, x, in_slab);
    } else if (!starts_in_columns) {
      array::copy(x, in_slab);
    }
    if (!starts_in_columns) redistribute(slab, columns);
    transform(of_first, starts_in_columns ? x : in_columns, in_columns);
    if (call.is_inverse || !call.transposed) redistribute(columns, slab);
    if (call.is_inverse)
      transform(of_others, in_slab, gives_reals ? array::View(call.reals) : in_slab);
  });
}

}  // namespace aocl::node
