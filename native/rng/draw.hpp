// Runs a sampler on the draws of an engine, into an array of the caller's.
#pragma once

#include "generated/enums/rng_element.hpp"
#include "rng/engines/engine.hpp"
#include "rng/samplers/sampler.hpp"

namespace aocl::rng {

Index bytes_in(Element element);

/// Value j of variate i goes to `data[i * variate_stride + j * value_stride]`.
struct Output {
  void* data;
  Element element;
  Index variate_stride = 1;
  Index value_stride = 1;
};

/// Null if no `LawId` has this number.
const Law* find_law(Index id);
inline const Law& law_of(LawId id) { return *find_law(static_cast<Index>(id)); }

/// These check the parameters, and that the values of a discrete law will fit an `element`.
SamplerPointer make_sampler(const Law& law, Parameters given, Element element);
std::vector<double> make_table(const Law& law, Parameters given, Element element);

void draw(const Sampler& sampler, Engine& engine, Index count, const Output& output);

}  // namespace aocl::rng
