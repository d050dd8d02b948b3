// Gaussian elimination on the rows that a few columns of a band reach. They are held by pointer, so
// a swap moves no element. Each row is laid out as
//
//   [its multipliers, negated] [the panel] [what lies after the panel] [zeros]
//
// The panel is eliminated column by column. The rest of each row then takes all of those steps at
// once, and moves left into the panel's place.
#include "flame/kernels/bands.hpp"
#include "flame/kernels/runs.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// Finds the first of the largest among the elements that it is shown. NaN and 0 never win.
template <Scalar T>
struct FirstLargest {
  AOCL_INLINE void show(Index i, T element) {
    const Real<T> size = abs1(element);
    // A branch would be mispredicted at every new record.
    place = larger(place, i & -Index{size > best});
    best = size > best ? size : best;
  }

  Real<T> best = 0;
  Index place = 0;
};

template <Scalar T>
class RowWindow {
  using V = Vector<Real<T>>;

 public:
  static constexpr int step = flame::band_step<T>(lanes<T>);

  AOCL_INLINE RowWindow(const flame::Banded<T>& band, T* memory, T** rows)
      : a_(band.matrix),
        below_(smaller(band.below, a_.rows - 1)),
        above_(smaller(band.above, a_.cols - 1)),
        given_above_(band.above - band.below),
        width_(round_up(above_, lanes<T>)),
        rows_(rows),
        packed_(memory) {
    T* row = memory + step * width_ + step;
    for (Index i = 0; i < below_ + step; ++i, row += width_ + 3 * step) rows_[i] = row;
    load_rows({0, below_});
  }

  /// Fills some places with the rows of A that belong there.
  AOCL_INLINE void load_rows(Range places) const {
    for (Index place = places.first; place < places.end(); ++place) {
      clear_vectors(rows_[place] - step, width_ + 3 * step);
      const Index i = first_ + place;
      const Index left = larger(i - below_, 0);
      const Index count = smaller(i + given_above_ + 1, a_.cols) - left;
      if (i < a_.rows && count > 0)
        copy_run(rows_[place] + left - first_, 1, &a_(i, left), a_.col_stride, count);
    }
  }

  AOCL_INLINE void start_panel() {
    load_rows({below_, step});
    search_ = {};
    for (Index i = 0; i < below_; ++i) search_.show(i, rows_[i][0]);
  }

  /// Finds column k of the panel's L, and stores it in A. False if its pivot is 0.
  AOCL_INLINE bool eliminate(Index k, flame::Pivot& pivot_row) {
    const Index j = first_ + k;
    const Index under = smaller(below_, a_.rows - 1 - j);
    T** const rows = rows_ + k;
    search_.show(below_, rows[below_][k]);
    const Index p = std::isnan(abs1(rows[0][k])) ? 0 : smaller(search_.place, under);
    search_ = {};
    pivot_row = static_cast<flame::Pivot>(j + p + 1);
    reach_ = larger(reach_, j + p + given_above_ + 1);
    T* const chosen = rows[p];
    rows[p] = rows[0];
    rows[0] = chosen;

    const T pivot = chosen[k];
    T inverse = 1;
    if (has_safe_reciprocal(pivot)) {
      inverse = reciprocal(pivot);
    } else if (pivot != T{0}) {
      for (Index i = 1; i <= under; ++i) rows[i][k] /= pivot;
    }
    V u[vectors];
    unrolled<vectors>([&](int v) { u[v] = load(reals(chosen + v * lanes<T>)); });
    T* l = &a_(j, j);
    const Index stride = a_.row_stride;
    for (Index i = 1; i <= under; ++i) {
      T* const row = rows[i];
      const T multiplier = times(row[k], inverse);
      const Factor<T> factor(-multiplier);
      // The lanes up to k are spoiled, and not read again.
      unrolled<vectors>([&](int v) {
        Real<T>* at = reals(row + v * lanes<T>);
        store(at, factor.times_plus(u[v], load(at)));
      });
      row[k - step] = -multiplier;
      l[i * stride] = multiplier;
      search_.show(i - 1, row[k + 1]);
    }
    return pivot != T{0};
  }

  /// Stores the panel's `size` rows of U in A, and moves on to the next.
  AOCL_INLINE void finish_panel(Index size) {
    const Index reached = round_up(larger(smaller(reach_, a_.cols) - first_ - step, 0), lanes<T>);
    for (Index c = 0; c < reached; c += lanes<T>) solve_pivot_rows(c);
    T* done[step];
    for (Index k = 0; k < step; ++k) done[k] = rows_[k];
    for (Index i = 0; i < below_; ++i) update_row(rows_[i] = rows_[i + step], reached);
    for (Index k = 0; k < step; ++k) rows_[below_ + k] = done[k];
    for (Index k = 0; k < size; ++k) {
      const Index j = first_ + k;
      copy_run(&a_(j, j), a_.col_stride, done[k] + k, 1, smaller(above_ + 1, a_.cols - j));
    }
    first_ += step;
  }

 private:
  static constexpr int vectors = step / lanes<T>;

  /// U01 = L00⁻¹ A01 in one vector of columns.
  AOCL_INLINE void solve_pivot_rows(Index c) const {
    V u[step];
    unrolled<step>([&](auto k) {
      T* const row = rows_[k];
      V x = load(reals(row + step + c));
      unrolled<k>([&](int t) { x = Factor<T>(row[t - step]).times_plus(u[t], x); });
      store(reals(row + step + c), u[k] = x);
      store(reals(packed_ + c * step + k * lanes<T>), x);
    });
  }

  AOCL_INLINE void update_row(T* row, Index reached) const {
    Factor<T> factors[step];
    unrolled<step>([&](int k) { factors[k] = Factor<T>(row[k - step]); });
    const T* u = packed_;
    const Index end = width_ + step;
    Index c = 0;
    for (; c < reached; c += lanes<T>, u += step * lanes<T>) {
      V direct = load(reals(row + step + c));
      V crossed{};
      unrolled<step>(
          [&](int k) { factors[k].add_to(load(reals(u + k * lanes<T>)), direct, crossed); });
      store(reals(row + c), ComplexScalar<T> ? direct + swap_parts(crossed) : direct);
    }
    for (; c < end; c += lanes<T>) store(reals(row + c), load_once(reals(row + step + c)));
    clear_vectors(row - step, step);
  }

  const flame::Matrix<T> a_;
  const Index below_;
  /// Of U, and of A.
  const Index above_;
  const Index given_above_;
  /// Of what lies after the panel.
  const Index width_;
  /// Each points to its part of the panel.
  T** const rows_;
  /// U01, a vector of each row at a time.
  T* const packed_;
  /// The panel's first column, and the end of those in which the pivot rows have elements.
  Index first_ = 0;
  Index reach_ = 0;
  /// In the next column, for all its rows but the last.
  FirstLargest<T> search_;
};

template <Scalar T>
[[gnu::flatten]] Index band_lu(const flame::Banded<T>& a, flame::Pivot* pivots, T* memory, T** rows,
                               flame::StopRequest stops) {
  RowWindow<T> window(a, memory, rows);
  const Index steps = smaller(a.matrix.rows, a.matrix.cols);
  Index first_zero = -1;
  for (Index first = 0; first < steps && !stops(); first += window.step) {
    const Index size = smaller(window.step, steps - first);
    window.start_panel();
    for (Index k = 0; k < size; ++k) {
      if (!window.eliminate(k, pivots[first + k]) && first_zero < 0) first_zero = first + k;
    }
    window.finish_panel(size);
  }
  return first_zero;
}

template <Scalar T>
consteval flame::BandLuKernels<T> make(flame::BandLuKernels<T> /*type*/) {
  return {band_lu<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::BandLuKernels, make)
