#include "rng/selection.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#include "core/memory/prefetch.hpp"
#include "core/memory/workspace.hpp"
#include "libm/environment.hpp"
#include "rng/long_loops.hpp"
#include "rng/samplers/sampler.hpp"
#include "rng/samplers/ziggurat.hpp"

namespace aocl::rng {
namespace {

template <class F>
void with_item_type(Index bytes, const F& f) {
  switch (bytes) {
    case 1: return f(std::uint8_t{});
    case 2: return f(std::uint16_t{});
    case 4: return f(std::uint32_t{});
    default: return f(std::uint64_t{});
  }
}

/// Calls `body(first, draws)` on the next `count` draws, a block at a time.
void for_each_block(Engine& engine, Index count, const auto& body) {
  Bits block[draws_per_block];
  for (Index first = 0; first < count && !cancelled(); first += draws_per_block) {
    const std::span draws(block, smaller(draws_per_block, count - first));
    engine.fill(draws);
    body(first, draws);
  }
}

/// Fisher and Yates, from the front: step i calls `exchange(i, j)` with a j from i to n - 1. The
/// places do not depend on the items, so `address(j)` is fetched long before it is needed.
void fisher_yates(Engine& engine, Index n, Index steps, const auto& address, const auto& exchange) {
  constexpr Index lead = tuned::draws::shuffle_lead;
  for_each_block(
      engine, steps, [&](Index first, std::span<Bits> places) __attribute__((flatten)) {
        const Index count = std::ssize(places);
        for (Index k = 0; k < count + lead; ++k) {
          if (k < count) {
            places[k] = first + k + below(n - first - k, places[k]);
            prefetch(address(static_cast<Index>(places[k])));
          }
          if (k >= lead) exchange(first + k - lead, static_cast<Index>(places[k - lead]));
        }
      });
}

/// Zeros from a workspace.
template <class T>
class Zeros {
 public:
  explicit Zeros(Index count) : memory_(count * bytes_of<T>), data_(memory_.as<T>()) {
    until_cancelled(count, [data = data_](Index i) { data[i] = T{}; });
    throw_if_cancelled();
  }
  T& operator[](Index i) const { return data_[i]; }

 private:
  Workspace memory_;
  T* data_;
};

/// A number for each of the places from `first` to n - 1, which is 0 at first.
template <class Place>
class EveryPlace {
 public:
  EveryPlace(Index first, Index n) : first_(first), numbers_(n - first) {}
  const void* address(Index place) const { return &numbers_[place - first_]; }
  Place& operator[](Index place) const { return numbers_[place - first_]; }

 private:
  Index first_;
  Zeros<Place> numbers_;
};

/// The same in a hash table with linear probing, for when no more than `first` of them are used.
template <class Place>
class FewPlaces {
 public:
  FewPlaces(Index first, Index /*n*/) : capacity_(first + first / 2 + 1), entries_(capacity_) {}
  const void* address(Index place) const { return &entries_[home(place)]; }

  Place& operator[](Index place) const {
    const auto key = static_cast<Place>(place);
    Index i = home(place);
    while (entries_[i].place != 0 && entries_[i].place != key) i = i + 1 < capacity_ ? i + 1 : 0;
    entries_[i].place = key;
    return entries_[i].number;
  }

 private:
  struct Entry {
    Place place;
    Place number;
  };

  Index home(Index place) const {
    return static_cast<Index>(
        Wide{static_cast<Bits>(place) * golden} * static_cast<Bits>(capacity_) >> 64);
  }

  Index capacity_;
  Zeros<Entry> entries_;
};

/// The first places are `chosen` itself. For each later one, `Rest` has 1 more than what has moved
/// there, or 0.
template <template <class> class Rest, class Place>
void choose_with(Engine& engine, Index n, std::span<double> chosen) {
  const Index count = std::ssize(chosen);
  const Rest<Place> rest(count, n);
  until_cancelled(count, [=](Index i) { chosen[i] = static_cast<double>(i); });
  fisher_yates(
      engine, n, count,
      [&](Index j) -> const void* { return j < count ? &chosen[j] : rest.address(j); },
      [&](Index i, Index j) {
        if (j < count) return std::swap(chosen[i], chosen[j]);
        const auto displaced = static_cast<Place>(static_cast<Index>(chosen[i]));
        const auto moved = static_cast<Index>(std::exchange(rest[j], displaced + 1));
        chosen[i] = static_cast<double>(moved == 0 ? j : moved - 1);
      });
}

template <class Place>
void choose_as(Engine& engine, Index n, std::span<double> chosen) {
  if (n / tuned::draws::sparse_sample <= std::ssize(chosen))
    return choose_with<EveryPlace, Place>(engine, n, chosen);
  choose_with<FewPlaces, Place>(engine, n, chosen);
}

}  // namespace

void shuffle(Engine& engine, Items items) {
  with_item_type(items.bytes_each, [&]<class T>(T) {
    T* data = static_cast<T*>(items.data);
    fisher_yates(
        engine, items.count, items.count, [=](Index j) { return data + j; },
        [=](Index i, Index j) { std::swap(data[i], data[j]); });
  });
}

void choose(Engine& engine, Index population, std::span<double> chosen) {
  if (population <= UINT32_MAX) return choose_as<std::uint32_t>(engine, population, chosen);
  choose_as<std::uint64_t>(engine, population, chosen);
}

/// Item i rings after an exponential time of rate `weights[i]`, and the first to ring are taken
/// (Efraimidis and Spirakis, 2006). Whenever the candidates are twice too many, the later half
/// goes.
void choose_by_weight(Engine& engine, std::span<const double> weights, std::span<double> chosen) {
  using Ring = std::pair<double, Index>;
  const libm::RoundingToNearest rounding(true);
  const Index count = std::ssize(chosen);
  const Index room = 2 * count + 16;
  std::vector<Ring> rings;
  rings.reserve(smaller(room, std::ssize(weights)));
  Index comparisons = 0;
  const auto is_earlier = [&](const Ring& a, const Ring& b) {
    if (++comparisons % steps_between_checks == 0) throw_if_cancelled();
    return a < b;
  };
  double latest = HUGE_VAL;
  const auto drop_late_ones = [&] {
    if (std::ssize(rings) <= count) return;
    std::nth_element(rings.begin(), rings.begin() + count, rings.end(), is_earlier);
    latest = rings[count].first;
    rings.resize(count);
  };
  const Exponential standard;
  for_each_block(engine, std::ssize(weights), [&](Index first, std::span<Bits> draws) {
    for (Index i = first; i < first + std::ssize(draws); ++i) {
      const double time = standard(draws[i - first]) / weights[i];
      if (time > latest || weights[i] == 0) continue;
      rings.emplace_back(time, i);
      if (std::ssize(rings) == room) drop_late_ones();
    }
  });
  drop_late_ones();
  std::sort(rings.begin(), rings.end(), is_earlier);
  until_cancelled(std::ssize(rings),
                  [&](Index i) { chosen[i] = static_cast<double>(rings[i].second); });
}

void gather(Items from, std::span<const double> places, void* to) {
  throw_if_cancelled();  // The places may be unfinished.
  const auto copy_items = [=](auto bytes) {
    const Index step = larger(steps_between_checks / bytes, 1);
    for (Index first = 0; first < std::ssize(places) && !cancelled(); first += step) {
      for (Index i = first; i < smaller(first + step, std::ssize(places)); ++i) {
        const Index place = static_cast<Index>(places[i]);
        std::memcpy(static_cast<char*>(to) + i * bytes,
                    static_cast<const char*>(from.data) + place * bytes, bytes);
      }
    }
  };
  if (from.bytes_each == 0) return;
  if (from.bytes_each > 8 || !std::has_single_bit<Bits>(from.bytes_each))
    return copy_items(from.bytes_each);
  with_item_type(from.bytes_each,
                 [&]<class T>(T) { copy_items(std::integral_constant<Index, sizeof(T)>{}); });
}

}  // namespace aocl::rng
