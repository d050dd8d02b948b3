// A base generator as users keep it: an array of words, whose format docs/formats.md has.
#pragma once

#include <optional>

#include "generated/enums/rng_engine_id.hpp"
#include "rng/engines/engine.hpp"

namespace aocl::rng {

/// The first word of a state. Its low byte is the version of the format. The second is an
/// `EngineId`.
inline constexpr Word state_tag = 0x524E'4701;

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

inline constexpr Index draws_per_child = 8;

/// Seeds so many generators from the parent's draws, and writes their states one after the other.
void spawn(Engine& parent, EngineId id, Index count, std::span<Word> states);

}  // namespace aocl::rng
