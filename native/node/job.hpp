// Work that runs beside the event loop.
#pragma once

#include <napi.h>

#include <functional>
#include <span>

namespace aocl::node {

/// Runs `work` on a thread of its own, then calls `done(error?)` on the event loop. `buffers` stay
/// alive until then; JavaScript must have made sure that they cannot be detached. Returns a
/// function that asks the work to stop early.
///
/// libuv's pool would be simpler, but a long product there starves file I/O and holds up both
/// `worker.terminate()` and `process.exit()`.
Napi::Function start_job(const char* routine, std::function<void()> work,
                         std::span<const napi_value> buffers, Napi::Function done);

}  // namespace aocl::node
