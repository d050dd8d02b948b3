// The fused micro-kernel: gemm's loop over the columns before a tile, and then the tile's own small
// triangle while the sums are still in registers. Rows of X are independent, so both are whole
// vectors.
#include "blis/kernels/triangle.hpp"

#include "blis/kernels/gemm_tile.hpp"
#include "core/arithmetic.hpp"
#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <Scalar T>
constexpr int tile_cols = this_descriptor.tile.columns / parts<T>;

/// Columns [first, first + count) of X.
template <Scalar T, int Vectors>
class TriangleTile : GemmTile<T, Vectors, tile_cols<T>, false> {
  static constexpr int cols = tile_cols<T>;
  using Base = GemmTile<T, Vectors, cols, false>;
  using Base::each;
  using Base::sums_;
  using Problem = blis::PanelAndTriangle<T>;

 public:
  static void solve(const Problem& p) {
    Index count = (p.u.cols - 1) % cols + 1;
    for (Index first = 0; first < p.u.cols; first += count, count = cols)
      solve_tile(p, first, count);
  }

  static void multiply(const Problem& p) {
    for (Index end = p.u.cols; end > 0; end -= cols)
      multiply_tile(p, larger(end - cols, 0), smaller(end, cols));
  }

 private:
  // Inside a loop over tiles, GCC would keep constants in the registers that the sums need.

  /// x_j = (alpha x_j - the sum over l < j of x_l u_lj) / u_jj
  [[gnu::flatten, gnu::noinline]] static void solve_tile(const Problem& p, Index first,
                                                         Index count) {
    TriangleTile tile(p, first);
    auto& x = tile.sums_[0];
    if (is_one(p.alpha)) {
      each([&](int i, int j) { x[j][i] = load(tile.address(i, j)) - x[j][i]; });
    } else {
      const Factor<T> alpha(p.alpha);
      each([&](int i, int j) { x[j][i] = alpha.times_plus(load(tile.address(i, j)), -x[j][i]); });
    }
    each_coefficient<-1>(p, first, count, [&](int l, int j, const Factor<T>& u) {
      unrolled<Vectors>(
          [&](int i) { x[j][i] = l == j ? u.times(x[j][i]) : u.times_plus(x[l][i], x[j][i]); });
    });
    tile.save(count);
  }

  /// x_j = alpha times the sum over l <= j of x_l u_lj
  [[gnu::flatten, gnu::noinline]] static void multiply_tile(const Problem& p, Index first,
                                                            Index count) {
    TriangleTile tile(p, first);
    auto& x = tile.sums_[0];
    each_coefficient<1>(p, first, count, [&](int l, int j, const Factor<T>& u) {
      unrolled<Vectors>([&](int i) { x[j][i] = u.times_plus(load(tile.address(i, l)), x[j][i]); });
    });
    if (!is_one(p.alpha)) {
      const Factor<T> alpha(p.alpha);
      each([&](int i, int j) { x[j][i] = alpha.times(x[j][i]); });
    }
    tile.save(count);
  }

  /// Starts with the sums over the columns before `first`.
  AOCL_INLINE TriangleTile(const Problem& p, Index first)
      : Base(0), step_(p.x.col_stride), x_(p.x.data + first * step_) {
    if (first == 0) {
      each([&](int i, int j) { sums_[0][j][i] = Vector<Real<T>>{}; });
      return;
    }
    this->accumulate(first, p.x.data, step_, &p.u(0, first), p.u.row_stride, p.u.col_stride,
                     Prefetch::nothing(x_));
    if constexpr (ComplexScalar<T>) this->join_parts(false, p.u.conjugated);
  }

  AOCL_INLINE static bool is_one(const T& alpha) {
    return reals(&alpha)[0] == 1 && (!ComplexScalar<T> || reals(&alpha)[parts<T> - 1] == 0);
  }

  /// Calls `body(l, j, u_lj)` for the diagonal block's upper triangle, column by column. What lies
  /// above the diagonal is multiplied by `Sign`.
  template <int Sign, class Body>
  AOCL_INLINE static void each_coefficient(const Problem& p, Index first, Index count,
                                           const Body& body) {
    const T* column = &p.u(first, first);
    unrolled<cols>([&](auto j) {
      if (j >= count) [[unlikely]]
        return;
      unrolled<j>([&](int l) {
        const T u = conjugate_if(p.u.conjugated, column[l * p.u.row_stride]);
        body(l, j, Factor<T>(Sign == 1 ? u : -u));
      });
      body(j, j, Factor<T>(p.diagonal[first + j]));
      column += p.u.col_stride;
    });
  }

  AOCL_INLINE Real<T>* address(int i, int j) const { return reals(x_ + j * step_ + i * lanes<T>); }

  AOCL_INLINE void save(Index count) const {
    unrolled<cols>([&](int j) {
      if (j < count) [[likely]]
        unrolled<Vectors>([&](int i) { store(address(i, j), sums_[0][j][i]); });
    });
  }

  Index step_;
  T* x_;
};

/// Uses only as many vectors as the panel has rows for.
template <Scalar T, bool Solve>
void apply(const blis::PanelAndTriangle<T>& p) {
  unrolled<this_descriptor.tile.vectors>([&](auto fewer) {
    using Tile = TriangleTile<T, fewer + 1>;
    constexpr auto kernel = Solve ? Tile::solve : Tile::multiply;
    if (ceil_div(p.x.rows, lanes<T>) == fewer + 1) kernel(p);
  });
}

template <Scalar T>
consteval blis::TriangleKernels<T> make(blis::TriangleKernels<T> /*type*/) {
  return {apply<T, true>, apply<T, false>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::TriangleKernels, make)
