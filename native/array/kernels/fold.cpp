#include "array/kernels/fold.hpp"

#include <bit>

#include "array/kernels/folds.hpp"
#include "core/memory/prefetch.hpp"
#include "generated/tuned/reductions.hpp"

namespace aocl::AOCL_TARGET {
namespace {

namespace sizes = tuned::reductions;
using array::Leaf;
using array::Partials;
using folds::all_lanes;
using folds::Context;
using folds::State;

/// A row is folded in blocks, with a chain of vectors for each of so many registers. Blocks are
/// merged in pairs.
constexpr int chains = 4;
/// So many rows go into a register before that is merged with the result of their columns.
constexpr int group_rows = 8;

/// One number or a vector of them, as the fold's type.
template <class V, class T>
AOCL_INLINE V read(const T* from) {
  if constexpr (folds::is_single<V>) {
    return *from;
  } else if constexpr (std::same_as<V, Vector<T>>) {
    return load_once(from);
  } else {
    return load_widened(from);
  }
}

template <Index Bytes>
AOCL_INLINE void prefetch_bytes(const char* first) {
  unrolled<Bytes / cache_line_bytes>([&](int line) { prefetch(first + line * cache_line_bytes); });
}

template <class V, class T>
AOCL_INLINE void write(T* to, V v) {
  __builtin_memcpy(to, &v, sizeof v);
}

template <class F, class V>
AOCL_INLINE State<V> empty_state() {
  return {all_lanes<V>(F::identity), all_lanes<V>(F::extra_identity)};
}

template <class F, class V, class Lane>
AOCL_INLINE State<V> read_state(const Lane* values, const Lane* extras, Index at) {
  return {read<V>(values + at), F::has_extra ? read<V>(extras + at) : V{}};
}

template <class F, class V, class Lane>
AOCL_INLINE void write_state(Lane* values, Lane* extras, Index at, State<V> state) {
  write(values + at, state.value);
  if constexpr (F::has_extra) write(extras + at, state.extra);
}

/// Calls `body.operator()<V>(i)` for whole vectors of [0, n), and for single numbers at the end.
template <class Lane, class Body>
AOCL_INLINE void vectors_then_numbers(Index n, const Body& body) {
  Index i = 0;
  for (; i + lanes<Lane> <= n; i += lanes<Lane>) body.template operator()<Vector<Lane>>(i);
  for (; i < n; ++i) body.template operator()<Lane>(i);
}

template <class F, class T, class V>
AOCL_INLINE State<V> fold_block(const T* x, Index vectors, Context<V> context) {
  constexpr int width = lanes<typename F::Lane>;
  State<V> s[chains];
  unrolled<chains>([&](int k) { s[k] = empty_state<F, V>(); });
  const auto take = [&](int k, Index i) __attribute__((always_inline)) {
    s[k] = F::take(s[k], read<V>(x + i * width), context);
  };
  Index i = 0;
  for (; i + chains <= vectors; i += chains) {
    unrolled<chains>([&](int k) { take(k, i + k); });
  }
  unrolled<chains - 1>([&](int k) {
    if (i + k < vectors) take(k, i + k);
  });
  return F::merge(F::merge(s[0], s[1]), F::merge(s[2], s[3]));
}

/// The results that wait for one of their own size are the ones of a binary counter.
template <class F, class T, class V>
AOCL_INLINE State<V> fold_vectors(const T* x, Index vectors, Context<V> context) {
  constexpr Index block = chains * F::chain_length;
  State<V> waiting[std::bit_width(std::uint64_t{array::longest_leaf})];
  int count = 0;
  for (Index done = 0;; ++done, vectors -= block, x += block * lanes<typename F::Lane>) {
    State<V> s = fold_block<F>(x, smaller(vectors, block), context);
    if (vectors <= block || F::is_settled(s)) {
      while (count > 0) s = F::merge(waiting[--count], s);
      return s;
    }
    for (Index carry = done; carry % 2 == 1; carry /= 2) s = F::merge(waiting[--count], s);
    waiting[count++] = s;
  }
}

/// Leaves the results in the first `Keep` lanes.
template <class F, int Keep, int Half = lanes<typename F::Lane> / 2, class V>
AOCL_INLINE State<V> merge_lanes(State<V> s) {
  if constexpr (Half < Keep) {
    return s;
  } else {
    constexpr auto other = [](int i) { return i ^ Half; };
    const State<V> mirrored{shuffle<other>(s.value, s.value), shuffle<other>(s.extra, s.extra)};
    return merge_lanes<F, Keep, Half / 2>(F::merge(s, mirrored));
  }
}

/// Folds each of the `Parts` interleaved sequences among n numbers.
template <class F, int Parts, class T, class Lane = typename F::Lane>
AOCL_INLINE void fold_row(const T* x, Index n, const double* centers,
                          State<Lane> (&results)[Parts]) {
  using V = Vector<Lane>;
  constexpr int width = lanes<Lane>;
  Index done = 0;
  State<V> s = empty_state<F, V>();
  if (n >= width) {
    Context<V> context{};
    if constexpr (F::has_center) context.center = alternate(centers[0], centers[Parts - 1]);
    s = fold_vectors<F>(x, n / width, context);
    done = F::is_idempotent ? n : n / width * width;
    if constexpr (F::is_idempotent) s = F::take(s, read<V>(x + n - width), context);
    s = merge_lanes<F, Parts>(s);
  }
  unrolled<Parts>([&](int part) {
    Context<Lane> context{};
    if constexpr (F::has_center) context.center = centers[part];
    State<Lane> result{s.value[part], s.extra[part]};
    for (Index i = done + part; i < n; i += Parts)
      result = F::template take<Lane>(result, x[i], context);
    results[part] = result;
  });
}

template <class F, class T, int Parts>
[[gnu::flatten]] void fold_rows(const Leaf& leaf, Partials into) {
  for (Index at = 0; at < leaf.lines * Parts; at += Parts) {
    State<typename F::Lane> results[Parts];
    const double* centers = F::has_center ? leaf.centers + at : nullptr;
    fold_row<F>(static_cast<const T*>(leaf.data) + at * leaf.stride, leaf.length * Parts, centers,
                results);
    unrolled<Parts>([&](int part) {
      into.values[at + part] = results[part].value;
      if constexpr (F::has_extra) into.extras[at + part] = results[part].extra;
    });
  }
}

/// The first extreme of at least one vector. A NaN is passed over, but it spoils `sum`. Each lane
/// keeps the start of the vector that its best came from, in each of its words of 32 bits.
template <class F, class T>
AOCL_INLINE State<T> find_in_vectors(const T* x, Index n, T& sum) {
  using V = Vector<T>;
  using Words = Vector<std::int32_t>;
  constexpr int width = lanes<T>;
  constexpr auto better = [](V a, V b) { return F::beats(a, b) ? a : b; };
  constexpr auto later = [](Words a, Words b) { return a > b ? a : b; };
  constexpr auto earlier = [](Words a, Words b) { return a < b ? a : b; };
  V best[2]{all_lanes<V>(F::identity), all_lanes<V>(F::identity)};
  Words starts[2]{};
  V sums{};
  const auto take_two = [&](const T* first, const T* second, Words start, Words next_start) {
    const V v[2]{load_once(first), load_once(second)};
    unrolled<2>([&](int k) {
      V raised = better(v[k], best[k]);
      // Or the compiler would blend with the mask of the next line.
      keep_in_register(raised);
      const auto has_changed = reinterpret_cast<Words>(raised != best[k]);
      starts[k] = later(starts[k], has_changed & (k == 0 ? start : next_start));
      best[k] = raised;
    });
    if constexpr (std::floating_point<T>) sums += v[0] + v[1];
  };
  const auto words_of = [](Index i) { return all_lanes<Words>(static_cast<std::int32_t>(i)); };
  Index i = 0;
  for (Words start{}; i + 2 * width < n; i += 2 * width, start += 2 * width)
    take_two(x + i, x + i + width, start, start);
  starts[1] += i > 0 ? width : 0;
  i = smaller(i, n - width);
  take_two(x + i, x + n - width, words_of(i), words_of(n - width));

  const V extreme = fold_lanes<1>(better(best[0], best[1]), better);
  Words lane_numbers{};
  unrolled<lanes<std::int32_t>>([&](int word) { lane_numbers[word] = word * 4 / sizeof(T); });
  const auto indices = [&](int k) {
    return starts[k] | (reinterpret_cast<Words>(best[k] != extreme) & (INT32_MAX / 2));
  };
  const Words first = fold_lanes<1>(earlier(indices(0), indices(1)) + lane_numbers, earlier);
  sum = fold_lanes<1>(sums, [](V a, V b) { return a + b; })[0];
  return {extreme[0], static_cast<T>(first[0])};
}

template <class F, class T>
[[gnu::flatten]] void find_in_rows(const Leaf& leaf, Partials into) {
  const Index n = leaf.length;
  for (Index line = 0; line < leaf.lines; ++line) {
    const T* x = static_cast<const T*>(leaf.data) + line * leaf.stride;
    T sum = 0;
    State<T> best = n < lanes<T> ? empty_state<F, T>() : find_in_vectors<F>(x, n, sum);
    // NOLINTNEXTLINE(misc-redundant-expression): only NaN differs from itself.
    if (n < lanes<T> || sum != sum) {
      best = empty_state<F, T>();
      for (Index i = 0; i < n; ++i) best = F::template take<T>(best, x[i], {0, static_cast<T>(i)});
    }
    into.values[line] = best.value;
    into.extras[line] = static_cast<double>(leaf.first) + best.extra;
  }
}

template <class F, class T, int Parts>
[[gnu::flatten]] void fold_columns(const Leaf& leaf, Partials into) {
  using Lane = typename F::Lane;
  const Index columns = leaf.lines * Parts;
  const Index stride = leaf.stride * Parts;
  const Index length = leaf.length;
  const double* const centers = leaf.centers;
  Lane values[array::most_leaf_lines(bytes_of<Lane> * Parts) * Parts];
  Lane extras[array::most_leaf_lines(bytes_of<Lane> * Parts) * Parts];
  // The processor follows long rows by itself, but not several short ones at a time.
  const bool prefetches = leaf.is_from_memory && stride * bytes_of<T> < sizes::followed_bytes;
  for (Index top = 0; top < length; top += group_rows) {
    const T* x = static_cast<const T*>(leaf.data) + top * stride;
    const Index rows = smaller(length - top, group_rows);
    const auto* ahead = reinterpret_cast<const char*>(x + group_rows * stride);
    vectors_then_numbers<Lane>(columns, [&]<class V>(Index column) {
      if (!folds::is_single<V> && prefetches)
        prefetch_bytes<group_rows * lanes<Lane> * bytes_of<T>>(ahead +
                                                               column * group_rows * bytes_of<T>);
      Context<V> context{V{}, all_lanes<V>(static_cast<Lane>(top))};
      if constexpr (F::has_center) context.center = read<V>(centers + column);
      State<V> s = empty_state<F, V>();
      const auto take = [&](Index row) __attribute__((always_inline)) {
        s = F::take(s, read<V>(x + row * stride + column), context);
        context.index += 1;
      };
      if (rows == group_rows) {
#pragma GCC unroll 8
        for (Index row = 0; row < group_rows; ++row) take(row);
      } else {
        for (Index row = 0; row < rows; ++row) take(row);
      }
      if (top > 0) s = F::merge(read_state<F, V>(values, extras, column), s);
      write_state<F>(values, extras, column, s);
    });
  }
  const auto first = static_cast<double>(F::has_index ? leaf.first : 0);
  const auto widen = [&](const Lane* from, double* to, double addend) {
    Index i = 0;
    // The compiler makes vectors of a loop of fixed length.
    for (; i + 8 <= columns; i += 8) {
      for (Index k = i; k < i + 8; ++k) to[k] = from[k] + addend;
    }
    for (; i < columns; ++i) to[i] = from[i] + addend;
  };
  widen(values, into.values, -0.0);
  if constexpr (F::has_extra) widen(extras, into.extras, first);
}

template <class F>
[[gnu::flatten]] void merge_partials(Index count, Partials into, Partials later) {
  vectors_then_numbers<double>(count, [&]<class V>(Index at) {
    write_state<F>(into.values, into.extras, at,
                   F::merge(read_state<F, V>(into.values, into.extras, at),
                            read_state<F, V>(later.values, later.extras, at)));
  });
}

/// F for elements of type T. `Wide` is the same fold in doubles.
template <class F, class T, class Wide = F>
constexpr void add(array::FoldKernels& kernels, array::Fold fold) {
  array::FoldKernel& kernel =
      kernels.of[static_cast<int>(fold)][static_cast<int>(array::element_of<T>)];
  if constexpr (ComplexScalar<T>) {
    kernel = {fold_rows<F, Real<T>, 2>, fold_columns<F, Real<T>, 2>, merge_partials<Wide>};
  } else if constexpr (F::has_index) {
    kernel = {find_in_rows<F, T>, fold_columns<F, T, 1>, merge_partials<Wide>};
  } else {
    kernel = {fold_rows<F, T, 1>, fold_columns<F, T, 1>, merge_partials<Wide>};
  }
}

template <template <class, bool> class F, class... T>
constexpr void add_pair(array::FoldKernels& kernels, array::Fold if_false, array::Fold if_true) {
  (add<F<T, false>, T, F<double, false>>(kernels, if_false), ...);
  (add<F<T, true>, T, F<double, true>>(kernels, if_true), ...);
}

template <class F, class... T>
constexpr void add_each(array::FoldKernels& kernels, array::Fold fold) {
  (add<F, T>(kernels, fold), ...);
}

constexpr array::FoldKernels make(array::FoldKernels kernels) {
  using enum array::Fold;
  add_each<folds::Sum, float, double, Complex64, Complex128>(kernels, sum);
  add_each<folds::Deviations, float, double, Complex128>(kernels, deviations);
  add_each<folds::Product, float, double>(kernels, product);
  add_each<folds::SplitProduct, double>(kernels, split_product);
  add_pair<folds::Extreme, float, double, std::int32_t, std::int8_t, std::uint8_t>(kernels, min,
                                                                                   max);
  add_pair<folds::FirstExtreme, float, double, std::int32_t>(kernels, argmin, argmax);
  add_pair<folds::Truth, float, double, std::uint8_t>(kernels, all, any);
  return kernels;
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(make, template struct KernelsOf<array::FoldKernels, AOCL_TARGET::this_target>;)
