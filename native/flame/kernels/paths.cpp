#include "flame/kernels/paths.hpp"

#include "flame/kernels/strips.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using flame::Matrix;

/// Each step waits for the one before it, so as many vectors go at once as there are registers for.
constexpr bool has_32_registers = this_descriptor.registers >= 32;

template <class R>
[[gnu::flatten]] void rotate(const Matrix<R>& a, const flame::RotationStep<R>* steps) {
  const Index stride = a.col_stride;
  const flame::RotationStep<R>* end = steps + a.cols - 1;
  for_each_strip<R, 6>(a.rows, [&]<class Rows>(Rows strip) {
    Vector<R> x[Rows::vectors];
    R* column = a.data;
    unrolled<Rows::vectors>([&](int v) { x[v] = strip.load(column, v); });
    for (const auto* step = steps; step != end; ++step, column += stride) {
      const Vector<R> c = broadcast(step->c);
      const Vector<R> s = broadcast(step->s);
      unrolled<Rows::vectors>([&](int v) {
        const Vector<R> y = strip.load(column + stride, v);
        strip.store(column, v, multiply_add(c, x[v], s * y));
        x[v] = multiply_add(-s, x[v], c * y);
      });
    }
    unrolled<Rows::vectors>([&](int v) { strip.store(column, v, x[v]); });
  });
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
  return {rotate<Real<T>>, reflect<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::PathKernels, make)
