#include "scalapack/layout/memory.hpp"

#include <array>
#include <utility>

#include "core/memory/workspace.hpp"
#include "core/platform.hpp"

namespace aocl::scalapack {
namespace {

constexpr Index least_kept_bytes = Index{64} << 10;
constexpr Index most_kept_bytes = Index{128} << 20;

struct KeptBlocks {
  struct Kept {
    void* block;
    Index bytes;
  };

  ~KeptBlocks() {
    for (Kept& each : all) release(each);
  }
  void release(Kept& each) {
    total -= each.bytes;
    free_aligned(std::exchange(each, {}).block);
  }

  std::array<Kept, 32> all{};
  std::size_t next = 0;
  Index total = 0;
};

thread_local KeptBlocks kept_blocks;

}  // namespace

void KeepBlock::operator()(void* block) const {
  if (bytes < least_kept_bytes || bytes > most_kept_bytes) return free_aligned(block);
  KeptBlocks& kept = kept_blocks;
  for (KeptBlocks::Kept& each : kept.all) {
    if (each.block != nullptr || kept.total + bytes > most_kept_bytes) continue;
    each = {block, bytes};
    kept.total += bytes;
    return;
  }
  kept.release(kept.all[kept.next++ % kept.all.size()]);
  (*this)(block);
}

Block take_block(Index bytes) {
  bytes = round_up(larger(bytes, 1), cache_line_bytes);
  if (bytes >= least_kept_bytes) {
    KeptBlocks::Kept* best = nullptr;
    for (KeptBlocks::Kept& each : kept_blocks.all) {
      if (each.bytes >= bytes && (best == nullptr || each.bytes < best->bytes)) best = &each;
    }
    if (best != nullptr) {
      kept_blocks.total -= best->bytes;
      const auto [block, size] = std::exchange(*best, {});
      return {block, {size}};
    }
    const auto [block, size] = allocate_pages(bytes);
    return {block, {size}};
  }
  return {allocate_aligned(cache_line_bytes, bytes), {bytes}};
}

}  // namespace aocl::scalapack
