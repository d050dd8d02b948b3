// The entry points that make and move the state of a built-in generator. Those for float and for
// double are the same.
#include "abi/rng.hpp"

namespace aocl::abi {
namespace {

/// How many words of a seed are worth giving, by the generator's id.
constexpr int full_seed_lengths[]{0, 2, 4, 624, 6, 8, 624, 2};

/// Tells the length if it was asked for, and otherwise writes the state.
int hand_over(const rng::Stream& stream, int* state, int* lstate, int at_state) {
  if (lstate == nullptr) return -(at_state + 1);
  if (*lstate <= 0) {
    *lstate = static_cast<int>(stream.length());
    return RNG_LENGTHS_GIVEN;
  }
  if (state == nullptr) return -at_state;
  if (*lstate < stream.length()) return -(at_state + 1);
  stream.save(rng_words(state));
  return 0;
}

int initialize_stream(int genid, int subid, const int* seed, int* lseed, int* state, int* lstate) {
  const auto body = [&] {
    if (seed != nullptr && (lseed == nullptr || *lseed > rng::most_state_words)) return -4;
    const bool asks =
        lseed != nullptr && lstate != nullptr && (*lstate <= 0 || (*lseed <= 0 && seed != nullptr));
    if (!asks) {
      const rng::Words words(reinterpret_cast<const rng::Word*>(seed),
                             seed == nullptr ? 0 : larger(*lseed, 0));
      return hand_over(rng::Stream::seeded(genid, subid, words), state, lstate, 5);
    }
    const auto length = rng::Stream::seeded(genid, subid, std::array<rng::Word, 1>{1}).length();
    if (*lseed <= 0) *lseed = full_seed_lengths[genid];
    if (*lstate <= 0) *lstate = static_cast<int>(length);
    return RNG_LENGTHS_GIVEN;
  };
  return rng_info(body, [](int at) { return at == rng::of_id ? 1 : at == rng::of_subid ? 2 : 3; });
}

/// From digits of 15 bits, the least significant first. Their count is the argument `at`.
std::vector<rng::Word> from_digits(int count, const int* digits, int at) {
  constexpr int most_digits = 274;
  if (count < 1 || count > most_digits) throw Error(ErrorCode::invalid_value, "", at);
  std::vector<rng::Word> words(15 * count / 32 + 2);
  for (int i = 0; i < count; ++i) {
    if (digits == nullptr || digits[i] < 0 || digits[i] >= 1 << 15)
      throw Error(ErrorCode::invalid_value, "", at + 1);
    const rng::Bits placed = static_cast<rng::Bits>(digits[i]) << (15 * i % 32);
    words[15 * i / 32] |= rng::low_word(placed);
    words[15 * i / 32 + 1] |= rng::high_word(placed);
  }
  return words;
}

int initialize_squares(int nbits, int lp, const int* p, int lq, const int* q, int ls, const int* s,
                       int* state, int* lstate) {
  const auto body = [&] {
    const std::array numbers{from_digits(lp, p, 2), from_digits(lq, q, 4), from_digits(ls, s, 6)};
    const rng::Stream stream(rng::EngineId::blum_blum_shub,
                             rng::blum_blum_shub_with(nbits, numbers[0], numbers[1], numbers[2]));
    return hand_over(stream, state, lstate, 8);
  };
  return rng_info(body, [](int at) {
    switch (at) {
      case rng::of_id: return 1;
      case rng::of_p: return 3;
      case rng::of_q: return 5;
      case rng::of_seed: return 7;
      default: return at;
    }
  });
}

int move_stream(int* state, int at_state, const auto& move) {
  const auto body = [&] {
    rng::Stream stream = rng_stream(state);
    move(stream);
    stream.save(rng_words(state));
    return 0;
  };
  return rng_info(body, [&](int /*at*/) { return at_state; });
}

int skip_ahead(int n, int* state) {
  if (n < 0) return -1;
  return move_stream(state, 2, [&](const rng::Stream& stream) { stream.engine().skip(n); });
}

int leapfrog(int n, int k, int* state) {
  if (n < 1) return -1;
  if (k < 1 || k > n) return -2;
  return move_stream(state, 3, [&](rng::Stream& stream) { stream.leapfrog(n, k - 1); });
}

}  // namespace
}  // namespace aocl::abi

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a letter.
#define STREAM_ENTRY_POINTS(x)                                                                     \
  void x##randinitialize(int genid, int subid, const int* seed, int* lseed, int* state,            \
                         int* lstate, int* info) {                                                 \
    *info = aocl::abi::initialize_stream(genid, subid, seed, lseed, state, lstate);                \
  }                                                                                                \
  void x##randinitializebbs(int nbits, int lp, const int* p, int lq, const int* q, int ls,         \
                            const int* s, int* state, int* lstate, int* info) {                    \
    *info = aocl::abi::initialize_squares(nbits, lp, p, lq, q, ls, s, state, lstate);              \
  }                                                                                                \
  void x##randskipahead(int n, int* state, int* info) { *info = aocl::abi::skip_ahead(n, state); } \
  void x##randleapfrog(int n, int k, int* state, int* info) {                                      \
    *info = aocl::abi::leapfrog(n, k, state);                                                      \
  }
// NOLINTEND(bugprone-macro-parentheses)

STREAM_ENTRY_POINTS(s)
STREAM_ENTRY_POINTS(d)
