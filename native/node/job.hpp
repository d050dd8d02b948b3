// Work that runs beside the event loop. packages/core/src/jobs.ts is the other half.
//
// libuv's pool would be simpler, but a long product there starves file I/O and holds up both
// `worker.terminate()` and `process.exit()`.
#pragma once

#include <napi.h>

#include <functional>
#include <span>

namespace aocl::node {

/// Writes a result's numbers to the slots, on the event loop, and returns its bytes or null.
using GiveResult = std::function<napi_value(napi_env, double* slots)>;

/// How many arguments a call has for its job, after its own.
inline constexpr std::size_t job_arguments = 3;

/// Queues `work`, which any thread may run, and returns the number by which to cancel it.
///
/// `values` are the call's arguments. They stay alive until the work has ended, and JavaScript must
/// have made sure that none can be detached. The last three are the job's lane, the bytes that were
/// copied for it, and `done(error, bytes)`, which is called on the event loop, also after a cancel.
napi_value start_job(napi_env env, const char* routine, std::function<GiveResult()> work,
                     std::span<const napi_value> values);

/// Adds `cancelJob`, `isLaneFull` and `waitingBytes`.
void export_jobs(Napi::Object exports);

}  // namespace aocl::node
