// How a factor object keeps what is known of each matrix.
#pragma once

#include <cstring>

#include "node/flame/matrices.hpp"

namespace aocl::node {

using flame::Report;

/// The tail of a record is this much of its report, and then any pivots.
struct ShortReport {
  double condition;
  double norm;
  std::int32_t column;
  Finding finding;
  std::uint8_t norm_exponent;
  std::uint8_t is_scaled;
  std::uint8_t is_fragile;
};
static_assert(sizeof(ShortReport) == 24, "as in factors.ts");

inline void store_report(const Report& report, std::byte* tail) {
  const ShortReport kept{report.condition,
                         report.norm,
                         static_cast<std::int32_t>(report.column),
                         report.finding(),
                         static_cast<std::uint8_t>(report.norm_exponent),
                         static_cast<std::uint8_t>(report.is_scaled != 0),
                         static_cast<std::uint8_t>(report.is_fragile != 0)};
  std::memcpy(tail, &kept, sizeof kept);
}

inline Report report_in(const std::byte* tail) {
  ShortReport kept;
  std::memcpy(&kept, tail, sizeof kept);
  const auto wide = [](auto number) { return static_cast<double>(number); };
  const auto finding = std::min(kept.finding, Finding::ill_conditioned);
  return {wide(finding),
          0,
          wide(kept.column),
          kept.condition,
          kept.norm,
          wide(kept.norm_exponent),
          wide(kept.is_scaled),
          wide(kept.is_fragile)};
}

inline Pivot* pivots_in(std::byte* tail) {
  return reinterpret_cast<Pivot*>(tail + sizeof(ShortReport));
}

}  // namespace aocl::node
