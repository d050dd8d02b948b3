// What the entry points of rng.h share. Each returns `info`.
#pragma once

#include <new>

#include "rng.h"
#include "rng/draw.hpp"
#include "rng/stream.hpp"

namespace aocl::abi {

template <class R>
rng::Reals rng_reals(const R* data) {
  return {.data = data, .is_float = std::is_same_v<R, float>};
}

/// For the signature (n, `count` parameters, state, x, ldx if there is one).
int rng_draw(const rng::Law& law, int n, const rng::Parameters& given, int count, int* state,
             void* x, rng::Element element, const int* ldx);

/// For the signature (`count` parameters, ref, lref).
template <class R>
int rng_table(const rng::Law& law, const rng::Parameters& given, int count, R* ref, int* lref);

/// Thrown with the `info` of a user's generator.
struct UserFailure {
  int info;
};

/// Runs `body`, which returns `info`. `place` turns the position of an Error into an argument's.
/// What a user's generator throws passes through.
int rng_info(const auto& body, const auto& place) {
  try {
    return body();
  } catch (const Error& error) {
    return -place(error.position);
  } catch (const UserFailure& failure) {
    return failure.info;
  } catch (const std::bad_alloc&) {
    return RNG_OUT_OF_MEMORY;
  }
}

inline rng::Word* rng_words(int* state) { return reinterpret_cast<rng::Word*>(state); }

/// C does not say how long a state is.
inline rng::Stream rng_stream(int* state) {
  if (state == nullptr) rng::fail_state("is a null pointer");
  return rng::Stream::load({rng_words(state), rng::most_state_words});
}

bool is_user_state(const int* state);
/// The next uniforms of a user's generator.
std::vector<double> user_uniforms(int* state, Index count);

}  // namespace aocl::abi
