#include "blis/level2/band_product.hpp"

#include "blis/kernels/diagonals.hpp"
#include "core/threads/partition.hpp"
#include "generated/tuned/level2.hpp"

namespace aocl::blis {
namespace {

/// Threads divide the rows at multiples of this from the first, which then decides no row's kernel.
constexpr Index row_unit = diagonal_kernel_rows;

/// Cuts rows into parts of about equal work, which changes evenly from the first row to the last.
struct Trapezoid {
  Range rows;
  double first_length;
  double last_length;

  Index start(Index part, Index parts) const {
    if (part == 0 || part == parts) return part == 0 ? rows.first : rows.end();
    const double share = static_cast<double>(part) / static_cast<double>(parts);
    const double length =
        std::sqrt((1 - share) * first_length * first_length + share * last_length * last_length);
    const double place = share * (first_length + last_length) / (first_length + length);
    return rows.first +
           static_cast<Index>(place * static_cast<double>(rows.size)) / row_unit * row_unit;
  }
};

template <Scalar T>
struct BandTimesVector {
  T alpha;
  const Band<const T>& a;
  Range cols;
  const T* x;
  T* y;
  Target target = settings().target;
  /// How far a row reaches to either side of the diagonal.
  Index left = a.transposed ? a.above : a.below;
  Index right = a.transposed ? a.below : a.above;

  Index length_of(Index row) const {
    return larger(smaller(row + right + 1, cols.end()) - larger(row - left, cols.first), 1);
  }

  AOCL_INLINE void add(Range rows) const {
    if (rows.size >= row_unit && left + right < tuned::level2::most_narrow_diagonals &&
        a.growth == 0)
      return add_narrow(rows);
    add_by_columns(rows);
  }

  AOCL_INLINE void add_by_columns(Range rows) const {
    add_band_columns(kernels_for<BandKernels<T>>(target), alpha, a, rows, cols, x, y);
  }

  /// The rows that have all their diagonals go by those.
  void add_narrow(Range rows) const {
    const Index first = rows.first + round_up(larger(cols.first + left - rows.first, 0), row_unit);
    const Index count = (smaller(rows.end(), cols.end() - right) - first) / row_unit * row_unit;
    if (count <= 0) return add_by_columns(rows);
    if (first > rows.first) add_by_columns({rows.first, first - rows.first});
    const T* corner = a.transposed ? a.at(first - left, first) : a.at(first, first - left);
    const MatrixView<const T> diagonals{corner, count, left + right + 1, a.step + 1,
                                        a.transposed ? 1 : a.step};
    kernels_for<DiagonalKernels<T>>(target).add(
        {diagonals, a.conjugated, alpha, x + first - left, y + first});
    if (first + count < rows.end()) add_by_columns({first + count, rows.end() - first - count});
  }
};

}  // namespace

template <Scalar T>
void add_band_product(T alpha, const Band<const T>& a, Range rows, Range cols, const T* x, T* y) {
  if (a.below + a.above < 0) return;
  const BandTimesVector<T> product{alpha, a, cols, x, y};
  const Index bytes = rows.size * product.length_of(rows.first + rows.size / 2) * bytes_of<T>;
  const Threads threads = threads_for_streaming(bytes);
  if (threads.most == 1 || !finds_help(threads)) return product.add(rows);
  const Trapezoid shape{rows, static_cast<double>(product.length_of(rows.first)),
                        static_cast<double>(product.length_of(rows.end() - 1))};
  parallel_for(threads.most, {settings().threads, threads.microseconds}, [&](Index part) {
    const Index first = shape.start(part, threads.most);
    product.add({first, shape.start(part + 1, threads.most) - first});
  });
}

AOCL_INSTANTIATE_FUNCTION(add_band_product);

}  // namespace aocl::blis
