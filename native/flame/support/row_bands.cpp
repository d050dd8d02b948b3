#include "flame/support/row_bands.hpp"

#include "core/threads/crew.hpp"
#include "core/threads/partition.hpp"
#include "generated/target_descriptors.hpp"
#include "generated/tuned/row_bands.hpp"

namespace aocl::flame {
namespace {

Division cut_into_bands(const Crew* crew, Index rows, Index row_cost) {
  namespace limits = tuned::row_bands;
  if (crew == nullptr) return {rows, 1, 1};
  // Narrow panels bring the limits down too, so that tests reach bands with small matrices.
  const bool is_narrow = panel_width(limits::narrow_panel) < limits::narrow_panel;
  const Index bands =
      is_narrow ? rows / most_tile_rows
                : smaller(rows / limits::least_rows, rows * row_cost / limits::least_cost);
  return {rows, most_tile_rows, std::clamp<Index>(bands, 1, limits::most_bands)};
}

}  // namespace

void for_each_band(Crew* crew, Index rows, Index row_cost, FunctionRef<void(Range)> body) {
  const Division bands = cut_into_bands(crew, rows, row_cost);
  if (bands.parts == 1) return body({0, rows});
  crew->for_each(bands.parts, [&](Index band) { body(bands[band]); });
}

template <Scalar T>
void assign_by_bands(Crew* crew, const Matrix<T>& to, const Matrix<T>& from) {
  for_each_band(crew, to.rows, to.cols * parts<T> * tuned::row_bands::copy_cost, [&](Range band) {
    assign(to.block(band.first, 0, band.size, to.cols),
           from.block(band.first, 0, band.size, to.cols));
  });
}

template <Scalar T>
void subtract_by_bands(Crew* crew, const Matrix<T>& c, In<T> a, In<T> b) {
  for_each_band(crew, c.rows, b.rows * b.cols * parts<T> * parts<T>, [&](Range band) {
    subtract_product(c.block(band.first, 0, band.size, c.cols),
                     a.block(band.first, 0, band.size, a.cols), b);
  });
}

template <Scalar T>
void set_inner_product(Crew* crew, const Matrix<T>& c, In<T> a, In<T> b) {
  const Index size = c.rows * c.cols;
  const Division bands = cut_into_bands(crew, a.rows, size * parts<T> * parts<T>);
  if (bands.parts == 1) return set_product(c, a.adjoint(), b);
  const ScratchMatrix<T> terms(size, bands.parts);
  const auto term = [&](Index band) {
    return column_major(&terms(0, band), c.rows, c.cols, c.rows);
  };
  crew->for_each(bands.parts, [&](Index band) {
    const auto [first, rows] = bands[band];
    set_product(term(band), a.block(first, 0, rows, a.cols).adjoint(),
                b.block(first, 0, rows, b.cols));
  });
  for (Index band = 1; band < bands.parts; ++band)
    blis::axpy<T>(1, column(terms, band), column(terms, 0));
  assign(c, term(0));
}

template <Scalar T>
Scratch inner_product_scratch(Index rows, Index cols) {
  return matrix_scratch<T>(rows * cols, tuned::row_bands::most_bands);
}

AOCL_INSTANTIATE_FUNCTION(assign_by_bands);
AOCL_INSTANTIATE_FUNCTION(subtract_by_bands);
AOCL_INSTANTIATE_FUNCTION(set_inner_product);
AOCL_INSTANTIATE_FUNCTION(inner_product_scratch);

}  // namespace aocl::flame
