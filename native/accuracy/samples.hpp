// Seeded inputs: from all binades, from where a function is lively, and from its hard places.
#pragma once

#include <span>

#include "accuracy/subjects.hpp"

namespace aocl::accuracy {

template <class R>
void draw_samples(const Subject& subject, std::uint64_t seed, std::span<R> x, std::span<R> y);

}  // namespace aocl::accuracy
