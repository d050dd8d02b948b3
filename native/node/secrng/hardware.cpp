// The operations of @aocl/secrng.
#include "generated/operations/secrng.hpp"
#include "secrng/instructions.hpp"

namespace aocl::node {

HardwareBytes::Result run(const HardwareBytes& call) {
  const array::View& out = call.out;
  require(out.holds<std::uint8_t>() && out.rank() == 1 && out.axes[0].stride == 1);
  return {fill(call.instruction, std::span(static_cast<std::byte*>(out.data), out.size()),
               static_cast<unsigned>(call.retries))};
}

HardwareInteger::Result run(const HardwareInteger& call) {
  require(call.min < call.max);
  const auto [outcome, value] =
      secrng::integer_below(call.max - call.min, [&](std::span<std::byte> draw) {
        return fill(call.instruction, draw, static_cast<unsigned>(call.retries));
      });
  return {outcome, call.min + static_cast<Index>(value)};
}

}  // namespace aocl::node
