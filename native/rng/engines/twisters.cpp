// MT19937 and SFMT19937. Each renews a block of 624 words at a time, by a map F that is linear over
// GF(2). If F obeys the polynomial p, then Fⁿ is (xⁿ mod p)(F), which skips ahead.
#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "core/simd/vector_type.hpp"
#include "rng/engines/binary_polynomial.hpp"
#include "rng/engines/engine.hpp"

namespace aocl::rng {
namespace {

constexpr int block_words = 624;
constexpr int block_draws = block_words / 2;
using Block = std::span<Word, block_words>;
using Quad = simd::VectorOf<Word, 16>::Type;

Quad quad_at(Block x, int i) {
  Quad quad;
  std::memcpy(&quad, &x[i], sizeof quad);
  return quad;
}
void set_quad(Block x, int i, Quad quad) { std::memcpy(&x[i], &quad, sizeof quad); }

/// How both start from one word.
void spread(Word seed, Block x) {
  x[0] = seed;
  for (Word i = 1; i < block_words; ++i) x[i] = 1'812'433'253 * (x[i - 1] ^ x[i - 1] >> 30) + i;
}

/// Matsumoto and Nishimura, 1998.
struct MersenneTwister {
  static constexpr Word top_bit = 0x8000'0000;

  template <class W>
  static W twisted(W oldest, W next, W middle) {
    const W y = (oldest & top_bit) | (next & ~top_bit);
    return middle ^ y >> 1 ^ (-(y & 1) & 0x9908'B0DF);
  }

  static void renew(Block x) {
    for (int i = 0; i < block_words;) {
      const int middle = (i + 397) % block_words;
      if (i + 4 < block_words && middle + 4 <= block_words) {
        set_quad(x, i, twisted(quad_at(x, i), quad_at(x, i + 1), quad_at(x, middle)));
        i += 4;
      } else {
        x[i] = twisted(x[i], x[(i + 1) % block_words], x[middle]);
        i += 1;
      }
    }
  }

  /// Tempers the two words of a draw at once.
  static Bits output(Bits y) {
    y ^= y >> 11 & joined(0x001F'FFFF, 0x001F'FFFF);
    y ^= y << 7 & joined(0x9D2C'5680, 0x9D2C'5680);
    y ^= y << 15 & joined(0xEFC6'0000, 0xEFC6'0000);
    return y ^ (y >> 18 & joined(0x0000'3FFF, 0x0000'3FFF));
  }

  /// Several words are stirred in by the authors' rule of 2002, as Python and NumPy have it.
  static void start(Words seed, Block x) {
    if (seed.size() == 1) return spread(seed[0], x);
    spread(19'650'218, x);
    Word place = 0;
    const auto stir = [&](Word multiplier, const auto& addend) {
      const Word before = x[place];
      place = place % (block_words - 1) + 1;
      x[place] = (x[place] ^ (before ^ before >> 30) * multiplier) + addend();
    };
    for (std::size_t k = 0; k < std::max<std::size_t>(block_words, seed.size()); ++k)
      stir(1'664'525, [&, j = low_word(k % seed.size())] { return seed[j] + j; });
    for (int k = 1; k < block_words; ++k) stir(1'566'083'941, [&] { return -place; });
    x[0] = top_bit;
  }

  static bool is_alive(Block x) {
    return x[0] >= top_bit || std::ranges::any_of(x.subspan(1), [](Word w) { return w != 0; });
  }
};

/// Saito and Matsumoto, 2008.
struct SimdTwister {
  /// Shifts all 128 bits by a byte.
  static Quad byte_up(Quad q) {
    return q << 8 | __builtin_shufflevector(Quad{}, q, 3, 4, 5, 6) >> 24;
  }
  static Quad byte_down(Quad q) {
    return q >> 8 | __builtin_shufflevector(q, Quad{}, 1, 2, 3, 4) << 24;
  }

  static void renew(Block x) {
    constexpr Quad mask{0xDFFF'FFEF, 0xDDFE'CB7F, 0xBFFA'FFFF, 0xBFFF'FFF6};
    Quad older = quad_at(x, block_words - 8);
    Quad last = quad_at(x, block_words - 4);
    for (int i = 0; i < block_words; i += 4) {
      const Quad own = quad_at(x, i);
      const Quad middle = quad_at(x, (i + 4 * 122) % block_words);
      const Quad next = own ^ byte_up(own) ^ (middle >> 11 & mask) ^ byte_down(older) ^ last << 18;
      set_quad(x, i, next);
      older = last;
      last = next;
    }
  }

  static Bits output(Bits y) { return y; }

  /// An odd parity of certain bits proves that the period is a multiple of 2¹⁹⁹³⁷ - 1.
  static void start(Words seed, Block x) {
    if (seed.size() == 1) {
      spread(seed[0], x);
    } else {
      std::ranges::copy(hashed(seed, block_words), x.begin());
    }
    if (std::popcount((x[0] & 1) ^ (x[3] & 0x13C9'E684)) % 2 == 0) x[0] ^= 1;
  }

  static bool is_alive(Block x) {
    return std::ranges::any_of(x, [](Word w) { return w != 0; });
  }
};

/// Its words are the block, and how many of that block's draws are gone.
template <class Recurrence>
class Twister : public Engine {
 public:
  static EnginePointer seed(Words seed) {
    auto engine = std::make_unique<Twister>();
    Recurrence::start(seed, engine->block());
    Recurrence::renew(engine->block());
    return engine;
  }

  static EnginePointer load(Words state) {
    auto engine = std::make_unique<Twister>();
    std::ranges::copy(take(state, block_words + 1), engine->words_.begin());
    if (engine->used() >= block_draws) fail_state("has a position beyond its block");
    if (!Recurrence::is_alive(engine->block())) fail_state("would give nothing but zeros");
    return engine;
  }

  void fill(std::span<Bits> draws) override {
    while (!draws.empty()) {
      const std::size_t count = std::min<std::size_t>(draws.size(), block_draws - used());
      const Word* from = &words_[2 * used()];
      for (std::size_t i = 0; i < count; ++i)
        draws[i] = Recurrence::output(joined(from[2 * i], from[2 * i + 1]));
      draws = draws.subspan(count);
      used() = (used() + count) % block_draws;
      if (used() == 0) Recurrence::renew(block());
    }
  }

  void skip(Wide draws) override {
    const auto within = static_cast<Word>(used() + draws % block_draws);
    Wide blocks = draws / block_draws + within / block_draws;
    used() = within % block_draws;
    if (blocks > blocks_worth_a_jump) {
      // A block holds bits that F forgets, and p only speaks of what F has made.
      Recurrence::renew(block());
      jump(blocks - 1);
    } else {
      for (; blocks > 0; --blocks) Recurrence::renew(block());
    }
  }

  Words words() const override { return words_; }

 private:
  static constexpr Wide blocks_worth_a_jump = 1 << 15;

  Block block() { return Block(words_.data(), block_words); }
  Word& used() { return words_[block_words]; }

  /// p, found from one bit of each of twice as many blocks as a block has bits.
  static BinaryPolynomial find_polynomial() {
    constexpr Index count = 2 * 32 * block_words;
    std::array<Word, block_words> x;
    spread(1, x);
    BinaryPolynomial sequence(count);
    for (Index i = 0; i < count; ++i) {
      Recurrence::renew(x);
      if (x[0] % 2 == 1) sequence.flip(i);
    }
    return shortest_recurrence(sequence, count);
  }

  void jump(Wide blocks) {
    static const BinaryPolynomial polynomial = find_polynomial();
    const BinaryPolynomial remainder = power_of_x(blocks, polynomial);
    std::array<Word, block_words> sum{};
    for (Index i = 0, degree = remainder.degree(); i <= degree; ++i) {
      for (int j = 0; j < block_words && remainder.has(i); j += 4)
        set_quad(sum, j, quad_at(sum, j) ^ quad_at(block(), j));
      Recurrence::renew(block());
    }
    std::ranges::copy(sum, words_.begin());
  }

  std::array<Word, block_words + 1> words_{};
};

}  // namespace

constinit const EngineKind mersenne_twister{Twister<MersenneTwister>::seed,
                                            Twister<MersenneTwister>::load};
constinit const EngineKind simd_twister{Twister<SimdTwister>::seed, Twister<SimdTwister>::load};

}  // namespace aocl::rng
