// The generators whose step is a product with a fixed `Map` modulo something. A power of the map
// skips ahead, and leapfrogs.
#include <algorithm>
#include <array>

#include "rng/engines/engine.hpp"

namespace aocl::rng {
namespace {

/// x <- 13¹³ x mod 2⁵⁹
struct Nag {
  using State = std::array<Word, 2>;
  using Map = Bits;
  static constexpr Map identity = 1;
  static constexpr Map step = 302'875'106'592'253;
  static constexpr const char* requirement = "an odd number under 2^59";

  static Map product(Map a, Map b) { return a * b % (Bits{1} << 59); }
  static void apply(Map map, State& x) {
    const Bits next = product(map, joined(x[1], x[0]));
    x = {low_word(next), high_word(next)};
  }
  static Bits next(State& x) {
    apply(step, x);
    return joined(x[1], x[0]);
  }
  static Word word(Bits output) { return static_cast<Word>(output >> 27); }
  static bool is_valid(const State& x) { return x[0] % 2 == 1 && x[1] >> 27 == 0; }

  /// 2 seed + 1
  static State start(Words seed) {
    const Bits odd = product(identity, 2 * joined(seed[1], seed[0]) + 1);
    return {low_word(odd), high_word(odd)};
  }
};

/// Four multiplicative generators, whose fractions are added modulo 1 (Wichmann and Hill, 2006).
struct WichmannHill {
  using State = std::array<Word, 4>;
  using Map = State;
  static constexpr State moduli{2'147'483'579, 2'147'483'543, 2'147'483'423, 2'147'483'123};
  static constexpr Map identity{1, 1, 1, 1};
  static constexpr Map step{11'600, 47'003, 23'000, 33'000};
  static constexpr const char* requirement = "four numbers, each above 0 and under its modulus";

  static Map product(Map a, const Map& b) {
#pragma GCC unroll 4
    for (int i = 0; i < 4; ++i) a[i] = static_cast<Word>(Bits{a[i]} * b[i] % moduli[i]);
    return a;
  }
  static void apply(const Map& map, State& x) { x = product(x, map); }
  /// The first 32 bits of the sum.
  static Bits next(State& x) {
    apply(step, x);
    Wide sum = 0;
#pragma GCC unroll 4
    for (int i = 0; i < 4; ++i) sum += x[i] * (~Wide{0} / moduli[i]);
    return static_cast<Bits>(sum >> 96);
  }
  static Word word(Bits output) { return low_word(output); }
  static bool is_valid(const State& x) {
    return std::ranges::equal(x, moduli, [](Word part, Word m) { return part > 0 && part < m; });
  }
  static State start(Words seed) { return product({seed[0], seed[1], seed[2], seed[3]}, identity); }
};

/// The difference of two recurrences of order three (L'Ecuyer, 1999).
struct Mrg32k3a {
  /// Of each recurrence its last three values, the oldest first.
  using State = std::array<Word, 6>;
  /// For each value, its weights on the three of its recurrence.
  using Map = std::array<std::array<Bits, 3>, 6>;
  static constexpr Bits m1 = 4'294'967'087;
  static constexpr Bits m2 = 4'294'944'443;
  static constexpr Map identity{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  static constexpr Map step{{{0, 1, 0},
                             {0, 0, 1},
                             {m1 - 810'728, 1'403'580, 0},
                             {0, 1, 0},
                             {0, 0, 1},
                             {m2 - 1'370'589, 0, 527'612}}};
  static constexpr const char* requirement =
      "two triples, each under its modulus and not all zeros";

  static Bits reduced(int row, Bits x) { return row < 3 ? x % m1 : x % m2; }
  static Bits row_times(const Map& map, int row, const auto& element) {
    Bits sum = 0;
    for (int k = 0; k < 3; ++k) sum += reduced(row, map[row][k] * element(row / 3 * 3 + k));
    return reduced(row, sum);
  }
  static Map product(const Map& a, const Map& b) {
    Map c;
    for (int row = 0; row < 6; ++row) {
      for (int j = 0; j < 3; ++j) c[row][j] = row_times(a, row, [&](int k) { return b[k][j]; });
    }
    return c;
  }
  static void apply(const Map& map, State& x) {
    const State before = x;
    for (int row = 0; row < 6; ++row)
      x[row] = static_cast<Word>(row_times(map, row, [&](int k) { return before[k]; }));
  }
  /// From 1 to m1.
  static Bits next(State& x) {
    const Bits first = (1'403'580 * Bits{x[1]} + 810'728 * (m1 - x[0])) % m1;
    const Bits second = (527'612 * Bits{x[5]} + 1'370'589 * (m2 - x[3])) % m2;
    x = {x[1], x[2], low_word(first), x[4], x[5], low_word(second)};
    return first - second + m1 * static_cast<Bits>(first <= second);
  }
  /// Scaled, so that the 209 words which cannot occur are spread evenly and cut off no tail.
  static Word word(Bits output) { return low_word(((output - 1) << 32) / m1); }
  static bool is_valid(const State& x) {
    return x == start(x) && (x[0] | x[1] | x[2]) != 0 && (x[3] | x[4] | x[5]) != 0;
  }
  static State start(Words seed) {
    State x;
    for (int row = 0; row < 6; ++row) x[row] = low_word(reduced(row, seed[row]));
    return x;
  }
};

/// Its words are the recurrence's state, and the stride: how far apart the draws are that it gives.
template <class Recurrence>
class Congruential : public Engine {
  using State = typename Recurrence::State;
  using Map = typename Recurrence::Map;
  static constexpr std::size_t order = State{}.size();

 public:
  Congruential(const State& x, Bits stride) {
    keep(x);
    set_stride(stride);
  }

  static EnginePointer seed(Words seed) {
    if (seed.size() == order) {
      const State x = Recurrence::start(seed);
      if (!Recurrence::is_valid(x)) fail_seed(text("reduce to ", Recurrence::requirement));
      return std::make_unique<Congruential>(x, 1);
    }
    std::vector<Word> words = hashed(seed, order);
    while (!Recurrence::is_valid(Recurrence::start(words))) words = hashed(words, order);
    return std::make_unique<Congruential>(Recurrence::start(words), 1);
  }

  static EnginePointer load(Words state) {
    State x;
    std::ranges::copy(take(state, order), x.begin());
    if (!Recurrence::is_valid(x)) fail_state(text("must hold ", Recurrence::requirement));
    const Words halves = take(state, 2);
    const Bits stride = joined(halves[1], halves[0]);
    if (stride == 0) fail_state("has a stride of 0");
    return std::make_unique<Congruential>(x, stride);
  }

  void fill(std::span<Bits> draws) override {
    run(draws.size(), [&](std::size_t i, Bits first, Bits second) {
      draws[i] = joined(Recurrence::word(first), Recurrence::word(second));
    });
  }

  void fill_outputs(std::span<Bits> outputs) override {
    run(outputs.size() / 2, [&](std::size_t i, Bits first, Bits second) {
      outputs[2 * i] = first;
      outputs[2 * i + 1] = second;
    });
  }

  void skip(Wide draws) override {
    State x = current();
    Recurrence::apply(power(past(stride()), draws), x);
    keep(x);
  }

  void leapfrog(Bits streams) override {
    Bits longer = 0;
    if (__builtin_mul_overflow(stride(), streams, &longer))
      fail_state("would be split into 2^64 streams or more");
    set_stride(longer);
  }

  Words words() const override { return words_; }

 private:
  static Map power(Map base, Wide exponent) {
    Map result = Recurrence::identity;
    for (; exponent > 0; exponent /= 2, base = Recurrence::product(base, base)) {
      if (exponent % 2 == 1) result = Recurrence::product(result, base);
    }
    return result;
  }
  static Map past(Bits draws) { return power(Recurrence::step, 2 * Wide{draws}); }

  void run(std::size_t count, const auto& give) {
    State x = current();
    const bool leaps = stride() > 1;
    for (std::size_t i = 0; i < count; ++i) {
      const Bits first = Recurrence::next(x);
      give(i, first, Recurrence::next(x));
      if (leaps) Recurrence::apply(leap_, x);
    }
    keep(x);
  }

  State current() const {
    State x;
    std::copy_n(words_.begin(), order, x.begin());
    return x;
  }
  void keep(const State& x) { std::ranges::copy(x, words_.begin()); }
  Bits stride() const { return joined(words_[order + 1], words_[order]); }
  void set_stride(Bits stride) {
    words_[order] = low_word(stride);
    words_[order + 1] = high_word(stride);
    leap_ = past(stride - 1);
  }

  std::array<Word, order + 2> words_;
  Map leap_;
};

template <class Recurrence>
constexpr EngineKind congruential{Congruential<Recurrence>::seed, Congruential<Recurrence>::load};

}  // namespace

constinit const EngineKind nag = congruential<Nag>;
constinit const EngineKind wichmann_hill = congruential<WichmannHill>;
constinit const EngineKind mrg32k3a = congruential<Mrg32k3a>;

}  // namespace aocl::rng
