// The fused micro-kernel: gemm's loop over the columns before a tile, and then the tile's own small
// triangle while the sums are still in registers. Rows of X are independent, so both are whole
// vectors.
#include "blis/kernels/triangle.hpp"

#include "blis/kernels/gemm_tile.hpp"
#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {
namespace {

template <Scalar T>
constexpr int tile_rows = this_descriptor.tile.vectors * lanes<T>;
template <Scalar T>
constexpr int tile_cols = this_descriptor.tile.columns / parts<T>;

/// Columns [first, first + tile_cols) of X.
template <Scalar T, int Vectors>
class TriangleTile : GemmTile<T, Vectors, tile_cols<T>, false> {
  static constexpr int cols = tile_cols<T>;
  using Base = GemmTile<T, Vectors, cols, false>;
  using Base::each;
  using Base::sums_;

 public:
  /// x_j = (alpha x_j - the sum over l < j of x_l u_lj) / u_jj
  [[gnu::flatten]] static void solve(const blis::PanelAndTriangle<T>& p) {
    for (Index first = 0; first < p.n; first += cols) {
      TriangleTile tile(p, first);
      auto& x = tile.sums_[0];
      if (is_one(p.alpha)) {
        each([&](int i, int j) { x[j][i] = load(tile.address(i, j)) - x[j][i]; });
      } else {
        const Factor<T> alpha(p.alpha);
        each([&](int i, int j) { x[j][i] = alpha.times_plus(load(tile.address(i, j)), -x[j][i]); });
      }
      tile.each_coefficient([&](int l, int j, const Factor<T>& u) {
        unrolled<Vectors>(
            [&](int i) { x[j][i] = l == j ? u.times(x[j][i]) : u.times_plus(x[l][i], x[j][i]); });
      });
      tile.save();
    }
  }

  /// x_j = alpha times the sum over l <= j of x_l u_lj, from the last tile to the first.
  [[gnu::flatten]] static void multiply(const blis::PanelAndTriangle<T>& p) {
    for (Index first = (p.n - 1) / cols * cols; first >= 0; first -= cols) {
      TriangleTile tile(p, first);
      auto& x = tile.sums_[0];
      tile.each_coefficient([&](int l, int j, const Factor<T>& u) {
        unrolled<Vectors>(
            [&](int i) { x[j][i] = u.times_plus(load(tile.address(i, l)), x[j][i]); });
      });
      if (!is_one(p.alpha)) {
        const Factor<T> alpha(p.alpha);
        each([&](int i, int j) { x[j][i] = alpha.times(x[j][i]); });
      }
      tile.save();
    }
  }

 private:
  /// Starts with the sums over the columns before `first`.
  AOCL_INLINE TriangleTile(const blis::PanelAndTriangle<T>& p, Index first)
      : Base(0),
        step_(p.backwards ? -tile_rows<T> : tile_rows<T>),
        x_(p.x + first * step_),
        diagonal_(p.triangle + blis::packed_triangle_offset(first, cols)) {
    if (first == 0) {
      each([&](int i, int j) { sums_[0][j][i] = Vector<Real<T>>{}; });
      return;
    }
    const T* above = diagonal_ + cols * cols;
    if (p.backwards) above += (first - 1) * cols + smaller(cols, p.n - first) - 1;
    const Index direction = p.backwards ? -1 : 1;
    this->accumulate(first, p.x, step_, above, direction * cols, direction, Prefetch::nothing(x_));
    if constexpr (ComplexScalar<T>) this->join_parts(false, p.conjugate);
  }

  AOCL_INLINE static bool is_one(const T& alpha) {
    return reals(&alpha)[0] == 1 && (!ComplexScalar<T> || reals(&alpha)[parts<T> - 1] == 0);
  }

  /// Calls `body(l, j, u_lj)` for the diagonal block's upper triangle, row by row.
  template <class Body>
  AOCL_INLINE void each_coefficient(const Body& body) const {
    unrolled<cols * cols>([&](auto cell) {
      if constexpr (cell / cols <= cell % cols)
        body(cell / cols, cell % cols, Factor<T>(diagonal_[cell]));
    });
  }

  AOCL_INLINE Real<T>* address(int i, int j) const { return reals(x_ + j * step_ + i * lanes<T>); }

  AOCL_INLINE void save() const {
    each([&](int i, int j) { store(address(i, j), sums_[0][j][i]); });
  }

  Index step_;
  T* x_;
  const T* diagonal_;
};

/// Uses only as many vectors as the panel has rows for.
template <Scalar T, bool Solve>
void apply(const blis::PanelAndTriangle<T>& p) {
  unrolled<this_descriptor.tile.vectors>([&](auto fewer) {
    using Tile = TriangleTile<T, fewer + 1>;
    constexpr auto kernel = Solve ? Tile::solve : Tile::multiply;
    if (ceil_div(p.rows, lanes<T>) == fewer + 1) kernel(p);
  });
}

template <Scalar T>
consteval blis::TriangleKernels<T> make(blis::TriangleKernels<T> /*type*/) {
  return {apply<T, true>, apply<T, false>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::TriangleKernels, make)
