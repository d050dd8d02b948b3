// The block sizes that `aocl tune` found. docs/formats.md has the format of its file.
#pragma once

#include <string>
#include <string_view>

#include "core/cpu/profile.hpp"
#include "core/target.hpp"

namespace aocl {

struct Tuning {
  std::string path;
  /// The sizes suit this target's tiles, and apply to no other.
  Target target;
  /// 0 where the file says nothing.
  BlockTable blocks;
  bool operator==(const Tuning&) const = default;
};

inline constexpr Index max_tuning_bytes = 65536;

/// Both throw an Error with the reason if it is damaged, too new, or from another CPU.
Tuning parse_tuning(std::string_view json, const Cpu& cpu);
Tuning load_tuning(const std::string& path);

}  // namespace aocl
