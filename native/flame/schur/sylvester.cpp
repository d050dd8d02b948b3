// Bartels and Stewart's substitution, by halves. For upper triangles, the last rows of X depend on
// no others, and nor do its first columns. A transposed triangle is an upper one in reverse order.
#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/schur/schur.hpp"
#include "flame/scratch.hpp"
#include "flame/support/norms.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/small_system.hpp"
#include "generated/tuned/schur.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
class Sylvester {
  using R = Real<T>;

 public:
  Sylvester(const Operand<T>& a, R sign, const Operand<T>& b, const Matrix<T>& c, LeastPivot least)
      : a_(a), b_(b), c_(c), sign_(sign) {
    const auto largest = [](const Operand<T>& m) {
      return norm<T>(NormKind::largest, {m, std::is_floating_point_v<T>, m.cols});
    };
    const R size = std::max(largest(a), largest(b));
    least_pivot_ = std::max(least == LeastPivot::beside_largest ? 2 * unit_roundoff<T> * size : 0,
                            least_normal<T>);
    // No sum of products with such an X can overflow.
    limit_ =
        std::numeric_limits<R>::max() / 4 / static_cast<R>(c.rows + c.cols) / std::max(size, R{1});
  }

  void solve(Range rows, Range cols) {
    const Index leaf = larger(leaf_size(tuned::schur::sylvester_leaf), 2);
    if (rows.size <= leaf && cols.size <= leaf) return substitute(rows, cols);
    if (cancelled()) return;
    if (rows.size >= cols.size) {
      const auto [early, late] = halves(a_, rows);
      solve(late, cols);
      subtract_product(part(c_, early, cols), part(a_, early, late), part(c_, late, cols));
      solve(early, cols);
    } else {
      const auto [early, late] = halves(b_, cols);
      solve(rows, early);
      multiply(part(c_, rows, late), -sign_, part(c_, rows, early), part(b_, early, late), 1);
      solve(rows, late);
    }
  }

  SylvesterOutcome<R> outcome{1, false};

 private:
  template <class View>
  static View part(const View& m, Range rows, Range cols) {
    return m.block(rows.first, cols.first, rows.size, cols.size);
  }

  /// For at least 3 rows, which it does not cut within a block.
  static std::pair<Range, Range> halves(const Matrix<const T>& t, Range range) {
    const Index middle = block_from(t, range.first + range.size / 2 - 1).end();
    return {{range.first, middle - range.first}, {middle, range.end() - middle}};
  }

  void substitute(Range rows, Range cols) {
    const Matrix<const T> a = part(a_, rows, rows);
    const Matrix<const T> b = part(b_, cols, cols);
    const Matrix<T> x = part(c_, rows, cols);
    for (Range across{0, 0}; across.end() < x.cols;) {
      across = block_from(b, across.end());
      for (Range down{x.rows, 0}; down.first > 0;) {
        down = block_before(a, down.first);
        SmallSystem<T, 4> system(down.size * across.size);
        add_left_product(system, 0, 0, Operand<T>{square_at(a, down), a_.conjugated}, across.size,
                         1);
        add_right_product(system, 0, 0, Operand<T>{square_at(b, across), b_.conjugated}, down.size,
                          sign_);
        T* rest = system.b;
        for (Index j = across.first; j < across.end(); ++j) {
          for (Index i = down.first; i < down.end(); ++i) {
            *rest++ =
                x(i, j) -
                dot<T>(row(a, i).from(down.end()), column(x, j).from(down.end()), a_.conjugated) -
                sign_ * dot<T>(column(b, j).head(across.first), row(x, i).head(across.first),
                               b_.conjugated);
          }
        }
        const auto [scale, perturbed] = system.solve(least_pivot_, limit_);
        if (scale != 1) rescale(whole(c_), 1, scale);
        outcome = {outcome.scale * scale, outcome.perturbed || perturbed};
        copy<T>(column_major(system.b, down.size, across.size, down.size), part(x, down, across));
      }
    }
  }

  Operand<T> a_;
  Operand<T> b_;
  Matrix<T> c_;
  R sign_;
  R least_pivot_;
  R limit_;
};

}  // namespace

template <Scalar T>
SylvesterOutcome<Real<T>> solve_sylvester(ConstMatrix<T> a, Op of_a, Real<T> sign, ConstMatrix<T> b,
                                          Op of_b, const Matrix<T>& c, LeastPivot least) {
  if (c.empty()) return {1, false};
  const auto as_upper = [](Matrix<const T> m, Op op) {
    return op(operand(op.transposes ? m.reversed() : m));
  };
  const Matrix<T> flipped = of_a.transposes ? c.upside_down() : c;
  Sylvester<T> sylvester(as_upper(a, of_a), sign, as_upper(b, of_b),
                         of_b.transposes ? flipped.mirrored() : flipped, least);
  sylvester.solve({0, c.rows}, {0, c.cols});
  return sylvester.outcome;
}

AOCL_INSTANTIATE_FUNCTION(solve_sylvester);

}  // namespace aocl::flame
