// A user's generator in C. Our part of its state comes first, and the user's own follows.
#include <algorithm>
#include <cstring>

#include "abi/rng.hpp"

namespace aocl::abi {
namespace {

constexpr int user_block = 64;

struct UserHeader {
  rng::Word tag;
  rng::Word id;
  int is_float;
  /// How many of `block` are gone.
  int used;
  void (*generate)();
  /// Of the pointer and this process, so that a damaged or foreign state is not called.
  rng::Bits seal;
  std::array<double, user_block> block;

  rng::Bits expected_seal() const {
    return rng::mixed(reinterpret_cast<std::uintptr_t>(generate) ^ is_float) ^
           reinterpret_cast<std::uintptr_t>(&user_block);
  }
};

constexpr int user_header_ints = sizeof(UserHeader) / sizeof(int);

template <class R>
using UserGenerate = void (*)(int*, int*, R*, int*);

template <class R>
std::array<double, user_block> next_user_block(void (*generate)(), int* own_state) {
  std::array<R, user_block> block;
  block.fill(-1);
  int n = user_block;
  int info = 0;
  reinterpret_cast<UserGenerate<R>>(generate)(&n, own_state, block.data(), &info);
  if (info != 0) throw UserFailure{info};
  if (!std::ranges::all_of(block, [](R u) { return u >= 0 && u <= 1; }) ||
      std::ranges::count(block, block[0]) == user_block)
    rng::fail_state("is of a generator that gives no uniforms");
  std::array<double, user_block> uniforms;
  std::ranges::copy(block, uniforms.begin());
  return uniforms;
}

template <class R>
int initialize_user(rng_user_initialize uini, UserGenerate<R> ugen, int genid, int subid, int* seed,
                    int* lseed, int* state, int* lstate) {
  if (uini == nullptr) return -1;
  if (ugen == nullptr) return -2;
  if (lstate == nullptr || (*lstate > 0 && *lstate <= user_header_ints)) return -8;
  const bool asks = *lstate <= 0;
  if (state == nullptr && !asks) return -7;
  int own_length = asks ? *lstate : *lstate - user_header_ints;
  int info = 0;
  uini(&genid, &subid, seed, lseed, asks ? state : state + user_header_ints, &own_length, &info);
  if (info < 0) return info - 2;
  if (asks) *lstate = std::max(own_length, 1) + user_header_ints;
  if (asks || info > 0) return std::max(info, RNG_LENGTHS_GIVEN);
  UserHeader header{rng::state_tag,
                    rng::Word(rng::EngineId::user),
                    std::is_same_v<R, float>,
                    user_block,
                    reinterpret_cast<void (*)()>(ugen),
                    0,
                    {}};
  header.seal = header.expected_seal();
  std::memcpy(state, &header, sizeof header);
  return 0;
}

}  // namespace

bool is_user_state(const int* state) {
  return state != nullptr && state[0] == rng::state_tag && state[1] == 0;
}

std::vector<double> user_uniforms(int* state, Index count) {
  UserHeader header;
  std::memcpy(&header, state, sizeof header);
  if (header.seal != header.expected_seal() || header.used < 0 || header.used > user_block)
    rng::fail_state("is damaged, or from another process");
  const auto next_block = header.is_float != 0 ? next_user_block<float> : next_user_block<double>;
  std::vector<double> uniforms(count);
  for (double& u : uniforms) {
    if (header.used == user_block) {
      std::memcpy(state, &header, sizeof header);  // So that a failure repeats no uniform.
      header.block = next_block(header.generate, state + user_header_ints);
      header.used = 0;
    }
    u = header.block[header.used++];
  }
  std::memcpy(state, &header, sizeof header);
  return uniforms;
}

}  // namespace aocl::abi

void srandinitializeuser(rng_user_initialize uini, rng_user_floats ugen, int genid, int subid,
                         int* seed, int* lseed, int* state, int* lstate, int* info) {
  *info = aocl::abi::initialize_user(uini, ugen, genid, subid, seed, lseed, state, lstate);
}

void drandinitializeuser(rng_user_initialize uini, rng_user_doubles ugen, int genid, int subid,
                         int* seed, int* lseed, int* state, int* lstate, int* info) {
  *info = aocl::abi::initialize_user(uini, ugen, genid, subid, seed, lseed, state, lstate);
}
