// Items in a random order, and samples without replacement.
#pragma once

#include "rng/engines/engine.hpp"

namespace aocl::rng {

/// Items of one size, one after the other.
struct Items {
  void* data;
  Index count;
  Index bytes_each;
};

/// Takes a draw for each item. They have 1, 2, 4 or 8 bytes.
void shuffle(Engine& engine, Items items);

/// The first places of a shuffle of the integers under `population`. Takes a draw for each.
void choose(Engine& engine, Index population, std::span<double> chosen);

/// Takes a draw for each weight. At least as many of them are above 0 as are to be chosen.
void choose_by_weight(Engine& engine, std::span<const double> weights, std::span<double> chosen);

/// `to[i] = from[places[i]]`
void gather(Items from, std::span<const double> places, void* to);

}  // namespace aocl::rng
