// Runs a sampler into an array of any strides.
#pragma once

#include "array/view.hpp"
#include "rng/draw.hpp"

namespace aocl::rng {

/// Fills `out`, which is not empty, in row-major order. It holds `element`, and if the variates are
/// vectors, its last axis is as long as one.
void draw_strided(const Sampler& sampler, Engine& engine, Element element, const array::View& out);

}  // namespace aocl::rng
