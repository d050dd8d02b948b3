#include "flame/kernels/panel_product.hpp"

#include "core/memory/prefetch.hpp"
#include "core/simd/vector.hpp"

namespace aocl::AOCL_TARGET {
namespace {

constexpr int tile_vectors = this_descriptor.registers >= 32 ? 4 : 2;
/// Without FMA, each product needs a register of its own.
constexpr int tile_reals = has_fma ? 6 : 4;
static_assert(flame::panel_row_bytes % (tile_vectors * vector_bytes) == 0);

/// Prefetches a block, a cache line at each step, and then stays in its last column.
struct LineWalk {
  std::uintptr_t column;
  Index column_bytes;
  Index stride;
  Index columns;
  Index offset = 0;

  AOCL_INLINE void step() {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    prefetch<Cache::l2>(reinterpret_cast<const void*>(column + offset));
    offset += cache_line_bytes;
    if (offset < column_bytes) [[likely]]
      return;
    offset = 0;
    if (--columns > 0) column += stride;
  }
};

/// A complex tile sums P Re(A) and P Im(A) apart.
template <int Rows, Scalar T>
[[gnu::flatten, gnu::noinline]] void add_tile(T* c, const Operand<T>& a, Index top, const T* p,
                                              Index width, LineWalk& shared_walk) {
  using R = Real<T>;
  using V = Vector<R>;
  constexpr int count = Rows * parts<T>;
  V sums[count][tile_vectors];
  unrolled<count * tile_vectors>([&](int k) { sums[k / tile_vectors][k % tile_vectors] = V{}; });
  LineWalk walk = shared_walk;
  const Index down = a.row_stride;
  const Index across = a.col_stride;
  const T* column = &a(top, 0);
  for (const T* end = p + a.cols * width; p != end; p += width, column += across) {
    walk.step();
    V row[tile_vectors];
    unrolled<tile_vectors>([&](int v) { row[v] = load_once(reals(p + v * lanes<T>)); });
    unrolled<count>([&](int real) {
      const V factor = broadcast(reals(column + real / parts<T> * down)[real % parts<T>]);
      unrolled<tile_vectors>(
          [&](int v) { sums[real][v] = multiply_add(row[v], factor, sums[real][v]); });
    });
  }
  shared_walk = walk;
  const V times_i = a.conjugated ? alternate<R>(1, -1) : alternate<R>(-1, 1);
  unrolled<Rows * tile_vectors>([&](int k) {
    const int i = k / tile_vectors;
    const int v = k % tile_vectors;
    R* to = reals(c + (top + i) * width + v * lanes<T>);
    V sum = sums[i * parts<T>][v];
    if constexpr (ComplexScalar<T>)
      sum = multiply_add(swap_parts(sums[2 * i + 1][v]), times_i, sum);
    store(to, load(to) + sum);
  });
}

template <Scalar T>
void add_panel_product(T* c, const Operand<T>& a, const T* p, Index width,
                       const flame::Matrix<const T>& next) {
  constexpr int rows = tile_reals / parts<T>;
  LineWalk ahead{reinterpret_cast<std::uintptr_t>(next.data),
                 next.rows * bytes_of<T> + cache_line_bytes - 1, next.col_stride * bytes_of<T>,
                 next.cols};
  // Where a row of the panel takes several tiles, only the first goes on prefetching.
  LineWalk idle{reinterpret_cast<std::uintptr_t>(p), 0, 0, 0};
  for (Index top = 0; top < a.rows;) {
    const bool is_whole = a.rows - top >= rows;
    for (Index j = 0; j < width; j += tile_vectors * lanes<T>)
      (is_whole ? add_tile<rows, T> : add_tile<1, T>)(c + j, a, top, p + j, width,
                                                      j == 0 ? ahead : idle);
    top += is_whole ? rows : 1;
  }
}

template <Scalar T>
consteval flame::PanelProductKernels<T> make(flame::PanelProductKernels<T> /*type*/) {
  return {add_panel_product<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::PanelProductKernels, make)
