// The native half of @aocl/secrng.
#include "node/operation.hpp"
#include "secrng/instructions.hpp"

namespace aocl::node {
namespace {

/// Its numbers are the instruction and the retries. Its arrays are the bytes, and an Int32Array for
/// the `Outcome`.
struct HardwareRandom {
  static constexpr const char* name = "hardwareRandom";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto instruction = static_cast<secrng::Instruction>(arguments.integer("source") != 0);
    const auto retries = static_cast<unsigned>(arguments.integer("retries"));
    const auto out = arguments.template array<std::byte>("out");
    const auto outcome = arguments.template array<int>("outcome");
    if (outcome.length < 1) call::fail_count({"outcome", 0}, 1, outcome.length, 1);
    return [=] {
      *outcome.data = static_cast<int>(fill(instruction, std::span(out.data, out.length), retries));
    };
  }
};

}  // namespace

void export_secrng(Napi::Object exports) { export_operation<HardwareRandom>(exports); }

}  // namespace aocl::node
