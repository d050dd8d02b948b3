// CPU profiles: which family a processor belongs to, and the cache blocking that suits it.
// The families are in spec/profiles.ts, and their sizes in spec/tuned.ts.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "core/cpu/cpu.hpp"

namespace aocl {

/// Whether one process has the machine, or many single-threaded ones share it.
enum class Instance : std::uint8_t { single, multi };
inline constexpr std::array<std::string_view, 2> instance_names{"single", "multi"};

/// Level-3 routines keep an mc x kc block of A in L2 and a kc x nc block of B in L3.
struct BlockSizes {
  Index mc = 0;
  Index kc = 0;
  Index nc = 0;
  bool operator==(const BlockSizes&) const = default;
};

inline constexpr Index max_block_size = 65536;
inline constexpr std::array<std::pair<const char*, Index BlockSizes::*>, 3> block_fields{
    {{"mc", &BlockSizes::mc}, {"kc", &BlockSizes::kc}, {"nc", &BlockSizes::nc}}};
inline constexpr std::array<const char*, dtype_count> dtype_names{"float32", "float64", "complex64",
                                                                  "complex128"};

/// Indexed by DType.
using BlockTable = std::array<BlockSizes, dtype_count>;

struct Profile {
  std::string_view name;
  Instance default_instance;
  /// Indexed by Instance. Without them, sizes follow from the caches.
  std::optional<std::array<BlockTable, 2>> sizes;
};

/// AMD processors of one family and a range of models.
struct ModelRange {
  int family;
  int first_model;
  int last_model;
  const Profile* profile;
};

/// The last profile is the one for processors that no range matches.
std::span<const Profile> profiles();
/// The first range that matches decides.
std::span<const ModelRange> model_ranges();

const Profile& classify(const Cpu& cpu);
BlockTable block_sizes(const Profile& profile, Instance instance, const Caches& caches);

}  // namespace aocl
