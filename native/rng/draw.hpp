// Runs a sampler on the draws of an engine, into an array of the caller's.
#pragma once

#include <string_view>

#include "rng/engines/engine.hpp"
#include "rng/samplers/sampler.hpp"

namespace aocl::rng {

enum class Element : std::uint8_t {
  float64,
  float32,
  int8,
  uint8,
  int16,
  uint16,
  int32,
  uint32,
  int64,
  uint64,
};

Index bytes_in(Element element);

/// Value j of variate i goes to `data[i * variate_stride + j * value_stride]`.
struct Output {
  void* data;
  Element element;
  Index variate_stride = 1;
  Index value_stride = 1;
};

std::span<const Law* const> all_laws();
const Law& law_named(std::string_view name);

/// These check the parameters, and that the values of a discrete law will fit an `element`.
SamplerPointer make_sampler(const Law& law, Parameters given, Element element);
std::vector<double> make_table(const Law& law, Parameters given, Element element);

void draw(const Sampler& sampler, Engine& engine, Index count, const Output& output);

}  // namespace aocl::rng
