// RDRAND and RDSEED. Neither ever stands in for the other, nor does anything else.
#pragma once

#include "generated/enums/secrng_instruction.hpp"
#include "secrng/draws.hpp"

namespace aocl::secrng {

bool is_supported(Instruction instruction);

/// See `fill_from`. `out` is all zeros too if the processor lacks the instruction.
Outcome fill(Instruction instruction, std::span<std::byte> out, unsigned retries);

}  // namespace aocl::secrng
