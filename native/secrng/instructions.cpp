#include "secrng/instructions.hpp"

#include <algorithm>

#include "core/cpu/cpu.hpp"

namespace aocl::secrng {
namespace {

#ifdef __x86_64__
template <Instruction instruction>
struct Processor {
  static bool step(std::uint64_t& value) {
    bool has_succeeded = false;
    if constexpr (instruction == Instruction::rdrand) {
      asm volatile("rdrand %0" : "=r"(value), "=@ccc"(has_succeeded));
    } else {
      asm volatile("rdseed %0" : "=r"(value), "=@ccc"(has_succeeded));
    }
    return has_succeeded;
  }

  /// RDSEED fails while its source gathers entropy, which takes time.
  static void pause() {
    if constexpr (instruction == Instruction::rdseed) asm volatile("pause");
  }
};
#endif

}  // namespace

bool is_supported(Instruction instruction) {
  const Features& features = host_cpu().features;
  return instruction == Instruction::rdrand ? features.rdrand : features.rdseed;
}

Outcome fill(Instruction instruction, std::span<std::byte> out, [[maybe_unused]] unsigned retries) {
#ifdef __x86_64__
  if (is_supported(instruction)) {
    Processor<Instruction::rdrand> rdrand;
    Processor<Instruction::rdseed> rdseed;
    return instruction == Instruction::rdrand ? fill_from(rdrand, out, retries)
                                              : fill_from(rdseed, out, retries);
  }
#endif
  std::ranges::fill(out, std::byte{0});
  return Outcome::unsupported;
}

}  // namespace aocl::secrng
