// Base generators. A draw is two outputs in a row, each brought to 32 bits, the first on top.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/error.hpp"
#include "rng/bits.hpp"

namespace aocl::rng {

using Words = std::span<const Word>;

class Engine {
 public:
  virtual ~Engine() = default;

  virtual void fill(std::span<Bits> draws) = 0;
  /// The outputs as the generator's definition has them, two for each draw.
  virtual void fill_outputs(std::span<Bits> outputs);

  /// Whether `peek` works, and `skip` costs next to nothing. Threads can then share a call.
  virtual bool has_random_access() const { return false; }
  /// The draws that start `ahead` draws from now.
  virtual void peek(Index /*ahead*/, std::span<Bits> /*draws*/) const {}

  /// These two throw unless the generator can do it.
  virtual void skip(Wide draws);
  /// From now on gives only every `streams`-th draw, starting with the next.
  virtual void leapfrog(Bits streams);

  /// What its `load` function reads.
  virtual Words words() const = 0;
};

using EnginePointer = std::unique_ptr<Engine>;

/// The arguments that an error about a stream can blame. Each boundary knows their positions.
enum Culprit : std::uint8_t { of_state = 32, of_id, of_subid, of_seed, of_p, of_q };

[[noreturn, gnu::cold]] void fail_state(const std::string& problem);
[[noreturn, gnu::cold]] void fail_seed(const std::string& needed);

/// The first `count` words of a state, which then loses them.
Words take(Words& state, std::size_t count);

/// `count` words, each of which depends on the whole seed.
std::vector<Word> hashed(Words seed, std::size_t count);

/// How a kind of generator starts from a seed, and from its words, which it checks.
struct EngineKind {
  EnginePointer (*seed)(Words seed);
  EnginePointer (*load)(Words state);
};

extern const EngineKind nag, wichmann_hill, mersenne_twister, mrg32k3a, blum_blum_shub,
    simd_twister, philox;

/// The numbers come in words, the least significant first.
EnginePointer blum_blum_shub_with(Index bits_per_step, Words p, Words q, Words s);

/// The draws that some uniforms of a user's generator stand for, one each. They must outlive it.
EnginePointer given_uniforms(std::span<const double> uniforms);

}  // namespace aocl::rng
