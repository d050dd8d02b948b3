// The few services that POSIX and Windows offer under different names.
#pragma once

#include <cstddef>
#include <span>

#include "core/function_ref.hpp"
#include "core/scalar.hpp"

namespace aocl {

/// `bytes` is a multiple of `alignment`. Throws std::bad_alloc.
void* allocate_aligned(Index alignment, Index bytes);
void free_aligned(void* memory);

/// Registers handlers for `fork`, where there is one. Any may be null. Throws std::bad_alloc.
void around_fork(void (*before)(), void (*in_parent)(), void (*in_child)());

/// Threads inherit their creator's signal mask, and the program's signals are not ours to take.
void with_signals_blocked(FunctionRef<void()> start_thread);

/// At most 256 bytes. False if the operating system has none.
bool fill_with_entropy(std::span<std::byte> bytes);

}  // namespace aocl
