// A base generator as users keep it: an array of words, whose format docs/rng.md gives.
#pragma once

#include <optional>

#include "rng/engines/engine.hpp"

namespace aocl::rng {

/// The first word of a state. Its low byte is the version of the format.
inline constexpr Word state_tag = 0x524E'4701;

/// The second. Those up to 6 are AMD's.
enum class EngineId : std::uint8_t {
  user,
  nag,
  wichmann_hill,
  mersenne_twister,
  mrg32k3a,
  blum_blum_shub,
  simd_twister,
  philox,
};

/// No state is longer, and no seed.
inline constexpr Index most_state_words = 1024;

class Stream {
 public:
  Stream(EngineId id, EnginePointer engine) : id_(id), engine_(std::move(engine)) {}

  /// The operating system gives the seed if this one is empty.
  static Stream seeded(Index id, Index subid, Words seed);
  /// Checks a state, which may have words to spare at its end.
  static Stream load(Words state);

  Index length() const;
  void save(Word* state) const;

  Engine& engine() const { return *engine_; }
  /// Keeps draws `which`, `which + streams`, ..., counted from 0.
  void leapfrog(Bits streams, Bits which);
  /// Outputs come in pairs. One that is left over waits for the next call.
  void fill_outputs(std::span<Bits> outputs);

 private:
  EngineId id_;
  EnginePointer engine_;
  std::optional<Bits> spare_output_;
};

}  // namespace aocl::rng
