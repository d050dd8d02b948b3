// x := A⁻¹ x and x := A x for a triangle in full, band or packed storage.
#include "blis/level2/triangular_vector.hpp"

#include <algorithm>

#include "blis/level2/band_product.hpp"
#include "blis/level2/dense_vector.hpp"
#include "blis/level2/matrix_vector.hpp"
#include "core/arithmetic.hpp"
#include "core/settings/settings.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::blis {
namespace {

/// Whether A itself is lower triangular, whichever triangle is stored.
template <class T>
bool acts_as_lower(const Band<T>& a) {
  return a.lower != a.transposed;
}

/// A reciprocal does not wait for the values before it, as a division would.
template <Scalar T>
AOCL_INLINE T divided(T value, T diagonal) {
  if (has_safe_reciprocal(diagonal)) [[likely]]
    return times(value, reciprocal(diagonal));
  return value / diagonal;
}

/// For a narrow band. Each unknown waits only for the last, which stays in a register.
template <Scalar T>
void solve_by_rows(const Band<const T>& a, T* x) {
  const Index n = a.cols;
  const Index diagonals = a.below + a.above;
  const bool conjugated = a.conjugated;
  const bool unit = a.unit;
  // An upper triangle is a lower one in reverse order.
  const Index next = acts_as_lower(a) ? 1 : -1;
  const Index along_row = next * (a.transposed ? 1 : a.step);
  const Index along_diagonal = next * (a.step + 1);
  const Index start = next == 1 ? 0 : n - 1;
  const T* diagonal = a.at(start, start);
  x += start;
  T last{};
  for (Index i = 0; i < n; ++i, x += next, diagonal += along_diagonal) {
    const auto entry = [&](Index back) {
      return conjugate_if(conjugated, diagonal[-back * along_row]);
    };
    const Index known = smaller(i, diagonals);
    T value = *x;
    for (Index back = known; back > 1; --back) value -= times(entry(back), x[-back * next]);
    if (known > 0) value -= times(entry(1), last);
    *x = last = unit ? value : divided(value, entry(0));
  }
}

/// As many columns as the kernels take at a pass.
template <Scalar T>
constexpr int slab = 8 / parts<T>;

/// A diagonal block of at most one slab, unrolled in registers. `Next` leads from one unknown to
/// the one that is found after it.
template <int Next, bool Transposed, Scalar T>
void solve_slab(const Band<const T>& a, Range block, T* x) {
  const Index start = Next == 1 ? block.first : block.end() - 1;
  const T* columns[slab<T>]{a.at(start, start)};
  Index step = Next * (a.step + a.growth * (Next == 1 ? start : start + 1));
  T known[slab<T>];
#pragma GCC unroll 8
  for (int i = 0; i < slab<T>; ++i) {
    if (i == block.size) return;
    if (i > 0) columns[i] = columns[i - 1] + (step += a.growth);
    // The conjugate of A has the conjugate solution for the conjugate of x.
    T value = conjugate_if(a.conjugated, x[start + Next * i]);
#pragma GCC unroll 8
    for (int j = 0; j < i; ++j)
      value -= times(Transposed ? columns[i][Next * j] : columns[j][Next * i], known[j]);
    known[i] = a.unit ? value : divided(value, columns[i][Next * i]);
    x[start + Next * i] = conjugate_if(a.conjugated, known[i]);
  }
}

/// Products do nearly all the work: a slab of columns at a time, or in a large triangle enough of
/// them for threads.
template <Scalar T>
void solve_by_blocks(const Band<const T>& a, Range whole, T* x) {
  const bool by_slabs =
      smaller(whole.size, a.below + a.above) <= tuned::level2::most_order_without_panels;
  const Index width = by_slabs ? slab<T> : tuned::level2::triangle_panel;
  const auto solve_block = !by_slabs ? solve_by_blocks<T>
                           : a.lower
                               ? (a.transposed ? solve_slab<-1, true, T> : solve_slab<1, false, T>)
                               : (a.transposed ? solve_slab<1, true, T> : solve_slab<-1, false, T>);
  const auto& kernels = kernels_for<BandKernels<T>>(settings().target);
  const bool is_full = a.is_full_triangle();
  const auto eliminate = [&](Range to, Range from) {
    if (to.size == 0 || from.size == 0) return;
    if (is_full) {
      const auto block = a.transposed ? a.block(from, to).transposed() : a.block(to, from);
      return add_product<T>(-1, {block, a.conjugated}, x + from.first, x + to.first);
    }
    by_slabs ? add_band_columns<T>(kernels, -1, a, to, from, x, x)
             : add_band_product<T>(-1, a, to, from, x, x);
  };
  const Index blocks = ceil_div(whole.size, width);
  for (Index step = 0; step < blocks; ++step) {
    const Index first = whole.first + (acts_as_lower(a) ? step : blocks - 1 - step) * width;
    const Range cols{first, smaller(width, whole.end() - first)};
    const Range rows = a.lower ? Range{cols.end(), whole.end() - cols.end()}
                               : Range{whole.first, first - whole.first};
    if (a.transposed) eliminate(cols, rows);
    solve_block(a, cols, x);
    if (!a.transposed) eliminate(rows, cols);
  }
}

}  // namespace

template <Scalar T>
void solve_triangular_vector(const Band<const T>& a, const VectorView<T>& x) {
  // A band that goes by blocks must hold the whole of each.
  static_assert(tuned::level2::most_diagonals_by_rows >= 6 &&
                tuned::level2::most_order_without_panels >= tuned::level2::triangle_panel);
  const DenseVector<T> dense(x);
  const Index diagonals = a.below + a.above;
  if (diagonals < x.size - 1 && diagonals * parts<T> <= tuned::level2::most_diagonals_by_rows)
    return solve_by_rows(a, dense.data());
  solve_by_blocks(a, {0, x.size}, dense.data());
}

/// The result is formed on the stack, a part at a time, from the end that no other part needs.
template <Scalar T>
void multiply_triangular_vector(const Band<const T>& a, const VectorView<T>& x) {
  const DenseVector<T> dense(x);
  constexpr Index most = tuned::level2::stack_bytes / bytes_of<T>;
  alignas(cache_line_bytes) Real<T> memory[most * parts<T>];
  T* sums = reinterpret_cast<T*>(memory);
  const Band<const T> stored = a.unit ? without_diagonal(a) : a;
  for (Index done = 0; done < x.size; done += most) {
    const Index size = smaller(most, x.size - done);
    const Range rows{acts_as_lower(a) ? x.size - done - size : done, size};
    if (a.unit) {
      std::copy_n(&dense[rows.first], size, sums);
    } else {
      std::fill_n(memory, size * parts<T>, Real<T>{0});
    }
    add_band_product(T{1}, stored, rows, {0, x.size}, dense.data(), sums - rows.first);
    std::copy_n(sums, size, &dense[rows.first]);
  }
}

AOCL_INSTANTIATE_FUNCTION(solve_triangular_vector);
AOCL_INSTANTIATE_FUNCTION(multiply_triangular_vector);

}  // namespace aocl::blis
