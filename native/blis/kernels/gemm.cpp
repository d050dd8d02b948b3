// Walks a block of C tile by tile, and publishes this target's gemm kernels.
#include "blis/kernels/gemm.hpp"

#include "blis/kernels/gemm_strips.hpp"
#include "blis/kernels/in_place_walk.hpp"
#include "blis/kernels/pack.hpp"
#include "blis/kernels/prefetch.hpp"
#include "blis/kernels/tiles.hpp"
#include "generated/tuned/tiles.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <Scalar T>
struct Gemm : Tiles<T> {
  using Product = blis::BlockProduct<T>;
  using Tiles<T>::cols;
  using Tiles<T>::next_width;
  using Tiles<T>::prefetch_tile;
  using Tiles<T>::rows;
  using Tiles<T>::tile;
  using Tiles<T>::try_run;
  static constexpr Index deep = tuned::tiles::deep;

  /// A panel of B stays close while the panels of A stream past it from L2.
  static void multiply(const Product& p, MatrixView<const T> next_a) {
    const bool b_in_place = p.b_panel_stride == cols * p.b_col_stride;
    // One row of very shallow tiles would spend a third of its time on what to prefetch.
    if (b_in_place && p.m <= rows && p.k <= tuned::tiles::most_depth_without_prefetch)
      return InPlaceWalk<T>::multiply_in_even_tiles(p);
    // A deep tile has time to fetch its own part of C. A shallow one fetches that of a later tile,
    // unless C is so thin that it is in cache.
    const bool prefetch_c = p.k >= deep || smaller(p.m, p.n) > tuned::tiles::most_cached_side;
    const Index c_lead =
        p.k >= deep ? 0 : tuned::tiles::c_lead_lines * cache_line_bytes / bytes_of<T>;

    const Strips<T>* strips = Strips<T>::of(p);
    const Index whole = strips == nullptr ? 0 : p.m / rows;
    Lookahead<T> ahead(next_a, p.k);
    const T* b = p.b;
    for (Index j = 0, n = 0; j < p.n;
         j += n, b += b_in_place ? n * p.b_col_stride : p.b_panel_stride) {
      n = b_in_place ? next_width(p.n - j) : smaller(cols, p.n - j);
      if (next_a.empty() && j + cols < p.n) ahead = Lookahead<T>(next_panel(p, b), p.k);
      if (whole > 0)
        strips->down(p, n, !next_a.empty())(p, p.a, b, p.c + j * p.c_col_stride, whole, ahead);
      const Index in_run = try_run(p, p.a, b, p.c + j * p.c_col_stride, p.m / rows, {j, n}, ahead);
      const T* a = p.a + (whole + in_run / rows) * p.a_panel_stride;
      for (Index i = whole * rows + in_run; i < p.m; i += rows, a += p.a_panel_stride) {
        T* c = p.c + i + j * p.c_col_stride;
        if (prefetch_c)
          prefetch_tile(c + (in_run > 0 ? cols * p.c_col_stride : c_lead), n, p.c_col_stride);
        tile(smaller(rows, p.m - i), n)(p, a, b, c, ahead.next_run(b));
      }
    }
  }

  /// The same walk, over only the vectors that reach into the triangle.
  static void multiply_triangle(const Product& p, blis::Diagonal diagonal) {
    const Strips<T>* strips = Strips<T>::of(p);
    const T* b = p.b;
    // A block of B that lies in place by rows is in cache already, so the next one is prefetched.
    const bool is_by_rows = p.b_col_stride == 1 && p.b_panel_stride == cols;
    Lookahead<T> ahead(is_by_rows ? next_rows(p) : MatrixView<const T>{}, p.k);
    for (Index j = 0; j < p.n; j += cols, b += p.b_panel_stride) {
      const Index n = smaller(cols, p.n - j);
      const Range some = diagonal.rows_in({j, n}, p.m);
      if (some.size == 0) continue;
      const Range all = diagonal.rows_in({diagonal.lower ? j + n - 1 : j, 1}, p.m);
      const Index end = smaller(round_up(some.end(), lanes<T>), p.m);
      if (!is_by_rows) ahead = Lookahead<T>(next_panel(p, b), p.k);
      for (Index i = some.first / lanes<T> * lanes<T>, m = 0; i < end; i += m) {
        m = smaller(rows - i % rows, end - i);
        const T* a = p.a + i / rows * p.a_panel_stride + i % rows;
        T* c = p.c + i + j * p.c_col_stride;
        const Index whole = (all.end() - i) / rows;
        if (strips != nullptr && m == rows && all.first <= i && whole > 0) {
          strips->down(p, n, false)(p, a, b, c, whole, ahead);
          m = whole * rows;
          continue;
        }
        if (m == rows && all.first <= i && try_run(p, a, b, c, whole, {j, n}, ahead) > 0) {
          m = whole * rows;
          continue;
        }
        prefetch_tile(c, n, p.c_col_stride);
        if (all.first <= i && i + m <= all.end()) {
          tile(m, n)(p, a, b, c, ahead.next_run(b));
        } else {
          multiply_across(p, a, b, {c, m, n, 1, p.c_col_stride},
                          {diagonal.offset + i - j, diagonal.lower});
        }
      }
    }
  }

  /// A tile that the diagonal crosses is computed into a buffer, of which one side is added to C.
  [[gnu::flatten]] static void multiply_across(Product p, const T* a, const T* b, MatrixView<T> c,
                                               blis::Diagonal diagonal) {
    using R = Real<T>;
    alignas(cache_line_bytes) R buffer[rows * cols * parts<T>];
    const R re = p.beta[0];
    const R im = p.beta[1];
    p.beta[0] = p.beta[1] = 0;
    p.c_col_stride = rows;
    tile(c.rows, c.cols)(p, a, b, reinterpret_cast<T*>(buffer), Prefetch::nothing(b));
    for (Index j = 0; j < c.cols; ++j) {
      const Range kept = diagonal.rows_in({j, 1}, c.rows);
      for (Index i = kept.first; i < kept.end(); i += lanes<T>) {
        const FirstLanes<R> some(smaller(lanes<T>, kept.end() - i) * parts<T>);
        R* to = reals(c.data + i + j * c.col_stride);
        // The same steps as a whole tile takes, for the same bits.
        Vector<R> sum = some.load(buffer + (i + j * rows) * parts<T>);
        if (re != 0 || im != 0) sum = multiply_add(some.load(to), broadcast(re), sum);
        if (ComplexScalar<T> && im != 0)
          sum = multiply_add(swap_parts(some.load(to)), alternate(-im, im), sum);
        some.store(to, sum);
      }
    }
  }

  /// The memory of the panel after `b`, as runs of k elements.
  AOCL_INLINE static MatrixView<const T> next_panel(const Product& p, const T* b) {
    const bool packed = p.b_row_stride == cols && p.b_col_stride == 1;
    const Index runs = packed || p.b_row_stride == 1 ? cols : 0;
    return column_major(b + p.b_panel_stride, p.k, runs, packed ? p.k : p.b_col_stride);
  }

  /// The memory of the next k rows of B, in no more runs than a triangle has tiles, unless there
  /// are gaps between the rows.
  AOCL_INLINE static MatrixView<const T> next_rows(const Product& p) {
    const Index tiles = ceil_div(p.m * p.n, 2 * rows * cols);
    const Index joined = p.b_row_stride == p.n ? ceil_div(p.k, tiles) : 1;
    return column_major(p.b + p.k * p.b_row_stride, joined * p.n, ceil_div(p.k, joined),
                        joined * p.b_row_stride);
  }

  static void pack_b(MatrixView<const T> b, T* panels) {
    Packer<T, cols>::pack(b.transposed(), panels);
  }
};

template <Scalar T>
consteval blis::GemmKernels<T> make(blis::GemmKernels<T> /*type*/) {
  return {.vector_length = lanes<T>,
          .tile_rows = Gemm<T>::rows,
          .tile_cols = Gemm<T>::cols,
          .multiply_small = InPlaceWalk<T>::multiply,
          .multiply = Gemm<T>::multiply,
          .multiply_triangle = Gemm<T>::multiply_triangle,
          .pack_a = Packer<T, Gemm<T>::rows>::pack,
          .pack_b = Gemm<T>::pack_b};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::GemmKernels, make)
