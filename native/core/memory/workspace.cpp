#include "core/memory/workspace.hpp"

#include <memory>
#include <utility>
#include <vector>

#include "core/memory/address_space.hpp"
#include "core/platform.hpp"

#ifdef __linux__
#include <sys/mman.h>
#endif
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#endif

namespace aocl {
namespace {

constexpr Index page_bytes = 4096;
constexpr Index huge_page_bytes = Index{2} << 20;

struct Buffer {
  struct Free {
    void operator()(void* memory) const { free_aligned(memory); }
  };
  std::unique_ptr<void, Free> memory;
  Index bytes = 0;
};

Buffer allocate(Index bytes) {
  const auto [memory, size] = allocate_pages(bytes);
  return {std::unique_ptr<void, Buffer::Free>(memory), size};
}

/// A thread keeps no more than this between calls.
Index most_kept_bytes() {
  return smaller(Index{128} << 20, address_space_limit().value_or(INT64_MAX) / 128);
}

/// Each workspace is followed by a gap, in which AddressSanitizer sees an overrun.
constexpr Index gap = cache_line_bytes;

}  // namespace

/// A block that is meant to fill L2 goes on a huge page. Small pages land on cache sets at random,
/// so some sets overflow while others stand empty.
Pages allocate_pages(Index bytes) {
  const Index alignment = bytes >= huge_page_bytes / 8 ? huge_page_bytes : page_bytes;
  const Index rounded = round_up(larger(bytes, 1), alignment);
  void* memory = allocate_aligned(alignment, rounded);
#ifdef __linux__
  if (alignment == huge_page_bytes) madvise(memory, rounded, MADV_HUGEPAGE);
#endif
  return {memory, rounded};
}

/// Workspaces are stacked in a block until one does not fit, and then in the next.
struct Reservation::Stack {
  std::vector<Buffer> blocks;
  Position top{0, 0};
  int depth = 0;
  Index most_kept = 0;

  static Stack& of_this_thread() {
    // The pointer outlives `Release`, which C programs rely on when they call us from an exit
    // handler.
    thread_local Stack* stack = nullptr;
    struct Release {
      ~Release() { delete std::exchange(stack, nullptr); }
    };
    if (stack == nullptr) {
      thread_local const Release at_thread_exit;
      stack = new Stack;
    }
    return *stack;
  }

  void make_room(Index bytes) {
    if (top.block < blocks.size() && bytes <= blocks[top.block].bytes - top.used) return;
    const std::size_t next = top.used == 0 ? top.block : top.block + 1;
    if (next == blocks.size()) blocks.emplace_back();
    if (blocks[next].bytes < bytes) {
      blocks[next] = {};  // Free first, so that the old and the new never count together.
      blocks[next] = allocate(bytes);
      most_kept = most_kept_bytes();
    }
    top = {next, 0};
  }

  void free_excess() {
    Index kept = 0;
    for (Buffer& block : blocks) {
      if (kept + block.bytes > most_kept) block = {};
      kept += block.bytes;
    }
  }
};

Reservation::Reservation(Index bytes) : stack_(&Stack::of_this_thread()), before_(stack_->top) {
  stack_->make_room(bytes);
  ++stack_->depth;
}

Reservation::~Reservation() {
  stack_->top = before_;
  if (--stack_->depth == 0) stack_->free_excess();
}

Workspace::Workspace(Index bytes)
    : Reservation(round_up(bytes, cache_line_bytes) + gap), bytes_(bytes) {
  Position& top = stack_->top;
  memory_ = static_cast<char*>(stack_->blocks[top.block].memory.get()) + top.used;
  top.used += round_up(bytes, cache_line_bytes) + gap;
#ifdef __SANITIZE_ADDRESS__
  ASAN_POISON_MEMORY_REGION(memory_ + bytes_, gap);
#endif
}

#ifdef __SANITIZE_ADDRESS__
Workspace::~Workspace() { ASAN_UNPOISON_MEMORY_REGION(memory_ + bytes_, gap); }
#endif

}  // namespace aocl
