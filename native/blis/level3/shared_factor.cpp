#include "blis/level3/shared_factor.hpp"

#include "blis/level3/blocked_product.hpp"
#include "core/threads/crew.hpp"
#include "generated/tuned/row_bands.hpp"

namespace aocl::blis {

template <Scalar T>
SharedFactor<T>::SharedFactor(Index max_rows, Index max_cols, bool row_major_c)
    : now_(settings()),
      kernels_(gemm_kernels<T>(now_.target)),
      row_major_c_(row_major_c),
      panels_(row_major_c ? 0 : round_up(max_rows, kernels_.tile_rows) * max_cols * bytes_of<T>) {}

template <Scalar T>
void SharedFactor<T>::set(const Operand<T>& a, Crew* crew) {
  a_ = a;
  if (row_major_c_ || a.empty()) return;
  const Index kc = plain_plan(now_.blocks_for<T>(), a.cols, false).blocks.kc;
  const Index height = round_up(a.rows, kernels_.tile_rows);
  const Index band = round_up(ceil_div(tuned::row_bands::packed_elements, kc), kernels_.tile_rows);
  const Index bands = ceil_div(a.rows, band);
  const Index pieces = bands * ceil_div(a.cols, kc);
  const auto pack = [&](Index piece) {
    const Index i = piece % bands * band;
    const Index p = piece / bands * kc;
    const auto block = a.block(i, p, band, kc);
    kernels_.pack_a(block, panels_.as<T>() + p * height + i * block.cols);
  };
  if (crew != nullptr) return crew->for_each(pieces, pack);
  for (Index piece = 0; piece < pieces; ++piece) pack(piece);
}

template <Scalar T>
void SharedFactor<T>::multiply(T alpha, const Operand<T>& b, T beta, const MatrixView<T>& c,
                               Range cols, Structure structure) const {
  const Index top = structure.of == Structure::c ? cols.first - cols.first % kernels_.tile_rows : 0;
  Range rows{top, c.rows - top};
  if (rows.size <= 0 || cols.size == 0) return;
  const Index above = a_.rows - c.rows;
  const bool is_packed = !row_major_c_ && above % kernels_.tile_rows == 0;
  Product<T> product{alpha, a_.block(above, 0, c.rows, a_.cols), b, beta, c, structure};
  if (is_packed) {
    product.packed_a = panels_.as<T>();
    product.packed_above = above;
  }
  if (row_major_c_) {
    product = product.transposed();
    std::swap(rows, cols);
  }
  const BlockSizes& sizes = now_.blocks_for<T>();
  const bool rows_collide =
      !product.b.has_dense_columns() && columns_collide<T>(product.b.row_stride);
  GemmPlan plan =
      plain_plan(sizes, a_.cols, rows_collide || repays_packing_b(sizes, rows.size, product.b));
  plan.pack_a = !is_packed;
  const BlockedProduct<T> blocked(kernels_, plan, rows.size, cols.size,
                                  !product.c.has_dense_columns());
  const Workspace scratch(blocked.scratch_size() * bytes_of<T>);
  blocked.run(product, rows, cols, scratch.as<T>());
}

#define AOCL_INSTANTIATE(T) template class SharedFactor<T>;
AOCL_FOR_EACH_SCALAR(AOCL_INSTANTIATE)
#undef AOCL_INSTANTIATE

}  // namespace aocl::blis
