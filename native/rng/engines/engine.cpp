#include "rng/engines/engine.hpp"

namespace aocl::rng {

void Engine::fill_outputs(std::span<Bits> outputs) {
  const std::span<Bits> draws = outputs.last(outputs.size() / 2);
  fill(draws);
  for (std::size_t i = 0; i < draws.size(); ++i) {
    const Bits draw = draws[i];
    outputs[2 * i] = high_word(draw);
    outputs[2 * i + 1] = low_word(draw);
  }
}

void Engine::skip(Wide /*draws*/) { fail_state("is of a generator that cannot skip ahead"); }

void Engine::leapfrog(Bits /*streams*/) {
  fail_state("is of a generator that cannot leapfrog: only NAG, Wichmann-Hill and MRG32k3a can");
}

void fail_state(const std::string& problem) {
  throw Error(ErrorCode::invalid_value, "state " + problem, of_state);
}

void fail_seed(const std::string& needed) {
  throw Error(ErrorCode::invalid_value, "seed must " + needed, of_seed);
}

Words take(Words& state, std::size_t count) {
  if (state.size() < count) fail_state("is cut short");
  const Words taken = state.first(count);
  state = state.subspan(count);
  return taken;
}

std::vector<Word> hashed(Words seed, std::size_t count) {
  std::vector<Word> words(count);
  Supply starts(seed.size());
  for (Word& word : words) {
    Bits hash = starts.next();
    for (const Word part : seed) hash = mixed(hash ^ part) + golden;
    word = high_word(hash);
  }
  return words;
}

}  // namespace aocl::rng
