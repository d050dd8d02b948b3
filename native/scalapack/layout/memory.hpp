// Memory for panels and messages. They overlap in time, so they cannot nest as workspaces do.
#pragma once

#include <memory>

#include "core/scalar.hpp"

namespace aocl::scalapack {

/// Each thread keeps the large blocks that it last freed, up to 128 MiB: fresh pages cost several
/// times as much as the copy that fills them.
struct KeepBlock {
  Index bytes = 0;
  void operator()(void* block) const;
};
using Block = std::unique_ptr<void, KeepBlock>;

/// At least so many bytes, uninitialised and aligned to a cache line. Throws std::bad_alloc.
Block take_block(Index bytes);

}  // namespace aocl::scalapack
