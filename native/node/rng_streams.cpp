// The calls of @aocl/rng that make, check and move a state.
#include "node/arguments.hpp"
#include "rng/stream.hpp"

namespace aocl::node {
namespace {

using rng::Stream;
using rng::Word;

template <class T = Word>
std::span<T> next_span(auto& arguments, const char* name) {
  const auto array = arguments.template array<T>(name);
  return {array.data, static_cast<std::size_t>(array.length)};
}

/// Writes the state to the next array, and gives its length.
void give_state(auto& arguments, const Stream& stream) {
  const std::span<Word> state = next_span(arguments, "state");
  if (std::ssize(state) < stream.length())
    call::fail_count({"state", 0}, stream.length(), std::ssize(state), 1);
  stream.save(state.data());
  arguments.give(stream.length());
}

/// Another thread could change shared memory between a check and a use.
std::vector<Word> next_copy(auto& arguments, const char* name) {
  const std::span<Word> words = next_span(arguments, name);
  return {words.begin(), words.begin() + smaller(std::ssize(words), rng::most_state_words + 1)};
}

/// Numbers: genid, subid. Arrays: seed, state.
napi_value seed_stream(napi_env env, napi_callback_info info) {
  return bound_call<2>(env, info, "rng", [](auto& arguments) {
    const Index id = arguments.integer("genid");
    const Index subid = arguments.integer("subid");
    give_state(arguments, Stream::seeded(id, subid, next_copy(arguments, "seed")));
  });
}

/// Numbers: nbits. Arrays: p, q, s, state.
napi_value seed_squares(napi_env env, napi_callback_info info) {
  return bound_call<4>(env, info, "rng", [](auto& arguments) {
    const Index bits = arguments.integer("nbits");
    const auto p = next_copy(arguments, "p");
    const auto q = next_copy(arguments, "q");
    const auto s = next_copy(arguments, "s");
    give_state(arguments, {rng::EngineId::blum_blum_shub, rng::blum_blum_shub_with(bits, p, q, s)});
  });
}

/// Arrays: the state, and where its copy goes.
napi_value copy_stream(napi_env env, napi_callback_info info) {
  return bound_call<2>(env, info, "rng", [](auto& arguments) {
    give_state(arguments, Stream::load(next_span(arguments, "state")));
  });
}

/// Arrays: the state, and the count in up to four words.
napi_value skip_stream(napi_env env, napi_callback_info info) {
  return bound_call<2>(env, info, "rng", [](auto& arguments) {
    const std::span<Word> state = next_span(arguments, "state");
    const std::span<Word> words = next_span(arguments, "n");
    rng::Wide count = 0;
    for (auto word = words.rbegin(); word != words.rend(); ++word) count = count << 32 | *word;
    const Stream stream = Stream::load(state);
    stream.engine().skip(count);
    stream.save(state.data());
  });
}

/// Numbers: how many streams, and which from 0. Arrays: the state.
napi_value leapfrog_stream(napi_env env, napi_callback_info info) {
  return bound_call<1>(env, info, "rng", [](auto& arguments) {
    const Index streams = larger(arguments.integer("n"), 1);
    const Index which = arguments.integer("k");
    const std::span<Word> state = next_span(arguments, "state");
    Stream stream = Stream::load(state);
    stream.leapfrog(streams, which);
    stream.save(state.data());
  });
}

}  // namespace

void export_rng_streams(Napi::Object exports) {
  export_function(exports, "rngSeed", seed_stream);
  export_function(exports, "rngSeedSquares", seed_squares);
  export_function(exports, "rngCopy", copy_stream);
  export_function(exports, "rngSkip", skip_stream);
  export_function(exports, "rngLeapfrog", leapfrog_stream);
}

}  // namespace aocl::node
