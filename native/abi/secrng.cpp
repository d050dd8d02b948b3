#include "secrng.h"

#include "secrng/instructions.hpp"

namespace {

using aocl::secrng::Instruction;
using aocl::secrng::Outcome;

template <class T>
int fill_from_hardware(Instruction instruction, T* values, unsigned n, unsigned retry_count) {
  if (values == nullptr) return SECRNG_INVALID_INPUT;
  switch (fill(instruction, std::as_writable_bytes(std::span(values, n)), retry_count)) {
    case Outcome::success: return SECRNG_SUCCESS;
    case Outcome::unsupported: return SECRNG_NOT_SUPPORTED;
    default: return SECRNG_FAILURE;
  }
}

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define ONE_VALUE(name, x, T)                                         \
  int name(T* value, unsigned retry_count) {                          \
    return fill_from_hardware(Instruction::x, value, 1, retry_count); \
  }
#define MANY_VALUES(name, x, T)                                        \
  int name(T* values, unsigned n, unsigned retry_count) {              \
    return fill_from_hardware(Instruction::x, values, n, retry_count); \
  }
#define ENTRY_POINTS(x, X)                                                         \
  int is_##X##_supported() {                                                       \
    return is_supported(Instruction::x) ? SECRNG_SUPPORTED : SECRNG_NOT_SUPPORTED; \
  }                                                                                \
  ONE_VALUE(get_##x##16u, x, uint16_t)                                             \
  ONE_VALUE(get_##x##32u, x, uint32_t)                                             \
  ONE_VALUE(get_##x##64u, x, uint64_t)                                             \
  MANY_VALUES(get_##x##32u_arr, x, uint32_t)                                       \
  MANY_VALUES(get_##x##64u_arr, x, uint64_t)                                       \
  MANY_VALUES(get_##x##_bytes_arr, x, unsigned char)
// NOLINTEND(bugprone-macro-parentheses)

ENTRY_POINTS(rdrand, RDRAND)
ENTRY_POINTS(rdseed, RDSEED)
