#include "flame/kernels/paths.hpp"

#include "flame/kernels/strips.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using flame::Matrix;

/// Each step waits for the one before it, so as many vectors go at once as there are registers for.
constexpr bool has_32_registers = this_descriptor.registers >= 32;

template <Scalar T>
class VectorRotation {
  using V = Vector<Real<T>>;

 public:
  AOCL_INLINE explicit VectorRotation(const flame::RotationStep<T>& step)
      : c_(broadcast(step.c)), s_(step.s), other_(-conjugate(step.s)) {}

  /// Returns the new x, and leaves the new y in `carried`, which has x.
  AOCL_INLINE V pass(V& carried, V y) const {
    const V x = carried;
    carried = other_.times_plus(x, c_ * y);
    return multiply_add(c_, x, s_.times(y));
  }

 private:
  V c_;
  Factor<T> s_;
  Factor<T> other_;
};

template <Scalar T>
[[gnu::flatten]] void rotate(const Matrix<T>& a, const flame::RotationStep<T>* steps) {
  const Index stride = a.col_stride;
  const flame::RotationStep<T>* end = steps + a.cols - 1;
  for_each_strip<T, 6 / parts<T>>(a.rows, [&]<class Rows>(Rows strip) {
    Vector<Real<T>> x[Rows::vectors];
    T* column = a.data;
    unrolled<Rows::vectors>([&](int v) { x[v] = strip.load(column, v); });
    for (const auto* step = steps; step != end; ++step, column += stride) {
      const VectorRotation<T> rotation(*step);
      unrolled<Rows::vectors>([&](int v) {
        strip.store(column, v, rotation.pass(x[v], strip.load(column + stride, v)));
      });
    }
    unrolled<Rows::vectors>([&](int v) { strip.store(column, v, x[v]); });
  });
}

/// Each lane has a column, so squares of A are transposed on the way in and out. Lanes past the
/// last column repeat it. `Down` is the row stride.
template <int Down, Scalar T>
AOCL_INLINE void rotate_rows_towards(const Matrix<T> a, const flame::RotationStep<T>* steps) {
  using V = Vector<Real<T>>;
  constexpr int side = lanes<T>;
  constexpr int lowest = Down > 0 ? 0 : 1 - side;
  for (Index j = 0; j < a.cols; j += side) {
    T* columns[side];
    unrolled<side>([&](int l) { columns[l] = &a(0, smaller(j + l, a.cols - 1)); });
    const auto gather = [&](Index i) {
      V row;
      unrolled<side * parts<T>>(
          [&](int l) { row[l] = reals(columns[l / parts<T>] + Down * i)[l % parts<T>]; });
      return row;
    };
    const auto scatter = [&](Index i, V row) {
      unrolled<side * parts<T>>(
          [&](int l) { reals(columns[l / parts<T>] + Down * i)[l % parts<T>] = row[l]; });
    };
    V carried = gather(0);
    Index i = 0;
    for (; i + side < a.rows; i += side) {
      V square[side];
      unrolled<side>([&](int l) { square[l] = load(reals(columns[l] + Down * (i + 1) + lowest)); });
      transpose<T>(square);
      unrolled<side>([&](int k) {
        V& row = square[Down * k - lowest];
        row = VectorRotation<T>(steps[i + k]).pass(carried, row);
      });
      transpose<T>(square);
      unrolled<side>([&](int l) { store(reals(columns[l] + Down * i + lowest), square[l]); });
    }
    for (; i + 1 < a.rows; ++i)
      scatter(i, VectorRotation<T>(steps[i]).pass(carried, gather(i + 1)));
    scatter(i, carried);
  }
}

template <Scalar T>
[[gnu::flatten]] void rotate_rows(const Matrix<T>& a, const flame::RotationStep<T>* steps) {
  a.row_stride > 0 ? rotate_rows_towards<1>(a, steps) : rotate_rows_towards<-1>(a, steps);
}

template <Scalar T>
[[gnu::flatten]] void reflect(const Matrix<T>& a, const flame::ReflectorStep<T>* steps,
                              Index count) {
  using V = Vector<Real<T>>;
  const Index stride = a.col_stride;
  const Index cols = a.cols;
  for_each_strip<T, has_32_registers ? 6 : 3>(a.rows, [&]<class Rows>(Rows strip) {
    V x0[Rows::vectors];
    V x1[Rows::vectors];
    T* column = a.data;
    unrolled<Rows::vectors>([&](int v) {
      x0[v] = strip.load(column, v);
      x1[v] = strip.load(column + stride, v);
    });
    for (Index k = 0; k < count; ++k, column += stride) {
      const flame::ReflectorStep<T>& step = steps[k];
      const Factor<T> v1(step.v1), v2(step.v2), t0(step.t0), t1(step.t1), t2(step.t2);
      // Without a third column v₂ is 0, and any other will do.
      const T* third = k + 2 < cols ? column + 2 * stride : column;
      unrolled<Rows::vectors>([&](int v) {
        const V x2 = strip.load(third, v);
        const V sum = v1.times_plus(x1[v], v2.times_plus(x2, x0[v]));
        strip.store(column, v, t0.times_plus(sum, x0[v]));
        x0[v] = t1.times_plus(sum, x1[v]);
        x1[v] = t2.times_plus(sum, x2);
      });
    }
    unrolled<Rows::vectors>([&](int v) {
      strip.store(column, v, x0[v]);
      if (count + 1 < cols) strip.store(column + stride, v, x1[v]);
    });
  });
}

template <Scalar T>
consteval flame::PathKernels<T> make(flame::PathKernels<T> /*type*/) {
  return {rotate<T>, rotate_rows<T>, reflect<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::PathKernels, make)
