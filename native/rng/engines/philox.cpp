// Philox4x32-10: draws 2i and 2i + 1 are a function of the key and the counter i alone.
#include <algorithm>
#include <array>

#include "generated/tuned/draws.hpp"
#include "rng/engines/engine.hpp"
#include "rng/kernels/kernels.hpp"

namespace aocl::rng {
namespace {

/// The two draws of one counter.
std::array<Bits, 2> encrypted(Bits key, Wide counter) {
  const auto [low, high] = std::array{static_cast<Bits>(counter), static_cast<Bits>(counter >> 64)};
  Word x[]{low_word(low), high_word(low), low_word(high), high_word(high)};
#pragma GCC unroll 10
  for (Word round = 0; round < philox_rounds; ++round) {
    const Bits first = Bits{x[0]} * philox_multipliers[0];
    const Bits second = Bits{x[2]} * philox_multipliers[1];
    x[0] = high_word(second) ^ (x[1] ^ (low_word(key) + round * philox_key_steps[0]));
    x[1] = low_word(second);
    x[2] = high_word(first) ^ (x[3] ^ (high_word(key) + round * philox_key_steps[1]));
    x[3] = low_word(first);
  }
  return {joined(x[0], x[1]), joined(x[2], x[3])};
}

class Philox : public Engine {
 public:
  /// The key, the counter, and which of that counter's two draws is next.
  using State = std::array<Word, 7>;

  explicit Philox(Words start) { std::ranges::copy(start, state_.begin()); }

  void fill(std::span<Bits> draws) override {
    peek(0, draws);
    skip(draws.size());
  }

  bool has_random_access() const override { return true; }

  void peek(Index ahead, std::span<Bits> draws) const override {
    const Bits key = joined(state_[1], state_[0]);
    const auto kernel = kernels().philox;
    const Index group_size = philox_vectors * kernels().width;
    for (const auto size = static_cast<Index>(draws.size()) + ahead; ahead < size;) {
      const auto [counter, half] = position(ahead);
      const Index until_carry = 2 * ((Index{1} << 32) - static_cast<Word>(counter)) - half;
      const Index wanted = smaller(size - ahead, until_carry);
      Index made = wanted & -group_size;
      if (half == 0 && made > 0) {
        kernel(key, counter, made, draws.data());
      } else if (wanted < tuned::draws::least_philox_on_vectors || half == 1) {
        const std::array pair = encrypted(key, counter);
        made = smaller(wanted, 2 - half);
        draws[0] = pair[half];
        if (made == 2) draws[1] = pair[1];
      } else {
        Bits group[longest_philox_group];
        kernel(key, counter, group_size, group);
        made = wanted;
        std::copy_n(group, made, draws.data());
      }
      ahead += made;
      draws = draws.subspan(made);
    }
  }

  void skip(Wide draws) override {
    const auto [counter, half] = position(draws);
    for (int i = 0; i < 4; ++i) state_[2 + i] = static_cast<Word>(counter >> (32 * i));
    state_[6] = half;
  }

  Words words() const override { return state_; }

 private:
  std::pair<Wide, Word> position(Wide ahead) const {
    const Wide counter = Wide{joined(state_[5], state_[4])} << 64 | joined(state_[3], state_[2]);
    const Word halves = state_[6] + static_cast<Word>(ahead % 2);
    return {counter + ahead / 2 + halves / 2, halves % 2};
  }

  State state_{};
};

EnginePointer seed_philox(Words seed) {
  if (seed.size() <= 2) return std::make_unique<Philox>(seed);
  return std::make_unique<Philox>(hashed(seed, 6));
}

EnginePointer load_philox(Words state) {
  auto engine = std::make_unique<Philox>(take(state, Philox::State{}.size()));
  if (engine->words().back() > 1) fail_state("has a position that Philox cannot be in");
  return engine;
}

}  // namespace

constinit const EngineKind philox{seed_philox, load_philox};

}  // namespace aocl::rng
