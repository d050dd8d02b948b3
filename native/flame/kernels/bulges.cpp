#include "flame/kernels/bulges.hpp"

#include "core/memory/prefetch.hpp"
#include "core/simd/products.hpp"
#include "flame/householder/reflector.hpp"
#include "generated/tuned/two_stage.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using flame::bundle_sweeps;
using flame::ShortReflector;

template <Scalar T>
AOCL_INLINE Vector<Real<T>> vector_at(const T* x, int v) {
  return load_once(reals(x + v * lanes<T>));
}

/// Makes G for a column that is in registers, and returns beta.
template <Scalar T, int Vectors>
AOCL_INLINE T reflect_onto(Index pivot, Vector<Real<T>> (&column)[Vectors], ShortReflector<T>& g) {
  using R = Real<T>;
  using V = Vector<R>;
  V rows;
  unrolled<lanes<R>>([&](int lane) {
    const int row = lane / parts<T>;
    rows[lane] = static_cast<R>(row);
  });
  const auto is_pivot = [&](int v) { return rows == static_cast<R>(pivot - v * lanes<T>); };
  V squares[1]{};
  unrolled<Vectors>([&](int v) {
    store(reals(g.v + v * lanes<T>), column[v]);
    const V others = is_pivot(v) ? V{} : column[v];
    squares[0] = multiply_add(others, others, squares[0]);
  });
  T alpha = g.v[pivot];
  const R sum = total<1>(squares)[0];
  if (!flame::is_easy_to_reflect(alpha, sum)) [[unlikely]] {
    g.v[pivot] = 0;
    g.tau = flame::make_reflector<T>(alpha, {g.v, Vectors * lanes<T>, 1});
    g.v[pivot] = 1;
    return alpha;
  }
  const auto found = flame::reflection_for(alpha, sum);
  const V one = alternate<R>(1, ComplexScalar<T> ? 0 : 1);
  unrolled<Vectors>([&](int v) {
    store(reals(g.v + v * lanes<T>), is_pivot(v) ? one : Factor<T>(found.scale).times(column[v]));
  });
  g.tau = found.tau;
  return found.beta;
}

/// The first pass finds x = -tau A v. In the second, a column of A + x vᴴ stays in registers while
/// G is applied to it.
template <Scalar T, int Vectors>
[[gnu::flatten]] void reflect_both_sides(T* a, Index order, const ShortReflector<T>& h,
                                         ShortReflector<T>& g, Index pivot) {
  using V = Vector<Real<T>>;
  constexpr Index height = Vectors * lanes<T>;
  const T* right = h.v;
  V x[Vectors];
  unrolled<Vectors>([&](int v) { x[v] = V{}; });
  for (Index j = 0; j < order; ++j) {
    const Factor<T> factor(right[j]);
    unrolled<Vectors>([&](int v) { x[v] = factor.times_plus(vector_at(a + j * height, v), x[v]); });
  }
  unrolled<Vectors>([&](int v) { x[v] = Factor<T>(-h.tau).times(x[v]); });

  V column[Vectors];
  T beta{};
  if (pivot >= 0) {
    unrolled<Vectors>([&](int v) { column[v] = vector_at(a + pivot * height, v) + x[v]; });
    beta = reflect_onto(pivot, column, g);
  }
  V left[Vectors];
  unrolled<Vectors>([&](int v) { left[v] = vector_at(g.v, v); });
  const T minus_tau = -g.tau;
  for (Index j = 0; j < order; ++j) {
    T* stored = a + j * height;
    const Factor<T> of_x(conjugate(right[j]));
    DotSum<T, 1> overlap;
    overlap.start();
    unrolled<Vectors>([&](int v) {
      column[v] = of_x.times_plus(x[v], vector_at(stored, v));
      overlap.add(0, column[v], left[v]);
    });
    const Factor<T> of_left(conjugate(times(minus_tau, overlap.result(true))));
    unrolled<Vectors>([&](int v) {
      store(reals(stored + v * lanes<T>), of_left.times_plus(left[v], column[v]));
    });
  }
  if (pivot >= 0) a[pivot * (height + 1)] = beta;
}

/// The sums of a bundle stay in registers, beside a row of the strip.
template <Scalar T>
constexpr int strip_vectors =
    (ComplexScalar<T> || !has_fma ? 2 : 3) * this_descriptor.registers / 16;

/// Takes no multiplication, since those are what bounds a bundle.
template <class R>
AOCL_INLINE Vector<R> times_minus_i(Vector<R> z) {
  using Bits = decltype(z < Vector<R>{});
  return reinterpret_cast<Vector<R>>(reinterpret_cast<Bits>(swap_parts(z)) ^
                                     reinterpret_cast<Bits>(alternate<R>(0, -R{0})));
}

/// Z -= V W, where row j of W is tau_j v_jᴴ times what the later reflectors have made of Z.
template <Scalar T>
AOCL_INLINE void apply_bundle(const T* vectors, Index rows, T* z, const char*& ahead) {
  using R = Real<T>;
  using V = Vector<R>;
  constexpr int count = strip_vectors<T>;
  constexpr Index width = count * lanes<T>;
  V w[bundle_sweeps][count];
  V row[count];
  unrolled<bundle_sweeps * count>([&](int k) { w[k / count][k % count] = V{}; });
  for (Index i = 0; i < rows; ++i) {
    const T* weights = vectors + i * bundle_sweeps;
    prefetch(reinterpret_cast<const char*>(weights) + tuned::two_stage::bundle_lead);
    unrolled<count>([&](int v) { row[v] = vector_at(z + i * width, v); });
    unrolled<parts<T>>([&](int part) {
      if (part == 1) unrolled<count>([&](int v) { row[v] = times_minus_i<R>(row[v]); });
      unrolled<bundle_sweeps>([&](int j) {
        const V factor = broadcast(reals(weights + j)[part]);
        unrolled<count>([&](int v) { w[j][v] = multiply_add(row[v], factor, w[j][v]); });
      });
    });
  }
  const T* square = vectors + rows * bundle_sweeps;
  unrolled<bundle_sweeps>([&](auto step) {
    constexpr int j = bundle_sweeps - 1 - step;
    const Factor<T> minus_tau(-square[j * bundle_sweeps + j]);
    unrolled<count>([&](int v) { w[j][v] = minus_tau.times(w[j][v]); });
    unrolled<j>([&](int earlier) {
      const Factor<T> overlap(square[earlier * bundle_sweeps + j]);
      unrolled<count>([&](int v) { w[earlier][v] = overlap.times_plus(w[j][v], w[earlier][v]); });
    });
  });
  for (Index i = 0; i < rows; ++i, ahead += cache_line_bytes) {
    prefetch<Cache::l2>(ahead);
    V crossed[count];
    unrolled<count>([&](int v) {
      row[v] = vector_at(z + i * width, v);
      crossed[v] = V{};
    });
    unrolled<bundle_sweeps>([&](int j) {
      unrolled<parts<T>>([&](int part) {
        const V factor = broadcast(reals(vectors + i * bundle_sweeps + j)[part]);
        V* sums = part == 0 ? row : crossed;
        unrolled<count>([&](int v) { sums[v] = multiply_add(w[j][v], factor, sums[v]); });
      });
    });
    unrolled<count>([&](int v) {
      store(reals(z + i * width + v * lanes<T>),
            ComplexScalar<T> ? row[v] - times_minus_i<R>(crossed[v]) : row[v]);
    });
  }
}

template <Scalar T>
[[gnu::flatten]] void apply_bundles(const T* bundles, Index length, T* strip) {
  constexpr Index width = strip_vectors<T> * lanes<T>;
  // The rows that the next call will add.
  const auto* ahead = reinterpret_cast<const char*>(strip + 2 * length * width);
  for (Index top = length - bundle_sweeps; top >= 0; top -= bundle_sweeps) {
    apply_bundle(bundles, length + bundle_sweeps - 1, strip + top * width, ahead);
    bundles += flame::bundle_size(length);
  }
}

template <Scalar T>
consteval flame::BulgeKernels<T> make(flame::BulgeKernels<T> /*type*/) {
  return {lanes<T>,
          {reflect_both_sides<T, 1>, reflect_both_sides<T, 2>, reflect_both_sides<T, 4>,
           reflect_both_sides<T, 8>},
          strip_vectors<T> * lanes<T>,
          apply_bundles<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::BulgeKernels, make)
