// How the entry points learn that a program has no error handler of its own.
#pragma once

namespace aocl::abi {

/// Set by each of the default handlers.
inline thread_local bool default_handler_ran = false;

}  // namespace aocl::abi
