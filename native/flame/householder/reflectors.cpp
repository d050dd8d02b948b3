#include "flame/householder/reflectors.hpp"

#include "core/threads/cancellation.hpp"
#include "core/threads/share_work.hpp"
#include "flame/householder/block_reflector.hpp"
#include "flame/householder/plain_loops.hpp"
#include "flame/kernels/leaves.hpp"
#include "flame/support/parts.hpp"
#include "generated/tuned/reflectors.hpp"

namespace aocl::flame {
namespace {

/// As the kernel `reflect`, but slower. `dot` keeps many partial sums, and so few terms in each.
template <Scalar T>
void reflect_with_short_sums(const T* data, T tau, const Matrix<T>& c) {
  const Vector<const T> v{data, c.rows, 1};
  for (Index j = 0; j < c.cols && tau != T{0}; ++j)
    subtract_multiple(column(c, j), times(tau, dot<T>(v, column(c, j), true)), v);
}

/// For so few columns, or so little work, that T would not be repaid.
template <Scalar T>
void apply_one_by_one(const Reflectors<T>& q, Op op, const Matrix<T>& c,
                      decltype(LeafKernels<T>::reflect) reflect = leaf_kernels<T>().reflect) {
  const Matrix<const T> vectors = q.vectors();
  const ScratchVector<T> v(c.rows);
  const ScratchMatrix<T> dense(c.rows, c.cols);
  // conj(H) C = conj(H conj(C))
  const Op conjugation{false, op.transposes != op.conjugates};
  assign(dense, conjugation(operand(c)));
  for (Index step = 0; step < vectors.cols && !cancelled(); ++step) {
    const Index k = op.transposes ? step : vectors.cols - 1 - step;
    v[k] = 1;
    assign(v.from(k + 1), column(vectors, k).from(k + 1));
    reflect(&v[k], conjugate_if(op.transposes, q.tau_of(k)), dense.from(k, 0));
  }
  assign(c, conjugation(operand(dense)));
}

template <Scalar T>
Scratch one_by_one_scratch(Index rows, Index cols) {
  return vector_scratch<T>(rows) + matrix_scratch<T>(rows, cols);
}

/// Some consecutive reflectors, copied out as a block.
template <Scalar T>
class UnpackedBlock {
 public:
  UnpackedBlock(const Reflectors<T>& q, Range which)
      : v_(q.vectors().rows - which.first, which.size), t_(which.size, which.size) {
    unpack_vectors<T>(v_, q.vectors().from(which.first, which.first).left(which.size));
    for (Index k = 0; k < which.size; ++k) t_(k, k) = q.tau_of(which.first + k);
    complete_triangle<T>(t_, v_);
  }

  void apply(Op op, const Matrix<T>& c) const {
    if (!has_parallel_vectors()) return BlockReflector<T>{{v_}, {t_}}.changed(op).apply(c);
    const ScratchVector<T> tau(v_.cols);
    assign<T>(tau, diagonal(t_));
    const Index width = smaller(v_.cols, tuned::reflectors::task_columns);
    // The last block of any Q may look parallel by chance, but then its sums are short anyway.
    const auto reflect = c.rows <= 32 ? leaf_kernels<T>().reflect : reflect_with_short_sums<T>;
    const Index microseconds =
        c.rows * c.cols * v_.cols * bytes_of<T> / tuned::reflectors::bytes_in_a_microsecond;
    share_work(ceil_div(c.cols, width),
               {1 + microseconds / tuned::reflectors::microseconds_per_thread, microseconds},
               bytes_to_reserve<T>(one_by_one_scratch<T>(c.rows, width)), [&](Index task) {
                 apply_one_by_one<T>({v_, tau}, op, c.columns({task * width, width}), reflect);
               });
  }

  /// The same for H and a C that is the identity in the block's own rows and columns, which spares
  /// their share of Vᴴ C.
  void expand(const Matrix<T>& c) const {
    if (has_parallel_vectors()) return apply(as_it_is, c);
    static_assert(tuned::reflectors::applied_columns >= max_panel_width);
    const Index k = v_.cols;
    const Index width = smaller(c.cols, tuned::reflectors::applied_columns);
    const ScratchMatrix<T> first(k, width);
    const ScratchMatrix<T> second(k, width);
    for (Index j = 0; j < c.cols; j += width) {
      const Matrix<T> some = c.columns({j, width});
      const Index own = j == 0 ? k : 0;
      assign(first.left(own), adjoint(v_.top(own)));
      set_product(first.left(some.cols).from(0, own), adjoint(v_.from(k, 0)), some.from(k, own));
      set_product(second.left(some.cols), t_, first.left(some.cols));
      subtract_product(some, v_, second.left(some.cols));
    }
  }

  static Scratch scratch(Index rows, Index count, Index cols) {
    const Scratch one_by_one =
        vector_scratch<T>(count) +
        one_by_one_scratch<T>(rows, smaller(count, tuned::reflectors::task_columns));
    return matrix_scratch<T>(rows, count) + matrix_scratch<T>(count, count) +
           (block_reflector_scratch<T>(rows, count, cols) | one_by_one);
  }

 private:
  /// What rounding leaves of equal columns is again equal columns, and their reflectors have nearly
  /// the same vector. Its elements are equal too, so each step of a long sum rounds the same way,
  /// and T adds up the errors of all the sums.
  bool has_parallel_vectors() const {
    constexpr Real<T> much = 0.4F;
    const Matrix<T> tails = v_.from(smaller(v_.cols, v_.rows), 0);
    for (Index k = 1, before = 0; k < v_.cols; ++k) {
      if (t_(k, k) == T{0}) continue;
      if (abs1(t_(before, k)) > much &&
          abs1(dot<T>(column(tails, before), column(tails, k), true)) > much)
        return true;
      before = k;
    }
    return false;
  }

  ScratchMatrix<T> v_;
  ScratchMatrix<T> t_;
};

/// T costs about as much as applying the block to a quarter of its width.
Index width_for(Index rows, Index cols) {
  return panel_width(tuned::reflectors::panel(smaller(rows, cols)));
}

}  // namespace

template <Scalar T>
void apply_reflectors(const Reflectors<T>& q, Op op, const Matrix<T>& c) {
  const Index count = q.tau.size;
  if (c.empty() || count == 0) return;
  if (q.form.by_rows) op = op.transposed();
  const Matrix<T> oriented = q.form.backward ? c.upside_down() : c;
  constexpr Index side = tuned::reflectors::most_side_one_by_one;
  const Index few = settings().panel_width ? 0 : tuned::reflectors::most_columns_one_by_one;
  const bool is_thin = c.cols <= (c.rows <= leaf_size(side) ? side : few);
  if (is_thin) return apply_one_by_one(q, op, oriented);

  const Index width = width_for(c.rows, c.cols);
  const Index blocks = ceil_div(count, width);
  for (Index step = 0; step < blocks && !cancelled(); ++step) {
    const Index first = (op.transposes ? step : blocks - 1 - step) * width;
    UnpackedBlock<T>(q, {first, smaller(width, count - first)}).apply(op, oriented.from(first, 0));
  }
}

template <Scalar T>
Scratch reflectors_scratch(Index order, Index count, Index cols) {
  count = smaller(count, order);
  if (count == 0 || cols == 0) return {};
  constexpr Index side = tuned::reflectors::most_side_one_by_one;
  return one_by_one_scratch<T>(smaller(order, side), smaller(cols, side)) |
         one_by_one_scratch<T>(order, smaller(cols, tuned::reflectors::most_columns_one_by_one)) |
         UnpackedBlock<T>::scratch(order, smaller(width_for(order, cols), count), cols);
}

/// Applies Q to the identity, last block first. A block then touches only what lies after it, and
/// its own columns are free once it has been copied out.
template <Scalar T>
void expand_reflectors(const Matrix<T>& a, ConstVector<T> tau, Form form) {
  if (a.empty()) return;
  const Matrix<T> q = form.as_qr(a);
  const auto set_to_identity = [&](Range cols) {
    fill(whole(q.columns(cols)), 0);
    for (Index j = cols.first; j < cols.end(); ++j) q(j, j) = 1;
  };
  set_to_identity({tau.size, q.cols - tau.size});
  if (suits_plain_loops(q)) {
    for (Index k = tau.size - 1; k >= 0; --k) {
      const T scalar = Reflectors<T>{a, tau, form}.tau_of(k);
      reflect_by_first_column(q.from(k, k), scalar);
      for (Index i = 0; i < q.rows; ++i) q(i, k) = i > k ? times(-scalar, q(i, k)) : T{0};
      q(k, k) = T{1} - scalar;
    }
    return;
  }
  const Index width = width_for(q.rows, q.cols);
  for (Index end = tau.size; end > 0 && !cancelled();) {
    const Index first = (end - 1) / width * width;
    const UnpackedBlock<T> block({a, tau, form}, {first, end - first});
    set_to_identity({first, end - first});
    block.expand(q.from(first, first));
    end = first;
  }
}

template <Scalar T>
void expand_shifted_reflectors(const Matrix<T>& a, ConstVector<T> tau, Form form) {
  if (a.empty()) return;
  const Matrix<T> q = form.as_qr(a);
  // In the order of memory, and each element before the one that takes its place.
  for (Index outer = q.cols - 1; outer > 1; --outer) {
    if (whole(q).runs_along_rows()) {
      for (Index j = outer - 1; j > 0; --j) q(outer, j) = q(outer, j - 1);
    } else {
      assign(q.block(outer, outer - 1, q.rows, 1), q.block(outer, outer - 2, q.rows, 1));
    }
  }
  fill(whole(q.left(1)), 0);
  fill_with_diagonal(whole(q.top(1)), 0, 1);
  expand_reflectors<T>(form.as_qr(q.from(1, 1)), tau, form);
}

template <Scalar T>
void form_block_triangle(ConstMatrix<T> v, ConstVector<T> tau, Form form, const Matrix<T>& t) {
  if (v.empty()) return;
  const Matrix<const T> stored = form.as_qr(v);
  const ScratchMatrix<T> full_v(stored.rows, stored.cols);
  const ScratchMatrix<T> full_t(t.rows, t.cols);
  unpack_vectors<T>(full_v, Operand<T>{stored, form.by_rows});
  assign(diagonal(full_t), form.as_qr(tau));
  complete_triangle<T>(full_t, full_v);
  copy_part<T>(upper_part(full_t), form.backward ? t.reversed() : t);
}

template <Scalar T>
void apply_block_reflector(ConstMatrix<T> v, ConstMatrix<T> t, Form form, Op op,
                           const Matrix<T>& c) {
  if (c.empty() || t.empty()) return;
  const Matrix<const T> stored = form.as_qr(v);
  const ScratchMatrix<T> full_v(stored.rows, stored.cols);
  const ScratchMatrix<T> full_t(t.rows, t.cols);
  unpack_vectors<T>(full_v, Operand<T>{stored, form.by_rows});
  fill(below_diagonal(full_t), 0);
  copy_part<T>(upper_part(form.backward ? t.reversed() : t), full_t);
  BlockReflector<T>{{full_v}, {full_t}}.changed(op).apply(form.backward ? c.upside_down() : c);
}

AOCL_INSTANTIATE_FUNCTION(apply_reflectors);
AOCL_INSTANTIATE_FUNCTION(reflectors_scratch);
AOCL_INSTANTIATE_FUNCTION(expand_reflectors);
AOCL_INSTANTIATE_FUNCTION(expand_shifted_reflectors);
AOCL_INSTANTIATE_FUNCTION(form_block_triangle);
AOCL_INSTANTIATE_FUNCTION(apply_block_reflector);

}  // namespace aocl::flame
