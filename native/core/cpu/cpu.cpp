#include "core/cpu/cpu.hpp"

#include <array>
#include <cstdint>
#include <cstring>

#include "generated/target_descriptors.hpp"

#ifdef __x86_64__
#include <cpuid.h>
#endif

namespace aocl {
namespace {

#ifdef __x86_64__

struct Registers {
  unsigned eax = 0;
  unsigned ebx = 0;
  unsigned ecx = 0;
  unsigned edx = 0;
};

/// All zeros for a leaf that the processor does not have.
Registers cpuid(unsigned leaf, unsigned subleaf = 0) {
  Registers r;
  __get_cpuid_count(leaf, subleaf, &r.eax, &r.ebx, &r.ecx, &r.edx);
  return r;
}

int bits(unsigned word, int first, int count) {
  return static_cast<int>((word >> first) & ((1U << count) - 1));
}

bool has_all(unsigned word, unsigned wanted) { return (word & wanted) == wanted; }

/// The text that CPUID packs into registers, without its padding.
template <class Words>
std::string unpack_text(const Words& words) {
  std::array<char, sizeof(Words) + 1> characters{};
  std::memcpy(characters.data(), &words, sizeof(Words));
  std::string unpacked = characters.data();
  unpacked.erase(0, unpacked.find_first_not_of(' '));
  unpacked.erase(unpacked.find_last_not_of(' ') + 1);
  return unpacked;
}

/// XCR0: the register files that the operating system saves when it switches threads.
unsigned saved_registers() {
  if (!has_all(cpuid(1).ecx, bit_OSXSAVE)) return 0;
  unsigned low = 0;
  unsigned high = 0;
  asm volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
}

Features read_features() {
  constexpr unsigned ymm_state = 0x06;
  constexpr unsigned zmm_state = 0xE6;
  const unsigned saved = saved_registers();
  const unsigned basic = cpuid(1).ecx;
  const unsigned extended = cpuid(7).ebx;
  const bool avx = has_all(basic, bit_AVX) && has_all(saved, ymm_state);
  return {
      .avx2 = avx && has_all(extended, bit_AVX2),
      // Every processor with FMA converts half precision too, unless a hypervisor hides that.
      .fma = avx && has_all(basic, bit_FMA | bit_F16C),
      .avx512 = avx && has_all(saved, zmm_state) &&
                has_all(extended, bit_AVX512F | bit_AVX512DQ | bit_AVX512BW | bit_AVX512VL),
      .rdrand = has_all(basic, bit_RDRND),
      .rdseed = has_all(extended, bit_RDSEED),
  };
}

/// Intel's leaf 4 and AMD's leaf 8000001D list one cache per subleaf, in the same format.
Caches read_cache_list(unsigned leaf) {
  constexpr int end_of_list = 0;
  constexpr int instruction_cache = 2;
  Caches caches;
  for (unsigned subleaf = 0; subleaf < 16; ++subleaf) {
    const Registers r = cpuid(leaf, subleaf);
    const int type = bits(r.eax, 0, 5);
    if (type == end_of_list) break;
    if (type == instruction_cache) continue;
    const Index ways = bits(r.ebx, 22, 10) + 1;
    const Index partitions = bits(r.ebx, 12, 10) + 1;
    const Index line = bits(r.ebx, 0, 12) + 1;
    const Index bytes = ways * partitions * line * (Index{r.ecx} + 1);
    const int level = bits(r.eax, 5, 3);
    if (level == 1) caches.l1 = bytes;
    if (level == 2) caches.l2 = bytes;
    if (level == 3) caches.l3 = bytes;
  }
  return caches;
}

Caches read_caches() {
  for (const unsigned leaf : {0x8000001DU, 4U}) {
    if (const Caches caches = read_cache_list(leaf); caches.l1 > 0) return caches;
  }
  // Some hypervisors blank both lists but leave AMD's older summary.
  constexpr Index kib = 1024;
  const Registers outer = cpuid(0x80000006);
  return {.l1 = bits(cpuid(0x80000005).ecx, 24, 8) * kib,
          .l2 = bits(outer.ecx, 16, 16) * kib,
          .l3 = bits(outer.edx, 18, 14) * (512 * kib)};
}

Cpu read_cpu() {
  const Registers vendor = cpuid(0);
  const unsigned signature = cpuid(1).eax;
  const int family = bits(signature, 8, 4);
  const bool has_extended_model = family == 0xF || family == 0x6;
  return {
      .vendor = unpack_text(std::array{vendor.ebx, vendor.edx, vendor.ecx}),
      .name = unpack_text(std::array{cpuid(0x80000002), cpuid(0x80000003), cpuid(0x80000004)}),
      .family = family + (family == 0xF ? bits(signature, 20, 8) : 0),
      .model = bits(signature, 4, 4) + (has_extended_model ? bits(signature, 16, 4) << 4 : 0),
      .features = read_features(),
      .caches = read_caches(),
  };
}

#else

Cpu read_cpu() { return {.vendor = "unknown", .name = "unknown", .features = {}, .caches = {}}; }

#endif

}  // namespace

bool Cpu::supports(Target target) const { return runs_with(target, features); }

Target Cpu::widest_target() const {
  auto index = target_names.size() - 1;
  while (!supports(static_cast<Target>(index))) --index;
  return static_cast<Target>(index);
}

const Cpu& host_cpu() {
  // Never destroyed: threads may still be computing while the process exits.
  static const Cpu* const cpu = new Cpu(read_cpu());
  return *cpu;
}

}  // namespace aocl
