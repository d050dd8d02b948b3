#include "rng/stream.hpp"

#include <algorithm>
#include <array>

#include "core/platform.hpp"

namespace aocl::rng {
namespace {

constexpr Index header_words = 5;

/// By their ids, from 1.
constexpr std::array engine_kinds{
    &nag, &wichmann_hill, &mersenne_twister, &mrg32k3a, &blum_blum_shub, &simd_twister, &philox};

bool is_engine_id(Index id) { return id >= 1 && id <= std::ssize(engine_kinds); }

/// Wichmann-Hill has over 2¹¹⁹ draws, so 2¹⁹ substreams of 2¹⁰⁰ do not meet.
constexpr Index substreams = 1 << 19;

}  // namespace

Stream Stream::seeded(Index id, Index subid, Words seed) {
  if (!is_engine_id(id))
    throw Error(ErrorCode::invalid_value, text("genid must be from 1 to 7, but is ", id), of_id);
  const bool has_substreams = static_cast<EngineId>(id) == EngineId::wichmann_hill;
  if (has_substreams && (subid < 1 || subid > substreams)) {
    throw Error(ErrorCode::invalid_value,
                text("subid must be from 1 to ", substreams, ", but is ", subid), of_subid);
  }
  if (std::ssize(seed) > most_state_words)
    fail_seed(text("have at most ", most_state_words, " words"));
  std::array<Word, 8> entropy{};
  if (seed.empty()) {
    if (!fill_with_entropy(std::as_writable_bytes(std::span(entropy))))
      fail_seed("be given, since the operating system has none");
    seed = entropy;
  }
  Stream stream(static_cast<EngineId>(id), engine_kinds[id - 1]->seed(seed));
  if (has_substreams) stream.engine().skip(static_cast<Wide>(subid - 1) << 100);
  return stream;
}

Stream Stream::load(Words state) {
  const Word tag = take(state, 1)[0];
  if (tag >> 8 != state_tag >> 8) fail_state("was not made by a routine that initializes one");
  if (tag != state_tag)
    fail_state(text("has version ", tag & 0xFF, ", but this release reads only version 1"));
  const Word id = take(state, 1)[0];
  if (!is_engine_id(id)) fail_state("is of no built-in generator");
  const Words spare = take(state, 3);
  if (spare[0] > 1) fail_state("has a damaged header");
  Stream stream(static_cast<EngineId>(id), engine_kinds[id - 1]->load(state));
  if (spare[0] == 1) stream.spare_output_ = joined(spare[2], spare[1]);
  return stream;
}

Index Stream::length() const { return header_words + std::ssize(engine_->words()); }

void Stream::save(Word* state) const {
  const Bits spare = spare_output_.value_or(0);
  const std::array<Word, header_words> header{state_tag, static_cast<Word>(id_),
                                              static_cast<Word>(spare_output_.has_value()),
                                              low_word(spare), high_word(spare)};
  std::ranges::copy(engine_->words(), std::ranges::copy(header, state).out);
}

void Stream::leapfrog(Bits streams, Bits which) {
  engine_->leapfrog(1);  // So that a generator which can do neither says what was asked of it.
  engine_->skip(which);
  engine_->leapfrog(streams);
  spare_output_.reset();
}

void Stream::fill_outputs(std::span<Bits> outputs) {
  if (spare_output_ && !outputs.empty()) {
    outputs[0] = *spare_output_;
    outputs = outputs.subspan(1);
    spare_output_.reset();
  }
  engine_->fill_outputs(outputs.first(outputs.size() / 2 * 2));
  if (outputs.size() % 2 == 0) return;
  std::array<Bits, 2> pair{};
  engine_->fill_outputs(pair);
  outputs.back() = pair[0];
  spare_output_ = pair[1];
}

void spawn(Engine& parent, EngineId id, Index count, std::span<Word> states) {
  for (Index child = 0; child < count; ++child) {
    std::array<Bits, draws_per_child> draws{};
    std::array<Word, draws_per_child> seed{};
    parent.fill(draws);
    std::ranges::transform(draws, seed.begin(), [](Bits draw) { return high_word(draw); });
    const Stream stream = Stream::seeded(static_cast<Index>(id), 1, seed);
    if (std::ssize(states) < stream.length()) fail_state("has no room for so many generators");
    stream.save(states.data());
    states = states.subspan(stream.length());
  }
}

}  // namespace aocl::rng
