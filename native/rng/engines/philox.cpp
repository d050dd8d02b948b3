// Philox4x32-10: draws 2i and 2i + 1 are a function of the key and the counter i alone.
#include <algorithm>
#include <array>

#include "rng/engines/engine.hpp"
#include "rng/kernels/kernels.hpp"

namespace aocl::rng {
namespace {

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
    for (const auto size = static_cast<Index>(draws.size()) + ahead; ahead < size;) {
      const auto [counter, half] = position(ahead);
      const Index until_carry = 2 * ((Index{1} << 32) - static_cast<Word>(counter)) - half;
      const Index wanted = smaller(size - ahead, until_carry);
      Index made = wanted - wanted % philox_group;
      if (half == 0 && made > 0) {
        kernel(key, counter, made, draws.data());
      } else {
        Bits group[philox_group];
        kernel(key, counter, philox_group, group);
        made = smaller(wanted, philox_group - half);
        std::copy_n(group + half, made, draws.data());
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
