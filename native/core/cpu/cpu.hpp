// What the processor says about itself.
#pragma once

#include <string>

#include "core/scalar.hpp"
#include "core/target.hpp"

namespace aocl {

/// Data cache sizes in bytes; 0 where the processor does not say.
struct Caches {
  Index l1 = 0;
  Index l2 = 0;
  Index l3 = 0;
};

/// Instruction sets that the processor has and whose registers the operating system saves.
struct Features {
  bool avx2 = false;
  bool fma = false;
  /// AVX-512 F, DQ, BW and VL together.
  bool avx512 = false;
  bool rdrand = false;
  bool rdseed = false;
};

struct Cpu {
  std::string vendor;
  std::string name;
  int family = 0;
  int model = 0;
  Features features;
  Caches caches;

  bool supports(Target target) const;
  Target widest_target() const;
};

/// The processor that this process runs on, read once.
const Cpu& host_cpu();

}  // namespace aocl
