// The public symbols that are not routines of the tables.
#include <algorithm>
#include <cstdio>

#include "core/settings/settings.hpp"
#include "generated/frames/blis.h"

void xerbla_array_(const char* routine, const int* routine_length, const int* info) {
  xerbla_(routine, info, std::max(*routine_length, 0));
}

int aocl_lsame(const char* a, const char* b) {
  const auto upper = [](char letter) {
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
  };
  return upper(*a) == upper(*b) ? 1 : 0;
}

void bli_thread_set_num_threads(dim_t threads) {
  aocl::configure([&](aocl::Choices& chosen) {
    chosen.threads.reset();
    if (threads >= 1)
      chosen.threads = static_cast<int>(std::min<dim_t>(threads, aocl::max_threads));
  });
}

int aocl_load_tuning(const char* path, char* reason, size_t reason_size) {
  try {
    const auto tuning = path != nullptr ? std::optional(aocl::load_tuning(path)) : std::nullopt;
    aocl::configure([&](aocl::Choices& chosen) { chosen.tuning = tuning; });
    return 0;
  } catch (const std::exception& error) {
    std::snprintf(reason, reason_size, "%s", error.what());
    return -1;
  }
}

dim_t bli_thread_get_num_threads() { return aocl::settings().threads; }
