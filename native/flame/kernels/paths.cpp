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

/// Returns the new x₀, and leaves the new x₁ and x₂ in the places of x₀ and x₁.
template <Scalar T, class V>
AOCL_INLINE V pass_reflector(const flame::ReflectorStep<T>& step, V& x0, V& x1, V x2) {
  const auto re = [](const T& z) { return broadcast(reals(&z)[0]); };
  const auto im = [](const T& z) { return broadcast(reals(&z)[1]); };
  V sum = multiply_add(x1, re(step.v1), multiply_add(x2, re(step.v2), x0));
  V turned{};
  // The factor i goes on the sums, which leaves the step's numbers as they are in memory.
  if constexpr (ComplexScalar<T>) {
    const auto times_i = [](V v) {
      using Bits = decltype(V{} < V{});
      return reinterpret_cast<V>(reinterpret_cast<Bits>(swap_parts(v)) ^
                                 reinterpret_cast<Bits>(alternate<Real<T>>(-0.0F, 0)));
    };
    sum += times_i(multiply_add(x1, im(step.v1), x2 * im(step.v2)));
    turned = times_i(sum);
  }
  const auto plus = [&](V x, const T& t) {
    x = multiply_add(sum, re(t), x);
    return ComplexScalar<T> ? multiply_add(turned, im(t), x) : x;
  };
  const V finished = plus(x0, step.t0);
  x0 = plus(x1, step.t1);
  x1 = plus(x2, step.t2);
  return finished;
}

template <Scalar T>
[[gnu::flatten]] void reflect(const Matrix<T>& a, const flame::ReflectorStep<T>* steps,
                              Index count) {
  using V = Vector<Real<T>>;
  const Index stride = a.col_stride;
  const Index cols = a.cols;
  // A copy is kept in registers. Without room for one, each vector reads the step again.
  using Step = flame::ReflectorStep<T>;
  using HeldStep = std::conditional_t<ComplexScalar<T> && !has_32_registers, const Step&, Step>;
  for_each_strip<T, has_32_registers ? 6 : 4>(a.rows, [&]<class Rows>(Rows strip) {
    V x0[Rows::vectors];
    V x1[Rows::vectors];
    T* column = a.data;
    unrolled<Rows::vectors>([&](int v) {
      x0[v] = strip.load(column, v);
      x1[v] = strip.load(column + stride, v);
    });
    for (Index k = 0; k < count; ++k, column += stride) {
      const HeldStep step = steps[k];
      // Without a third column v₂ is 0, and any other will do.
      const T* third = k + 2 < cols ? column + 2 * stride : column;
      unrolled<Rows::vectors>([&](int v) {
        strip.store(column, v, pass_reflector(step, x0[v], x1[v], strip.load(third, v)));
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
