// The operations that make, check and move the state of a built-in generator.
#include "generated/operations/rng_states.hpp"
#include "node/rng/dense.hpp"
#include "rng/stream.hpp"

namespace aocl::node {
namespace {

using rng::Stream;
using rng::Word;

Bytes saved(const Stream& stream) {
  Bytes state(stream.length() * sizeof(Word));
  stream.save(reinterpret_cast<Word*>(state.data()));
  return state;
}

/// Another thread could change shared memory between a check and a use.
std::vector<Word> copy_of_words(const ArrayArgument& array) {
  const auto words = dense_span<Word>(array);
  return {words.begin(), words.begin() + smaller(std::ssize(words), rng::most_state_words + 1)};
}

}  // namespace

SeedState::Result run(const SeedState& call) {
  return {saved(Stream::seeded(call.genid, call.subid, copy_of_words(call.seed)))};
}

SeedSquares::Result run(const SeedSquares& call) {
  return {saved({rng::EngineId::blum_blum_shub,
                 rng::blum_blum_shub_with(call.nbits, copy_of_words(call.p), copy_of_words(call.q),
                                          copy_of_words(call.s))})};
}

CopyState::Result run(const CopyState& call) {
  return {saved(Stream::load(dense_span<Word>(call.state)))};
}

void run(const SkipDraws& call) {
  const auto state = dense_span<Word>(call.state);
  const auto words = dense_span<Word>(call.count);
  rng::Wide count = 0;
  for (auto word = words.rbegin(); word != words.rend(); ++word) count = count << 32 | *word;
  const Stream stream = Stream::load(state);
  stream.engine().skip(count);
  stream.save(state.data());
}

void run(const LeapfrogDraws& call) {
  require(call.index >= 0 && call.index < call.streams);
  const auto state = dense_span<Word>(call.state);
  Stream stream = Stream::load(state);
  stream.leapfrog(call.streams, call.index);
  stream.save(state.data());
}

}  // namespace aocl::node
