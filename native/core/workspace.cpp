#include "core/workspace.hpp"

#include <cstdlib>
#include <memory>
#include <new>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace aocl {
namespace {

constexpr Index page_bytes = 4096;
constexpr Index huge_page_bytes = Index{2} << 20;

struct Buffer {
  struct Free {
    void operator()(void* memory) const { std::free(memory); }
  };
  std::unique_ptr<void, Free> memory;
  Index bytes = 0;
};

/// A block that is meant to fill L2 goes on a huge page. Small pages land on cache sets at random,
/// so some sets overflow while others stand empty.
Buffer allocate(Index bytes) {
  const Index alignment = bytes >= huge_page_bytes / 8 ? huge_page_bytes : page_bytes;
  const Index rounded = round_up(bytes, alignment);
  void* memory = std::aligned_alloc(alignment, rounded);
  if (memory == nullptr) throw std::bad_alloc();
#ifdef __linux__
  if (alignment == huge_page_bytes) madvise(memory, rounded, MADV_HUGEPAGE);
#endif
  return {std::unique_ptr<void, Buffer::Free>(memory), rounded};
}

/// One buffer for each level of nesting.
using Buffers = std::vector<Buffer>;

// These outlive `Release`, which C programs rely on when they call us from an exit handler.
thread_local Buffers* buffers = nullptr;
thread_local std::size_t depth = 0;

struct Release {
  ~Release() {
    delete buffers;
    buffers = nullptr;
  }
};

Buffer& buffer_at(std::size_t level) {
  if (buffers == nullptr) {
    thread_local const Release at_thread_exit;
    buffers = new Buffers;
  }
  if (level == buffers->size()) buffers->emplace_back();
  return (*buffers)[level];
}

}  // namespace

Workspace::Workspace(Index bytes) {
  Buffer& buffer = buffer_at(depth);
  if (buffer.bytes < bytes) {
    buffer = {};  // Free first, so that the old and the new never count together.
    buffer = allocate(bytes);
  }
  memory_ = buffer.memory.get();
  ++depth;
}

Workspace::~Workspace() { --depth; }

}  // namespace aocl
