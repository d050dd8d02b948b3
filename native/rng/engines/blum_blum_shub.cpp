// x <- x² mod p q (Blum, Blum and Shub, 1986). Each step gives a few low bits of x.
#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "rng/engines/modulus.hpp"

namespace aocl::rng {
namespace {

constexpr Word most_bits_per_step = 15;

/// Its words are the bits that a step gives, the length of the modulus, the modulus, and x.
class BlumBlumShub : public Engine {
 public:
  BlumBlumShub(Word bits_per_step, const Natural& n, Words x)
      : modulus_(n), scaled_x_(modulus_.scaled(x)), words_(2 + 2 * n.size()) {
    words_[0] = bits_per_step;
    words_[1] = low_word(n.size());
    std::ranges::copy(x, std::ranges::copy(n, words_.begin() + 2).out);
  }

  void fill(std::span<Bits> draws) override {
    const Word each = words_[0];
    for (Bits& draw : draws) {
      draw = 0;
      if (cancelled()) continue;  // With a long modulus, one draw takes milliseconds.
      for (Word missing = 64; missing > 0;) {
        const Word count = std::min(each, missing);
        draw = draw << count | step() % (Bits{1} << count);
        missing -= count;
      }
    }
  }

  void fill_outputs(std::span<Bits> outputs) override {
    for (Bits& output : outputs) output = cancelled() ? 0 : step();
  }

  Words words() const override { return words_; }

 private:
  /// The low 64 bits of the next x.
  Bits step() {
    const std::span<Word> x = std::span(words_).last(scaled_x_.size());
    modulus_.multiply(x, scaled_x_, x);
    modulus_.multiply(scaled_x_, scaled_x_, scaled_x_);
    return joined(x.size() > 1 ? x[1] : 0, x[0]);
  }

  Modulus modulus_;
  Natural scaled_x_;
  std::vector<Word> words_;
};

/// Whether x is 0 or a square root of 1, after which the sequence stands still.
bool is_stuck(const Modulus& modulus, Words x) {
  Natural square = modulus.residue(x);
  modulus.multiply(square, modulus.scaled(x), square);
  return trimmed(square).empty() || trimmed(square) == Natural{1};
}

EnginePointer start_squaring(Word bits_per_step, const Natural& p, const Natural& q, Words s) {
  for (const Natural& prime : {p, q}) {
    if (is_stuck(Modulus(prime), s))
      throw Error(ErrorCode::invalid_value, "s must not be 0, 1 or -1 modulo p or q", of_seed);
  }
  const Natural n = product_of(p, q);
  return std::make_unique<BlumBlumShub>(bits_per_step, n, Modulus(n).residue(s));
}

Natural checked_prime(Words number, const char* name, Culprit culprit) {
  Natural prime = trimmed(number);
  if (prime.empty() || prime.size() > Modulus::most_words / 2 || prime[0] % 4 != 3 ||
      !Modulus(prime).is_probably_prime()) {
    throw Error(ErrorCode::invalid_value,
                text(name, " must be a prime under 2^2048 that is 3 modulo 4"), culprit);
  }
  return prime;
}

/// Each prime is 4r + 3 with r and 2r + 1 prime, which makes the period at least 2²⁴⁹.
EnginePointer seed_blum_blum_shub(Words seed) {
  return start_squaring(8, {0x8'FEA7, 0, 0, 0x8000'0000}, {0x4'CA27, 0, 0, 0xC000'0000},
                        hashed(seed, 8));
}

EnginePointer load_blum_blum_shub(Words state) {
  const Word bits_per_step = take(state, 1)[0];
  const Word size = take(state, 1)[0];
  if (bits_per_step < 1 || bits_per_step > most_bits_per_step || size < 1 ||
      size > Modulus::most_words) {
    fail_state("has sizes that Blum-Blum-Shub cannot have");
  }
  const Natural n = trimmed(take(state, size));
  if (n.size() != size || n[0] % 4 != 1 || n == Natural{1}) fail_state("has no Blum modulus");
  const Words given = take(state, size);
  const Natural x(given.begin(), given.end());
  const Modulus modulus(n);
  if (modulus.residue(x) != x || is_stuck(modulus, x)) fail_state("has no usable residue");
  return std::make_unique<BlumBlumShub>(bits_per_step, n, x);
}

}  // namespace

constinit const EngineKind blum_blum_shub{seed_blum_blum_shub, load_blum_blum_shub};

EnginePointer blum_blum_shub_with(Index bits_per_step, Words p, Words q, Words s) {
  if (bits_per_step < 1 || bits_per_step > most_bits_per_step) {
    throw Error(ErrorCode::invalid_value,
                text("nbits must be from 1 to 15, but is ", bits_per_step), of_id);
  }
  const Natural first = checked_prime(p, "p", of_p);
  const Natural second = checked_prime(q, "q", of_q);
  if (first == second) throw Error(ErrorCode::invalid_value, "q must differ from p", of_q);
  return start_squaring(low_word(bits_per_step), first, second, s);
}

}  // namespace aocl::rng
