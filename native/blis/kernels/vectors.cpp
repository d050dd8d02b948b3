#include "blis/kernels/vectors.hpp"

#include "core/simd/products.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// Independent sums that keep two FMA pipes of latency 4 busy.
constexpr int chains = 8;

template <Scalar T>
[[gnu::flatten]] T dot(Index n, const T* x, const T* y, bool conjugate_x) {
  constexpr int ways = chains / parts<T>;
  DotSum<T, ways> sum;
  sum.start();
  sweep<ways>(n, x, [&](int way, auto at) { sum.add(way, at.load(x), at.load(y)); });
  return sum.result(conjugate_x);
}

/// The lower (0) or upper (1) half of a sweep's vector of floats, as doubles.
template <int Half, class At, Scalar T>
AOCL_INLINE Vector<double> widened_half(const At& at, const T* x) {
  if constexpr (std::same_as<At, WholeVector<T>>) {
    return load_widened(reals(x + at.i) + Half * lanes<double>);
  } else {
    return widened<Half>(at.load(x));
  }
}

template <Scalar T>
[[gnu::flatten]] blis::InDouble<T> wide_dot(Index n, const T* x, const T* y, bool conjugate_x) {
  if constexpr (sizeof(Real<T>) == 8) {
    return dot(n, x, y, conjugate_x);
  } else {
    constexpr int ways = chains / parts<T> / 2;
    DotSum<blis::InDouble<T>, 2 * ways> sum;
    sum.start();
    sweep<ways>(n, x, [&](int way, auto at) {
      sum.add(2 * way, widened_half<0>(at, x), widened_half<0>(at, y));
      sum.add(2 * way + 1, widened_half<1>(at, x), widened_half<1>(at, y));
    });
    return sum.result(conjugate_x);
  }
}

template <Scalar T>
[[gnu::flatten]] void scale(Index n, T alpha, const T* x, T* y, bool conjugate_x) {
  const Factor<T> factor(alpha, conjugate_x);
  overwrite<4>(n, y, [&](auto at) { return factor.times(at.load(x)); });
}

template <Scalar T>
[[gnu::flatten]] void axpy(Index n, T alpha, const T* x, T* y, bool conjugate_x) {
  const Factor<T> factor(alpha, conjugate_x);
  overwrite<4>(n, y, [&](auto at) { return factor.times_plus(at.load(x), at.load(y)); });
}

template <Scalar T>
[[gnu::flatten]] void axpby(Index n, T alpha, const T* x, T beta, T* y) {
  const Factor<T> of_x(alpha);
  const Factor<T> of_y(beta);
  overwrite<2>(n, y, [&](auto at) { return of_x.times_plus(at.load(x), of_y.times(at.load(y))); });
}

/// `add(v, sum)` over all the reals of x in double precision, for terms that are not negative.
template <class R, class Add>
double sum_over_reals(Index n, const R* x, const Add& add) {
  Vector<double> sums[chains];
  unrolled<chains>([&](int way) { sums[way] = Vector<double>{}; });
  if constexpr (std::same_as<R, double>) {
    sweep<chains>(n, x, [&](int way, auto at) { sums[way] = add(at.load(x), sums[way]); });
  } else {
    sweep<chains / 2>(n, x, [&](int way, auto at) {
      sums[2 * way] = add(widened_half<0>(at, x), sums[2 * way]);
      sums[2 * way + 1] = add(widened_half<1>(at, x), sums[2 * way + 1]);
    });
  }
  return total<1>(sums)[0];
}

/// Moved to where a double keeps them, the exponent and fraction of a float make 2^-896 times its
/// size. That is exact, and quicker than converting and then dropping the sign.
AOCL_INLINE double sum_of_finite_sizes(Index n, const float* x) {
  using Bits = Vector<std::uint64_t>;
  constexpr std::uint64_t kept = 0x7FFF'FFFFULL << 29;
  Vector<double> even[chains / 2];
  Vector<double> odd[chains / 2];
  unrolled<chains / 2>([&](int way) { even[way] = odd[way] = Vector<double>{}; });
  // The FMA units would otherwise be idle.
  const auto plus = [](Vector<double> sum, Bits bits) {
    const auto term = reinterpret_cast<Vector<double>>(bits & kept);
    return has_fma ? multiply_add(term, broadcast(1.0), sum) : sum + term;
  };
  sweep<chains / 2>(n, x, [&](int way, auto at) {
    const auto pairs = reinterpret_cast<Bits>(at.load(x));
    even[way] = plus(even[way], pairs << 29);
    odd[way] = plus(odd[way], pairs >> 3);
  });
  return (total<1>(even)[0] + total<1>(odd)[0]) * 0x1p896;
}

template <Scalar T>
[[gnu::flatten]] double sum_of_sizes(Index n, const T* x) {
  if constexpr (sizeof(Real<T>) == 4) {
    // An infinity or a NaN counts as 2^128 or more there.
    const double sum = sum_of_finite_sizes(n * parts<T>, reals(x));
    if (sum < 0x1p128) return sum;
  }
  return sum_over_reals(n * parts<T>, reals(x), [](auto v, auto sum) { return sum + absolute(v); });
}

template <Scalar T>
[[gnu::flatten]] double sum_of_squares(Index n, const T* x, Real<T> scale) {
  if (scale == 1)
    return sum_over_reals(n * parts<T>, reals(x),
                          [](auto v, auto sum) { return multiply_add(v, v, sum); });
  const double by = scale;
  return sum_over_reals(n * parts<T>, reals(x),
                        [&](auto v, auto sum) { return multiply_add(v * by, v * by, sum); });
}

template <Scalar T>
[[gnu::flatten]] void mix(Index n, T* x, T* y, const Real<T>* h) {
  const Vector<Real<T>> by[]{broadcast(h[0]), broadcast(h[1]), broadcast(h[2]), broadcast(h[3])};
  sweep<2>(n, x, [&](int, auto at) {
    const auto u = at.load(x);
    const auto v = at.load(y);
    at.store(x, multiply_add(by[0], u, by[1] * v));
    at.store(y, multiply_add(by[2], u, by[3] * v));
  });
}

template <Scalar T>
[[gnu::flatten]] void swap(Index n, T* x, T* y) {
  sweep<2>(n, x, [&](int, auto at) {
    const auto u = at.load(x);
    at.store(x, at.load(y));
    at.store(y, u);
  });
}

/// Each lane remembers its greatest size, and the first group of vectors in which it saw that. Only
/// the earliest group that holds the overall maximum is then searched.
template <Scalar T>
[[gnu::flatten]] blis::Largest<Real<T>> largest(Index n, const T* x) {
  using R = Real<T>;
  using V = Vector<R>;
  constexpr int group_vectors = 8;
  constexpr Index group = group_vectors * lanes<T>;
  const auto lesser = [](V a, V b) { return a < b ? a : b; };
  const auto sizes = [](V v) {
    return ComplexScalar<T> ? absolute(v) + swap_parts(absolute(v)) : absolute(v);
  };
  const V none = broadcast<R>(-1);

  // Groups start at aligned addresses. The ragged ends are read as whole groups that overlap them.
  const Index skew = reinterpret_cast<std::uintptr_t>(x) % vector_bytes / sizeof(T);
  V best = none;
  V best_start{};
  const auto visit = [&](Index start) {
    // Two chains, neither of which a NaN can enter.
    V chain[2]{none, none};
    unrolled<group_vectors>([&](int v) {
      chain[v % 2] = greater(sizes(load(reals(x + start + v * lanes<T>))), chain[v % 2]);
    });
    const V here = greater(chain[0], chain[1]);
    best_start = here > best ? broadcast(static_cast<R>(static_cast<int>(start))) : best_start;
    best = greater(here, best);
  };

  const auto size_at = [&](Index i) {
    const R* part = reals(x + i);
    const auto size = [](R r) { return static_cast<R>(__builtin_fabs(r)); };
    return ComplexScalar<T> ? size(part[0]) + size(part[parts<T> - 1]) : size(part[0]);
  };
  if (n < group) {
    blis::Largest<R> found{-1, 0};
    for (Index i = 0; i < n; ++i) {
      if (size_at(i) > found.size) found = {size_at(i), i};
    }
    return found;
  }

  visit(0);
  for (Index start = group - skew; start + group < n; start += group) visit(start);
  visit(n - group);
  const V most = fold_lanes<1>(best, [](V a, V b) { return greater(a, b); });
  if (most[0] < 0) return {-1, 0};
  const auto start = static_cast<Index>(
      fold_lanes<1>(best == most ? best_start : broadcast<R>(0x1p25), lesser)[0]);

  V place;
  unrolled<lanes<R>>([&](int lane) {
    const int element = lane / parts<T>;
    place[lane] = static_cast<R>(element);
  });
  V first = broadcast<R>(group - 1);
  unrolled<group_vectors>([&](int from_end) {
    const int v = group_vectors - 1 - from_end;
    first = sizes(load(reals(x + start + v * lanes<T>))) == most
                ? place + static_cast<R>(v * lanes<T>)
                : first;
  });
  return {most[0], start + static_cast<Index>(fold_lanes<1>(first, lesser)[0])};
}

template <Scalar T>
consteval blis::VectorKernels<T> make(blis::VectorKernels<T> /*type*/) {
  return {dot<T>,   wide_dot<T>,     largest<T>,        scale<T>, axpy<T>,
          axpby<T>, sum_of_sizes<T>, sum_of_squares<T>, mix<T>,   swap<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::VectorKernels, make)
