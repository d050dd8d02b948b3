// The blocked reduction of Kågström, Kressner, Quintana-Ortí and Quintana-Ortí. The rotations of
// rows that clear a column of A make B Hessenberg, and rotations of columns make it triangular
// again. Each set is a path that runs backwards from the last active line.
//
// Within a panel, only what the next column depends on is updated: B, and the columns of A, from
// the panel's first row on. One thread goes through B, and the others follow it through A. The rows
// of A, the rows above the panel, Q and Z then get all the panel's paths together, in strips.
#include <algorithm>
#include <atomic>
#include <thread>

#include "core/threads/cancellation.hpp"
#include "core/threads/partition.hpp"
#include "core/threads/share_work.hpp"
#include "flame/kernels/paths.hpp"
#include "flame/pencil/rotator.hpp"
#include "flame/pencil/unbiased_rotation.hpp"
#include "flame/support/parts.hpp"
#include "flame/support/row_strips.hpp"
#include "generated/tuned/pencil.hpp"

namespace aocl::flame {
namespace {

Index rotation_panel_for(Index order) {
  return smaller(panel_width(tuned::pencil::panel(order)), order);
}

/// A path of rotations for each column of a panel. Rotation i is for lines i + 1 and i.
template <Scalar T>
class PanelPaths {
 public:
  /// Path p has the rotations `spans[p]`.
  PanelPaths(Index order, const Vector<Range>& spans)
      : order_(order), spans_(spans), steps_(order * spans.size) {}

  /// The rotations before i follow it in memory.
  RotationStep<T>& operator()(Index path, Index i) const {
    return steps_[(path + 1) * order_ - 1 - i];
  }

  void rotate_columns(const Matrix<T>& m, Index path, Range which) const {
    if (which.size > 0)
      kernels_.rotate(m.columns({which.first, which.size + 1}).mirrored(),
                      &(*this)(path, which.end() - 1));
  }

  void rotate_rows(const Matrix<T>& m, Index path, Range which) const {
    kernels_.rotate_rows(m.block(which.first, 0, which.size + 1, m.cols).upside_down(),
                         &(*this)(path, which.end() - 1));
  }

  /// Applies the first `count` paths to one column. Short waves let the processor overlap them.
  void rotate_vector(T* x, Index count) const {
    in_waves(count, order_, tuned::pencil::scalar_wave, [&](Index path, Range which) {
      const RotationStep<T>* step = &(*this)(path, which.end() - 1);
      T carried = x[which.end()];
      for (Index i = which.end() - 1; i >= which.first; --i) {
        const auto [c, s] = *step++;
        const T next = x[i];
        x[i + 1] = c * carried + times(s, next);
        carried = c * next - times(conjugate(s), carried);
      }
      x[which.first] = carried;
    });
  }

  /// Applies the first `count` paths to the columns of M. A wave's columns stay in the first cache.
  void rotate_all_columns(const Matrix<T>& m, Index count, bool conjugated) const {
    const Index first = spans_[0].first;
    Index last = first;
    for (Index p = 0; p < count; ++p)
      last = spans_[p].size > 0 ? larger(last, spans_[p].end()) : last;
    if (m.empty() || last == first) return;
    const Range lines{first, last + 1 - first};
    change_in_strips(
        m.columns(lines), conjugated, 4 * count * lines.size, [&](const Matrix<T>& strip) {
          // A matrix that started as the identity has rows that end in zeros.
          Index filled = lines.size;
          while (filled > 0 && is_zero(column(strip, filled - 1))) --filled;
          in_waves(count, first + filled, tuned::pencil::wave, [&](Index path, Range which) {
            kernels_.rotate(strip.columns({which.first - first, which.size + 1}).mirrored(),
                            &(*this)(path, which.end() - 1));
          });
        });
  }

 private:
  /// Calls `use(path, which)` for up to `wave` rotations of each path in turn, each path one line
  /// behind the last. It leaves out those that meet only the zeros in the lines from `end` on.
  void in_waves(Index count, Index end, Index wave, const auto& use) const {
    for (Index front = end; count > 0 && front > spans_[0].first; front -= wave) {
      for (Index p = 0; p < count; ++p) {
        const Index from = larger(front + p - wave, spans_[p].first);
        const Index to = smaller(front + p, spans_[p].end());
        if (from < to) use(p, Range{from, to - from});
      }
    }
  }

  static bool is_zero(const Vector<T>& x) {
    return std::all_of(x.data, x.data + x.size, [](T element) { return element == T{0}; });
  }

  Index order_;
  Vector<Range> spans_;
  ScratchVector<RotationStep<T>> steps_;
  const PathKernels<T>& kernels_ = path_kernels<T>();
};

template <Scalar T>
class PencilReduction : Pencil<T> {
  using Pencil<T>::a;
  using Pencil<T>::b;

 public:
  /// Rows from `end` on are not active.
  PencilReduction(const Pencil<T>& pencil, Index end, Index width)
      : Pencil<T>(pencil), end_(end), spans_(width), of_rows_(end, spans_), of_cols_(end, spans_) {}

  void reduce_panel(Range cols) const {
    const Index top = cols.first + 1;
    for (Index p = 0; p < cols.size; ++p) {
      if (cancelled()) return;
      clear_column(cols.first + p, p);
      if (spans_[p].size > 0) pass_through(top, p);
    }
    of_rows_.rotate_all_columns(a.from(0, cols.end()).transposed(), cols.size, false);
    of_rows_.rotate_all_columns(this->q, cols.size, true);
    for (const Matrix<T>& m : {a.top(top), b.top(top), this->z})
      of_cols_.rotate_all_columns(m, cols.size, false);
  }

 private:
  void clear_column(Index j, Index path) const {
    T* x = &a(0, j);
    of_rows_.rotate_vector(x, path);
    Range& span = spans_[path] = {j + 1, end_ - j - 2};
    while (span.size > 0 && x[span.end()] == T{0}) --span.size;
    T carried = std::exchange(x[span.end()], T{0});
    for (Index i = span.end() - 1; i > j; --i) {
      const auto [c, s, r] = rotation_for(std::exchange(x[i], T{0}), carried);
      carried = r;
      of_rows_(path, i) = {c, -conjugate(s)};
    }
    x[j + 1] = carried;
  }

  /// Takes a path through the rows of B, and the path that mends B through the columns of A and B.
  void pass_through(Index top, Index path) const {
    const Range span = spans_[path];
    const Matrix<T> rows = a.block(top, 0, end_ - top, a.cols);
    const Threads threads =
        threads_for_streaming(tuned::pencil::pass_cost * rows.rows * span.size * bytes_of<T>);
    const Division shares{rows.rows, cache_line_bytes / bytes_of<T>,
                          std::clamp<Index>(threads.most - 1, 1, tuned::pencil::most_followers)};
    alignas(cache_line_bytes) std::atomic<Index> known_from{span.end()};
    share_work(1 + shares.parts, threads, 0, [&](Index task) {
      if (task == 0) return pass_through_b(top, path, known_from);
      const Matrix<T> mine = rows.block(shares[task - 1].first, 0, shares[task - 1].size, a.cols);
      for (Index end = span.end(), known = end; end > span.first;) {
        const Index first = larger(end - tuned::pencil::path_columns, span.first);
        while (known > first && (known = known_from.load(std::memory_order_acquire)) > first)
          std::this_thread::yield();
        of_cols_.rotate_columns(mine, path, {first, end - first});
        end = first;
      }
    });
  }

  /// A few columns at a time, from the last, so that they are fetched once for both paths.
  void pass_through_b(Index top, Index path, std::atomic<Index>& known_from) const {
    const Range span = spans_[path];
    of_rows_.rotate_rows(b.from(0, span.end()), path, span);
    for (Index end = span.end(); end > span.first;) {
      const Index first = larger(end - tuned::pencil::path_columns, span.first);
      const Range group{first, end - first};
      // The rotations under these columns have only zeros to work on.
      of_rows_.rotate_rows(b.columns(group), path, {span.first, end - span.first});
      for (Index i = end - 1; i >= first; --i) {
        const Rotation<T> g =
            unbiased_rotation_for(b(i + 1, i + 1), std::exchange(b(i + 1, i), T{0}));
        b(i + 1, i + 1) = g.r;
        of_cols_(path, i) = {g.c, g.s};
        rotate_few(&b(i, i + 1), &b(i, i), -1, i + 1 - first, g);
      }
      known_from.store(first, std::memory_order_release);
      of_cols_.rotate_columns(b.block(top, 0, first - top, b.cols), path, group);
      end = first;
    }
  }

  Index end_;
  ScratchVector<Range> spans_;
  PanelPaths<T> of_rows_;
  PanelPaths<T> of_cols_;
};

}  // namespace

template <Scalar T>
void reduce_to_hessenberg_triangular(const Pencil<T>& pencil, Range active) {
  const DensePencil<T> memory(pencil);
  const Pencil<T> dense = memory;
  const Index end = active.end() - 2;
  const Index width = rotation_panel_for(active.size);
  const PencilReduction<T> reduction(dense, active.end(), width);
  fill(below_diagonal(dense.b), 0);
  for (Index j = active.first; j < end; j += width)
    reduction.reduce_panel({j, smaller(width, end - j)});
}

template <Scalar T>
Scratch hessenberg_triangular_scratch(Index n) {
  const Index width = rotation_panel_for(n);
  const Scratch paths = vector_scratch<RotationStep<T>>(n * width);
  return InColumnMajor<T>::scratch() |
         (vector_scratch<Range>(width) + paths + paths + strips_scratch<T>(n));
}

AOCL_INSTANTIATE_FUNCTION(reduce_to_hessenberg_triangular);
AOCL_INSTANTIATE_FUNCTION(hessenberg_triangular_scratch);

}  // namespace aocl::flame
