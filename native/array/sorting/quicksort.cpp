#include "array/sorting/quicksort.hpp"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "array/batches.hpp"
#include "core/settings/settings.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/tuned/sorting.hpp"

namespace aocl::array {
namespace {

template <class T>
T median_of(T a, T b, T c) {
  return std::max(std::min(a, b), std::min(std::max(a, b), c));
}

}  // namespace

template <class T>
Quicksort<T>::Quicksort(int splits_per_bit)
    : kernels_(kernels_for<SortKernels<T>>(settings().target)), splits_per_bit_(splits_per_bit) {}

template <class T>
auto Quicksort<T>::whole(T* x, Index n) const -> Piece {
  return {x, n, splits_per_bit_ * bits_in(n)};
}

template <class T>
T Quicksort<T>::pivot_of(Piece piece) const {
  const auto [x, n, splits] = piece;
  if (n < tuned::sorting::sampled_from) {
    const Index step = n / 9;
    const auto of_three = [step](const T* at) {
      return median_of(*at, at[3 * step], at[6 * step]);
    };
    const T* first = x + step / 2;
    return median_of(of_three(first), of_three(first + step), of_three(first + 2 * step));
  }
  // One key from a scattered place in each stretch, so that no period in the data meets ours.
  constexpr Index samples = 32;
  T sample[samples];
  const Index stretch = n / samples;
  auto scatter = static_cast<std::uint64_t>(n + splits);
  for (Index i = 0; i < samples; ++i) {
    scatter = scatter * 6364136223846793005 + 1442695040888963407;
    sample[i] = x[i * stretch + static_cast<Index>((scatter >> 48) * stretch >> 16)];
  }
  kernels_.sort_short(sample, samples);
  return sample[samples / 2];
}

template <class T>
auto Quicksort<T>::split(Piece piece) const -> std::pair<Piece, Piece> {
  const auto [x, n, splits] = piece;
  const T pivot = pivot_of(piece);
  const Index below = kernels_.partition_below(x, n, pivot);
  // If the pivot is the lowest key, all that equal it are set apart.
  const Index above = below > 0 ? below : kernels_.partition_up_to(x, n, pivot);
  return {{x, below, splits - 1}, {x + above, n - above, splits - 1}};
}

template <class T>
bool Quicksort<T>::finishes(Piece piece) const {
  const auto [x, n, splits] = piece;
  if (n <= kernels_.short_length) {
    kernels_.sort_short(x, n);
    return true;
  }
  if (n >= tuned::sorting::sampled_from && cancelled()) return true;
  if (splits > 0) return false;
  std::make_heap(x, x + n);
  for (Index left = n; left > 1 && !cancelled(); --left) std::pop_heap(x, x + left);
  return true;
}

template <class T>
void Quicksort<T>::sort_piece(Piece piece) const {
  while (!finishes(piece)) {
    const auto [low, high] = split(piece);
    sort_piece(low);
    piece = high;
  }
}

/// Threads make the same splits as one would, so zeros of both signs end in the same places.
template <class T>
void Quicksort<T>::sort(T* x, Index n, Threads threads) const {
  if (threads.most <= 1 || !finds_help(threads)) return sort_piece(whole(x, n));
  std::vector<Piece> pieces{whole(x, n)};
  while (std::ssize(pieces) < threads.most * tuned::sorting::pieces_per_thread) {
    const Index count = std::ssize(pieces);
    pieces.resize(2 * count, {x, 0, 0});
    parallel_for(count, threads, [&](Index i) {
      const Piece piece = std::exchange(pieces[i], {x, 0, 0});
      if (!finishes(piece)) std::tie(pieces[i], pieces[count + i]) = split(piece);
    });
  }
  parallel_for(std::ssize(pieces), threads, [&](Index i) { sort_piece(pieces[i]); });
}

template <class T>
void Quicksort<T>::select_in(Piece piece, const T* origin, std::span<const Index> places) const {
  while (!places.empty() && !finishes(piece)) {
    const auto [low, high] = split(piece);
    const auto count_before = [&](const T* key) {
      return std::ranges::lower_bound(places, key - origin) - places.begin();
    };
    select_in(low, origin, places.first(count_before(low.x + low.n)));
    places = places.subspan(count_before(high.x));
    piece = high;
  }
}

template <class T>
void Quicksort<T>::select(T* x, Index n, std::span<const Index> places) const {
  select_in(whole(x, n), x, places);
}

template class Quicksort<float>;
template class Quicksort<double>;
template class Quicksort<std::int32_t>;

}  // namespace aocl::array
