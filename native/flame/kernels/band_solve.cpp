// Substitution with a narrow band. Each unknown waits for the one before it, so what counts is that
// no vector is loaded across a store that is still under way.
#include "core/simd/products.hpp"
#include "flame/kernels/bands.hpp"
#include "flame/tiny.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using flame::BandTriangle;

/// Calls `body(v, read)` for each vector of `length` elements that lead away from some place, down
/// or up. `read(place)` loads it, with zeros for what lies past the far end.
template <bool Down, Scalar T, class Body>
AOCL_INLINE void for_each_vector_beside(Index length, const Body& body) {
  using R = Real<T>;
  Index v = 0;
  for (; (v + 1) * lanes<T> < length; ++v) {
    body(v, [&](const T* place) {
      return load(reals(Down ? place + 1 + v * lanes<T> : place - (v + 1) * lanes<T>));
    });
  }
  const Index rest = (length - v * lanes<T>)*parts<T>;
  body(v, [&](const T* place) {
    return Down ? FirstLanes<R>(rest).load(reals(place + 1 + v * lanes<T>))
                : LastLanes<R>(static_cast<int>(lanes<R> - rest)).load(reals(place - length));
  });
}

/// The vector that starts one element further away than `nearer`.
template <bool Down, Scalar T, class V>
AOCL_INLINE V moved_on(V nearer, V farther) {
  constexpr auto pick = [](int i) { return i + (Down ? parts<T> : lanes<Real<T>> - parts<T>); };
  return Down ? shuffle<pick>(nearer, farther) : shuffle<pick>(farther, nearer);
}

/// Each unknown is taken from those that follow. What they have yet to lose is kept apart from x,
/// in vectors that move on by one lane at each step.
template <bool Down, Scalar T>
AOCL_INLINE void substitute_by_multiples(const BandTriangle<T> a, T* x, flame::StopRequest stops) {
  using V = Vector<Real<T>>;
  using Lanes = decltype(V{} < V{});
  using Lane = std::remove_cvref_t<decltype(Lanes{}[0])>;
  constexpr Index way = Down ? 1 : -1;
  const Index n = a.band.matrix.rows;
  const Index width = smaller(a.band.below + a.band.above, n - 1);
  V owed[flame::most_substituted_diagonals / lanes<T> + 1];
  for (Index v = 0; v <= ceil_div(width, lanes<T>); ++v) owed[v] = V{};
  Lanes places;
  unrolled<lanes<Real<T>>>([&](int lane) { places[lane] = lane / parts<T> + 1; });

  const auto owed_at = [&](Index place) {
    T debt;
    __builtin_memcpy(static_cast<void*>(&debt),
                     reinterpret_cast<const T*>(owed) + (Down ? place : place ^ (lanes<T> - 1)),
                     sizeof(T));
    return debt;
  };

  // What the next unknown is before its division. It is found ahead of the vectors.
  T next = x[Down ? 0 : n - 1];
  for (Index step = 0; step < n && (step % 4096 != 4095 || !stops()); ++step) {
    const Index j = Down ? step : n - 1 - step;
    const Index length = smaller(width, n - 1 - step);
    T value = next;
    Index p = 0;
    if (Down && a.pivots != nullptr && length > 0) {
      p = a.pivots[j] - 1 - j;
      value = x[j + p] - owed_at(p);
      x[j + p] = x[j] - owed_at(0);
    }
    const T* on_diagonal = &a.band.matrix(j, j);
    if (!a.unit) value = flame::true_quotient(value, conjugate_if(a.op.conjugates, *on_diagonal));
    x[j] = value;
    if (step + 1 < n) next = x[j + way];
    if (length == 0) continue;
    next -= owed_at(p == 1 ? width : 1);  // A swap has paid that debt, and none is owed so far on.
    next -= times(conjugate_if(a.op.conjugates, on_diagonal[way]), value);
    const Factor<T> factor(value, a.op.conjugates);
    for_each_vector_beside<Down, T>(length, [&](Index v, const auto& read) {
      V moved = moved_on<Down, T>(owed[v], owed[v + 1]);
      if (Down) moved = places == static_cast<Lane>(p - v * lanes<T>) ? V{} : moved;
      owed[v] = factor.times_plus(read(on_diagonal), moved);
    });
  }
}

/// Each unknown gathers those that are known: the latest one by one, and the others by vectors.
template <bool Down, Scalar T>
AOCL_INLINE void substitute_by_sums(const BandTriangle<T> a, T* x, flame::StopRequest stops) {
  constexpr Index way = Down ? 1 : -1;
  constexpr Index latest = 3;
  const Index n = a.band.matrix.rows;
  T previous{};
  for (Index step = 0; step < n && (step % 4096 != 4095 || !stops()); ++step) {
    const Index j = Down ? n - 1 - step : step;
    const Index length = smaller(a.band.below + a.band.above, step);
    const T* on_diagonal = &a.band.matrix(j, j);
    T value = x[j];
    if (length > latest) {
      DotSum<T, 1> sum;
      sum.start();
      for_each_vector_beside<Down, T>(length - latest, [&](Index, const auto& read) {
        sum.add(0, read(on_diagonal + way * latest), read(x + j + way * latest));
      });
      value -= sum.result(a.op.conjugates);
    }
    for (Index i = smaller(length, latest); i > 1; --i)
      value -= times(conjugate_if(a.op.conjugates, on_diagonal[way * i]), x[j + way * i]);
    if (length > 0) value -= times(conjugate_if(a.op.conjugates, on_diagonal[way]), previous);
    if (!a.unit) value = flame::true_quotient(value, conjugate_if(a.op.conjugates, *on_diagonal));
    x[j] = previous = value;
    if (Down && a.pivots != nullptr && length > 0) {
      std::swap(x[j], x[a.pivots[j] - 1]);
      previous = x[j];
    }
  }
}

template <Scalar T>
[[gnu::flatten]] void band_substitute(const BandTriangle<T>& a, T* x, flame::StopRequest stops) {
  if (a.band.above == 0) {
    a.op.transposes ? substitute_by_sums<true>(a, x, stops)
                    : substitute_by_multiples<true>(a, x, stops);
  } else {
    a.op.transposes ? substitute_by_sums<false>(a, x, stops)
                    : substitute_by_multiples<false>(a, x, stops);
  }
}

/// A row of several right-hand sides.
template <Scalar T>
struct SidesRow {
  static constexpr int vectors = cache_line_bytes / vector_bytes;
  Vector<Real<T>> v[vectors];

  AOCL_INLINE void add(T multiplier, const SidesRow& other) {
    const Factor<T> factor(multiplier);
    unrolled<vectors>([&](int k) { v[k] = factor.times_plus(other.v[k], v[k]); });
  }

  AOCL_INLINE void divide(T divisor) {
    if (std::imag(divisor) != 0) {
      // In two steps, so that neither leaves the range.
      const Real<T> size = std::max(std::abs(std::real(divisor)), std::abs(std::imag(divisor)));
      const Factor<T> turn(reciprocal(divisor / size));
      unrolled<vectors>([&](int k) { v[k] = turn.times(v[k]); });
      divisor = size;
    }
    unrolled<vectors>([&](int k) { v[k] /= std::real(divisor); });
  }
};

template <Scalar T>
[[gnu::flatten]] void band_substitute_rows(const BandTriangle<T>& given, Range columns, T* memory,
                                           Index first_row) {
  const BandTriangle<T> a = given;
  const bool is_lower = a.band.above == 0;
  const Index way = is_lower ? 1 : -1;
  const Index stride = way * a.band.matrix.row_stride;
  for (Index step = 0; step < columns.size; ++step) {
    const Index j = is_lower != a.op.transposes ? columns.first + step : columns.end() - 1 - step;
    const Index length =
        smaller(a.band.below + a.band.above, is_lower ? a.band.matrix.rows - 1 - j : j);
    const T* on_diagonal = &a.band.matrix(j, j);
    const auto element = [&](Index i) {
      return conjugate_if(a.op.conjugates, on_diagonal[i * stride]);
    };
    SidesRow<T>* const x = reinterpret_cast<SidesRow<T>*>(memory) + (j - first_row);
    const Index p = a.pivots != nullptr && length > 0 ? a.pivots[j] - 1 - j : 0;
    SidesRow<T> value = x[a.op.transposes ? 0 : p];
    if (a.op.transposes) {
      for (Index i = length; i > 0; --i) value.add(-element(i), x[way * i]);
      if (!a.unit) value.divide(element(0));
      x[0] = x[p];
      x[p] = value;
    } else {
      if (!a.unit) value.divide(element(0));
      x[p] = x[0];
      x[0] = value;
      unrolled<SidesRow<T>::vectors>([&](int k) { value.v[k] = -value.v[k]; });
      for (Index i = 1; i <= length; ++i) x[way * i].add(element(i), value);
    }
  }
}

template <Scalar T>
consteval flame::BandSolveKernels<T> make(flame::BandSolveKernels<T> /*type*/) {
  return {band_substitute<T>, band_substitute_rows<T>};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(flame::BandSolveKernels, make)
