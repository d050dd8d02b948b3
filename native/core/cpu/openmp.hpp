// What an OpenMP runtime in the same process knows. We use none ourselves, and load none.
#pragma once

#include <vector>

namespace aocl {

/// The CPUs of the runtime's places, or none if no runtime binds threads here. A runtime that does
/// has pinned the main thread to its first place, and alone remembers what the process was allowed.
std::vector<int> openmp_cpus();

}  // namespace aocl
