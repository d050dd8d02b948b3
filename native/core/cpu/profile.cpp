#include "core/cpu/profile.hpp"

#include <algorithm>

#include "generated/tuned/cache_blocks.hpp"

namespace aocl {
namespace {

constexpr Index kib = 1024;

/// Sizes for a processor that the table has no figures for.
BlockSizes sizes_from_caches(Index element_bytes, Instance instance, const Caches& caches) {
  // Hypervisors report nothing, or nonsense, often enough that both need an answer.
  const Index l1 = std::clamp(caches.l1, 32 * kib, 64 * kib);
  const Index l2 = std::clamp(caches.l2, 256 * kib, 2048 * kib);
  const Index l3 = std::clamp(caches.l3, 4096 * kib, 32768 * kib);
  const auto multiple_of = [](Index unit, Index n) { return std::max(unit, n / unit * unit); };

  namespace shares = tuned::cache_blocks;
  const Index kc = multiple_of(32, l1 / shares::parts_of_l1 / cache_line_bytes);
  const Index mc = multiple_of(24, l2 * shares::sixteenths_of_l2 / 16 / (kc * element_bytes));
  const Index l3_share =
      l3 / (instance == Instance::single ? shares::parts_of_l3 : shares::parts_of_shared_l3);
  const Index nc =
      multiple_of(24, std::min<Index>(l3_share / (kc * element_bytes), shares::most_nc));
  return {mc, kc, nc};
}

}  // namespace

const Profile& classify(const Cpu& cpu) {
  if (cpu.vendor == "AuthenticAMD") {
    for (const ModelRange& range : model_ranges()) {
      const bool has_model = range.first_model <= cpu.model && cpu.model <= range.last_model;
      if (range.family == cpu.family && has_model) return *range.profile;
    }
  }
  return profiles().back();
}

BlockTable block_sizes(const Profile& profile, Instance instance, const Caches& caches) {
  if (profile.sizes) return (*profile.sizes)[static_cast<std::size_t>(instance)];
  const auto sizes = [&](Index bytes) { return sizes_from_caches(bytes, instance, caches); };
  return {sizes(bytes_of<float>), sizes(bytes_of<double>), sizes(bytes_of<Complex64>),
          sizes(bytes_of<Complex128>)};
}

}  // namespace aocl
