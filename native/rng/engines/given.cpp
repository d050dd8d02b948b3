// A user's generator. The caller has run it to the end first, so its failure writes nothing.
#include <algorithm>
#include <bit>

#include "rng/engines/engine.hpp"

namespace aocl::rng {
namespace {

/// The top 52 bits are the uniform's own. Ziggurats pick their layer by the others, which a
/// generator of few bits would leave at zero, so those come from a hash.
Bits draw_from_uniform(double u) {
  const double inside = u > 0 ? std::min(u, 1 - 0x1p-53) : 0;
  const auto cell = static_cast<Bits>(static_cast<Index>(inside * 0x1p52));
  return cell << 12 | mixed(std::bit_cast<Bits>(inside) + golden) >> 52;
}

class Given : public Engine {
 public:
  explicit Given(std::span<const double> uniforms) : uniforms_(uniforms) {}

  void fill(std::span<Bits> draws) override {
    peek(0, draws);
    skip(draws.size());
  }
  bool has_random_access() const override { return true; }
  void peek(Index ahead, std::span<Bits> draws) const override {
    std::ranges::transform(uniforms_.subspan(ahead, draws.size()), draws.begin(),
                           draw_from_uniform);
  }
  void skip(Wide draws) override { uniforms_ = uniforms_.subspan(draws); }
  Words words() const override { return {}; }

 private:
  std::span<const double> uniforms_;
};

}  // namespace

EnginePointer given_uniforms(std::span<const double> uniforms) {
  return std::make_unique<Given>(uniforms);
}

}  // namespace aocl::rng
